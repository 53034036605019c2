//! Reading a matrix.

use super::{GUARDED_CORNER, loop_factor};
use crate::column::infer::means_missing;
use crate::error::{line_at, quote};
use crate::table::rows::{Dialect, Field, RowError, Rows};
use crate::table::{formulas, separator};
use crate::{Column, Context, Document, Error, Names, Options, Result, Texts, number, plain, scan};
use crate::{collect, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

const MODES: [&str; 7] = ["directed", "undirected", "max", "min", "plus", "upper", "lower"];

/// The cells and the names of a matrix.
#[derive(Default)]
pub struct Matrix {
    pub rows: usize,
    pub columns: usize,
    pub row_names: Texts,
    pub column_names: Texts,
    /// Whether the header has a name for the column of row names.
    pub has_named_corner: bool,
    /// Those that are not zero.
    pub cells: Vec<(u32, u32, f64)>,
}

fn parse_cell(field: &Field, decimal: Option<&str>) -> Option<f64> {
    match (field.text.trim(), decimal) {
        (text, _) if means_missing(text) || matches!(text, "-" | ".") => Some(0.0),
        (text, Some(mark)) => {
            number::parse_regional(text, mark.chars().next()?, &mut String::new())?.as_double()
        }
        (text, None) => {
            scan::parse_real(text).or_else(|| number::parse_logical(text).map(f64::from))
        }
    }
}

fn dialect<'a>(text: &str, options: &'a Options, job: &Job) -> Result<Dialect<'a>> {
    let comment = options.text("comment")?.or(options.text("comment_char")?).unwrap_or("#%");
    let given = separator::given(options)?;
    let head = text.split_inclusive('\n').take(50).map(str::len).sum();
    let separator = given.map_or_else(|| separator::detect(&text[..head], comment, job), Ok)?;
    Ok(Dialect::new(separator, comment))
}

impl Matrix {
    /// Reads the cells, and any names above and beside them.
    pub fn read(text: &str, context: &Context) -> Result<Self> {
        let (options, job) = (context.options, context.job);
        let announces = text.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("sep="));
        let skipped = options.count("skip")?.unwrap_or(announces.into());
        let start = text.split_inclusive('\n').take(skipped).map(str::len).sum();
        let dialect = dialect(&text[start..], options, job)?;
        let beside_semicolons = dialect.separator == Some(b';') && text.contains(',');
        let decimal = options.choice("decimal", &[".", ","])?.or(beside_semicolons.then_some(","));
        let mut reader = Rows::new(text, start, dialect, job);
        let mut next = || -> Result<Option<(usize, Vec<Field>)>> {
            job.check()?;
            let mut fields = Vec::new();
            let offset = reader.next_into(&mut fields).map_err(|error| match error {
                RowError::OpenQuote(offset) => Error::expected(text, offset, "a closing quote"),
                RowError::Other(error) => error,
            })?;
            let Some(offset) = offset else { return Ok(None) };
            // Numbers are respelled in copies.
            strings::charge_temporary(4 * (reader.position - offset), job)?;
            Ok(Some((offset, fields)))
        };
        let is_word = |field: &Field| parse_cell(field, decimal).is_none();
        let mut ahead = Vec::new();
        while ahead.len() < 12 {
            let Some(row) = next()? else { break };
            ahead.push(row);
        }
        let filled = |row: &[Field]| row.iter().rposition(|f| !f.is_empty()).map_or(0, |at| at + 1);
        // A title is one cell, or prose that is not as long as the rows.
        let width = ahead.last().map_or(0, |row| row.1.len());
        let is_title = |row: &[Field]| {
            let spaced = dialect.separator.is_none() && !(width - 1..=width).contains(&row.len());
            !row[0].is_empty() && is_word(&row[0]) && (filled(row) == 1 && width > 2 || spaced)
        };
        let titles =
            ahead.iter().take_while(|row| !options.has("skip") && is_title(&row.1)).count();
        if let Some(first) = ahead.get(titles).filter(|_| titles > 0) {
            let line = line_at(text.as_bytes(), first.0);
            context.message(format!(
                "Skipped the title above line {line}. Use `skip = 0` to keep it."
            ));
            ahead.drain(..titles);
        }
        let Some((_, first)) = ahead.first_mut() else { return Ok(Self::default()) };
        let is_guarded = first[0].quoted && first[0].text == GUARDED_CORNER;
        if is_guarded {
            first[0].text = "".into();
        }
        let name_in = |field: &Field, names: &mut Texts| {
            names.push(
                Some(if is_guarded { formulas::unguarded(&field.text) } else { &field.text }),
                job,
            )
        };
        let first = &ahead[0].1;
        let mut matrix = Self::default();
        let later_named = ahead[1..].iter().any(|row| is_word(&row.1[0]));
        let blank_corner = first[0].text.is_empty()
            && first[1..filled(first).max(1)].iter().all(|f| !f.is_empty());
        let has_header = options.flag("header")?.unwrap_or_else(|| {
            first[1..].iter().any(is_word)
                || blank_corner && first.len() > 1
                || is_word(&first[0]) && !later_named && ahead.len() > 1
        });
        let mut named_rows = later_named || !has_header && is_word(&first[0]);
        if has_header {
            let header = ahead.remove(0).1;
            let header = &header[..filled(&header)];
            let short = ahead.iter().any(|row| filled(&row.1) == header.len() + 1);
            let is_blank = header.first().is_some_and(|corner| corner.text.is_empty());
            let has_corner = !short && (named_rows || is_blank);
            matrix.has_named_corner = has_corner && !is_blank;
            named_rows |= short || has_corner;
            let mut names = header.iter().skip(has_corner.into());
            names.try_for_each(|name| name_in(name, &mut matrix.column_names))?;
            matrix.columns = matrix.column_names.len();
        } else {
            let widest = ahead.iter().map(|row| filled(&row.1)).max().unwrap_or(0);
            matrix.columns = widest - usize::from(named_rows);
        }
        for row in ahead.into_iter().map(Ok).chain(std::iter::from_fn(|| next().transpose())) {
            let (offset, fields) = row?;
            let (name, cells) = fields.split_at(named_rows.into());
            if cells.len() < matrix.columns || filled(cells) > matrix.columns {
                return Err(Error::expected(
                    text,
                    offset,
                    &format!("a row of {} cells", matrix.columns),
                ));
            }
            name.iter().try_for_each(|name| name_in(name, &mut matrix.row_names))?;
            memory::reserve(&mut matrix.cells, cells.len(), job)?;
            for (column, cell) in (0..).zip(cells) {
                let value = parse_cell(cell, decimal).ok_or_else(|| {
                    let message = format!("Expected a number, but found {}.", quote(&cell.text));
                    Error::at(text, offset, message)
                })?;
                matrix.cells.extend((value != 0.0).then_some((matrix.rows as u32, column, value)));
            }
            matrix.rows += 1;
        }
        Ok(matrix)
    }

    /// For each column the row of the same name, if the matrix is one-mode.
    fn rows_of_columns(&self, job: &Job) -> Result<Option<Vec<u32>>> {
        if self.rows != self.columns {
            return Ok(None);
        }
        let in_order = (0..self.rows as u32).collect_vec(job)?;
        if self.row_names.is_empty() || self.column_names.is_empty() {
            return Ok(Some(in_order));
        }
        let mut rows = Names::default();
        self.row_names.iter().flatten().try_for_each(|name| rows.intern(name, job).map(drop))?;
        strings::charge_temporary(
            4 * (self.row_names.longest() + self.column_names.longest()),
            job,
        )?;
        // R's read.csv() and write.csv() respell the names of columns but not those of rows.
        let bare = |name: &str| {
            name.to_lowercase().trim_start_matches('x').replace(|c: char| !c.is_alphanumeric(), "")
        };
        let mut pairs = self.row_names.iter().flatten().zip(self.column_names.iter().flatten());
        let numbered =
            self.row_names.iter().flatten().zip(1..).all(|(name, row)| name.parse() == Ok(row))
                && self
                    .column_names
                    .iter()
                    .flatten()
                    .zip(1..)
                    .all(|(name, at): (_, u32)| name == format!("V{at}"));
        let by_name = collect::all(self.column_names.iter().map(|name| rows.get(name?)), job)?;
        if by_name.is_some()
            && rows.len() == self.rows
            && Names::all_distinct(&self.column_names, job)?
        {
            return Ok(by_name);
        }
        Ok((numbered || pairs.all(|(a, b)| bare(a) == bare(b))).then_some(in_order))
    }
}

/// Whether there are cells off the diagonal, and each equals its mirror image.
pub fn is_symmetric(cells: &[(u32, u32, f64)], job: &Job) -> Result<bool> {
    let half = |is_upper: bool| -> Result<Vec<_>> {
        let own = cells.iter().filter(|cell| cell.0 != cell.1 && (cell.0 < cell.1) == is_upper);
        let mut half =
            own.map(|&(a, b, value)| (a.min(b), a.max(b), value.to_bits())).collect_vec(job)?;
        half.try_sort(job)?;
        Ok(half)
    };
    let upper = half(true)?;
    Ok(!upper.is_empty() && upper == half(false)?)
}

/// Combines each cell with its mirror image, which leaves one cell for each pair of vertices.
fn symmetrize(
    mut cells: Vec<(u32, u32, f64)>,
    mode: &str,
    job: &Job,
) -> Result<Vec<(u32, u32, f64)>> {
    let pair_of = |&(row, column, _): &(u32, u32, f64)| (row.min(column), row.max(column));
    cells.try_sort_by_key(job, pair_of)?;
    let combine = |mirrored: &[(u32, u32, f64)]| {
        let (low, high) = pair_of(&mirrored[0]);
        let value_in =
            |row: u32| mirrored.iter().find(|cell| cell.0 == row).map_or(0.0, |cell| cell.2);
        let (upper, lower) = (value_in(low), value_in(high));
        let value = match mode {
            _ if low == high => upper,
            "undirected" if upper.total_cmp(&lower).is_ne() => {
                let (row, column) = (low + 1, high + 1);
                return Err(Error::content(format!(
                    "The matrix is not symmetric at row {row}, column {column}. \
                     Use a `mode` such as \"max\" or \"upper\"."
                )));
            }
            "max" => upper.max(lower),
            "min" => upper.min(lower),
            "plus" => upper + lower,
            "lower" => lower,
            _ => upper,
        };
        Ok((low, high, value))
    };
    cells.chunk_by(|a, b| pair_of(a) == pair_of(b)).map(combine).try_collect_vec(job)
}

/// Reads a matrix, whose cells count edges or hold their values. It takes time linear in the text
/// and the edges, plus a sort of the nonzero cells for an undirected graph.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let (options, job, matrix) = (context.options, context.job, Matrix::read(text, context)?);
    let (mode, wanted) = (options.choice("mode", &MODES)?, options.flag("directed")?);
    let by_mode = mode.map(|mode| mode == "directed");
    if by_mode.zip(wanted).is_some_and(|(a, b)| a != b) {
        return Err(Error::Argument("`mode` and `directed` contradict each other.".into()));
    }
    let last_names =
        [&matrix.row_names, &matrix.column_names].map(|names| names.iter().last().flatten());
    let is_total =
        |name: &&str| ["total", "totals", "sum"].iter().any(|word| name.eq_ignore_ascii_case(word));
    if let Some(name) = last_names.into_iter().flatten().find(is_total) {
        context.warn(format!(
            "The last row or column, {}, became a vertex. If it holds sums, delete it.",
            quote(name)
        ));
    }
    let one_mode = matrix.rows_of_columns(job)?;
    let directed = by_mode.or(wanted).unwrap_or(one_mode.is_some());
    let Matrix { rows, columns, mut row_names, column_names, mut cells, .. } = matrix;
    let mut document = Document::new(EdgeList::new(rows, directed));
    if let Some(vertices) = one_mode {
        cells.iter_mut().for_each(|cell| cell.1 = vertices[cell.1 as usize]);
        if !directed {
            cells = symmetrize(cells, mode.unwrap_or("undirected"), job)?;
        } else if by_mode.or(wanted).is_none() && is_symmetric(&cells, job)? {
            context.message(
                "The matrix is symmetric, and each pair of cells became two arcs. For an \
                 undirected graph, use `directed = FALSE`.",
            );
        }
        row_names = if row_names.is_empty() { column_names } else { row_names };
    } else {
        let leading = row_names.iter().eq(column_names.iter().take(rows));
        if leading && rows < columns && !column_names.is_empty() && row_names.len() == rows {
            return Err(Error::expected(text, text.len(), &format!("{columns} rows")));
        }
        context.message(format!("The {rows} rows and {columns} columns were taken as two modes."));
        cells.iter_mut().for_each(|cell| cell.1 += rows as u32);
        document.edges.vertex_count += columns;
        (row_names.len()..rows).try_for_each(|_| row_names.push(None, job))?;
        row_names.append(&column_names, job)?;
        (row_names.len()..rows + columns).try_for_each(|_| row_names.push(None, job))?;
        document.vertex_attributes.set("type", plain::modes(rows, rows + columns, job)?);
    }
    plain::set_if_any(&mut document.vertex_attributes, "name", Column::Text(row_names));
    let factor = loop_factor(directed, context)?;
    for cell in cells.iter_mut().filter(|cell| cell.0 == cell.1) {
        cell.2 = if factor > 0.0 { cell.2 / factor } else { 0.0 };
    }
    cells.retain(|cell| cell.2 != 0.0);
    let mut attribute = options.text("attribute")?;
    if attribute.is_none() && cells.iter().any(|cell| cell.2 < 0.0 || cell.2.fract() != 0.0) {
        context
            .message("The cells are not all counts, so they became the edge attribute \"weight\".");
        attribute = Some("weight");
    }
    let copies = |value: f64| if attribute.is_some() { 1.0 } else { value };
    let total = cells.iter().map(|cell| copies(cell.2)).sum::<f64>();
    if total > 1e6_f64.max(100.0 * cells.len() as f64) {
        return Err(Error::content(format!(
            "As counts, the cells would make {total:.3e} edges. If they are weights, use \
             `attribute = \"weight\"`."
        )));
    }
    document.edges = EdgeList::sized(document.edges.vertex_count as f64, total, directed, job)?;
    for &(from, to, value) in &cells {
        job.check()?;
        (0..copies(value) as usize).for_each(|_| document.edges.push(from, to));
    }
    if let Some(name) = attribute {
        document
            .edge_attributes
            .set(name, Column::Double(cells.iter().map(|cell| cell.2).collect_vec(job)?));
    }
    Ok(document)
}
