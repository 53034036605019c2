//! Typed attribute columns in which any value may be missing, and their values as text.

mod attributes;
mod builder;
pub mod dates;
pub mod infer;
mod names;
pub mod number;
mod texts;
mod value;
mod widen;

pub use attributes::{Attributes, UniqueNames};
pub use builder::{AttributesBuilder, ColumnBuilder};
pub use names::Names;
pub use texts::Texts;
pub use value::{EXACT_IN_DOUBLE, MOST_ESCAPED, Value};

use crate::{Result, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Job, NONE};
use rayon::prelude::*;

// The usual markers of statistical software, so that a host can copy columns whole.
/// Marks a missing integer.
pub const MISSING_INTEGER: i32 = i32::MIN;
/// Marks a missing 64-bit integer.
pub const MISSING_INT64: i64 = i64::MIN;
/// A NaN that differs from the result of 0/0 by its payload.
pub const MISSING_DOUBLE: f64 = f64::from_bits(0x7FF0_0000_0000_07A2);

/// Whether a number is [`MISSING_DOUBLE`], and not just any NaN.
#[inline]
pub fn is_missing_double(number: f64) -> bool {
    number.is_nan() && number.to_bits() as u32 == MISSING_DOUBLE.to_bits() as u32
}

/// The type of a column, from the narrowest to the widest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Logical,
    Integer,
    Int64,
    Double,
    Date,
    DateTime,
    Text,
    List,
}

/// Values of one type, any of which may be missing.
#[derive(Debug, Clone)]
pub enum Column {
    Logical(Vec<Option<bool>>),
    Integer(Vec<i32>),
    Int64(Vec<i64>),
    Double(Vec<f64>),
    /// Days since 1970.
    Date(Vec<f64>),
    /// Seconds since 1970 in UTC, and the name of the zone to show them in (empty for local).
    DateTime(Vec<f64>, String),
    Text(Texts),
    /// Any number of values per row. A row with none is missing.
    List(Vec<Column>),
}

impl Default for Column {
    fn default() -> Self {
        Self::new(Kind::Logical)
    }
}

impl Column {
    /// An empty column.
    pub fn new(kind: Kind) -> Self {
        match kind {
            Kind::Logical => Self::Logical(Vec::new()),
            Kind::Integer => Self::Integer(Vec::new()),
            Kind::Int64 => Self::Int64(Vec::new()),
            Kind::Double => Self::Double(Vec::new()),
            Kind::Date => Self::Date(Vec::new()),
            Kind::DateTime => Self::DateTime(Vec::new(), "UTC".to_owned()),
            Kind::Text => Self::Text(Texts::default()),
            Kind::List => Self::List(Vec::new()),
        }
    }

    /// A column of `len` missing values.
    pub fn missing(len: usize, job: &Job) -> Result<Self> {
        Ok(Self::Logical(memory::filled(None, len, job)?))
    }

    /// Collects the values in the narrowest kind of column that holds them all.
    pub fn try_from_iter<'a>(
        values: impl IntoIterator<Item = Value<'a>>,
        job: &Job,
    ) -> Result<Self> {
        Self::from_all(values.into_iter().map(Some), job).map(Option::unwrap_or_default)
    }

    /// As [`Self::try_from_iter`], but `None` if any item is.
    pub fn from_all<'a>(
        values: impl IntoIterator<Item = Option<Value<'a>>>,
        job: &Job,
    ) -> Result<Option<Self>> {
        let mut column = Self::default();
        for (row, value) in values.into_iter().enumerate() {
            job.check_at(row)?;
            let Some(value) = value else { return Ok(None) };
            column.push(value, job)?;
        }
        Ok(Some(column))
    }

    /// A copy that is charged to the job.
    pub fn try_clone(&self, job: &Job) -> Result<Self> {
        Ok(match self {
            Self::Logical(items) => Self::Logical(memory::copied(items, job)?),
            Self::Integer(items) => Self::Integer(memory::copied(items, job)?),
            Self::Int64(items) => Self::Int64(memory::copied(items, job)?),
            Self::Double(items) => Self::Double(memory::copied(items, job)?),
            Self::Date(items) => Self::Date(memory::copied(items, job)?),
            Self::DateTime(items, zone) => {
                Self::DateTime(memory::copied(items, job)?, strings::copied(zone, job)?)
            }
            Self::Text(items) => Self::Text(items.try_clone(job)?),
            Self::List(items) => {
                Self::List(items.iter().map(|item| item.try_clone(job)).try_collect_vec(job)?)
            }
        })
    }

    /// The type of the values.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Logical(_) => Kind::Logical,
            Self::Integer(_) => Kind::Integer,
            Self::Int64(_) => Kind::Int64,
            Self::Double(_) => Kind::Double,
            Self::Date(_) => Kind::Date,
            Self::DateTime(..) => Kind::DateTime,
            Self::Text(_) => Kind::Text,
            Self::List(_) => Kind::List,
        }
    }

    /// The type of the values, or of the items in the lists. Items of unlike types are text.
    pub fn item_kind(&self) -> Kind {
        let Self::List(rows) = self else { return self.kind() };
        let kinds =
            || rows.iter().filter(|row| row.values().any(|v| !v.is_missing())).map(Self::kind);
        let widest = kinds().max().unwrap_or(Kind::Text);
        let numeric = |kind| (Kind::Integer..=Kind::Double).contains(&kind);
        if kinds().all(|kind| kind == widest) || kinds().all(numeric) { widest } else { Kind::Text }
    }

    /// Whether the values are integers or doubles.
    pub fn is_numeric(&self) -> bool {
        matches!(self.kind(), Kind::Integer | Kind::Int64 | Kind::Double)
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        match self {
            Self::Logical(items) => items.len(),
            Self::Integer(items) => items.len(),
            Self::Int64(items) => items.len(),
            Self::Double(items) | Self::Date(items) | Self::DateTime(items, _) => items.len(),
            Self::Text(items) => items.len(),
            Self::List(items) => items.len(),
        }
    }

    /// Whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value in a row.
    ///
    /// # Panics
    /// If the row is past the end.
    #[inline]
    pub fn get(&self, row: usize) -> Value<'_> {
        let real = |number: f64, wrap: fn(f64) -> Value<'static>| {
            if is_missing_double(number) { Value::Missing } else { wrap(number) }
        };
        match self {
            Self::Logical(items) => items[row].into(),
            Self::Integer(items) if items[row] == MISSING_INTEGER => Value::Missing,
            Self::Integer(items) => Value::Integer(items[row].into()),
            Self::Int64(items) if items[row] == MISSING_INT64 => Value::Missing,
            Self::Int64(items) => Value::Integer(items[row]),
            Self::Double(items) => real(items[row], Value::Double),
            Self::Date(items) => real(items[row], Value::Date),
            Self::DateTime(items, _) => real(items[row], Value::DateTime),
            Self::Text(items) => items.get(row).into(),
            Self::List(items) if items[row].is_empty() => Value::Missing,
            Self::List(items) => Value::List(&items[row]),
        }
    }

    /// The values in order.
    pub fn values(&self) -> impl ExactSizeIterator<Item = Value<'_>> + Clone {
        (0..self.len()).map(|row| self.get(row))
    }

    /// The values as text, as names and ids need them: the double 100000 is `100000`.
    pub fn to_texts(&self, job: &Job) -> Result<Texts> {
        let mut texts = Texts::default();
        for (row, value) in self.values().enumerate() {
            job.check_at(row)?;
            push_as_text(&mut texts, value, job)?;
        }
        Ok(texts)
    }

    /// The given rows in the given order; [`NONE`] gives a missing value.
    ///
    /// # Panics
    /// If any other row is past the end.
    pub fn take(&self, rows: &[u32], job: &Job) -> Result<Self> {
        const LEAST_PARALLEL: usize = 1 << 16;
        fn pick<T: Copy + Send + Sync>(
            items: &[T],
            rows: &[u32],
            missing: T,
            job: &Job,
        ) -> Result<Vec<T>> {
            let item = |&row: &u32| if row == NONE { missing } else { items[row as usize] };
            Ok(rows.par_iter().with_min_len(LEAST_PARALLEL).map(item).collect_vec(job)?)
        }
        Ok(match self {
            Self::Logical(items) => Self::Logical(pick(items, rows, None, job)?),
            Self::Integer(items) => Self::Integer(pick(items, rows, MISSING_INTEGER, job)?),
            Self::Int64(items) => Self::Int64(pick(items, rows, MISSING_INT64, job)?),
            Self::Double(items) => Self::Double(pick(items, rows, MISSING_DOUBLE, job)?),
            Self::Date(items) => Self::Date(pick(items, rows, MISSING_DOUBLE, job)?),
            Self::DateTime(items, zone) => {
                Self::DateTime(pick(items, rows, MISSING_DOUBLE, job)?, strings::copied(zone, job)?)
            }
            Self::List(items) => {
                let mut picked = memory::filled(Self::default(), rows.len(), job)?;
                let pairs = picked.par_iter_mut().zip(rows).with_min_len(LEAST_PARALLEL);
                pairs.filter(|pair| *pair.1 != NONE).try_for_each(|(slot, &row)| {
                    items[row as usize].try_clone(job).map(|item| *slot = item)
                })?;
                Self::List(picked)
            }
            Self::Text(items) => {
                let item = |&row: &u32| if row == NONE { None } else { items.get(row as usize) };
                Self::Text(Texts::try_from_iter(rows.iter().map(item), job)?)
            }
        })
    }
}

fn push_as_text(texts: &mut Texts, value: Value, job: &Job) -> Result<()> {
    match value {
        Value::Missing => texts.push(None, job),
        _ => texts.push_with(value.most_bytes(), job, |out| value.push_compact_to(out)),
    }
}

/// Equal in kind, zone and every value, where NaN equals NaN.
impl PartialEq for Column {
    fn eq(&self, other: &Self) -> bool {
        let same = |pair| match pair {
            (Value::Double(a), Value::Double(b)) => a == b || a.is_nan() && b.is_nan(),
            (a, b) => a == b,
        };
        !matches!((self, other), (Self::DateTime(_, a), Self::DateTime(_, b)) if a != b)
            && (self.kind(), self.len()) == (other.kind(), other.len())
            && self.values().zip(other.values()).all(same)
    }
}

#[cfg(test)]
mod tests {
    use super::{Value::*, *};
    use crate::testing::column;

    #[test]
    fn widens_without_loss() {
        let big = (1 << 53) + 1;
        let cases: [(&[Value], Kind); 8] = [
            (&[Missing, Logical(true)], Kind::Logical),
            (&[Missing, Integer(1)], Kind::Integer),
            (&[Integer(1), Integer(i32::MIN as i64)], Kind::Int64),
            (&[Integer(1), Double(0.5)], Kind::Double),
            (&[Integer(big), Double(0.5)], Kind::Text),
            (&[Double(0.5), Integer(big)], Kind::Text),
            (&[Missing, Date(1.0), DateTime(5.0)], Kind::DateTime),
            (&[Logical(true), Integer(2)], Kind::Text),
        ];
        for (values, kind) in cases {
            let column = column(values.iter().copied());
            assert_eq!((column.kind(), column.len()), (kind, values.len()), "{values:?}");
        }
        let mixed = column([Integer(1), Missing, Double(2.5), Text("x")]);
        assert!(mixed.values().eq([Text("1"), Missing, Text("2.5"), Text("x")]));
    }

    #[test]
    fn nan_is_not_missing() {
        let column = Column::Double(vec![f64::NAN]).take(&[NONE, 0], &Job::default()).unwrap();
        assert!(matches!((column.get(0), column.get(1)), (Missing, Double(_))));
    }
}
