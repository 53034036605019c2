//! Dates and date-times in their common spellings. A time without an offset is taken as UTC.

use crate::{Value, number};
use chrono::{Datelike, NaiveDate};
use std::fmt::Write;

const DAY: f64 = 86_400.0;
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// How to read a date of three numbers that does not start with a four-digit year.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

/// Reads a date or a date-time. With no `order`, only spellings that need none.
pub fn parse(text: &str, order: Option<Order>) -> Option<Value<'static>> {
    let mut cursor = Cursor(text.as_bytes());
    let days = f64::from(cursor.date(order)?.to_epoch_days());
    if cursor.0.is_empty() {
        return Some(Value::Date(days));
    }
    let (seconds, fraction) = cursor.clock()?;
    let offset = cursor.offset()?;
    cursor
        .0
        .is_empty()
        .then(|| Value::DateTime(days * DAY + f64::from(seconds - offset) + fraction))
}

/// A number and how many digits it was written with.
type Digits = (u32, usize);

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    #[inline]
    fn run(&mut self, belongs: impl Fn(&u8) -> bool) -> &'a [u8] {
        let len = self.0.iter().take_while(|byte| belongs(byte)).count();
        let (run, rest) = self.0.split_at(len);
        self.0 = rest;
        run
    }

    #[inline]
    fn eat(&mut self, wanted: &[u8]) -> Option<u8> {
        let (&byte, rest) = self.0.split_first().filter(|(byte, _)| wanted.contains(byte))?;
        self.0 = rest;
        Some(byte)
    }

    fn eat_word(&mut self, word: &str) -> bool {
        let Some((head, rest)) = self.0.split_at_checked(word.len()) else { return false };
        let found = head.eq_ignore_ascii_case(word.as_bytes());
        if found {
            self.0 = rest;
        }
        found
    }

    #[inline]
    fn digits(&mut self) -> Option<Digits> {
        let run = self.run(u8::is_ascii_digit);
        let value = || run.iter().fold(0, |value, digit| value * 10 + u32::from(digit - b'0'));
        (1..=4).contains(&run.len()).then(|| (value(), run.len()))
    }

    fn two_digits(&mut self, limit: u32) -> Option<i32> {
        self.digits().filter(|&(value, len)| len == 2 && value <= limit).map(|d| d.0 as i32)
    }

    fn skip_punctuation(&mut self) {
        self.run(|byte| b" ,.-/".contains(byte));
    }

    /// The position, from one, of the English name or abbreviation that comes next.
    fn name(&mut self, names: &[&str]) -> Option<u32> {
        let mut ahead = Cursor(self.0);
        let word = ahead.run(u8::is_ascii_alphabetic);
        let begins = |name: &&str| {
            name.as_bytes().get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word))
        };
        let position = if word.len() < 3 { None } else { names.iter().position(begins) }?;
        self.0 = ahead.0;
        self.skip_punctuation();
        Some(position as u32 + 1)
    }

    fn after_day(&mut self) {
        let _ = ["st", "nd", "rd", "th"].iter().any(|suffix| self.eat_word(suffix));
        self.skip_punctuation();
    }

    fn date(&mut self, order: Option<Order>) -> Option<NaiveDate> {
        if !self.0.first()?.is_ascii_digit() {
            self.name(&WEEKDAYS);
            if let Some(month) = self.name(&MONTHS) {
                let day = self.digits()?;
                self.after_day();
                return calendar(self.digits()?, month, day);
            }
        }
        let first = self.digits()?;
        if let [mark @ (b'-' | b'/' | b'.'), b'0'..=b'9', ..] = *self.0 {
            self.0 = &self.0[1..];
            let second = self.digits()?;
            self.eat(&[mark])?;
            let third = self.digits()?;
            // Short forms with dots are more often version numbers.
            if mark == b'.' && first.1 + second.1 + third.1 < 6 {
                return None;
            }
            return match if first.1 == 4 { Order::YearMonthDay } else { order? } {
                Order::YearMonthDay => calendar(first, second.0, third),
                Order::DayMonthYear => calendar(third, second.0, first),
                Order::MonthDayYear => calendar(third, first.0, second),
            };
        }
        self.after_day();
        let (month, last) = (self.name(&MONTHS)?, self.digits()?);
        if first.1 == 4 { calendar(first, month, last) } else { calendar(last, month, first) }
    }

    /// Whole seconds since midnight, and their fraction.
    fn clock(&mut self) -> Option<(i32, f64)> {
        self.run(|byte| b"Tt ,_".contains(byte)).first()?;
        let mut hours = self.digits().filter(|&(hours, _)| hours <= 24)?.0 as i32;
        self.eat(b":")?;
        let minutes = self.two_digits(59)?;
        let seconds = if self.eat(b":").is_some() { self.two_digits(60)? } else { 0 };
        let mut fraction = 0.0;
        let from_mark = self.0;
        if let Some(mark) = self.eat(b".,") {
            let digits = self.run(u8::is_ascii_digit);
            fraction = match mark {
                b'.' => fast_float2::parse(&from_mark[..=digits.len()]).ok()?,
                _ => fast_float2::parse([b".", digits].concat()).ok()?,
            };
        }
        self.skip_spaces();
        if let Some(half) = ["am", "pm"].iter().position(|word| self.eat_word(word)) {
            hours = (hours <= 12).then_some(hours % 12 + 12 * half as i32)?;
        }
        let total = hours * 3600 + minutes * 60 + seconds;
        (total <= 86_400).then_some((total, fraction))
    }

    fn skip_spaces(&mut self) {
        while self.eat_word(" ") || self.eat_word("\u{202f}") || self.eat_word("\u{a0}") {}
    }

    /// Seconds ahead of UTC.
    fn offset(&mut self) -> Option<i32> {
        self.skip_spaces();
        let _ = ["z", "utc", "gmt"].iter().any(|word| self.eat_word(word));
        let Some(sign) = self.eat(b"+-") else { return Some(0) };
        let (hours, minutes) = match self.digits()? {
            (both, 4) => (both as i32 / 100, both as i32 % 100),
            (hours, _) if self.eat(b":").is_some() => (hours as i32, self.two_digits(59)?),
            (hours, _) => (hours as i32, 0),
        };
        let seconds = hours * 3600 + minutes * 60;
        (hours < 24 && minutes < 60).then_some(if sign == b'-' { -seconds } else { seconds })
    }
}

/// Years of two digits fall in 1969 to 2068, as in POSIX.
fn calendar(year: Digits, month: u32, day: Digits) -> Option<NaiveDate> {
    let year = match year {
        (year, 4) => year,
        (year, 2) => year + if year < 69 { 2000 } else { 1900 },
        _ => return None,
    };
    NaiveDate::from_ymd_opt(year as i32, month, day.0).filter(|_| day.1 <= 2)
}

fn date_of(days: f64) -> Option<NaiveDate> {
    let date = NaiveDate::from_epoch_days(days.floor() as i32)?;
    (days.is_finite() && (0..=9999).contains(&date.year())).then_some(date)
}

fn push_two_digits(out: &mut String, before: &str, number: u32) {
    out.push_str(before);
    out.extend([number / 10, number % 10].map(|digit| char::from(b'0' + digit as u8)));
}

/// Appends `2020-04-03`, or the bare number for a day outside the years 0 to 9999.
pub fn push_date(out: &mut String, days: f64) {
    let Some(date) = date_of(days) else { return number::push_double(out, days) };
    push_two_digits(out, "", date.year() as u32 / 100);
    push_two_digits(out, "", date.year() as u32 % 100);
    push_two_digits(out, "-", date.month());
    push_two_digits(out, "-", date.day());
}

/// Appends `2020-04-03T10:00:00Z`, with as many decimals as reading it back exactly takes.
pub fn push_date_time(out: &mut String, seconds: f64) {
    let whole = seconds.floor();
    let days = whole.div_euclid(DAY);
    if date_of(days).is_none() {
        return number::push_double(out, seconds);
    }
    push_date(out, days);
    let clock = whole.rem_euclid(DAY) as u32;
    push_two_digits(out, "T", clock / 3600);
    push_two_digits(out, ":", clock / 60 % 60);
    push_two_digits(out, ":", clock % 60);
    if seconds > whole {
        let mut fraction = String::new();
        for decimals in 1..=40 {
            fraction.clear();
            let _ = write!(fraction, "{:.decimals$}", seconds - whole);
            if number::parse_double(&fraction).is_some_and(|part| whole + part == seconds) {
                break;
            }
        }
        out.push_str(&fraction[1..]);
    }
    out.push('Z');
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng};

    /// 3 April 2020: 50 years with 12 leap days, then 31 + 29 + 31 + 2 days.
    const APRIL_3: f64 = 50.0 * 365.0 + 12.0 + 93.0;

    #[test]
    fn reads_common_spellings_of_a_date() {
        let spellings = "2020-04-03|2020/4/3|2020.04.03|3 Apr 2020|03-APR-20|April 3, 2020|\
                         Friday, 3rd April 2020|Fri Apr 3 2020|2020-Apr-03|03Apr2020";
        for text in spellings.split('|') {
            assert_eq!(parse(text, None), Some(Value::Date(APRIL_3)), "{text}");
        }
        assert_eq!(parse("03/04/2020", None), None);
        assert_eq!(parse("03.04.20", Some(Order::DayMonthYear)), Some(Value::Date(APRIL_3)));
        assert_eq!(parse("4/3/2020", Some(Order::MonthDayYear)), Some(Value::Date(APRIL_3)));
        for text in ["2020-02-30", "1.2.10", "2020-04", "May", "2020-04-03x", "2020-04-03 25:00"] {
            assert_eq!(parse(text, Some(Order::DayMonthYear)), None, "{text}");
        }
    }

    #[test]
    fn reads_clocks_and_offsets() {
        let spellings = "2020-04-03T13:30:00Z|2020-04-03 13:30|2020-04-03 1:30:00 PM|\
                         2020-04-03T15:30:00.000+02:00|Fri, 03 Apr 2020 08:30:00 -0500|\
                         2020-04-03 13:30:00 UTC";
        for text in spellings.split('|') {
            assert_eq!(
                parse(text, None),
                Some(Value::DateTime(APRIL_3 * DAY + 48_600.0)),
                "{text}"
            );
        }
    }

    #[test]
    fn instants_round_trip_exactly() {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(2);
        for _ in 0..2000 {
            let (seconds, mut text) = (rng.random_range(-4e9..4e9), String::new());
            push_date_time(&mut text, seconds);
            assert_eq!(parse(&text, None), Some(Value::DateTime(seconds)), "{text}");
        }
    }
}
