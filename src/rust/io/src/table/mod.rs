//! Tables with one edge to a row, read in parallel.
//!
//! [`Layout`] looks at the first rows. The rest is cut at line ends into chunks, which
//! threads split into [`Cells`]; a column gets its type only when all of it is known.

pub mod cells;
mod chunks;
pub mod dict;
pub mod header;
pub mod ids;
mod layout;
pub mod rows;
pub mod separator;
pub mod verbatim;
pub mod write;

pub use cells::Cells;
pub use layout::Layout;

use crate::column::infer::{self, Spelling};
use crate::error::{line_at, quote};
use crate::hints::Hint;
use crate::{Attributes, AttributesBuilder, Column, Context, Error, Result, Scope, strings};
use chunks::{Chunk, EXTRA_COLUMNS, read_chunks, read_rows, repeats_header, widen};
use edgewise_core::Job;
use edgewise_core::graph::check_counts;
use edgewise_core::runtime::prelude::*;
use rows::Rows;

/// All the rows of a table, column by column.
pub struct Table<'a> {
    pub layout: Layout<'a>,
    pub row_count: usize,
    /// Each column in consecutive parts, until it is taken.
    columns: Vec<Option<Vec<Cells>>>,
    hints: Vec<Hint>,
    spelling: Spelling,
}

impl<'a> Table<'a> {
    /// Reads all rows, each of which must have a vertex in both of the columns `ends`.
    ///
    /// # Errors
    /// [`Error::Parse`] for an open quote, or a row with a missing end or too many fields.
    pub fn read(layout: Layout<'a>, ends: [usize; 2], context: &Context) -> Result<Self> {
        let width = layout.width().max(ends[0].max(ends[1]) + 1);
        if width > EXTRA_COLUMNS {
            let lines = line_at(layout.text.as_bytes(), usize::MAX);
            memory::check_bytes(16.0 * width as f64 * lines as f64)?;
        }
        let chunks = read_chunks(&layout, context.job, |rows, text| {
            read_rows(&layout, rows, text, ends, width, context.job)
        })?;
        let short_row = chunks.iter().find_map(|chunk| chunk.short_row);
        if let Some(offset) = short_row.filter(|&offset| !layout.text[offset..].contains('\n')) {
            let what = format!("{width} fields as in the rows above (is the file cut off?)");
            return Err(Error::expected(layout.text, offset, &what));
        }
        Self::assemble(layout, chunks, context)
    }

    /// Reads every field into one column, whatever the lines.
    ///
    /// # Errors
    /// [`Error::Parse`] for an open quote.
    pub fn read_flat(layout: Layout<'a>, context: &Context) -> Result<Self> {
        let chunks = read_chunks(&layout, context.job, |rows, _| {
            let (mut fields, mut cells) = (Vec::new(), Cells::default());
            while rows.next_into(&mut fields)?.is_some() {
                fields
                    .iter()
                    .filter(|f| !f.is_empty())
                    .try_for_each(|f| cells.push(Some(&f.text), context.job))?;
            }
            Ok(Chunk { columns: vec![cells], ..Chunk::default() })
        })?;
        Self::assemble(layout, chunks, context)
    }

    fn assemble(layout: Layout<'a>, chunks: Vec<Chunk>, context: &Context) -> Result<Self> {
        let job = context.job;
        let among_rows = chunks.iter().find_map(|chunk| chunk.doubtful_comment);
        let doubtful = layout.doubtful_comment(job)?.or(among_rows);
        if let Some(offset) = doubtful.filter(|_| !context.options.has("comment")) {
            context.warn(format!(
                "Line {} ({}) was skipped as a comment, as were any like it. If they are edges, \
                 use `comment = \"\"`.",
                line_at(layout.text.as_bytes(), offset),
                quote(layout.text[offset..].lines().next().unwrap_or_default())
            ));
        }
        let width = chunks.iter().map(|chunk| chunk.columns.len()).max().unwrap_or(0);
        let (mut columns, mut row_count) = (memory::filled(Vec::new(), width, job)?, 0);
        for mut chunk in chunks {
            row_count += chunk.columns[0].len();
            widen(&mut chunk.columns, width, job)?;
            columns
                .iter_mut()
                .zip(chunk.columns)
                .try_for_each(|(parts, cells)| parts.try_push(cells, job))?;
        }
        check_counts(row_count as f64, 0.0)?;
        let separator = layout.dialect.separator;
        Ok(Self {
            hints: Hint::leading(layout.text, job)?,
            spelling: Spelling { separator, ..context.options.spelling()? },
            columns: columns.into_iter().map(Some).collect_vec(job)?,
            layout,
            row_count,
        })
    }

    /// The number of columns, with those that were taken.
    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// How the table spells its numbers and dates.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// Removes a column, and returns its parts.
    pub fn take(&mut self, column: usize) -> Vec<Cells> {
        self.columns.get_mut(column).and_then(Option::take).unwrap_or_default()
    }

    /// The hint above the table for the attribute that the file calls `key`.
    pub fn hint(&self, scope: Scope, key: &str) -> Option<&Hint> {
        self.hints.iter().find(|hint| hint.scope == scope && hint.key == key)
    }

    /// The line on which a row begins. It reads the table again, so it is for errors.
    pub fn line_of(&self, row: usize, job: &Job) -> Result<Option<usize>> {
        let mut rows = Rows::new(self.layout.text, self.layout.start, self.layout.dialect, job);
        let (mut fields, mut current) = (Vec::new(), 0);
        while let Some(offset) = rows.next_complete_into(&mut fields)? {
            if repeats_header(&fields, &self.layout.names) {
                continue;
            } else if current == row {
                return Ok(Some(line_at(self.layout.text.as_bytes(), offset)));
            }
            current += 1;
        }
        Ok(None)
    }

    /// The parse error for a row, or the job's error if it stops the search for the row's line.
    pub fn fault(&self, row: usize, message: impl Into<String>, job: &Job) -> Error {
        match self.line_of(row, job) {
            Ok(line) => Error::Parse { line, message: message.into() },
            Err(error) => error,
        }
    }

    /// The columns that are left, typed. `unnamed` names those that the header does not.
    ///
    /// # Errors
    /// [`Error::Parse`] for an ambiguous number or date, or a malformed dictionary.
    pub fn take_attributes(
        &mut self,
        unnamed: impl Fn(usize, &Column) -> Option<&'static str>,
        context: &Context,
    ) -> Result<Attributes> {
        let (mut attributes, job) = (Attributes::default(), context.job);
        for position in self.layout.first_column()..self.width() {
            job.check()?;
            let Some(parts) = self.columns[position].take() else { continue };
            let key = self.layout.names.get(position).map_or("", String::as_str);
            if let Some(hint) = self.hint(Scope::Edge, key) {
                let texts = infer::join_texts(&cells::into_texts(parts, job)?, job)?;
                attributes.add(&hint.name, hint.restore(Column::Text(texts), job)?, job)?;
                continue;
            }
            let column = match cells::join_integers(&parts, job)? {
                Some(numbers) => Column::Integer(numbers),
                None => infer::infer(&cells::into_texts(parts, job)?, self.spelling, job)?
                    .map_err(|doubt| self.fault(doubt.row, doubt.message, job))?,
            };
            self.mention_stray_word(position, &column, context)?;
            let first = column.values().find(|value| !value.is_missing());
            if key.is_empty() {
                let Some(first) = first else { continue };
                if first.as_text().is_some_and(|text| text.starts_with('{')) {
                    let entries = self.dictionaries(&column, job)?;
                    for (name, column) in entries.0 {
                        attributes.add(&name, column, job)?;
                    }
                } else {
                    let name = unnamed(position, &column).map(String::from);
                    attributes.add(
                        &name.unwrap_or_else(|| format!("V{}", position + 1)),
                        column,
                        job,
                    )?;
                }
            } else if key.eq_ignore_ascii_case("weight")
                && !self.layout.names.contains(&"weight".into())
            {
                attributes.add("weight", column, job)?;
            } else if first.is_none() {
                attributes.add(key, Column::missing(column.len(), job)?, job)?;
            } else {
                attributes.add(key, column, job)?;
            }
        }
        Ok(attributes)
    }

    /// Warns of a stray word that turned a whole column of numbers or dates into text.
    fn mention_stray_word(
        &self,
        position: usize,
        column: &Column,
        context: &Context,
    ) -> Result<()> {
        let Column::Text(texts) = column else { return Ok(()) };
        let job = context.job;
        // A value is tried as a number in a copy.
        strings::charge_temporary(2 * texts.longest(), job)?;
        let is_present = |text: &&str| !infer::means_missing(text);
        let sample = || texts.iter().flatten().filter(is_present).take(100);
        let is_typed = |text: &&str| infer::looks_typed(text);
        if 2 * sample().filter(is_typed).count() <= sample().count() {
            return Ok(());
        }
        let is_word = |text: &str| is_present(&text) && !is_typed(&text);
        let comma = |text: &str| text.contains(',') && !context.options.has("decimal");

        let (row, advice) = match (texts.position(job, is_word)?, texts.position(job, comma)?) {
            (Some(row), _) => (row, ""),
            (None, Some(row)) => (row, " If the comma marks decimals, use `decimal = \",\"`."),
            (None, None) => return Ok(()),
        };
        context.warn(format!(
            "Column {} was read as text, because {} on line {} is not a number or a date.{advice}",
            position + 1,
            quote(texts.get(row).unwrap_or_default()),
            self.line_of(row, job)?.unwrap_or_default(),
        ));
        Ok(())
    }

    fn dictionaries(&self, column: &Column, job: &Job) -> Result<Attributes> {
        let mut builder = AttributesBuilder::default();
        for (row, value) in column.values().enumerate() {
            let Some(text) = value.as_text() else { continue };
            job.check_at(row)?;
            if !dict::read(text, row, &mut builder, job)? {
                let message =
                    format!("Expected attributes like {{'weight': 2}}, but found {}.", quote(text));
                return Err(self.fault(row, message, job));
            }
        }
        builder.finish(column.len(), job)
    }
}
