//! Typed attribute columns in which any value may be missing.

mod builder;
pub mod infer;
mod texts;
mod value;

pub use builder::{AttributesBuilder, ColumnBuilder};
pub use texts::Texts;
pub use value::{EXACT_IN_DOUBLE, Value};

use edgewise_core::NONE;
use rayon::prelude::*;

// The usual markers of statistical software, so that a host can copy columns whole.
pub const MISSING_INTEGER: i32 = i32::MIN;
pub const MISSING_INT64: i64 = i64::MIN;
/// A NaN that differs from the result of 0/0 by its payload.
pub const MISSING_DOUBLE: f64 = f64::from_bits(0x7FF0_0000_0000_07A2);

#[inline]
pub fn is_missing_double(number: f64) -> bool {
    number.is_nan() && number.to_bits() as u32 == MISSING_DOUBLE.to_bits() as u32
}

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

    pub fn is_numeric(&self) -> bool {
        matches!(self.kind(), Kind::Integer | Kind::Int64 | Kind::Double)
    }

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

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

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

    pub fn values(&self) -> impl ExactSizeIterator<Item = Value<'_>> + Clone {
        (0..self.len()).map(|row| self.get(row))
    }

    /// Appends a value, first widening the column if it does not fit: integer, 64-bit integer,
    /// double; date, date-time; and text for any other mixture.
    #[inline]
    pub fn push(&mut self, value: Value) {
        if !self.try_push(value) {
            self.widen_for(value);
        }
    }

    #[inline]
    fn try_push(&mut self, value: Value) -> bool {
        match (self, value) {
            (Self::Logical(items), Value::Logical(flag)) => items.push(Some(flag)),
            (Self::Integer(items), Value::Integer(n)) if n.unsigned_abs() <= i32::MAX as u64 => {
                items.push(n as i32);
            }
            (Self::Int64(items), Value::Integer(n)) if n != MISSING_INT64 => items.push(n),
            (Self::Double(items), Value::Integer(n)) if n.unsigned_abs() <= EXACT_IN_DOUBLE => {
                items.push(n as f64);
            }
            (Self::Double(items), Value::Double(number))
            | (Self::Date(items), Value::Date(number))
            | (Self::DateTime(items, _), Value::DateTime(number)) => items.push(number),
            (Self::DateTime(items, _), Value::Date(days)) => items.push(days * 86_400.0),
            (Self::Logical(items), Value::Missing) => items.push(None),
            (Self::Integer(items), Value::Missing) => items.push(MISSING_INTEGER),
            (Self::Int64(items), Value::Missing) => items.push(MISSING_INT64),
            (
                Self::Double(items) | Self::Date(items) | Self::DateTime(items, _),
                Value::Missing,
            ) => {
                items.push(MISSING_DOUBLE);
            }
            (Self::List(items), Value::Missing) => items.push(Self::default()),
            (Self::List(items), Value::List(item)) => items.push(item.clone()),
            (Self::List(items), _) => items.push(Self::from_iter([value])),
            (_, Value::List(_)) => return false,
            (Self::Text(items), Value::Text(text)) => items.push(Some(text)),
            (Self::Text(items), Value::Missing) => items.push(None),
            (Self::Text(items), _) => items.push_with(|out| value.push_compact_to(out)),
            _ => return false,
        }
        true
    }

    #[cold]
    fn widen_for(&mut self, value: Value) {
        use Kind::*;
        for kind in [Integer, Int64, Double, Date, DateTime, Text, List] {
            if kind > self.kind() && Self::new(kind).try_push(value) {
                let Some(wider) = self.converted(kind) else { continue };
                *self = wider;
                self.try_push(value);
                return;
            }
        }
    }

    /// The same values in a column of `kind`, if it holds them all.
    pub fn converted(&self, kind: Kind) -> Option<Self> {
        let mut column = Self::new(kind);
        self.values().all(|value| column.try_push(value)).then_some(column)
    }

    /// Doubles in place of 64-bit integers where that loses nothing, as more code accepts them.
    pub fn narrowed(self) -> Self {
        if self.kind() == Kind::Int64 { self.converted(Kind::Double).unwrap_or(self) } else { self }
    }

    /// The values as text, as names and ids need them: the double 100000 is `100000`.
    pub fn to_texts(&self) -> Texts {
        let mut texts = Texts::default();
        for value in self.values() {
            match value {
                Value::Missing => texts.push(None),
                _ => texts.push_with(|out| value.push_compact_to(out)),
            }
        }
        texts
    }

    /// The given rows in the given order; [`NONE`] gives a missing value.
    pub fn take(&self, rows: &[u32]) -> Self {
        fn pick<T: Clone + Send + Sync>(items: &[T], rows: &[u32], missing: T) -> Vec<T> {
            let item = |&row: &u32| if row == NONE { &missing } else { &items[row as usize] };
            rows.par_iter().with_min_len(1 << 16).map(item).cloned().collect()
        }
        match self {
            Self::Logical(items) => Self::Logical(pick(items, rows, None)),
            Self::Integer(items) => Self::Integer(pick(items, rows, MISSING_INTEGER)),
            Self::Int64(items) => Self::Int64(pick(items, rows, MISSING_INT64)),
            Self::Double(items) => Self::Double(pick(items, rows, MISSING_DOUBLE)),
            Self::Date(items) => Self::Date(pick(items, rows, MISSING_DOUBLE)),
            Self::DateTime(items, zone) => {
                Self::DateTime(pick(items, rows, MISSING_DOUBLE), zone.clone())
            }
            Self::List(items) => Self::List(pick(items, rows, Self::default())),
            Self::Text(items) => {
                let item = |&row: &u32| if row == NONE { None } else { items.get(row as usize) };
                Self::Text(rows.iter().map(item).collect())
            }
        }
    }
}

impl<'a> FromIterator<Value<'a>> for Column {
    fn from_iter<I: IntoIterator<Item = Value<'a>>>(values: I) -> Self {
        let mut column = Self::default();
        values.into_iter().for_each(|value| column.push(value));
        column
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
            let column = Column::from_iter(values.iter().copied());
            assert_eq!((column.kind(), column.len()), (kind, values.len()), "{values:?}");
        }
        let mixed = Column::from_iter([Integer(1), Missing, Double(2.5), Text("x")]);
        assert!(mixed.values().eq([Text("1"), Missing, Text("2.5"), Text("x")]));
    }

    #[test]
    fn nan_is_not_missing() {
        let column = Column::Double(vec![f64::NAN]).take(&[NONE, 0]);
        assert!(matches!((column.get(0), column.get(1)), (Missing, Double(_))));
    }
}
