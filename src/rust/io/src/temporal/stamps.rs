//! The type and the order of time stamps.

use crate::column::infer::{self, Spelling, looks_typed, means_missing};
use crate::dates::{self, Order};
use crate::error::quote;
use crate::{Column, Context, Kind, Result, Texts, Value, number};

/// A row, and what is wrong with its stamp.
pub type Fault = (usize, String);

pub fn wants_text(context: &Context) -> Result<bool> {
    Ok(context.options.choice("stamps", &["auto", "text"])? == Some("text"))
}

/// Numbers, dates or date-times if all stamps are, and text if most are not.
pub fn from_texts(parts: &[Texts], spelling: Spelling) -> std::result::Result<Column, Fault> {
    let spelling = Spelling { padded_numbers: true, ..spelling };
    let column = infer::infer(parts, spelling).map_err(|doubt| (doubt.row, doubt.message))?;
    match column {
        Column::Text(texts) => stray_stamp(&texts, spelling).map_or(Ok(Column::Text(texts)), Err),
        Column::Logical(flags) if flags.iter().any(Option::is_some) => {
            Ok(Column::Text(infer::join_texts(parts)))
        }
        typed => Ok(typed),
    }
}

/// One bad value among numbers or dates would otherwise have them all sorted as text.
fn stray_stamp(texts: &Texts, spelling: Spelling) -> Option<Fault> {
    let present = || {
        texts
            .iter()
            .enumerate()
            .filter_map(|(row, text)| Some((row, text?)))
            .filter(|found| !means_missing(found.1))
    };
    let sample: Vec<_> = present().take(1000).map(|found| found.1).collect();
    if 2 * sample.iter().filter(|text| looks_typed(text)).count() < sample.len() {
        return None;
    }
    let date =
        |order| move |text: &str| dates::parse(text, spelling.date_order.or(Some(order))).is_some();
    let numeric = |mark| {
        move |text: &str| {
            number::parse_regional(text, spelling.decimal.unwrap_or(mark), &mut String::new())
                .is_some()
        }
    };
    type Reading<'a> = (&'a str, &'a dyn Fn(&str) -> bool);
    let readings: [Reading; 4] = [
        ("a date", &date(Order::MonthDayYear)),
        ("a date", &date(Order::DayMonthYear)),
        ("a number", &numeric(',')),
        ("a number", &numeric('.')),
    ];
    let (what, fits) = readings
        .iter()
        .max_by_key(|reading| sample.iter().filter(|text| reading.1(text)).count())?;
    let (row, text) = present().find(|found| !fits(found.1))?;
    Some((
        row,
        format!(
            "Expected {what} like the other time stamps, but found {}. Correct it, or see the \
         arguments `date_order`, `decimal` and `stamps`.",
            quote(text)
        ),
    ))
}

/// Numbers are doubles, so that arithmetic on seconds since 1970 cannot overflow.
pub fn widened(column: Column) -> Column {
    match column.kind() {
        Kind::Logical | Kind::Integer | Kind::Int64 => {
            column.converted(Kind::Double).unwrap_or(column)
        }
        _ => column,
    }
}

/// Sorts after every stamp.
pub const NEVER: u64 = u64::MAX;

/// An integer that sorts as the number or date does, within one column.
#[inline]
pub fn sort_key(stamp: Value) -> u64 {
    match stamp {
        Value::Integer(number) => (number as u64 ^ 1 << 63).min(NEVER - 1),
        Value::Double(time) | Value::Date(time) | Value::DateTime(time) if !time.is_nan() => {
            edgewise_core::temporal::time_key(time)
        }
        _ => NEVER,
    }
}

pub fn is_absent(stamp: Value) -> bool {
    stamp.as_text().is_none() && sort_key(stamp) == NEVER
}

/// The first end that is before its time, or is not a time of that kind.
pub fn wrong_end(times: &Column, ends: &Column) -> Option<Fault> {
    let seconds = |stamp| match stamp {
        Value::Date(days) => Some(days * 86400.0),
        Value::DateTime(seconds) => Some(seconds),
        _ => None,
    };
    ends.values().zip(times.values()).enumerate().find_map(|(row, (end, time))| {
        let is_early = match (time, end) {
            _ if is_absent(time) || is_absent(end) => false,
            // Only the host knows the order of text.
            (Value::Text(_), Value::Text(_)) => false,
            (Value::Double(time), Value::Double(end)) => end < time,
            _ => seconds(time).zip(seconds(end)).is_none_or(|(time, end)| end < time),
        };
        let [time, end] = is_early.then(|| [time, end].map(|stamp| quote(&stamp.to_string())))?;
        Some((row, format!("Expected an end at or after the time {time}, but found {end}.")))
    })
}
