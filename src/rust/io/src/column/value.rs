//! One cell of a column.

use super::Column;
use crate::{dates, number};
use std::fmt;

/// Doubles hold every whole number up to this size.
pub const EXACT_IN_DOUBLE: u64 = 1 << 53;

/// The most bytes that the escapes of any format make of one byte, as in `&quot;` and `\u0001`.
pub const MOST_ESCAPED: usize = 6;

/// One value of any type, borrowed from its column.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value<'a> {
    Missing,
    Logical(bool),
    Integer(i64),
    Double(f64),
    Text(&'a str),
    /// Days since 1970.
    Date(f64),
    /// Seconds since 1970, UTC.
    DateTime(f64),
    List(&'a Column),
}

impl<'a> Value<'a> {
    /// Whether there is no value.
    pub fn is_missing(self) -> bool {
        matches!(self, Self::Missing)
    }

    /// The string, if this is one.
    pub fn as_text(self) -> Option<&'a str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// The number, if this is an integer or a double.
    pub fn as_double(self) -> Option<f64> {
        match self {
            Self::Integer(number) => Some(number as f64),
            Self::Double(number) => Some(number),
            _ => None,
        }
    }

    /// The number of values in a list, where any other value is a list of one.
    pub fn item_count(self) -> usize {
        if let Self::List(items) = self { items.len() } else { usize::from(!self.is_missing()) }
    }

    /// One of the [`Self::item_count`] values, or a missing one past them.
    pub fn item(self, position: usize) -> Self {
        match self {
            _ if position >= self.item_count() => Self::Missing,
            Self::List(items) => items.get(position),
            _ => self,
        }
    }

    /// An integer, or a double that is exactly one.
    pub fn as_whole(self) -> Option<i64> {
        match self {
            Self::Integer(number) => Some(number),
            Self::Double(number) if number.abs() <= EXACT_IN_DOUBLE as f64 => {
                (number.fract() == 0.0).then_some(number as i64)
            }
            _ => None,
        }
    }

    /// An upper bound on the bytes that [`Self::push_to`] appends.
    #[inline]
    pub fn most_bytes(self) -> usize {
        // A date-time may have 40 decimals.
        const LONGEST_SCALAR: usize = 64;
        match self {
            Self::Text(text) => text.len(),
            Self::List(items) => items.values().map(|item| item.most_bytes() + 2).sum(),
            _ => LONGEST_SCALAR,
        }
    }

    /// Appends the value unescaped: `NA`, `TRUE`, `2`, `2.0`, `Inf`, ISO dates, `a, b` for lists.
    pub fn push_to(self, out: &mut String) {
        match self {
            Self::Missing => out.push_str("NA"),
            Self::Logical(flag) => out.push_str(if flag { "TRUE" } else { "FALSE" }),
            Self::Integer(whole) => number::push_integer(out, whole),
            Self::Double(real) => number::push_double(out, real),
            Self::Text(text) => out.push_str(text),
            Self::Date(days) => dates::push_date(out, days),
            Self::DateTime(seconds) => dates::push_date_time(out, seconds),
            Self::List(items) => {
                for (position, item) in items.values().enumerate() {
                    out.push_str(if position == 0 { "" } else { ", " });
                    item.push_to(out);
                }
            }
        }
    }

    /// As [`Self::push_to`], but the double 2 is `2`: for names and ids, which have no type.
    pub fn push_compact_to(self, out: &mut String) {
        self.as_whole().map_or(self, Self::Integer).push_to(out);
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut text = String::new();
        self.push_compact_to(&mut text);
        out.write_str(&text)
    }
}

impl From<bool> for Value<'_> {
    fn from(flag: bool) -> Self {
        Self::Logical(flag)
    }
}

impl From<i64> for Value<'_> {
    fn from(number: i64) -> Self {
        Self::Integer(number)
    }
}

impl From<f64> for Value<'_> {
    fn from(number: f64) -> Self {
        Self::Double(number)
    }
}

impl<'a> From<&'a str> for Value<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Missing, Into::into)
    }
}
