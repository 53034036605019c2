//! Tables with one edge or one vertex to a row, read in parallel.
//!
//! [`Layout`] looks at the first rows, and [`Roles`] decides what each column is. The rest is cut
//! at line ends into chunks, which threads split into [`Cells`]; a column gets its type only when
//! all of it is known. [`read_graph`] puts these steps together.

mod attributes;
pub mod cells;
mod chunks;
pub mod dict;
pub mod direction;
pub mod formulas;
pub mod frame;
mod graph;
pub mod header;
pub mod ids;
mod layout;
mod nominations;
mod numbering;
pub mod own_header;
mod preamble;
mod profile;
mod roles;
pub mod rows;
pub mod separator;
#[cfg(test)]
mod tests;
pub mod verbatim;
mod vertices;
pub mod words;
pub mod write;
mod write_vertices;

pub use cells::Cells;
pub use graph::{Convention, READ_ARGUMENTS, read_graph};
pub use layout::{Content, Layout};
pub use roles::Roles;
pub use vertices::VertexTable;
pub use write_vertices::write_vertices;

use crate::column::infer::{Spelling, looks_typed};
use crate::error::{line_at, quote};
use crate::hints::Hint;
use crate::{Column, Context, Error, Result, Scope};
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
    /// For each column of a known type, an empty column of that type.
    pub column_types: Vec<Option<Column>>,
    hints: Vec<Hint>,
    spelling: Spelling,
}

impl<'a> Table<'a> {
    /// Reads all rows, each of which must have a vertex in each of the columns `ends`.
    ///
    /// # Errors
    /// [`Error::Parse`] for an open quote, or a row with a missing end or too many fields.
    pub fn read(layout: Layout<'a>, ends: &[usize], context: &Context) -> Result<Self> {
        let width = ends.iter().fold(layout.width(), |width, end| width.max(end + 1));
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
        mention_open_line(&layout, context)?;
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
            column_types: Vec::new(),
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
}

/// Points out a last line that has no line end, unless the table is short enough to be typed and
/// its last value looks whole.
fn mention_open_line(layout: &Layout, context: &Context) -> Result<()> {
    const MOST_TYPED_ROWS: usize = 150;
    let start = layout.text.rfind('\n').map_or(0, |end| end + 1).max(layout.start);
    let (rows, _) = layout.rows_at(start, 1, context.job)?;
    let Some(last) = rows.first().and_then(|row| row.last()) else { return Ok(()) };
    let others = || layout.sample.iter().take(layout.sample.len().saturating_sub(1));
    let lengths = || others().filter_map(|row| Some(row.get(rows[0].len() - 1)?.len()));
    let is_short = lengths().count() >= 3 && lengths().all(|len| len > last.len() && len >= 4);
    let is_part = !looks_typed(last)
        && others().flatten().any(|cell| cell.starts_with(last))
        && !others().flatten().any(|cell| cell == last);
    if is_part || is_short && lengths().min() == lengths().max() {
        context.warn_of_open_line(layout.text);
    } else if layout.sample.len() > MOST_TYPED_ROWS {
        context
            .message("The last line has no line end. If the file was cut off, it is incomplete.");
    }
    Ok(())
}
