//! The rows of a table, cut at line ends into chunks that threads split into cells.

use super::rows::{Field, RowError, Rows};
use super::{Cells, Layout, cells, formulas};
use crate::{Error, Result};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use rayon::prelude::*;

const CHUNK_BYTES: usize = 1 << 19;
/// How many more fields than the first rows a later row may have, if there is no header.
pub const EXTRA_COLUMNS: usize = 16;

/// The cells of consecutive rows.
#[derive(Default)]
pub struct Chunk {
    pub columns: Vec<Cells>,
    pub doubtful_comment: Option<usize>,
    /// The offset of the first row that has too few fields for the table.
    pub short_row: Option<usize>,
}

/// Why a chunk was not read.
pub enum Fault {
    OpenQuote(usize),
    /// The offset of a row, and what it lacks.
    Row(usize, String),
    Other(Error),
}

impl<E: Into<RowError>> From<E> for Fault {
    fn from(error: E) -> Self {
        match error.into() {
            RowError::OpenQuote(offset) => Self::OpenQuote(offset),
            RowError::Other(error) => Self::Other(error),
        }
    }
}

/// Cuts the rows into chunks, and calls `read` on each in parallel.
pub fn read_chunks<'a>(
    layout: &Layout<'a>,
    job: &'a Job,
    read: impl Fn(&mut Rows<'a>, &'a str) -> std::result::Result<Chunk, Fault> + Sync,
) -> Result<Vec<Chunk>> {
    let text = layout.text;
    let read_between = |start: usize, end: usize| {
        job.check()?;
        let mut rows = Rows::new(&text[..end], start, layout.dialect, job);
        let chunk = read(&mut rows, &text[..end])?;
        Ok(Chunk { doubtful_comment: rows.doubtful_comment, ..chunk })
    };
    let mut cuts = vec![layout.start];
    while cuts.len() == 1 || cuts[cuts.len() - 1] < text.len() {
        let rough = text.len().min(cuts[cuts.len() - 1] + CHUNK_BYTES);
        let line_end = memchr::memchr(b'\n', &text.as_bytes()[rough..]);
        cuts.try_push(line_end.map_or(text.len(), |len| rough + len + 1), job)?;
    }
    job.begin(cuts.len() - 1);
    let read_cut = |cut: &[usize]| {
        let result = read_between(cut[0], cut[1]);
        job.advance(1).map_err(Fault::from).and(result)
    };
    let results = cuts.par_windows(2).map(read_cut).collect_vec(job)?;
    let (mut chunks, mut next) = (memory::with_capacity(results.len(), job)?, 0);
    for (position, mut result) in results.into_iter().enumerate() {
        if position < next {
            continue;
        }
        // A cut may fall in a quoted field. Then the chunk grows over the ones that follow.
        next = position + 1;
        while matches!(result, Err(Fault::OpenQuote(_))) && next < cuts.len() - 1 {
            next = (2 * next - position).min(cuts.len() - 1);
            result = read_between(cuts[position], cuts[next]);
        }
        chunks.push(result.map_err(|fault| match fault {
            Fault::OpenQuote(offset) => RowError::OpenQuote(offset).in_text(text),
            Fault::Row(offset, what) => Error::expected(text, offset, &what),
            Fault::Other(error) => error,
        })?);
    }
    Ok(chunks)
}

/// Reads the rows of one chunk into at least `width` columns, with a vertex in each of `ends`.
pub fn read_rows<'a>(
    layout: &Layout,
    rows: &mut Rows<'a>,
    text: &'a str,
    ends: &[usize],
    width: usize,
    job: &Job,
) -> std::result::Result<Chunk, Fault> {
    let limit = if layout.names.is_empty() { width + EXTRA_COLUMNS } else { layout.names.len() };
    let mut chunk =
        Chunk { columns: memory::filled(Cells::default(), width, job)?, ..Chunk::default() };
    let (columns, mut fields) = (&mut chunk.columns, Vec::new());
    let is_guarded = layout.own_header.as_ref().is_some_and(|own| own.is_guarded);
    loop {
        if width <= limit {
            let separator = layout.dialect.separator;
            rows.position =
                cells::read_plain_rows(text.as_bytes(), rows.position, separator, columns, job)?;
        }
        let Some(offset) = rows.next_into(&mut fields)? else { return Ok(chunk) };
        if repeats_header(&fields, &layout.names) {
            continue;
        }
        if let Some(end) = ends.iter().find(|&&end| fields.get(end).is_none_or(Field::is_empty)) {
            return Err(Fault::Row(offset, format!("a vertex in column {}", end + 1)));
        }
        if fields.len() < width {
            chunk.short_row.get_or_insert(offset);
        }
        while fields.last().is_some_and(Field::is_empty) {
            fields.pop();
        }
        if fields.len() > limit {
            let model = if layout.names.is_empty() { "the first rows" } else { "the header" };
            let count = width.min(limit);
            return Err(Fault::Row(offset, format!("{count} fields as in {model}")));
        }
        widen(columns, fields.len(), job)?;
        for (position, cells) in columns.iter_mut().enumerate() {
            let is_value = |field: &&Field| {
                field.quoted || ends.contains(&position) || !matches!(&*field.text, "" | "NA")
            };
            let text = fields.get(position).filter(is_value).map(|field| &*field.text);
            cells.push(if is_guarded { text.map(formulas::unguarded) } else { text }, job)?;
        }
    }
}

/// Whether a row repeats the header, as in files that were joined end to end.
#[inline]
pub fn repeats_header(fields: &[Field], names: &[String]) -> bool {
    fields.len() == names.len()
        && fields.iter().zip(names).all(|(field, name)| !field.quoted && field.text == **name)
}

/// Adds columns of missing cells until there are `width`.
#[inline]
pub fn widen(columns: &mut Vec<Cells>, width: usize, job: &Job) -> Result<()> {
    while columns.len() < width {
        let gaps = memory::filled(crate::column::MISSING_INTEGER, columns[0].len(), job)?;
        columns.try_push(Cells::Integers(gaps), job)?;
    }
    Ok(())
}
