use super::intervals::Intervals;
use super::{EDGE_PARAMETERS, Parameter, SHAPES, VERTEX_PARAMETERS};
use crate::error::quote;
use crate::scan::{Line, Lines, parse_real};
use crate::{
    Attributes, AttributesBuilder, Column, ColumnBuilder, Context, Document, Kind, Result,
};
use crate::{Error, Value, plain, xml};
use edgewise_core::EdgeList;
use edgewise_core::runtime::memory;
use std::borrow::Cow;
use std::collections::HashMap;

/// The attributes of the vertices, or of the edges.
#[derive(Default)]
struct Items {
    attributes: AttributesBuilder,
    intervals: Intervals,
}

#[derive(Default)]
struct Network {
    title: String,
    edges: EdgeList,
    first_mode: Option<usize>,
    is_arc: Vec<bool>,
    labels: ColumnBuilder,
    vertices: Items,
    links: Items,
    relations: ColumnBuilder,
    relation_names: HashMap<usize, String>,
}

/// A partition, vector or permutation, and the number of networks that come before it.
struct Values {
    name: String,
    column: Column,
    networks_before: usize,
}

pub fn read(text: &str, context: &Context) -> Result<Document> {
    let mut lines = Lines::new(text, "%#", context);
    let (mut networks, mut all_values) = (Vec::<Network>::new(), Vec::new());
    let mut title = None;
    while let Some(mut line) = lines.read()? {
        let start = line;
        let keyword = line.eat("*").then(|| line.word_before(b":")).flatten().unwrap_or_default();
        match (&*keyword.to_lowercase(), networks.last_mut()) {
            ("network", _) => title = Some(title_of(line)),
            ("vertices", _) => {
                let mut network =
                    Network { title: title.take().unwrap_or_default(), ..Network::default() };
                network.read_vertices(line, &mut lines)?;
                networks.push(network);
            }
            (kind @ ("arcs" | "edges" | "arcslist" | "edgeslist" | "matrix"), Some(network)) => {
                network.read_links(kind, line, &mut lines)?;
            }
            (kind @ ("partition" | "vector" | "permutation"), _) => {
                let name = if line.is_empty() { kind.to_owned() } else { title_of(line) };
                let column = read_values(kind == "vector", &mut lines)?;
                all_values.push(Values { name, column, networks_before: networks.len() });
            }
            ("cluster" | "hierarchy" | "description", _) => {
                context.warn(format!("The section {} was left out.", quote(start.rest)));
                while lines.read_until('*')?.is_some() {}
            }
            (_, None) => return Err(start.expected("*Vertices")),
            _ => return Err(start.expected("a section such as *Arcs, *Edges or *Matrix")),
        }
    }
    if title.is_some() {
        return Err(Error::expected(text, text.len(), "*Vertices"));
    }
    context.found_graphs(networks.len())?;
    let index = context.index()?;
    let sizes: Vec<_> = networks.iter().map(|network| network.edges.vertex_count).collect();
    let mut document = networks.swap_remove(index).finish(context)?;
    for Values { name, column, networks_before } in all_values {
        // Values between two networks are the earlier one's; any others suit all of their size.
        let owned = (1..sizes.len()).contains(&networks_before)
            && sizes[networks_before - 1] == column.len();
        if column.len() == sizes[index] && (!owned || networks_before == index + 1) {
            document.vertex_attributes.add(&name, column);
        } else if !sizes.contains(&column.len()) {
            context.warn(format!("{} was left out, as no network has its size.", quote(&name)));
        }
    }
    Ok(document)
}

fn title_of(line: Line) -> String {
    let unquoted = line.rest.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    xml::unescape_leniently(unquoted.unwrap_or(line.rest)).into_owned()
}

fn read_values(real: bool, lines: &mut Lines) -> Result<Column> {
    let mut line = lines.require("*Vertices")?;
    line.parsed(|word| word.eq_ignore_ascii_case("*vertices").then_some(()))
        .ok_or_else(|| line.expected("*Vertices"))?;
    let count = line.count("the number of values")?;
    let mut column = Column::new(if real { Kind::Double } else { Kind::Integer });
    while column.len() < count {
        let mut line = lines.require("another value")?;
        while !line.is_empty() && column.len() < count {
            let value =
                if line.eat("NA") { Value::Missing } else { line.number("a value")?.into() };
            column.push(value.as_whole().filter(|_| !real).map_or(value, Value::Integer));
        }
        line.end()?;
    }
    Ok(column.narrowed())
}

fn take_label<'a>(line: &mut Line<'a>) -> Result<Option<Cow<'a, str>>> {
    let start = *line;
    match line.label(b"[") {
        Some(label) if start.rest.starts_with('"') && start.rest[1..].find('"').is_none() => {
            Err(start.expected(&format!("a closing quote after {}", quote(&label[1..]))))
        }
        label => Ok(label),
    }
}

impl Items {
    fn read_parameters(&mut self, mut line: Line, row: usize, known: &[Parameter]) -> Result<()> {
        while !line.is_empty() && !line.rest.starts_with('%') {
            if line.rest.starts_with('[') {
                self.intervals.read(&mut line, row)?;
                continue;
            }
            let start = line;
            let key = take_label(&mut line)?.unwrap_or_default();
            let found = known.iter().find(|parameter| parameter.0.eq_ignore_ascii_case(&key));
            if let Some(&(_, name, true)) = found {
                self.attributes.set(name, row, line.number("a number")?.into());
            } else if SHAPES.iter().any(|shape| shape.eq_ignore_ascii_case(&key)) {
                self.attributes.set("shape", row, Value::Text(&key));
            } else {
                let is_colour = found.is_some_and(|parameter| parameter.1.ends_with("color"));
                let value = match is_colour.then(|| take_rgb(&mut line)).flatten() {
                    Some(colour) => Some(colour.into()),
                    None => take_label(&mut line)?.filter(|_| parse_real(&key).is_none()),
                };
                let value = value.ok_or_else(|| start.expected("a parameter and its value"))?;
                self.attributes.set(found.map_or(&key, |found| found.1), row, Value::Text(&value));
            }
        }
        Ok(())
    }

    fn finish(self, len: usize, known: &[Parameter], attributes: &mut Attributes) -> Result<()> {
        for (name, column) in self.attributes.finish(len)?.0 {
            let is_known = known.iter().any(|parameter| parameter.1 == name);
            attributes.add(&name, if is_known { column } else { plain::typed(column) });
        }
        self.intervals.finish(len, attributes);
        Ok(())
    }
}

/// A colour given as three numbers from 0 to 1.
fn take_rgb(line: &mut Line) -> Option<String> {
    let mut after = *line;
    let mut part = || after.parsed(parse_real).map(|fraction| (255.0 * fraction).round() as u8);
    let colour = format!("#{:02X}{:02X}{:02X}", part()?, part()?, part()?);
    *line = after;
    Some(colour)
}

impl Network {
    fn read_vertices(&mut self, mut head: Line, lines: &mut Lines) -> Result<()> {
        let count = head.count("the number of vertices")?;
        self.edges = EdgeList::sized(count as f64, 0.0, false)?;
        if !head.is_empty() && !head.rest.starts_with('%') {
            let first = head.parsed(|word| word.parse().ok().filter(|&first| first <= count));
            let first = first.ok_or_else(|| head.expected("the size of the first mode"))?;
            self.first_mode = (first > 0).then_some(first);
        }
        let mut listed = 0;
        while let Some(mut line) = lines.read_until('*')? {
            let row = line.vertex(count)? as usize;
            listed += 1;
            if let Some(label) = take_label(&mut line)? {
                self.labels.set(row, Value::Text(&label));
            }
            let mut axes = 0;
            while let Some(position) = (axes < 3).then(|| line.parsed(parse_real)).flatten() {
                self.vertices.attributes.set(["x", "y", "z"][axes], row, position.into());
                axes += 1;
            }
            self.vertices.read_parameters(line, row, VERTEX_PARAMETERS)?;
        }
        if (1..count).contains(&listed) {
            lines.clone().require("more vertices, or a section of edges")?;
        }
        Ok(())
    }

    fn read_links(&mut self, kind: &str, mut head: Line, lines: &mut Lines) -> Result<()> {
        let relation = head.eat(":").then(|| head.count("the number of a relation")).transpose()?;
        if let Some(relation) = relation.filter(|_| !head.is_empty()) {
            self.relation_names.insert(relation, title_of(head));
        }
        let is_arc = kind.starts_with("arcs") || kind == "matrix" && self.first_mode.is_none();
        self.edges.directed = is_arc;
        if kind == "matrix" {
            return self.read_matrix(relation, lines);
        }
        let count = self.edges.vertex_count;
        while let Some(mut line) = lines.read_until('*')? {
            let own = line.parsed(|word| word.strip_suffix(':')?.parse().ok()).or(relation);
            if kind.ends_with("list") {
                let from = signed_vertex(&mut line, count)?;
                while !line.is_empty() {
                    self.add(from, signed_vertex(&mut line, count)?, own)?;
                }
                continue;
            }
            let row = self.add(line.vertex(count)?, line.vertex(count)?, own)?;
            if let Some(weight) = line.parsed(parse_real) {
                self.links.attributes.set("weight", row, weight.into());
            }
            self.links.read_parameters(line, row, EDGE_PARAMETERS)?;
        }
        Ok(())
    }

    fn read_matrix(&mut self, relation: Option<usize>, lines: &mut Lines) -> Result<()> {
        let (count, shift) = (self.edges.vertex_count, self.first_mode.unwrap_or(0));
        let (width, mut cell) = (count - shift, 0);
        let cells = self.first_mode.unwrap_or(count) * width;
        while cell < cells {
            let mut line = lines.require("another row of the matrix")?;
            while !line.is_empty() && cell < cells {
                let weight = line.number("a cell of the matrix")?;
                if weight != 0.0 {
                    let row =
                        self.add((cell / width) as u32, (shift + cell % width) as u32, relation)?;
                    self.links.attributes.set("weight", row, weight.into());
                }
                cell += 1;
            }
            line.end()?;
        }
        Ok(())
    }

    fn add(&mut self, from: u32, to: u32, relation: Option<usize>) -> Result<usize> {
        let row = self.is_arc.len();
        self.edges.try_push(from, to)?;
        self.is_arc.push(self.edges.directed);
        if let Some(relation) = relation {
            self.relations.set(row, Value::Integer(relation as i64));
        }
        Ok(row)
    }

    fn finish(self, context: &Context) -> Result<Document> {
        let (count, edge_count) = (self.edges.vertex_count, self.is_arc.len());
        let mut document = Document::new(self.edges);
        if !self.title.is_empty() {
            document.graph_attributes.set("name", Column::from_iter([Value::Text(&self.title)]));
        }
        let vertices = &mut document.vertex_attributes;
        if !self.labels.is_empty() || self.first_mode.is_some() {
            memory::check_bytes(64.0 * count as f64)?;
        }
        if let Some(first) = self.first_mode {
            vertices.set("type", plain::modes(first, count)?);
        }
        if !self.labels.is_empty() {
            let labels = self.labels.finish(count);
            vertices.set("id", labels.clone());
            vertices.set("name", labels);
        }
        self.vertices.finish(count, VERTEX_PARAMETERS, vertices)?;
        self.links.finish(edge_count, EDGE_PARAMETERS, &mut document.edge_attributes)?;
        if !self.relations.is_empty() {
            let numbers = self.relations.finish(edge_count);
            let name = |value: Value| self.relation_names.get(&(value.as_whole()? as usize));
            let named = numbers.values().map(|value| name(value).map_or(value, |n| Value::Text(n)));
            document.edge_attributes.add("relation", named.collect());
        }
        document.settle_directions(&self.is_arc, context)?;
        Ok(document)
    }
}

/// Pajek ignores the sign of a vertex in a list.
fn signed_vertex(line: &mut Line, count: usize) -> Result<u32> {
    line.eat("-");
    line.vertex(count)
}
