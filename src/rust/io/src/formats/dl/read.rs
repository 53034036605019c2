//! The data of a DL file: matrices, edge lists and node lists.

use super::header::{Header, Shape, skip_commas};
use crate::scan::{Line, Lines, parse_real, vertex_number};
use crate::{Column, Context, Document, Error, Kind, Names, Result, Texts, Value, plain};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

/// The rows or the columns. A one-mode network has a single side.
#[derive(Default)]
struct Side {
    count: usize,
    labels: Texts,
    known: Names,
    /// The vertex of each distinct label.
    vertices: Vec<u32>,
}

impl Side {
    fn new(count: usize, labels: &Texts, job: &Job) -> Result<Self> {
        let mut side = Self { count, ..Self::default() };
        labels.iter().flatten().take(count).try_for_each(|label| side.add(label, job))?;
        Ok(side)
    }

    fn add(&mut self, label: &str, job: &Job) -> Result<()> {
        job.check_at(self.labels.len())?;
        if self.known.intern(label, job)? as usize == self.vertices.len() {
            self.vertices.try_push(self.labels.len() as u32, job)?;
        }
        self.labels.push(Some(label), job)
    }

    fn vertex(&mut self, line: &mut Line, embedded: bool, job: &Job) -> Result<u32> {
        let start = *line;
        let word = line.name(b",;").ok_or_else(|| start.expected("a vertex"))?;
        skip_commas(line);
        if let Some(vertex) = vertex_number(&word, self.count).filter(|_| !embedded) {
            return Ok(vertex);
        }
        if embedded && self.known.get(&word).is_none() && self.labels.len() < self.count {
            self.add(&word, job)?;
        }
        let what = if embedded { "one of the labels" } else { "a vertex number" };
        let known = self.known.get(&word).map(|id| self.vertices[id as usize]);
        known.ok_or_else(|| start.expected(&format!("{what} of the {} vertices", self.count)))
    }
}

struct Data<'a> {
    header: Header,
    lines: Lines<'a>,
    sides: Vec<Side>,
    edges: EdgeList,
    weights: Column,
    /// The matrix that is being read, and the one that is wanted.
    matrix: usize,
    wanted: usize,
    job: &'a Job,
}

/// Reads the matrix or list that `index` picks.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let (header, start) = Header::read(&mut Lines::new(text, "", context), job)?;
    let [rows, columns] = header.size.map(Option::unwrap_or_default);
    let half = matches!(header.shape, Shape::Upper | Shape::Lower);
    let directed = context.options.flag("directed")?.unwrap_or(!half);
    // Square matrices are also declared with nr and nc.
    let [row_labels, column_labels, _] = &header.labels;
    let one_mode = !header.two_mode
        || rows == columns
            && (half
                || !row_labels.is_empty()
                    && row_labels == column_labels
                    && header.shape == Shape::Full);
    let total = columns as f64 + if one_mode { 0.0 } else { rows as f64 };
    let edges = EdgeList::sized(total, 0.0, directed, job)?;
    let sides = match one_mode {
        true => {
            vec![Side::new(
                rows,
                if row_labels.is_empty() { column_labels } else { row_labels },
                job,
            )?]
        }
        false => vec![Side::new(rows, row_labels, job)?, Side::new(columns, column_labels, job)?],
    };
    let matrices = header.matrices.unwrap_or(1);
    if matrices > text.len() {
        return Err(Error::expected(text, text.len(), &format!("{matrices} matrices")));
    }
    context.found_graphs(matrices)?;
    let (lines, wanted) = (Lines::new(text, "", context).starting_at(start), context.index()?);
    let weights = Column::new(Kind::Double);
    let mut data = Data { header, lines, sides, edges, weights, matrix: 0, wanted, job };
    if half || data.header.shape == Shape::Full {
        data.read_matrices(matrices, half && directed)?;
    } else {
        data.read_lists()?;
        if data.matrix + 1 < matrices {
            return Err(Error::expected(
                text,
                text.len(),
                &format!("{matrices} lists parted by !"),
            ));
        }
    }
    data.finish()
}

impl<'a> Data<'a> {
    fn add(&mut self, row: u32, column: u32, weight: Value) -> Result<()> {
        if self.matrix == self.wanted {
            let shift = if self.sides.len() == 2 { self.sides[0].count as u32 } else { 0 };
            self.edges.try_push(row, shift + column, self.job)?;
            self.weights.push(weight, self.job)?;
        }
        Ok(())
    }

    fn vertex(&mut self, line: &mut Line, side: usize) -> Result<u32> {
        let last = self.sides.len() - 1;
        self.sides[side.min(last)].vertex(line, self.header.embedded[side], self.job)
    }

    fn read_lists(&mut self) -> Result<()> {
        let mut counted_row = 0;
        while let Some(mut line) = self.lines.read()? {
            if matches!(line.rest, "!" | "|") {
                (self.matrix, counted_row) = (self.matrix + 1, 0);
                continue;
            }
            let from = if self.header.shape == Shape::CountedNeighbours {
                let count = line.count("the number of neighbours")?;
                if counted_row == self.sides[0].count
                    || line.rest.split_whitespace().count() != count
                {
                    return Err(line.expected(&format!("{count} neighbours of a declared vertex")));
                }
                counted_row += 1;
                counted_row as u32 - 1
            } else {
                self.vertex(&mut line, 0)?
            };
            if self.header.shape == Shape::Edges {
                let to = self.vertex(&mut line, 1)?;
                self.add(from, to, line.last_number("a weight")?)?;
                continue;
            }
            while !line.is_empty() {
                self.job.check()?;
                let to = self.vertex(&mut line, 1)?;
                self.add(from, to, Value::Missing)?;
            }
        }
        Ok(())
    }

    /// `line` if anything is left of it, or else the next: a row may run over several.
    fn refill<'b>(&mut self, line: &'b mut Option<Line<'a>>) -> Result<&'b mut Line<'a>> {
        match line.filter(|line| !line.is_empty()) {
            Some(rest) => Ok(line.insert(rest)),
            None => Ok(line.insert(self.lines.require("the rest of the matrix")?)),
        }
    }

    fn read_matrices(&mut self, count: usize, mirrored: bool) -> Result<()> {
        let (rows, columns) = (self.sides[0].count, self.sides[self.sides.len() - 1].count);
        let (shape, embedded) = (self.header.shape, self.header.embedded);
        let no_diagonal = self.header.no_diagonal && self.sides.len() == 1;
        let mut rest = None;
        for matrix in 0..count {
            self.matrix = matrix;
            if embedded[2] {
                let label = self.refill(&mut rest)?.name(b"").unwrap_or_default();
                self.header.labels[2].push(Some(&label), self.job)?;
            }
            let mut order = Vec::new();
            for _ in 0..if embedded[1] { columns } else { 0 } {
                let line = self.refill(&mut rest)?;
                skip_commas(line);
                order.try_push(self.vertex(line, 1)?, self.job)?;
            }
            for row in 0..if columns > 0 || embedded[0] { rows } else { 0 } {
                self.job.check()?;
                let mut from = row as u32;
                if embedded[0] {
                    let line = self.refill(&mut rest)?;
                    from = self.vertex(line, 0)?;
                }
                let span = match shape {
                    Shape::Upper => row..columns,
                    Shape::Lower => 0..columns.min(row + 1),
                    _ => 0..columns,
                };
                let mut packed = None;
                for column in span.filter(|&column| !no_diagonal || column != row) {
                    let line = self.refill(&mut rest)?;
                    // A row of zeros and ones may be written with nothing between them.
                    let is_packed = *packed.get_or_insert_with(|| {
                        shape == Shape::Full
                            && line.rest.len() == columns
                            && line.rest.bytes().all(|byte| matches!(byte, b'0' | b'1'))
                    });
                    let weight = read_cell(line, is_packed)?;
                    let to = order.get(column).copied().unwrap_or(column as u32);
                    if weight != Value::Double(0.0) {
                        self.add(from, to, weight)?;
                        if mirrored && from != to {
                            self.add(to, from, weight)?;
                        }
                    }
                }
            }
        }
        if self.weights.values().all(|weight| weight == Value::Double(1.0)) {
            self.weights = Column::default();
        }
        match rest.filter(|line| !line.is_empty()).or(self.lines.read()?) {
            Some(extra) => Err(extra.expected("the end of the data")),
            None => Ok(()),
        }
    }

    fn finish(self) -> Result<Document> {
        let (mut document, first) = (Document::new(self.edges), self.sides[0].count);
        let (count, job) = (document.edges.vertex_count, self.job);
        if let Some(name) = self.header.labels[2].iter().nth(self.wanted) {
            document.graph_attributes.set("name", Column::try_from_iter([name.into()], job)?);
        }
        if self.sides.iter().any(|side| !side.labels.is_empty()) {
            memory::check_bytes(32.0 * count as f64)?;
            let padded = self.sides.iter().flat_map(|side| {
                side.labels.iter().chain(std::iter::repeat(None)).take(side.count)
            });
            let names = Texts::try_from_iter(padded, job)?;
            document.vertex_attributes.set("name", Column::Text(names));
        }
        if self.sides.len() == 2 {
            document.vertex_attributes.set("type", plain::modes(first, count, job)?);
        }
        plain::set_if_any(&mut document.edge_attributes, "weight", self.weights);
        Ok(document)
    }
}

/// A cell that is marked as missing is no edge.
fn read_cell(line: &mut Line, packed: bool) -> Result<Value<'static>> {
    let start = *line;
    let word = if packed { Some(line.take(1)) } else { line.word_before(b",;") };
    skip_commas(line);
    let number = word.and_then(|w| if matches!(w, "." | "NA") { Some(0.0) } else { parse_real(w) });
    number.map(Value::Double).ok_or_else(|| start.expected("a cell of the matrix"))
}
