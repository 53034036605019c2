//! The shape of a table, worked out from its first rows.

use super::header::{self, Row};
use super::rows::{Dialect, Field, RowError, Rows};
use super::separator;
use crate::column::infer::looks_typed;
use crate::error::{line_at, quote, quote_all};
use crate::{Context, Error, Result, Value, dates, number, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

const SAMPLE_ROWS: usize = 200;
const MAX_TITLE_ROWS: usize = 10;

/// How a table is written: its dialect, its header and where its data start.
pub struct Layout<'a> {
    pub text: &'a str,
    pub dialect: Dialect<'a>,
    /// The comments above the first row, without their marks.
    pub comments: Vec<&'a str>,
    /// Empty if the table has no header.
    pub names: Vec<String>,
    /// The offset of the first row of data.
    pub start: usize,
    /// The first rows of data.
    pub sample: Vec<Row>,
}

impl<'a> Layout<'a> {
    /// Works out the layout. It honours the arguments `sep`, `comment`, `skip` and `header`.
    ///
    /// # Errors
    /// [`Error::Argument`] if one of them has a wrong value.
    pub fn detect(text: &'a str, context: &Context<'a>) -> Result<Self> {
        let (options, job) = (context.options, context.job);
        let marks = |value: Value<'a>| value.as_text().filter(|marks| marks.is_ascii());
        let comment = options.single("comment", "a string of marks such as \"#%\"", marks)?;
        let mut dialect = Dialect {
            separator: None,
            comment: comment.unwrap_or("#%"),
            joins_clock: false,
            is_strict: false,
        };
        let skipped = text.split_inclusive('\n').take(options.count("skip")?.unwrap_or(0));
        let mut start: usize = skipped.map(str::len).sum();
        let (mut comments, mut announced) = (Vec::new(), None);
        for (count, line) in text[start..].split_inclusive('\n').enumerate() {
            job.check_at(count)?;
            let content = line.trim_matches([' ', '\n']);
            match content.trim_matches('"').as_bytes() {
                // A line by which spreadsheets are told the separator.
                [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', mark] => announced = Some(*mark),
                _ if dialect.is_comment(content.as_bytes()) => {
                    comments.try_push(content[1..].trim(), job)?
                }
                _ if content.trim().is_empty() => {}
                _ => break,
            }
            start += line.len();
        }
        let what = "one character, or \"\" for white space";
        let given = options.single("sep", what, |value| match value.as_text()?.as_bytes() {
            [] | [b' '] => Some(None),
            [mark] if !b"\"\n".contains(mark) && !mark.is_ascii_digit() => Some(Some(*mark)),
            _ => None,
        })?;
        dialect.separator = match given.or(announced.map(Some)) {
            Some(separator) => separator,
            None => {
                let head =
                    text[start..].split_inclusive('\n').take(2 * SAMPLE_ROWS).map(str::len).sum();
                separator::detect(&text[start..][..head], dialect.comment, job)?
            }
        };
        let mut layout =
            Self { text, dialect, comments, names: Vec::new(), start, sample: Vec::new() };
        layout.find_header(context)?;
        Ok(layout)
    }

    /// The first rows without their empty last fields, and the offset of each and of the rest.
    fn first_rows(&self, job: &Job) -> Result<(Vec<Row>, Vec<usize>)> {
        let mut reader = Rows::new(self.text, self.start, self.dialect, job);
        let (mut fields, mut rows, mut offsets) = (Vec::new(), Vec::new(), vec![self.start]);
        while rows.len() < SAMPLE_ROWS && reader.next_complete_into(&mut fields)?.is_some() {
            let len = fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1);
            rows.try_push(owned_row(&fields[..len], job)?, job)?;
            offsets.push(reader.position);
        }
        Ok((rows, offsets))
    }

    fn find_header(&mut self, context: &Context) -> Result<()> {
        let (options, job) = (context.options, context.job);
        let is_named = |key: &&str| matches!(options.text(key), Ok(Some(_)));
        let asked = ["from", "to", "time", "end"].iter().any(is_named);
        let (mut rows, mut offsets) = self.first_rows_aligned(job)?;
        let titles = if options.has("skip") { 0 } else { count_titles(&rows) };
        let has_header = match (options.flag("header")?, &rows[titles..]) {
            (_, []) => false,
            (Some(given), _) => given,
            (None, [first, later @ ..]) => {
                header::by_words(first, later)
                    || header::by_types(first, later)
                    || asked && !first.iter().any(|name| looks_typed(name))
            }
        };
        let first_data = titles + usize::from(has_header);
        if has_header {
            self.names = std::mem::take(&mut rows[titles]);
        }
        // A header with a name for every word has the date and the time in columns of their own.
        if self.dialect.separator.is_none()
            && rows[first_data..].iter().any(|row| row.len() > self.names.len())
        {
            self.dialect.joins_clock = true;
            (rows, offsets) = self.first_rows(job)?;
        }
        if titles > 0 {
            context.message(format!(
                "Skipped the title above line {}, which begins {}. Use `skip = 0` to keep it.",
                line_at(self.text.as_bytes(), offsets[titles]),
                quote(self.text[self.start..].lines().next().unwrap_or_default())
            ));
        }
        self.start = offsets[first_data];
        rows.drain(..first_data);
        self.sample = rows;
        if !has_header && !options.has("header") {
            self.take_names_from_comment(job)?;
            self.mention_doubtful_first_row(context);
        }
        Ok(())
    }

    /// R writes row numbers, but no name for their column. A few rows may count up by chance.
    fn has_row_numbers(&self, names: &[String], rows: &[Row], offset: usize) -> bool {
        let numbered = |(row, count): (&Row, i64)| {
            row.len() == names.len() + 1 && number::parse_plain_integer(&row[0]) == Some(count)
        };
        let least = if self.text[offset..].starts_with('"') { 1 } else { 5 };
        names.len() >= 2 && rows.len() >= least && rows.iter().zip(1..).all(numbered)
    }

    /// The first rows, with a blank name added to a header that lacks one for the row numbers.
    fn first_rows_aligned(&self, job: &Job) -> Result<(Vec<Row>, Vec<usize>)> {
        let (mut rows, offsets) = self.first_rows(job)?;
        if rows.split_first().is_some_and(|(first, later)| {
            !first.iter().any(|name| looks_typed(name))
                && self.has_row_numbers(first, later, offsets[1])
        }) {
            memory::reserve(&mut rows[0], 1, job)?;
            rows[0].insert(0, String::new());
        }
        Ok((rows, offsets))
    }

    fn take_names_from_comment(&mut self, job: &Job) -> Result<()> {
        let Some(last) = self.comments.last() else { return Ok(()) };
        let mut fields = Vec::new();
        if Rows::new(last, 0, self.dialect, job).next_complete_into(&mut fields)?.is_some() {
            let names = owned_row(&fields, job)?;
            let is_plain = |ends: [usize; 2]| ends[1] == ends[0] + 1;
            if names.len() == self.width() && header::end_columns(&names).is_some_and(is_plain) {
                self.names = names;
            }
        }
        Ok(())
    }

    fn mention_doubtful_first_row(&self, context: &Context) {
        let [first, later @ ..] = &self.sample[..] else { return };
        if self.dialect.separator.is_some()
            && self.names.is_empty()
            && !later.is_empty()
            && !first.iter().any(|cell| looks_typed(cell))
            && !header::recurs(first, later)
        {
            context.message(format!(
                "The first row ({}) was read as an edge. If it names the columns, use \
                 `header = TRUE`.",
                quote_all(first.iter().map(String::as_str))
            ));
        }
    }

    /// A comment above a table without a header that could be its first row, as `#a,#b` could.
    pub(super) fn doubtful_comment(&self, job: &Job) -> Result<Option<usize>> {
        let mut rows = Rows::new(&self.text[..self.start], 0, self.dialect, job);
        let could_be_row = self.names.is_empty() && self.dialect.separator.is_some();
        match rows.next_into(&mut Vec::new()) {
            Ok(_) => Ok(rows.doubtful_comment.filter(|_| could_be_row)),
            Err(RowError::OpenQuote(_)) => Ok(None),
            Err(RowError::Other(error)) => Err(error),
        }
    }

    /// The number of columns that the header and the first rows show.
    pub fn width(&self) -> usize {
        self.sample.iter().map(Vec::len).chain([self.names.len()]).max().unwrap_or(0)
    }

    /// The first column that is neither empty nor row names.
    pub fn first_column(&self) -> usize {
        let unused = |&column: &usize| match self.names.get(column) {
            Some(name) => name.is_empty(),
            None => self.sample.iter().all(|row| row.get(column).is_none_or(String::is_empty)),
        };
        (0..self.width().saturating_sub(2)).take_while(unused).count()
    }

    /// The column that an argument picks, by number from one or by name.
    pub fn picked(&self, argument: &str, context: &Context) -> Result<Option<usize>> {
        let width = if self.sample.is_empty() { self.width().max(3) } else { self.width() };
        let mut what = format!("a column number from 1 to {width}");
        if !self.names.is_empty() {
            what += &format!(" or one of {}", quote_all(self.names.iter().map(String::as_str)));
        }
        context.options.single(argument, &what, |value| match value {
            Value::Text(name) => {
                let alike = |known: &String| known.to_lowercase() == name.to_lowercase();
                let exact = self.names.iter().position(|known| known == name);
                exact.or_else(|| self.names.iter().position(alike))
            }
            _ => usize::try_from(value.as_whole()? - 1).ok().filter(|&column| column < width),
        })
    }

    /// The columns of the two ends: by `from` and `to`, else by the header, else the first two.
    pub fn end_columns(&self, context: &Context) -> Result<[usize; 2]> {
        let first = self.first_column();
        let picked = [self.picked("from", context)?, self.picked("to", context)?];
        let is_dated = |column: usize| {
            let cell = self.sample.first().and_then(|row| row.get(column));
            cell.is_some_and(|cell| dates::parse(cell, None).is_some())
        };
        let named = header::end_columns(&self.names).filter(|ends| !is_dated(ends[0]));
        let usual = named.unwrap_or([first, first + 1]);
        let ends = [picked[0].unwrap_or(usual[0]), picked[1].unwrap_or(usual[1])];
        if ends[0] == ends[1] {
            let message = format!("`from` and `to` both pick column {}.", ends[0] + 1);
            return Err(Error::Argument(message));
        }
        if picked == [None; 2] && ends != [first, first + 1] {
            context.message(format!(
                "The edges run from the column {} to {}. Pick others with `from` and `to`.",
                quote(&self.names[ends[0]]),
                quote(&self.names[ends[1]])
            ));
        }
        Ok(ends)
    }

    /// The words of KONECT's first line, such as `% sym unweighted`.
    pub fn konect(&self) -> Option<&'a str> {
        let (shape, _) = self.comments.first()?.split_once(char::is_whitespace)?;
        ["sym", "asym", "bip"].contains(&shape).then_some(shape)
    }

    /// Whether the comments say that the graph is directed, as KONECT's and SNAP's do.
    pub fn stated_direction(&self) -> Option<bool> {
        let stated = |comment: &&str| {
            let comment: String = comment.chars().take(20).flat_map(char::to_lowercase).collect();
            ["undirected graph", "directed graph"]
                .iter()
                .position(|words| comment.starts_with(words))
        };
        let konect = self.konect().map(|shape| shape == "asym");
        konect.or_else(|| self.comments.iter().find_map(stated).map(|position| position == 1))
    }
}

/// A copy of the fields. It also charges for the copies in which a row's words are compared.
fn owned_row(fields: &[Field], job: &Job) -> Result<Row> {
    let bytes: usize = fields.iter().map(|field| size_of::<String>() + 4 * field.text.len()).sum();
    strings::charge_temporary(bytes, job)?;
    fields.iter().map(|field| strings::copied(&field.text, job)).try_collect_vec(job)
}

/// How many of the first rows are a title: prose, above a header or above rows of another shape.
fn count_titles(rows: &[Row]) -> usize {
    let filled = |row: &Row| row.iter().filter(|cell| !cell.is_empty()).count();
    let is_prose =
        |row: &Row| row.iter().find(|cell| !cell.is_empty()).is_some_and(|cell| !looks_typed(cell));
    let prose = rows.iter().take(MAX_TITLE_ROWS).take_while(|row| is_prose(row)).count();
    let widest = |rows: &[Row]| rows.iter().map(filled).max().unwrap_or(0);
    for position in 0..=prose.min(rows.len().saturating_sub(1)) {
        let Some((row, later)) = rows[position..].split_first() else { break };
        let above = &rows[..position];
        // Rows above that have the same shape, or the same vertices, are edges.
        let unlike =
            |other: &Row| filled(other) != filled(row) && !header::recurs(other, &rows[position..]);
        let named = header::end_columns(row).is_some() && header::by_words(row, later);
        let fits = filled(row) >= 2 && row.len() >= widest(later);
        let heads = fits && (header::by_words(row, later) || header::by_types(row, later));
        let numbers = !is_prose(row) && !later.iter().any(is_prose);
        let is_header_above = above.last().is_some_and(|last| filled(last) == filled(row));
        if named && (position == 0 || !above.iter().any(|other| header::recurs(other, later)))
            || (heads || numbers && !is_header_above) && above.iter().all(unlike)
        {
            return position;
        }
    }
    let lone = rows[..prose].iter().take_while(|row| filled(row) < 2).count();
    if lone < rows.len() { lone } else { 0 }
}
