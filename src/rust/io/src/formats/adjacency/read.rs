//! Recognising and reading a matrix.

use super::loop_factor;
use crate::error::{line_at, quote};
use crate::table::rows::{Dialect, Field, RowError, Rows};
use crate::table::separator;
use crate::{Column, Context, Document, Error, Names, Options, Result, Texts, number, plain, scan};
use crate::{collect, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

const MODES: [&str; 7] = ["directed", "undirected", "max", "min", "plus", "upper", "lower"];

#[derive(Default)]
struct Matrix {
    rows: usize,
    columns: usize,
    row_names: Texts,
    column_names: Texts,
    /// Whether the header starts with an empty cell.
    has_blank_corner: bool,
    /// Those that are not zero.
    cells: Vec<(u32, u32, f64)>,
}

/// Whether `head` begins a matrix that no edge list could be mistaken for.
pub fn recognise(head: &str, job: &Job) -> Result<bool> {
    let whole_lines =
        &head[..head.rfind('\n').filter(|_| head.len() > 60_000).unwrap_or(head.len())];
    match Matrix::read(whole_lines, &Context::new(&Options::default(), job)) {
        Ok(matrix) => Ok(is_unmistakable(&matrix, whole_lines.len() > 30_000)),
        Err(error @ Error::Core(_)) => Err(error),
        Err(_) => Ok(false),
    }
}

fn is_unmistakable(matrix: &Matrix, may_be_cut: bool) -> bool {
    let Matrix { rows, columns, row_names, column_names, cells, .. } = matrix;
    let square = rows == columns || may_be_cut && (1..*columns).contains(rows);
    if !row_names.is_empty() {
        let names = || row_names.iter().chain(column_names.iter()).flatten();
        let is_plain_word = |name: &str| {
            number::parse(name).is_none()
                && !["source", "from"].iter().any(|end| name.eq_ignore_ascii_case(end))
        };
        let is_labelled = matrix.has_blank_corner && names().all(is_plain_word);
        let is_mirrored = square && row_names.iter().eq(column_names.iter().take(*rows));
        return *rows > 1 && *columns > 1 && (is_labelled || is_mirrored);
    }
    let binary = cells.iter().all(|cell| cell.2 == 1.0);
    let is_mirrored =
        |&(row, column, value): &(u32, u32, f64)| cells.contains(&(column, row, value));
    square
        && (*columns > 20
            || *rows > 2 && (binary || cells.iter().all(is_mirrored))
            || *rows > 3 && cells.iter().all(|cell| cell.0 != cell.1))
}

fn parse_cell(field: &Field, decimal: Option<&str>) -> Option<f64> {
    match (field.text.trim(), decimal) {
        ("" | "NA" | "-" | ".", _) => Some(0.0),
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
    let what = "one character, or \"\" for white space";
    let given = options.single("sep", what, |value| {
        match value.as_text()?.trim_matches(' ').as_bytes() {
            [] => Some(None),
            [mark] if !b"\"\n".contains(mark) && !mark.is_ascii_digit() => Some(Some(*mark)),
            _ => None,
        }
    })?;
    let head = text.split_inclusive('\n').take(50).map(str::len).sum();
    let separator = given.map_or_else(|| separator::detect(&text[..head], comment, job), Ok)?;
    Ok(Dialect { separator, comment, joins_clock: false, is_strict: false })
}

impl Matrix {
    fn read(text: &str, context: &Context) -> Result<Self> {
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
        let Some((_, first)) = ahead.first() else { return Ok(Self::default()) };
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
            matrix.has_blank_corner = header.first().is_some_and(|corner| corner.text.is_empty());
            let has_corner = !short && (named_rows || matrix.has_blank_corner);
            named_rows |= short || has_corner;
            let names = header.iter().skip(has_corner.into());
            matrix.column_names = Texts::try_from_iter(names.map(|field| Some(&*field.text)), job)?;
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
            name.iter().try_for_each(|name| matrix.row_names.push(Some(&name.text), job))?;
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
    let one_mode = matrix.rows_of_columns(job)?;
    let directed = by_mode.or(wanted).unwrap_or(one_mode.is_some());
    let Matrix { rows, columns, mut row_names, column_names, mut cells, .. } = matrix;
    let mut document = Document::new(EdgeList::new(rows, directed));
    if let Some(vertices) = one_mode {
        cells.iter_mut().for_each(|cell| cell.1 = vertices[cell.1 as usize]);
        if !directed {
            cells = symmetrize(cells, mode.unwrap_or("undirected"), job)?;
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
