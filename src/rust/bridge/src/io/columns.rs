//! R vectors to and from the typed columns of files.

use super::call;
use crate::runtime::{Failure, Outcome, Value, arg, texts};
use edgewise_io::{Attributes, Column, Texts};
use extendr_api::{Attributes as _, Robj, Rtype, Types};

/// A named list of the vectors that `file_column()` makes in R.
pub fn attributes_from_r(list: &Robj) -> Outcome<Attributes> {
    let Some(names) = list.get_attrib("names") else { return Ok(Attributes::default()) };
    let named = |(name, vector): (Option<_>, Robj)| {
        Ok((String::from(name.unwrap_or_default()), column_from_r(&vector)?))
    };
    let pairs = texts(&names)?.into_iter().zip(arg::<Vec<Robj>>(list)?);
    pairs.map(named).collect::<Outcome<_>>().map(Attributes)
}

/// The R side has limited lists to one level.
fn column_from_r(vector: &Robj) -> Outcome<Column> {
    let doubles = || arg::<&[f64]>(vector);
    Ok(match vector.rtype() {
        Rtype::Null => Column::default(),
        Rtype::Logicals => {
            let flag = |&flag: &i32| (flag != i32::MIN).then_some(flag != 0);
            Column::Logical(arg::<&[i32]>(vector)?.iter().map(flag).collect())
        }
        Rtype::Integers => Column::Integer(arg::<&[i32]>(vector)?.to_vec()),
        Rtype::Strings => Column::Text(texts(vector)?.iter().map(Option::as_deref).collect()),
        Rtype::List => Column::List(
            arg::<Vec<Robj>>(vector)?.iter().map(column_from_r).collect::<Outcome<_>>()?,
        ),
        Rtype::Doubles if vector.inherits("integer64") => {
            Column::Int64(doubles()?.iter().map(|bits| bits.to_bits() as i64).collect())
        }
        Rtype::Doubles if vector.inherits("Date") => Column::Date(doubles()?.to_vec()),
        Rtype::Doubles if vector.inherits("POSIXct") => {
            let zone = vector.get_attrib("tzone").and_then(|zone| arg(&zone).ok());
            Column::DateTime(doubles()?.to_vec(), zone.unwrap_or_default())
        }
        Rtype::Doubles => Column::Double(doubles()?.to_vec()),
        _ => return Err(Failure::new("internal", "an attribute has a type that files lack")),
    })
}

/// `has_int64` is an R function, asked only when it matters since it loads a package.
pub fn attributes_to_r(attributes: Attributes, has_int64: &Robj) -> Outcome<Value> {
    let names = Value::strings(attributes.0.iter().map(|named| Some(&named.0)))?;
    let list = Value::list(attributes.0.into_iter().map(|named| column_to_r(named.1, has_int64)))?;
    list.set_attribute(c"names", names)?;
    Ok(list)
}

fn column_to_r(column: Column, has_int64: &Robj) -> Outcome<Value> {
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
        Column::Int64(_) if !arg::<bool>(&call(has_int64, &[])?)? => strings(column.to_texts()),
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
