//! R vectors to and from the typed columns of files.

use crate::prelude::*;
use crate::runtime::{self, Function};
use edgewise_io::{Attributes, Column, Texts, strings};
use extendr_ffi::SEXPTYPE;

/// From a named list of the vectors that `file_column()` makes in R.
impl FromR<'_> for Attributes {
    fn from_r(list: Sexp) -> Result<Self> {
        let Some(names) = list.names().parse::<Option<runtime::Texts>>()? else {
            return Ok(Self::default());
        };
        let job = &conversion_job();
        let named =
            names.into_iter().zip(list.parse::<ListOf<Column>>()?.0).map(|(name, column)| {
                strings::copied(&name.unwrap_or_default(), job).map(|name| (name, column))
            });
        Ok(Self(named.try_collect_vec(job)?))
    }
}

/// The R side has limited lists to one level.
impl FromR<'_> for Column {
    fn from_r(vector: Sexp) -> Result<Self> {
        let job = &conversion_job();
        let doubles = || vector.parse::<&[f64]>();
        Ok(match vector.kind() {
            SEXPTYPE::NILSXP => Self::default(),
            SEXPTYPE::LGLSXP => {
                let flag = |&flag: &i32| (flag != i32::MIN).then_some(flag != 0);
                Self::Logical(vector.parse::<&[i32]>()?.iter().map(flag).collect_vec(job)?)
            }
            SEXPTYPE::INTSXP => Self::Integer(memory::copied(vector.parse::<&[i32]>()?, job)?),
            SEXPTYPE::STRSXP => {
                let texts = vector.parse::<runtime::Texts>()?;
                Self::Text(Texts::try_from_iter(texts.iter().map(Option::as_deref), job)?)
            }
            SEXPTYPE::VECSXP => Self::List(vector.parse::<ListOf<Self>>()?.0),
            _ if vector.inherits("integer64") => {
                Self::Int64(doubles()?.iter().map(|bits| bits.to_bits() as i64).collect_vec(job)?)
            }
            _ if vector.inherits("Date") => Self::Date(memory::copied(doubles()?, job)?),
            _ if vector.inherits("POSIXct") => {
                let zone = vector.attribute(c"tzone")?.parse().unwrap_or_default();
                Self::DateTime(memory::copied(doubles()?, job)?, zone)
            }
            _ => Self::Double(memory::copied(doubles()?, job)?),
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
    let classed = |vector: Value, classes: &[&str]| {
        vector.set_attribute(c"class", Value::strings(classes.iter().map(Some)))?;
        Ok(vector)
    };
    let strings = |texts: Texts| Value::strings(texts.iter());
    match column {
        Column::Logical(flags) => Value::logicals(flags.into_iter()),
        Column::Integer(numbers) => Value::integers(numbers.into_iter()),
        Column::Double(numbers) => Value::doubles(numbers.into_iter()),
        Column::Text(texts) => strings(texts),
        Column::Int64(_) if !has_int64.call::<bool>(&[])? => {
            strings(column.to_texts(&conversion_job())?)
        }
        Column::Int64(numbers) => {
            let bits = Value::doubles(numbers.into_iter().map(|n| f64::from_bits(n as u64)))?;
            classed(bits, &["integer64"])
        }
        Column::Date(days) => classed(Value::doubles(days.into_iter())?, &["Date"]),
        Column::DateTime(seconds, zone) => {
            let vector = classed(Value::doubles(seconds.into_iter())?, &["POSIXct", "POSIXt"])?;
            vector.set_attribute(c"tzone", zone)?;
            Ok(vector)
        }
        Column::List(rows) => Value::list(
            rows.into_iter().map(|row| (!row.is_empty()).then(|| column_to_r(row, has_int64))),
        ),
    }
}
