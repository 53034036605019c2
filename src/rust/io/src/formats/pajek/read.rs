//! Reading Pajek's networks and projects.

use super::intervals::Intervals;
use super::{EDGE_PARAMETERS, Parameter, SHAPES, VERTEX_PARAMETERS};
use crate::error::quote;
use crate::scan::{Line, Lines, parse_real};
use crate::{
    Attributes, AttributesBuilder, Column, ColumnBuilder, Context, Document, Kind, Result,
};
use crate::{Error, Value, plain, strings, xml};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};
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

/// Reads the network that `index` picks, with the partitions and vectors that belong to it.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut lines = Lines::new(text, "%#", context);
    let (mut networks, mut all_values) = (Vec::<Network>::new(), Vec::new());
    let mut title = None;
    while let Some(mut line) = lines.read()? {
        let start = line;
        let keyword = line.eat("*").then(|| line.word_before(b":")).flatten().unwrap_or_default();
        match (&*keyword.to_lowercase(), networks.last_mut()) {
            ("network", _) => title = Some(title_of(line, job)?),
            ("vertices", _) => {
                let mut network =
                    Network { title: title.take().unwrap_or_default(), ..Network::default() };
                network.read_vertices(line, &mut lines, job)?;
                networks.try_push(network, job)?;
            }
            (kind @ ("arcs" | "edges" | "arcslist" | "edgeslist" | "matrix"), Some(network)) => {
                network.read_links(kind, line, &mut lines, job)?;
            }
            (kind @ ("partition" | "vector" | "permutation"), _) => {
                let name = if line.is_empty() {
                    strings::copied(kind, job)?
                } else {
                    title_of(line, job)?
                };
                let column = read_values(kind == "vector", &mut lines, job)?;
                all_values
                    .try_push(Values { name, column, networks_before: networks.len() }, job)?;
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
    let sizes = networks.iter().map(|network| network.edges.vertex_count).collect_vec(job)?;
    let mut document = networks.swap_remove(index).finish(context)?;
    for Values { name, column, networks_before } in all_values {
        job.check()?;
        // Values between two networks are the earlier one's; any others suit all of their size.
        let owned = (1..sizes.len()).contains(&networks_before)
            && sizes[networks_before - 1] == column.len();
        if column.len() == sizes[index] && (!owned || networks_before == index + 1) {
            document.vertex_attributes.add(&name, column, job)?;
        } else if !sizes.contains(&column.len()) {
            context.warn(format!("{} was left out, as no network has its size.", quote(&name)));
        }
    }
    Ok(document)
}

fn title_of(line: Line, job: &Job) -> Result<String> {
    let unquoted = line.rest.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    strings::copied(&xml::unescape_leniently(unquoted.unwrap_or(line.rest)), job)
}

fn read_values(real: bool, lines: &mut Lines, job: &Job) -> Result<Column> {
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
            column.push(value.as_whole().filter(|_| !real).map_or(value, Value::Integer), job)?;
        }
        line.end()?;
    }
    column.narrowed(job)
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
    fn read_parameters(
        &mut self,
        mut line: Line,
        row: usize,
        known: &[Parameter],
        job: &Job,
    ) -> Result<()> {
        while !line.is_empty() && !line.rest.starts_with('%') {
            if line.rest.starts_with('[') {
                self.intervals.read(&mut line, row, job)?;
                continue;
            }
            let start = line;
            let key = take_label(&mut line)?.unwrap_or_default();
            let found = known.iter().find(|parameter| parameter.0.eq_ignore_ascii_case(&key));
            if let Some(&(_, name, true)) = found {
                self.attributes.set(name, row, line.number("a number")?.into(), job)?;
            } else if SHAPES.iter().any(|shape| shape.eq_ignore_ascii_case(&key)) {
                self.attributes.set("shape", row, Value::Text(&key), job)?;
            } else {
                let is_colour = found.is_some_and(|parameter| parameter.1.ends_with("color"));
                let value = match is_colour.then(|| take_rgb(&mut line)).flatten() {
                    Some(colour) => Some(colour.into()),
                    None => take_label(&mut line)?.filter(|_| parse_real(&key).is_none()),
                };
                let value = value.ok_or_else(|| start.expected("a parameter and its value"))?;
                self.attributes.set(
                    found.map_or(&key, |found| found.1),
                    row,
                    Value::Text(&value),
                    job,
                )?;
            }
        }
        Ok(())
    }

    fn finish(
        self,
        len: usize,
        known: &[Parameter],
        attributes: &mut Attributes,
        job: &Job,
    ) -> Result<()> {
        for (name, column) in self.attributes.finish(len, job)?.0 {
            let is_known = known.iter().any(|parameter| parameter.1 == name);
            attributes.add(
                &name,
                if is_known { column } else { plain::typed(column, job)? },
                job,
            )?;
        }
        self.intervals.finish(len, attributes, job)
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
    fn read_vertices(&mut self, mut head: Line, lines: &mut Lines, job: &Job) -> Result<()> {
        let count = head.count("the number of vertices")?;
        self.edges = EdgeList::sized(count as f64, 0.0, false, job)?;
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
                self.labels.set(row, Value::Text(&label), job)?;
            }
            let mut axes = 0;
            while let Some(position) = (axes < 3).then(|| line.parsed(parse_real)).flatten() {
                self.vertices.attributes.set(["x", "y", "z"][axes], row, position.into(), job)?;
                axes += 1;
            }
            self.vertices.read_parameters(line, row, VERTEX_PARAMETERS, job)?;
        }
        if (1..count).contains(&listed) {
            lines.clone().require("more vertices, or a section of edges")?;
        }
        Ok(())
    }

    fn read_links(
        &mut self,
        kind: &str,
        mut head: Line,
        lines: &mut Lines,
        job: &Job,
    ) -> Result<()> {
        let relation = head.eat(":").then(|| head.count("the number of a relation")).transpose()?;
        if let Some(relation) = relation.filter(|_| !head.is_empty()) {
            memory::reserve(&mut self.relation_names, 1, job)?;
            self.relation_names.insert(relation, title_of(head, job)?);
        }
        let is_arc = kind.starts_with("arcs") || kind == "matrix" && self.first_mode.is_none();
        self.edges.directed = is_arc;
        if kind == "matrix" {
            return self.read_matrix(relation, lines, job);
        }
        let count = self.edges.vertex_count;
        while let Some(mut line) = lines.read_until('*')? {
            let own = line.parsed(|word| word.strip_suffix(':')?.parse().ok()).or(relation);
            if kind.ends_with("list") {
                let from = signed_vertex(&mut line, count)?;
                while !line.is_empty() {
                    self.add(from, signed_vertex(&mut line, count)?, own, job)?;
                }
                continue;
            }
            let row = self.add(line.vertex(count)?, line.vertex(count)?, own, job)?;
            if let Some(weight) = line.parsed(parse_real) {
                self.links.attributes.set("weight", row, weight.into(), job)?;
            }
            self.links.read_parameters(line, row, EDGE_PARAMETERS, job)?;
        }
        Ok(())
    }

    fn read_matrix(&mut self, relation: Option<usize>, lines: &mut Lines, job: &Job) -> Result<()> {
        let (count, shift) = (self.edges.vertex_count, self.first_mode.unwrap_or(0));
        let (width, mut cell) = (count - shift, 0);
        let cells = self.first_mode.unwrap_or(count) * width;
        while cell < cells {
            let mut line = lines.require("another row of the matrix")?;
            while !line.is_empty() && cell < cells {
                let weight = line.number("a cell of the matrix")?;
                if weight != 0.0 {
                    let row = self.add(
                        (cell / width) as u32,
                        (shift + cell % width) as u32,
                        relation,
                        job,
                    )?;
                    self.links.attributes.set("weight", row, weight.into(), job)?;
                }
                cell += 1;
            }
            line.end()?;
        }
        Ok(())
    }

    fn add(&mut self, from: u32, to: u32, relation: Option<usize>, job: &Job) -> Result<usize> {
        let row = self.is_arc.len();
        self.edges.try_push(from, to, job)?;
        self.is_arc.try_push(self.edges.directed, job)?;
        if let Some(relation) = relation {
            self.relations.set(row, Value::Integer(relation as i64), job)?;
        }
        Ok(row)
    }

    fn finish(self, context: &Context) -> Result<Document> {
        let (count, edge_count, job) = (self.edges.vertex_count, self.is_arc.len(), context.job);
        let mut document = Document::new(self.edges);
        if !self.title.is_empty() {
            let title = Column::try_from_iter([Value::Text(&self.title)], job)?;
            document.graph_attributes.set("name", title);
        }
        let vertices = &mut document.vertex_attributes;
        if !self.labels.is_empty() || self.first_mode.is_some() {
            memory::check_bytes(64.0 * count as f64)?;
        }
        if let Some(first) = self.first_mode {
            vertices.set("type", plain::modes(first, count, job)?);
        }
        if !self.labels.is_empty() {
            let labels = self.labels.finish(count, job)?;
            vertices.set("id", labels.try_clone(job)?);
            vertices.set("name", labels);
        }
        self.vertices.finish(count, VERTEX_PARAMETERS, vertices, job)?;
        self.links.finish(edge_count, EDGE_PARAMETERS, &mut document.edge_attributes, job)?;
        if !self.relations.is_empty() {
            let numbers = self.relations.finish(edge_count, job)?;
            let name = |value: Value| self.relation_names.get(&(value.as_whole()? as usize));
            let named = numbers.values().map(|value| name(value).map_or(value, |n| Value::Text(n)));
            document.edge_attributes.add("relation", Column::try_from_iter(named, job)?, job)?;
        }
        document.settle_directions(&self.is_arc, context)?;
        Ok(document)
    }
}

/// Reads a vertex of a list, whose sign Pajek ignores.
fn signed_vertex(line: &mut Line, count: usize) -> Result<u32> {
    line.eat("-");
    line.vertex(count)
}
