//! Tables with one edge to a row, read in parallel.
//!
//! [`Layout`] looks at the first rows. The rest is cut at line ends into stretches, which
//! threads split into [`Cells`]; a column gets its type only when all of it is known.

pub mod cells;
pub mod dict;
pub mod header;
pub mod ids;
mod layout;
pub mod rows;
pub mod separator;
pub mod write;

pub use cells::Cells;
pub use layout::Layout;

use crate::column::infer::{self, Spelling};
use crate::error::{line_at, quote};
use crate::hints::Hint;
use crate::{Attributes, AttributesBuilder, Column, Context, Error, Result, Scope, Texts};
use edgewise_core::runtime::memory;
use rayon::prelude::*;
use rows::{Field, OpenQuote, Rows};

const STRETCH_BYTES: usize = 1 << 19;
/// How many more fields than the first rows a later row may have, if there is no header.
const EXTRA_COLUMNS: usize = 16;

pub struct Table<'a> {
    pub layout: Layout<'a>,
    pub row_count: usize,
    /// Each column in consecutive parts, until it is taken.
    columns: Vec<Option<Vec<Cells>>>,
    hints: Vec<Hint>,
    spelling: Spelling,
}

#[derive(Default)]
struct Stretch {
    columns: Vec<Cells>,
    doubtful_comment: Option<usize>,
    /// The offset of the first row that has too few fields for the table.
    short_row: Option<usize>,
}

enum Fault {
    OpenQuote(usize),
    /// The offset of a row, and what it lacks.
    Row(usize, String),
    Stopped(edgewise_core::Error),
}

impl From<OpenQuote> for Fault {
    fn from(quote: OpenQuote) -> Self {
        Self::OpenQuote(quote.0)
    }
}

impl<'a> Table<'a> {
    /// Reads all rows, each of which must have a vertex in both of the columns `ends`.
    pub fn read(layout: Layout<'a>, ends: [usize; 2], context: &Context) -> Result<Self> {
        let width = layout.width().max(ends[0].max(ends[1]) + 1);
        if width > EXTRA_COLUMNS {
            let lines = line_at(layout.text.as_bytes(), usize::MAX);
            memory::check_bytes(16.0 * width as f64 * lines as f64)?;
        }
        let stretches = read_stretches(&layout, context, |rows, text| {
            read_rows(&layout, rows, text, ends, width)
        })?;
        let short_row = stretches.iter().find_map(|stretch| stretch.short_row);
        if let Some(offset) = short_row.filter(|&offset| !layout.text[offset..].contains('\n')) {
            let what = format!("{width} fields as in the rows above (is the file cut off?)");
            return Err(Error::expected(layout.text, offset, &what));
        }
        Self::assemble(layout, stretches, context)
    }

    /// Reads every field into one column, whatever the lines.
    pub fn read_flat(layout: Layout<'a>, context: &Context) -> Result<Self> {
        let stretches = read_stretches(&layout, context, |rows, _| {
            let (mut fields, mut cells) = (Vec::new(), Cells::default());
            while rows.next_into(&mut fields)?.is_some() {
                fields.iter().filter(|f| !f.is_empty()).for_each(|f| cells.push(Some(&f.text)));
            }
            Ok(Stretch { columns: vec![cells], ..Stretch::default() })
        })?;
        Self::assemble(layout, stretches, context)
    }

    fn assemble(layout: Layout<'a>, stretches: Vec<Stretch>, context: &Context) -> Result<Self> {
        let among_rows = stretches.iter().find_map(|stretch| stretch.doubtful_comment);
        let doubtful = layout.doubtful_comment().or(among_rows);
        if let Some(offset) = doubtful.filter(|_| !context.options.has("comment")) {
            context.warn(format!(
                "Line {} ({}) was skipped as a comment, as were any like it. If they are edges, \
                 use `comment = \"\"`.",
                line_at(layout.text.as_bytes(), offset),
                quote(layout.text[offset..].lines().next().unwrap_or_default())
            ));
        }
        let width = stretches.iter().map(|stretch| stretch.columns.len()).max().unwrap_or(0);
        let (mut columns, mut row_count) = (vec![Vec::new(); width], 0);
        for mut stretch in stretches {
            row_count += stretch.columns[0].len();
            widen(&mut stretch.columns, width);
            columns.iter_mut().zip(stretch.columns).for_each(|(parts, cells)| parts.push(cells));
        }
        edgewise_core::EdgeList::sized(row_count as f64, 0.0, true)?;
        let separator = layout.dialect.separator;
        Ok(Self {
            hints: Hint::leading(layout.text),
            spelling: Spelling { separator, ..Spelling::from_options(context.options)? },
            columns: columns.into_iter().map(Some).collect(),
            layout,
            row_count,
        })
    }

    pub fn width(&self) -> usize {
        self.columns.len()
    }

    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// Removes a column, and returns its parts.
    pub fn take(&mut self, column: usize) -> Vec<Cells> {
        self.columns.get_mut(column).and_then(Option::take).unwrap_or_default()
    }

    pub fn hint(&self, scope: Scope, key: &str) -> Option<&Hint> {
        self.hints.iter().find(|hint| hint.scope == scope && hint.key == key)
    }

    /// The line on which a row begins. It reads the table again, so it is for errors.
    pub fn line_of(&self, row: usize) -> Option<usize> {
        let mut rows = Rows::new(self.layout.text, self.layout.start, self.layout.dialect);
        let mut fields = Vec::new();
        let mut offsets = std::iter::from_fn(|| {
            loop {
                let offset = rows.next_into(&mut fields).ok()??;
                if !repeats_header(&fields, &self.layout.names) {
                    return Some(offset);
                }
            }
        });
        offsets.nth(row).map(|offset| line_at(self.layout.text.as_bytes(), offset))
    }

    /// The columns that are left, typed. `unnamed` names those that the header does not.
    pub fn take_attributes(
        &mut self,
        unnamed: impl Fn(usize, &Column) -> Option<&'static str>,
        context: &Context,
    ) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        for position in self.layout.first_column()..self.width() {
            context.job.check()?;
            let Some(parts) = self.columns[position].take() else { continue };
            let key = self.layout.names.get(position).cloned().unwrap_or_default();
            if let Some(hint) = self.hint(Scope::Edge, &key) {
                attributes
                    .add(&hint.name, hint.restore(Column::Text(infer::join_texts(&texts(parts)))));
                continue;
            }
            let column = match cells::join_integers(&parts, |number| number) {
                Some(numbers) => Column::Integer(numbers),
                None => infer::infer(&texts(parts), self.spelling).map_err(|doubt| {
                    Error::Parse { line: self.line_of(doubt.row), message: doubt.message }
                })?,
            };
            self.mention_stray_word(position, &column, context);
            let first = column.values().find(|value| !value.is_missing());
            if key.is_empty() {
                let Some(first) = first else { continue };
                if first.as_text().is_some_and(|text| text.starts_with('{')) {
                    let entries = self.dictionaries(&column)?;
                    entries.0.into_iter().for_each(|(name, column)| attributes.add(&name, column));
                } else {
                    let name = unnamed(position, &column).map(String::from);
                    attributes.add(&name.unwrap_or_else(|| format!("V{}", position + 1)), column);
                }
            } else if key.eq_ignore_ascii_case("weight")
                && !self.layout.names.contains(&"weight".into())
            {
                attributes.add("weight", column);
            } else if first.is_none() {
                attributes.add(&key, Column::Logical(vec![None; column.len()]));
            } else {
                attributes.add(&key, column);
            }
        }
        Ok(attributes)
    }

    /// One stray word turns a whole column of numbers or dates into text.
    fn mention_stray_word(&self, position: usize, column: &Column, context: &Context) {
        let Column::Text(texts) = column else { return };
        let is_present = |text: &&str| !infer::means_missing(text);
        let sample = || texts.iter().flatten().filter(is_present).take(100);
        let is_typed = |text: &&str| infer::looks_typed(text);
        if 2 * sample().filter(is_typed).count() <= sample().count() {
            return;
        }
        let is_word = |text: &str| is_present(&text) && !is_typed(&text);
        let comma = |text: &str| text.contains(',') && !context.options.has("decimal");
        let find =
            |test: &dyn Fn(&str) -> bool| texts.iter().position(|text| text.is_some_and(test));
        let (row, advice) = match (find(&is_word), find(&comma)) {
            (Some(row), _) => (row, ""),
            (None, Some(row)) => (row, " If the comma marks decimals, use `decimal = \",\"`."),
            (None, None) => return,
        };
        context.warn(format!(
            "Column {} was read as text, because {} on line {} is not a number or a date.{advice}",
            position + 1,
            quote(texts.get(row).unwrap_or_default()),
            self.line_of(row).unwrap_or_default(),
        ));
    }

    fn dictionaries(&self, column: &Column) -> Result<Attributes> {
        let mut builder = AttributesBuilder::default();
        for (row, value) in column.values().enumerate() {
            let Some(text) = value.as_text() else { continue };
            dict::read(text, row, &mut builder).ok_or_else(|| Error::Parse {
                line: self.line_of(row),
                message: format!(
                    "Expected attributes like {{'weight': 2}}, but found {}.",
                    quote(text)
                ),
            })?;
        }
        builder.finish(column.len())
    }
}

pub fn texts(parts: Vec<Cells>) -> Vec<Texts> {
    parts.into_par_iter().map(Cells::into_texts).collect()
}

fn read_stretches<'a>(
    layout: &Layout<'a>,
    context: &Context,
    read: impl Fn(&mut Rows<'a>, &'a str) -> std::result::Result<Stretch, Fault> + Sync,
) -> Result<Vec<Stretch>> {
    let text = layout.text;
    let read_between = |start: usize, end: usize| {
        context.job.check().map_err(Fault::Stopped)?;
        let mut rows = Rows::new(&text[..end], start, layout.dialect);
        let stretch = read(&mut rows, &text[..end])?;
        Ok(Stretch { doubtful_comment: rows.doubtful_comment, ..stretch })
    };
    let mut cuts = vec![layout.start];
    while cuts.len() == 1 || cuts[cuts.len() - 1] < text.len() {
        let rough = text.len().min(cuts[cuts.len() - 1] + STRETCH_BYTES);
        let line_end = memchr::memchr(b'\n', &text.as_bytes()[rough..]);
        cuts.push(line_end.map_or(text.len(), |len| rough + len + 1));
    }
    context.job.begin(cuts.len() - 1);
    let read_cut = |cut: &[usize]| {
        let result = read_between(cut[0], cut[1]);
        context.job.advance(1).map_err(Fault::Stopped).and(result)
    };
    let results: Vec<_> = cuts.par_windows(2).map(read_cut).collect();
    let (mut stretches, mut next) = (Vec::new(), 0);
    for (position, mut result) in results.into_iter().enumerate() {
        if position < next {
            continue;
        }
        // A cut may fall in a quoted field. Then the stretch grows over the ones that follow.
        next = position + 1;
        while matches!(result, Err(Fault::OpenQuote(_))) && next < cuts.len() - 1 {
            next = (2 * next - position).min(cuts.len() - 1);
            result = read_between(cuts[position], cuts[next]);
        }
        stretches.push(result.map_err(|fault| match fault {
            Fault::OpenQuote(offset) => {
                Error::at(text, offset, "Expected a closing quote for the field that opens here.")
            }
            Fault::Row(offset, what) => Error::expected(text, offset, &what),
            Fault::Stopped(error) => error.into(),
        })?);
    }
    Ok(stretches)
}

fn read_rows<'a>(
    layout: &Layout,
    rows: &mut Rows<'a>,
    text: &'a str,
    ends: [usize; 2],
    width: usize,
) -> std::result::Result<Stretch, Fault> {
    let limit = if layout.names.is_empty() { width + EXTRA_COLUMNS } else { layout.names.len() };
    let mut stretch = Stretch { columns: vec![Cells::default(); width], ..Stretch::default() };
    let (columns, mut fields) = (&mut stretch.columns, Vec::new());
    loop {
        if width <= limit {
            let separator = layout.dialect.separator;
            rows.position =
                cells::read_plain_rows(text.as_bytes(), rows.position, separator, columns);
        }
        let Some(offset) = rows.next_into(&mut fields)? else { return Ok(stretch) };
        if repeats_header(&fields, &layout.names) {
            continue;
        }
        if let Some(end) = ends.iter().find(|&&end| fields.get(end).is_none_or(Field::is_empty)) {
            return Err(Fault::Row(offset, format!("a vertex in column {}", end + 1)));
        }
        if fields.len() < width {
            stretch.short_row.get_or_insert(offset);
        }
        while fields.last().is_some_and(Field::is_empty) {
            fields.pop();
        }
        if fields.len() > limit {
            let model = if layout.names.is_empty() { "the first rows" } else { "the header" };
            let count = width.min(limit);
            return Err(Fault::Row(offset, format!("{count} fields as in {model}")));
        }
        widen(columns, fields.len());
        for (position, cells) in columns.iter_mut().enumerate() {
            let is_value = |field: &&Field| {
                field.quoted || ends.contains(&position) || !matches!(&*field.text, "" | "NA")
            };
            cells.push(fields.get(position).filter(is_value).map(|field| &*field.text));
        }
    }
}

/// Files that were joined end to end have the header again in the middle.
#[inline]
fn repeats_header(fields: &[Field], names: &[String]) -> bool {
    fields.len() == names.len()
        && fields.iter().zip(names).all(|(field, name)| !field.quoted && field.text == **name)
}

#[inline]
fn widen(columns: &mut Vec<Cells>, width: usize) {
    if columns.len() < width {
        let gaps = vec![crate::column::MISSING_INTEGER; columns[0].len()];
        columns.resize(width, Cells::Integers(gaps));
    }
}
