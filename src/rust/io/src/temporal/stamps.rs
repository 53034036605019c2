//! The type and the order of time stamps.

use crate::column::infer::{self, Spelling, looks_typed, means_missing};
use crate::dates::{self, Order};
use crate::error::quote;
use crate::{Column, Context, Kind, Result, Texts, Value, number, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// A row, and what is wrong with its stamp.
pub type Fault = (usize, String);

/// Whether the argument `stamps` asks to keep the stamps as text.
pub fn wants_text(context: &Context) -> Result<bool> {
    Ok(context.options.choice("stamps", &["auto", "text"])? == Some("text"))
}

/// Numbers, dates or date-times if all stamps are, and text if most are not.
pub fn from_texts(
    parts: &[Texts],
    spelling: Spelling,
    job: &Job,
) -> Result<std::result::Result<Column, Fault>> {
    let spelling = Spelling { padded_numbers: true, ..spelling };
    Ok(match infer::infer(parts, spelling, job)? {
        Ok(Column::Text(texts)) => {
            stray_stamp(&texts, spelling, job)?.map_or(Ok(Column::Text(texts)), Err)
        }
        Ok(Column::Logical(flags)) if flags.iter().any(Option::is_some) => {
            Ok(Column::Text(infer::join_texts(parts, job)?))
        }
        typed => typed.map_err(|doubt| (doubt.row, doubt.message)),
    })
}

/// Finds a bad value among numbers or dates, which would otherwise have them all sorted as text.
fn stray_stamp(texts: &Texts, spelling: Spelling, job: &Job) -> Result<Option<Fault>> {
    // A stamp is tried as a number in a copy.
    strings::charge_temporary(2 * texts.longest(), job)?;
    let sample =
        texts.iter().flatten().filter(|text| !means_missing(text)).take(1000).collect_vec(job)?;
    if 2 * sample.iter().filter(|text| looks_typed(text)).count() < sample.len() {
        return Ok(None);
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
    let score = |reading: &&Reading| sample.iter().filter(|text| reading.1(text)).count();
    let Some((what, fits)) = readings.iter().max_by_key(score) else { return Ok(None) };
    Ok(texts.position(job, |text| !means_missing(text) && !fits(text))?.map(|row| {
        let message = format!(
            "Expected {what} like the other time stamps, but found {}. Correct it, or see the \
             arguments `date_order`, `decimal` and `stamps`.",
            quote(texts.get(row).unwrap_or_default())
        );
        (row, message)
    }))
}

/// Warns of date-times that are finer than the microseconds which a double tells apart.
pub fn warn_of_lost_nanoseconds(texts: &[Texts], stamps: &Column, context: &Context) {
    let is_finer = |text: &&str| {
        let decimals = text.rsplit_once('.').map_or("", |parts| parts.1);
        decimals.bytes().take_while(u8::is_ascii_digit).skip(6).any(|digit| digit != b'0')
    };
    let mut first = texts.iter().flat_map(Texts::iter).flatten().take(1000);
    if let Some(text) = first.find(is_finer).filter(|_| stamps.kind() == Kind::DateTime) {
        context.warn(format!(
            "Date-times such as {} were rounded to microseconds, so close ones may tie. Whole \
             nanoseconds, or `stamps = \"text\"`, keep their order.",
            quote(text)
        ));
    }
}

/// Turns integers into doubles, so that arithmetic on seconds since 1970 cannot overflow.
pub fn widened(column: Column, job: &Job) -> Result<Column> {
    Ok(match column.kind() {
        Kind::Logical | Kind::Integer | Kind::Int64 => {
            column.converted(Kind::Double, job)?.unwrap_or(column)
        }
        _ => column,
    })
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

/// Whether a stamp is missing or NaN.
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
            (Value::Integer(time), Value::Integer(end)) => end < time,
            (Value::Integer(_) | Value::Double(_), Value::Integer(_) | Value::Double(_)) => {
                end.as_double() < time.as_double()
            }
            _ => seconds(time).zip(seconds(end)).is_none_or(|(time, end)| end < time),
        };
        let [time, end] = is_early.then(|| [time, end].map(|stamp| quote(&stamp.to_string())))?;
        Some((row, format!("Expected an end at or after the time {time}, but found {end}.")))
    })
}
