//! The type of a column of text, decided by all of its values together.

use super::{Column, Kind, Texts, Value};
use crate::dates::{self, Order};
use crate::error::quote;
use crate::{Error, Options, Result, number};
use rayon::prelude::*;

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

impl Spelling {
    /// From the arguments `decimal` and `date_order`.
    pub fn from_options(options: &Options) -> Result<Self> {
        let order = |name| match name {
            "dmy" => Order::DayMonthYear,
            "mdy" => Order::MonthDayYear,
            _ => Order::YearMonthDay,
        };
        Ok(Self {
            decimal: options.choice("decimal", &[".", ","])?.and_then(|mark| mark.chars().next()),
            date_order: options.choice("date_order", &["dmy", "mdy", "ymd"])?.map(order),
            ..Self::default()
        })
    }
}

/// A value with two readings, and nothing in its column to choose between them.
#[derive(Debug, PartialEq, Eq)]
pub struct Ambiguity {
    pub row: usize,
    pub message: String,
}

impl Ambiguity {
    pub fn on_line(self, line: Option<usize>) -> Error {
        Error::Parse { line, message: self.message }
    }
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
/// is one, and text otherwise.
pub fn infer(parts: &[Texts], spelling: Spelling) -> std::result::Result<Column, Ambiguity> {
    if let Some(column) = numbers(parts, spelling)? {
        return Ok(column.narrowed());
    }
    if let Some(column) = parse_all(parts, |text, _| number::parse_logical(text).map(Value::from)) {
        return Ok(column);
    }
    Ok(dates(parts, spelling)?.unwrap_or_else(|| Column::Text(join_texts(parts))))
}

pub fn join_texts(parts: &[Texts]) -> Texts {
    let mut all = Texts::default();
    parts.iter().for_each(|part| all.append(part));
    all
}

type Attempt = std::result::Result<Option<Column>, Ambiguity>;

fn numbers(parts: &[Texts], spelling: Spelling) -> Attempt {
    let allowed = |text: &str| spelling.padded_numbers || !number::has_leading_zero(text);
    let regional = |mark| {
        parse_all(parts, |text, scratch| {
            number::parse_regional(text, mark, scratch).filter(|_| allowed(text))
        })
    };
    if spelling.decimal != Some(',') {
        let plain = parse_all(parts, |text, _| number::parse(text).filter(|_| allowed(text)));
        if plain.is_some() && spelling.decimal.is_none() && spelling.separator == Some(b';') {
            return either(parts, plain, regional(','), |text| unclear_mark("point", &text));
        } else if plain.is_some() {
            return Ok(plain);
        }
    }
    match (spelling.decimal, spelling.separator) {
        (Some(mark), _) => Ok(regional(mark)),
        (None, Some(b';')) => Ok(regional(',').or_else(|| regional('.'))),
        (None, Some(b',')) => Ok(regional('.')),
        _ => either(parts, regional('.'), regional(','), |text| unclear_mark("comma", &text)),
    }
}

fn unclear_mark(mark: &str, text: &str) -> String {
    format!(
        "The {mark} in {text} could group thousands or mark decimals. \
         Give the decimal mark with `decimal = \".\"` or `decimal = \",\"`."
    )
}

fn dates(parts: &[Texts], spelling: Spelling) -> Attempt {
    let read = |order| parse_all(parts, |text, _| dates::parse(text, order));
    let settled = read(spelling.date_order);
    if settled.is_some() || spelling.date_order.is_some() {
        return Ok(settled);
    }
    let day_first = read(Some(Order::DayMonthYear));
    // Wherever dates are written with dots, the day comes first.
    let dotted =
        |text: &str| text.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('.');
    if day_first.is_some() && values(parts).flatten().all(|t| dotted(t) || means_missing(t)) {
        return Ok(day_first);
    }
    either(parts, day_first, read(Some(Order::MonthDayYear)), |text| {
        format!(
            "The date {text} could have its day or its month first, and no other in its column \
             settles it. Say which with `date_order = \"dmy\"` or `date_order = \"mdy\"`."
        )
    })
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
        return Err(Ambiguity { row, message: explain(quote(text)) });
    }
    Ok(first.or(second))
}

fn values(parts: &[Texts]) -> impl Iterator<Item = Option<&str>> {
    parts.iter().flat_map(Texts::iter)
}

/// The column that `parse` makes of the parts, unless it refuses a value that is not missing.
pub fn parse_all(
    parts: &[Texts],
    parse: impl Fn(&str, &mut String) -> Option<Value<'static>> + Sync,
) -> Option<Column> {
    let parse_part = |part: &Texts| {
        let (mut column, mut scratch) = (Column::default(), String::new());
        for text in part.iter() {
            let text = text.unwrap_or_default();
            let parsed = parse(text, &mut scratch);
            column.push(parsed.or_else(|| means_missing(text).then_some(Value::Missing))?);
        }
        Some(column)
    };
    let mut columns = parts.par_iter().map(parse_part).collect::<Option<Vec<_>>>()?.into_iter();
    let mut all = columns.next().unwrap_or_default();
    for column in columns {
        match (&mut all, &column) {
            (Column::Double(all), Column::Double(more))
            | (Column::Date(all), Column::Date(more))
            | (Column::DateTime(all, _), Column::DateTime(more, _)) => all.extend(more),
            _ => column.values().for_each(|value| all.push(value)),
        }
    }
    // Numbers that no one type holds exactly keep the file's own spelling.
    (all.kind() != Kind::Text).then_some(all)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;

    fn typed(texts: &[&str], separator: u8) -> std::result::Result<Column, Ambiguity> {
        let parts: Vec<_> = texts.iter().map(|&text| Texts::from_iter([Some(text)])).collect();
        infer(&parts, Spelling { separator: Some(separator), ..Spelling::default() })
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
