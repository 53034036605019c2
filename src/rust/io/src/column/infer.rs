//! The type of a column of text, decided by all of its values together.

use super::{Column, Kind, Texts, Value};
use crate::dates::{self, Order};
use crate::error::quote;
use crate::{Result, collect, number, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// What is known about the way in which a file spells its values.
#[derive(Debug, Clone, Copy, Default)]
pub struct Spelling {
    pub decimal: Option<char>,
    pub date_order: Option<Order>,
    /// The field separator, which hints at the decimal mark.
    pub separator: Option<u8>,
    /// Whether `007` is the number 7. Otherwise it is a code, and stays text.
    pub padded_numbers: bool,
}

/// A value with two readings, and nothing in its column to choose between them.
#[derive(Debug, PartialEq, Eq)]
pub struct Ambiguity {
    pub row: usize,
    pub message: String,
}

/// The ways in which programs spell a missing number or date.
pub fn means_missing(text: &str) -> bool {
    const WORDS: [&str; 8] = ["", "NA", "N/A", "#N/A", "NULL", "None", "<NA>", "\\N"];
    text.len() <= 4 && WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether `text` could be a number or a date, under any spelling.
pub fn looks_typed(text: &str) -> bool {
    let scratch = &mut String::new();
    let orders = [Order::DayMonthYear, Order::MonthDayYear, Order::YearMonthDay];
    ['.', ','].iter().any(|&mark| number::parse_regional(text, mark, scratch).is_some())
        || orders.iter().any(|&order| dates::parse(text, Some(order)).is_some())
}

/// One column from consecutive `parts`: numbers, logicals, dates or date-times if every value
/// is one, and text otherwise. The inner error is a value that has two readings.
pub fn infer(
    parts: &[Texts],
    spelling: Spelling,
    job: &Job,
) -> Result<std::result::Result<Column, Ambiguity>> {
    if let Some(reading) = numbers(parts, spelling, job)? {
        return match reading {
            Ok(column) => column.narrowed(job).map(Ok),
            ambiguity => Ok(ambiguity),
        };
    }
    if let Some(column) =
        parse_all(parts, job, |text, _| number::parse_logical(text).map(Value::from))?
    {
        return Ok(Ok(column));
    }
    match dates(parts, spelling, job)? {
        Some(reading) => Ok(reading),
        None => Ok(Ok(Column::Text(join_texts(parts, job)?))),
    }
}

/// The strings of all the parts, in order.
pub fn join_texts(parts: &[Texts], job: &Job) -> Result<Texts> {
    let mut all = Texts::default();
    parts.iter().try_for_each(|part| all.append(part, job))?;
    Ok(all)
}

/// `None` if the values are not of the type that was tried.
type Attempt = Option<std::result::Result<Column, Ambiguity>>;

fn numbers(parts: &[Texts], spelling: Spelling, job: &Job) -> Result<Attempt> {
    let allowed = |text: &str| spelling.padded_numbers || !number::has_leading_zero(text);
    let regional = |mark| {
        parse_all(parts, job, |text, scratch| {
            number::parse_regional(text, mark, scratch).filter(|_| allowed(text))
        })
    };
    if spelling.decimal != Some(',') {
        let plain = parse_all(parts, job, |text, _| number::parse(text).filter(|_| allowed(text)))?;
        if plain.is_some() && spelling.decimal.is_none() && spelling.separator == Some(b';') {
            return Ok(either(parts, plain, regional(',')?, |text| unclear_mark("point", &text)));
        } else if plain.is_some() {
            return Ok(plain.map(Ok));
        }
    }
    Ok(match (spelling.decimal, spelling.separator) {
        (Some(mark), _) => regional(mark)?.map(Ok),
        (None, Some(b';')) => match regional(',')? {
            None => regional('.')?.map(Ok),
            found => found.map(Ok),
        },
        (None, Some(b',')) => regional('.')?.map(Ok),
        _ => either(parts, regional('.')?, regional(',')?, |text| unclear_mark("comma", &text)),
    })
}

fn unclear_mark(mark: &str, text: &str) -> String {
    format!(
        "The {mark} in {text} could group thousands or mark decimals. \
         Give the decimal mark with `decimal = \".\"` or `decimal = \",\"`."
    )
}

fn dates(parts: &[Texts], spelling: Spelling, job: &Job) -> Result<Attempt> {
    let read = |order| parse_all(parts, job, |text, _| dates::parse(text, order));
    let settled = read(spelling.date_order)?;
    if settled.is_some() || spelling.date_order.is_some() {
        return Ok(settled.map(Ok));
    }
    let day_first = read(Some(Order::DayMonthYear))?;
    // Wherever dates are written with dots, the day comes first.
    let dotted =
        |text: &str| text.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('.');
    if day_first.is_some() && values(parts).flatten().all(|t| dotted(t) || means_missing(t)) {
        return Ok(day_first.map(Ok));
    }
    Ok(either(parts, day_first, read(Some(Order::MonthDayYear))?, |text| {
        format!(
            "The date {text} could have its day or its month first, and no other in its column \
             settles it. Say which with `date_order = \"dmy\"` or `date_order = \"mdy\"`."
        )
    }))
}

/// The only reading that works, or the common result if both do and agree.
fn either(
    parts: &[Texts],
    first: Option<Column>,
    second: Option<Column>,
    explain: impl Fn(String) -> String,
) -> Attempt {
    let first_difference = first.as_ref().zip(second.as_ref()).and_then(|(first, second)| {
        let mut pairs = first.values().zip(second.values());
        pairs.position(|(a, b)| a != b && !a.as_double().is_some_and(f64::is_nan))
    });
    if let Some(row) = first_difference {
        let text = values(parts).nth(row).flatten().unwrap_or_default();
        return Some(Err(Ambiguity { row, message: explain(quote(text)) }));
    }
    first.or(second).map(Ok)
}

fn values(parts: &[Texts]) -> impl Iterator<Item = Option<&str>> {
    parts.iter().flat_map(Texts::iter)
}

/// The column that `parse` makes of the parts, unless it refuses a value that is not missing.
fn parse_all(
    parts: &[Texts],
    job: &Job,
    parse: impl Fn(&str, &mut String) -> Option<Value<'static>> + Sync,
) -> Result<Option<Column>> {
    let parse_part = |part: &Texts| {
        let (mut column, mut scratch) = (Column::default(), String::new());
        for (row, text) in part.iter().enumerate() {
            job.check_at(row)?;
            let text = text.unwrap_or_default();
            strings::charge_temporary(2 * text.len(), job)?;
            let parsed = parse(text, &mut scratch);
            match parsed.or_else(|| means_missing(text).then_some(Value::Missing)) {
                Some(value) => column.push(value, job)?,
                None => return Ok(None),
            }
        }
        Ok(Some(column))
    };
    let Some(columns) = collect::all_converted(parts, job, parse_part)? else { return Ok(None) };
    let mut columns = columns.into_iter();
    let mut all = columns.next().unwrap_or_default();
    for column in columns {
        job.check()?;
        match (&mut all, &column) {
            (Column::Double(all), Column::Double(more))
            | (Column::Date(all), Column::Date(more))
            | (Column::DateTime(all, _), Column::DateTime(more, _)) => {
                all.try_extend_from_slice(more, job)?
            }
            _ => column.values().try_for_each(|value| all.push(value, job))?,
        }
    }
    // Numbers that no one type holds exactly keep the file's own spelling.
    Ok((all.kind() != Kind::Text).then_some(all))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;

    fn typed(texts: &[&str], separator: u8) -> std::result::Result<Column, Ambiguity> {
        let parts: Vec<_> = texts.iter().map(|&text| crate::testing::texts([text])).collect();
        infer(
            &parts,
            Spelling { separator: Some(separator), ..Spelling::default() },
            &Job::default(),
        )
        .unwrap()
    }

    #[test]
    fn the_whole_column_decides() {
        assert_eq!(typed(&["NA", "2"], b','), Ok(column([None, Some(2)])));
        assert_eq!(typed(&["1", "2.5"], b','), Ok(column([1.0, 2.5])));
        assert_eq!(typed(&["1.50", "x"], b','), Ok(column(["1.50", "x"])));
        assert_eq!(typed(&["007", "12"], b','), Ok(column(["007", "12"])));
        assert_eq!(typed(&["True", "FALSE"], b','), Ok(column([true, false])));
        assert_eq!(typed(&["1,5", "1.234"], b';'), Ok(column([1.5, 1234.0])));
        assert_eq!(typed(&["9007199254740993"], b','), Ok(Column::Int64(vec![(1 << 53) + 1])));
        assert_eq!(typed(&["02/01/1970", "13/01/1970"], b','), Ok(Column::Date(vec![1.0, 12.0])));
        assert_eq!(typed(&["02/01/1970", "01/13/1970"], b','), Ok(Column::Date(vec![31.0, 12.0])));
    }

    #[test]
    fn two_readings_are_reported_with_their_remedy() {
        let date = typed(&["01/01/2020", "03/04/2020"], b',').unwrap_err();
        assert!(date.row == 1 && date.message.contains("date_order"));
        assert!(typed(&["5", "1.200"], b';').unwrap_err().message.contains("`decimal"));
        assert_eq!(typed(&["1.5", "1.200"], b';'), Ok(column([1.5, 1.2])));
        assert!(typed(&["1,234"], b'\t').unwrap_err().message.contains("`decimal"));
    }
}
