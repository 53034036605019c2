//! R vectors to and from the typed columns of files.

use crate::prelude::*;
use crate::runtime::{self, Function};
use edgewise_io::{Attributes, Column, Texts};
use extendr_ffi::SEXPTYPE;

/// From a named list of the vectors that `file_column()` makes in R.
impl FromR<'_> for Attributes {
    fn from_r(list: Sexp) -> Result<Self> {
        let Some(names) = list.names().parse::<Option<runtime::Texts>>()? else {
            return Ok(Self::default());
        };
        let names = names.into_iter().map(|name| String::from(name.unwrap_or_default()));
        Ok(Self(names.zip(list.parse::<ListOf<Column>>()?.0).collect()))
    }
}

/// The R side has limited lists to one level.
impl FromR<'_> for Column {
    fn from_r(vector: Sexp) -> Result<Self> {
        let doubles = || vector.parse::<&[f64]>();
        Ok(match vector.kind() {
            SEXPTYPE::NILSXP => Self::default(),
            SEXPTYPE::LGLSXP => {
                let flag = |&flag: &i32| (flag != i32::MIN).then_some(flag != 0);
                Self::Logical(vector.parse::<&[i32]>()?.iter().map(flag).collect())
            }
            SEXPTYPE::INTSXP => Self::Integer(vector.parse::<&[i32]>()?.to_vec()),
            SEXPTYPE::STRSXP => {
                Self::Text(vector.parse::<runtime::Texts>()?.iter().map(Option::as_deref).collect())
            }
            SEXPTYPE::VECSXP => Self::List(vector.parse::<ListOf<Self>>()?.0),
            _ if vector.inherits("integer64") => {
                Self::Int64(doubles()?.iter().map(|bits| bits.to_bits() as i64).collect())
            }
            _ if vector.inherits("Date") => Self::Date(doubles()?.to_vec()),
            _ if vector.inherits("POSIXct") => {
                let zone = vector.attribute(c"tzone")?.parse().unwrap_or_default();
                Self::DateTime(doubles()?.to_vec(), zone)
            }
            _ => Self::Double(doubles()?.to_vec()),
        })
    }
}

/// A named list of vectors. `has_int64` is asked only when it matters since it loads a package.
pub fn attributes_to_r(attributes: Attributes, has_int64: Function) -> Result<Value> {
    let names = Value::strings(attributes.0.iter().map(|named| Some(&named.0)))?;
    let list = Value::list(attributes.0.into_iter().map(|named| column_to_r(named.1, has_int64)))?;
    list.set_attribute(c"names", names)?;
    Ok(list)
}

fn column_to_r(column: Column, has_int64: Function) -> Result<Value> {
    let classed = |numbers: Vec<f64>, classes: &[&str]| {
        let vector = Value::doubles(numbers.into_iter())?;
        vector.set_attribute(c"class", Value::strings(classes.iter().map(Some)))?;
        Ok(vector)
    };
    let strings = |texts: Texts| Value::strings(texts.iter());
    match column {
        Column::Logical(flags) => Value::logicals(flags.into_iter()),
        Column::Integer(numbers) => Value::integers(numbers.into_iter()),
        Column::Double(numbers) => Value::doubles(numbers.into_iter()),
        Column::Text(texts) => strings(texts),
        Column::Int64(_) if !has_int64.call::<bool>(&[])? => strings(column.to_texts()),
        Column::Int64(numbers) => {
            classed(numbers.into_iter().map(|n| f64::from_bits(n as u64)).collect(), &["integer64"])
        }
        Column::Date(days) => classed(days, &["Date"]),
        Column::DateTime(seconds, zone) => {
            let vector = classed(seconds, &["POSIXct", "POSIXt"])?;
            vector.set_attribute(c"tzone", zone)?;
            Ok(vector)
        }
        Column::List(rows) => Value::list(
            rows.into_iter().map(|row| (!row.is_empty()).then(|| column_to_r(row, has_int64))),
        ),
    }
}
