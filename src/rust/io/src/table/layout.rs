//! The shape of a table, worked out from its first rows.

use super::header::{self, Row};
use super::own_header::{self, OwnHeader};
use super::rows::{Dialect, Field, RowError, Rows};
use super::words::Words;
use super::{preamble, separator};
use crate::column::infer::looks_typed;
use crate::error::{line_at, quote, quote_all};
use crate::guess::{Confidence, Guess};
use crate::{Context, Result, Value, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

const SAMPLE_ROWS: usize = 200;

/// What the rows of a table are.
#[derive(Clone, Copy)]
pub enum Content<'a> {
    Edges,
    /// With the test of whether a cell is the id of a vertex that has edges.
    Vertices(&'a dyn Fn(&str) -> bool),
}

/// How a table is written: its dialect, its header and where its data start.
pub struct Layout<'a> {
    pub text: &'a str,
    pub dialect: Dialect<'a>,
    /// The comments above the first row, without their marks.
    pub comments: Vec<&'a str>,
    /// Empty if the table has no header.
    pub names: Vec<String>,
    /// Set if the header begins as those that we write do.
    pub own_header: Option<OwnHeader>,
    /// The number of vertices, if a line above the rows gives it.
    pub vertex_count: Option<usize>,
    /// The offset of the first row of data.
    pub start: usize,
    /// The first rows of data.
    pub sample: Vec<Row>,
    /// Rows from evenly spaced places further on, since the first rows of a sorted table are alike.
    later_sample: Vec<Row>,
}

impl<'a> Layout<'a> {
    /// Works out the layout. It honours the arguments `sep`, `comment`, `skip` and `header`.
    ///
    /// # Errors
    /// [`crate::Error::Argument`] if one of them has a wrong value.
    pub fn detect(text: &'a str, content: Content, context: &Context<'a>) -> Result<Self> {
        let (options, job) = (context.options, context.job);
        let marks = |value: Value<'a>| value.as_text().filter(|marks| marks.is_ascii());
        let comment = options.single("comment", "a string of marks such as \"#%\"", marks)?;
        let mut dialect = Dialect::new(None, comment.unwrap_or("#%"));
        let skipped = text.split_inclusive('\n').take(options.count("skip")?.unwrap_or(0));
        let mut start: usize = skipped.map(str::len).sum();
        let head = |start: usize| {
            let len = text[start..].split_inclusive('\n').take(2 * SAMPLE_ROWS).map(str::len).sum();
            &text[start..][..len]
        };
        dialect.has_marked_names = comment.is_none()
            && match content {
                Content::Edges => preamble::has_marked_names(head(start), dialect, context),
                Content::Vertices(is_id) => head(start).lines().any(|line| {
                    dialect.is_marked_name(line.as_bytes())
                        && preamble::cells_of(line).take(1).any(is_id)
                }),
            };
        let may_have_header = options.flag("header")? != Some(false);
        let (mut comments, mut announced) = (Vec::new(), None);
        for (count, line) in text[start..].split_inclusive('\n').enumerate() {
            job.check_at(count)?;
            let columns = line.strip_prefix(own_header::COMMENT_MARK).filter(|_| may_have_header);
            if columns.is_some_and(|names| names.starts_with(own_header::COMMENTED_START)) {
                start += own_header::COMMENT_MARK.len();
                break;
            }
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
        let own_header = OwnHeader::find(&text[start..], content).filter(|_| may_have_header);
        let known = announced.or(own_header.as_ref().and_then(|own| own.separator));
        let marks = if dialect.has_marked_names { "" } else { dialect.comment };
        dialect.separator = match separator::given(options)?.or(known.map(Some)) {
            Some(separator) => separator,
            None => separator::detect(head(start), marks, job)?,
        };
        let (names, sample, later_sample) = Default::default();
        let vertex_count = None;
        let mut layout = Self {
            text,
            dialect,
            comments,
            names,
            own_header,
            vertex_count,
            start,
            sample,
            later_sample,
        };
        layout.find_header(content, context)?;
        layout.sample_later_rows(job)?;
        if let Content::Edges = content {
            preamble::skip_size(&mut layout, context)?;
        }
        Ok(layout)
    }

    /// Up to `count` rows from `start` on, without their empty last fields, and the offset of each
    /// and of the rest.
    pub(super) fn rows_at(
        &self,
        start: usize,
        count: usize,
        job: &Job,
    ) -> Result<(Vec<Row>, Vec<usize>)> {
        let mut reader = Rows::new(self.text, start, self.dialect, job);
        let (mut fields, mut rows, mut offsets) = (Vec::new(), Vec::new(), vec![start]);
        while rows.len() < count && reader.next_complete_into(&mut fields)?.is_some() {
            let len = fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1);
            rows.try_push(owned_row(&fields[..len], job)?, job)?;
            offsets.push(reader.position);
        }
        Ok((rows, offsets))
    }

    fn sample_later_rows(&mut self, job: &Job) -> Result<()> {
        const PLACES: usize = 40;
        const ROWS_EACH: usize = 20;
        if self.sample.len() < SAMPLE_ROWS - 20 {
            return Ok(());
        }
        let (bytes, width) = (self.text.as_bytes(), self.width());
        let mut reached = self.rows_at(self.start, self.sample.len(), job)?.1[self.sample.len()];
        for place in 1..PLACES {
            let rough = (bytes.len() / PLACES * place).max(reached - 1);
            let Some(len) = memchr::memchr(b'\n', &bytes[rough..]) else { break };
            let (rows, offsets) = self.rows_at(rough + len + 1, ROWS_EACH, job)?;
            reached = offsets[rows.len()];
            // A place may lie inside a quoted field, where lines are no rows.
            self.later_sample.try_extend(rows.into_iter().filter(|row| row.len() == width), job)?;
        }
        Ok(())
    }

    /// The first rows, and some from further on, in order.
    pub fn sampled_rows(&self) -> impl Iterator<Item = &Row> {
        self.sample.iter().chain(&self.later_sample)
    }

    fn find_header(&mut self, content: Content, context: &Context) -> Result<()> {
        let (options, job) = (context.options, context.job);
        let (mut rows, mut offsets) = self.rows_at(self.start, SAMPLE_ROWS, job)?;
        let is_lone =
            rows.first().is_some_and(|row| row.len() == 1) && self.dialect.separator.is_none();
        if is_lone && matches!(content, Content::Vertices(_)) {
            // In a table of one column, a space separates nothing.
            self.dialect.separator = Some(b'\t');
            (rows, offsets) = self.rows_at(self.start, SAMPLE_ROWS, job)?;
        }
        if let [first, later @ ..] = &mut rows[..] {
            let is_quoted = [0, 1].iter().all(|&row| self.text[offsets[row]..].starts_with('"'))
                && self.text[..offsets[1]].trim_end_matches([' ', '\n']).ends_with('"');
            if options.flag("header")? != Some(false)
                && header::lacks_name_for_row_numbers(first, later, is_quoted)
            {
                memory::reserve(first, 1, job)?;
                first.insert(0, String::new());
            }
        }
        let is_untitled = options.has("skip") || self.own_header.is_some();
        let titles = if is_untitled { 0 } else { preamble::count_titles(&rows, job)? };
        if titles > 0 {
            context.message(format!(
                "Skipped the title above line {}, which begins {}. Use `skip = 0` to keep it.",
                line_at(self.text.as_bytes(), offsets[titles]),
                quote(self.text[self.start..].lines().next().unwrap_or_default())
            ));
        }
        let has_header = match (options.flag("header")?, &rows[titles..]) {
            (_, []) => false,
            (Some(given), _) => given,
            (None, [first, later @ ..]) => self.is_header(first, later, content, context)?,
        };
        let first_data = titles + usize::from(has_header);
        if has_header {
            self.names = std::mem::take(&mut rows[titles]);
        } else {
            self.own_header = None;
        }
        if let Some(own) = &mut self.own_header {
            own.read_names(
                Rows::new(self.text, self.start, self.dialect, job),
                &mut self.names,
                job,
            )?;
        }
        // A header with a name for every word has the date and the time in columns of their own.
        if self.dialect.separator.is_none()
            && rows[first_data..].iter().any(|row| row.len() > self.names.len())
        {
            self.dialect.joins_clock = true;
            (rows, offsets) = self.rows_at(self.start, SAMPLE_ROWS, job)?;
        }
        self.start = offsets[first_data];
        rows.drain(..first_data);
        self.sample = rows;
        if !has_header && !options.has("header") {
            self.take_names_from_comment(job)?;
            if self.names.is_empty() && matches!(content, Content::Edges) {
                self.guess_header(offsets.get(first_data + 1).copied(), context);
            }
        }
        Ok(())
    }

    fn is_header(
        &self,
        row: &Row,
        later: &[Row],
        content: Content,
        context: &Context,
    ) -> Result<bool> {
        let is_text = !row.iter().any(|name| looks_typed(name));
        let picks_by_name = |key: &&str| matches!(context.options.text(key), Ok(Some(_)));
        if self.own_header.is_some()
            || header::by_corner(row, later)
            || header::by_types(row, later)
            || is_text
                && ["from", "to", "time", "end", "weight", "vertex_id"].iter().any(picks_by_name)
        {
            return Ok(true);
        }
        let Content::Vertices(is_id) = content else {
            return header::by_words(row, later, context.job);
        };
        let is_header = is_text && !row.iter().any(|cell| is_id(cell));
        if is_header && !row.iter().take(16).any(|name| Words::of(name).names_vertex()) {
            context.message(format!(
                "The first row of the vertices ({}) was read as a header.",
                quote_all(row.iter().map(String::as_str))
            ));
        }
        Ok(is_header)
    }

    /// Takes the last comment as the header if it names the ends, or heads columns of numbers.
    fn take_names_from_comment(&mut self, job: &Job) -> Result<()> {
        let Some(last) = self.comments.last() else { return Ok(()) };
        let mut fields = Vec::new();
        if Rows::new(last, 0, self.dialect, job).next_complete_into(&mut fields)?.is_some() {
            let names = owned_row(&fields, job)?;
            let is_split = self.dialect.separator.is_some() && names.len() > 2;
            if names.len() == self.width()
                && (header::by_words(&names, &self.sample, job)?
                    || is_split && header::by_types(&names, &self.sample))
            {
                self.names = names;
            }
        }
        Ok(())
    }

    /// Weighs a first row of words that occur nowhere else. The second row is at `second`.
    fn guess_header(&mut self, second: Option<usize>, context: &Context) {
        let ([first, later @ ..], Some(second)) = (&self.sample[..], second) else { return };
        let rest = &self.text.as_bytes()[second..];
        let recurs_later = |end: &String| {
            let is_apart = |at: Option<&u8>| at.is_none_or(|byte| !byte.is_ascii_alphanumeric());
            let mut found = memchr::memmem::find_iter(rest, end);
            found.any(|at| is_apart(rest[..at].last()) && is_apart(rest.get(at + end.len())))
        };
        if later.is_empty()
            || first.iter().any(|cell| looks_typed(cell))
            || header::recurs(first, later)
        {
            return;
        }
        let is_split = self.dialect.separator.is_some();
        let confidence = header::by_likeness(first, later);
        let confidence = confidence.filter(|&found| is_split || found == Confidence::Likely);
        if confidence.is_none() && !is_split || first.iter().take(2).all(recurs_later) {
            return;
        }
        let row = format!("The first row ({})", quote_all(first.iter().map(String::as_str)));
        let Some(confidence) = confidence else {
            let advice = "If it names the columns, use `header = TRUE`.";
            return context.message(format!("{row} was read as an edge. {advice}"));
        };
        let (to_follow, to_reject) = ("header = TRUE".into(), "header = FALSE".into());
        let finding = format!("{row} looks like a header");
        if (Guess { confidence, finding, to_follow, to_reject }).settle(context) {
            self.names = self.sample.remove(0);
            self.start = second;
        }
    }

    /// A comment above a table without a header that could be its first row, as `#a,#b` could.
    pub(super) fn doubtful_comment(&self, job: &Job) -> Result<Option<usize>> {
        let mut rows = Rows::new(&self.text[..self.start], 0, self.dialect, job);
        match rows.next_into(&mut Vec::new()) {
            Ok(_) | Err(RowError::OpenQuote(_)) => {}
            Err(RowError::Other(error)) => return Err(error),
        }
        let has_names = self.sample.first().is_none_or(|row| !looks_typed(&row[0]));
        let could_be_row = |&offset: &usize| {
            let words = self.text[offset..].lines().next().unwrap_or_default().split_whitespace();
            self.dialect.separator.is_some() || has_names && words.count() == self.width().max(2)
        };
        Ok(rows.doubtful_comment.filter(|_| self.names.is_empty()).filter(could_be_row))
    }

    /// Whether the header begins as that of our time-stamped tables does.
    pub fn has_own_times(&self) -> bool {
        self.own_header.is_some() && self.names.get(2).is_some_and(|name| name == "time")
    }

    /// Whether a column's name is only a name, which gives it no role.
    pub fn is_literal(&self, column: usize) -> bool {
        self.own_header.as_ref().is_some_and(|own| own.is_quoted.get(column) == Some(&true))
    }

    /// The number of columns that the header and the first rows show.
    pub fn width(&self) -> usize {
        self.sample.iter().map(Vec::len).chain([self.names.len()]).max().unwrap_or(0)
    }

    /// One if the header has no name for its first column, which then holds row names.
    pub fn row_name_columns(&self) -> usize {
        usize::from(self.names.len() > 1 && self.names[0].is_empty())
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

    /// The first word of KONECT's first line, such as `% sym unweighted`.
    pub fn konect(&self) -> Option<&'a str> {
        crate::formats::konect::shape(self.comments.first()?)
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
