//! Reading GraphML: graphs, nodes, edges and their data.

use super::keys::{Keys, parse_flag};
use super::{runs, yed};
use crate::error::{line_at, quote, quote_all};
use crate::xml::{Element, Xml};
use crate::{AttributesBuilder, Column, Context, Document, Error, Result, Scope, Value, VertexIds};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

/// Reads the graph that `index` picks.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut parser = Parser::new(text, context);
    match parser.xml.child()? {
        Some(root) if root.is("graphml") => {}
        other => {
            return Err(Error::expected(text, other.map_or(0, |root| root.offset), "<graphml>"));
        }
    }
    let (index, mut count) = (context.index()?, 0);
    while let Some(child) = parser.xml.child()? {
        count += usize::from(child.is("graph"));
        if child.is("key") {
            parser.keys.declare(&mut parser.xml, &child, job)?;
        } else if child.is("graph") && count == index + 1 {
            parser.edges.directed = parser.graph(&child, None, true)?;
        } else {
            parser.xml.skip()?;
        }
    }
    if let Some(second) = parser.xml.child()? {
        return Err(Error::expected(text, second.offset, "nothing after </graphml>"));
    }
    context.found_graphs(count)?;
    parser.finish()
}

/// The state of reading a file, or one run of its edges.
pub struct Parser<'a> {
    pub xml: Xml<'a>,
    pub context: &'a Context<'a>,
    pub keys: Keys,
    pub ids: VertexIds,
    /// For a run of edges that is read apart, the file's ids. A run can add no id and no key.
    pub outer_ids: Option<&'a VertexIds>,
    pub edges: EdgeList,
    pub is_arc: Vec<bool>,
    /// Attributes that no key declares: ids, parents, descriptions, drawings.
    pub extras: [AttributesBuilder; 3],
    content: String,
}

/// [`Xml`] limits the depth to which these methods call each other.
impl<'a> Parser<'a> {
    /// A parser at the start of `text`.
    pub fn new(text: &'a str, context: &'a Context<'a>) -> Self {
        let (keys, ids, outer_ids, edges, is_arc, extras, content) = Default::default();
        Self {
            xml: Xml::new(text, context.job),
            context,
            keys,
            ids,
            outer_ids,
            edges,
            is_arc,
            extras,
            content,
        }
    }

    /// Reads a graph, which may be nested in the node `parent`, and returns its `edgedefault`.
    fn graph(
        &mut self,
        element: &Element,
        parent: Option<&str>,
        outer_default: bool,
    ) -> Result<bool> {
        let directed = match self.xml.attribute(element, "edgedefault")? {
            None => outer_default,
            Some(word) if word.eq_ignore_ascii_case("directed") => true,
            Some(word) if word.eq_ignore_ascii_case("undirected") => false,
            Some(word) => {
                let message =
                    format!("Expected \"directed\" or \"undirected\", but found {}.", quote(&word));
                return Err(self.xml.fault(element, message));
            }
        };
        let (mut next_attempt, job) = (0, self.context.job);
        while let Some(child) = self.xml.child()? {
            job.check()?;
            if child.is("edge") {
                self.edge(&child, directed)?;
                if parent.is_none() && child.offset >= next_attempt {
                    next_attempt = runs::read_ahead(self, directed)?;
                }
            } else if child.is("node") {
                self.node(&child, parent, directed)?;
            } else if child.is("hyperedge") {
                return Err(self
                    .xml
                    .fault(&child, "Expected edges with two ends, but found a <hyperedge>."));
            } else if child.is("key") {
                self.keys.declare(&mut self.xml, &child, job)?;
            } else if parent.is_none() {
                self.detail(&child, Scope::Graph, 0)?;
            } else {
                self.content.clear();
                self.xml.content(&mut self.content)?;
                if !self.content.trim().is_empty() {
                    self.context.warn("The nested graphs' own attributes were left out.");
                }
            }
        }
        Ok(directed)
    }

    fn node(&mut self, element: &Element, parent: Option<&str>, directed: bool) -> Result<()> {
        let job = self.context.job;
        let (row, extras) = (self.ids.count(), &mut self.extras[Scope::Vertex as usize]);
        self.xml.attributes(element, |name, value| {
            if !name.eq_ignore_ascii_case("id") {
                keep_attribute(extras, name, row, value, job)?;
            } else if self.ids.count() > row
                || !self.ids.declare(Some(value), element.offset, job)?
            {
                return Err(self
                    .xml
                    .fault(element, format!("Two nodes have the id {}.", quote(value))));
            }
            Ok(())
        })?;
        if self.ids.count() == row {
            return Err(self.xml.fault(element, "Expected an `id` in this <node>."));
        }
        if let Some(parent) = parent {
            extras.set("parent", row, Value::Text(parent), job)?;
        }
        self.children(element, Scope::Vertex, row, directed)
    }

    /// Reads an `<edge>` to its end.
    pub fn edge(&mut self, element: &Element, directed: bool) -> Result<()> {
        let job = self.context.job;
        let (row, extras) = (self.is_arc.len(), &mut self.extras[Scope::Edge as usize]);
        let (mut from, mut to, mut is_arc) = (None, None, directed);
        let mut slot = |id: &str| match self.outer_ids {
            Some(ids) => ids.slot(id).ok_or_else(runs::needs_whole_file),
            None => self.ids.refer(id, element.offset, job),
        };
        self.xml.attributes(element, |name, value| {
            if name.eq_ignore_ascii_case("source") {
                from = Some(slot(value)?);
            } else if name.eq_ignore_ascii_case("target") {
                to = Some(slot(value)?);
            } else if name.eq_ignore_ascii_case("directed") {
                is_arc = parse_flag(value).ok_or_else(|| {
                    let message = format!(
                        "Expected true or false for `directed`, but found {}.",
                        quote(value)
                    );
                    self.xml.fault(element, message)
                })?;
            } else {
                keep_attribute(extras, name, row, value, job)?;
            }
            Ok(())
        })?;
        let (Some(from), Some(to)) = (from, to) else {
            return Err(self
                .xml
                .fault(element, "Expected a `source` and a `target` in this <edge>."));
        };
        self.edges.try_push(from, to, job)?;
        self.is_arc.try_push(is_arc, job)?;
        self.children(element, Scope::Edge, row, directed)
    }

    fn children(
        &mut self,
        owner: &Element,
        scope: Scope,
        row: usize,
        directed: bool,
    ) -> Result<()> {
        while let Some(child) = self.xml.child()? {
            if child.is("data") {
                self.data(&child, scope, row)?;
            } else if self.outer_ids.is_some() && !child.is("desc") {
                return Err(runs::needs_whole_file());
            } else if child.is("graph") {
                let id = self.xml.attribute(owner, "id")?.unwrap_or_default();
                self.graph(&child, Some(&id), directed)?;
            } else if child.is("node") || child.is("edge") {
                return Err(Error::expected(
                    self.xml.text,
                    child.offset,
                    &format!("</{}>", owner.name()),
                ));
            } else {
                self.detail(&child, scope, row)?;
            }
        }
        Ok(())
    }

    fn detail(&mut self, element: &Element, scope: Scope, row: usize) -> Result<()> {
        let job = self.context.job;
        if element.is("data") {
            return self.data(element, scope, row);
        } else if element.is("locator") {
            self.context.warn("A <locator> points to content in another file, which was not read.");
        }
        self.content.clear();
        self.xml.content(&mut self.content)?;
        if element.is("desc") {
            self.extras[scope as usize].set("desc", row, Value::Text(self.content.trim()), job)?;
        }
        Ok(())
    }

    fn data(&mut self, element: &Element, scope: Scope, row: usize) -> Result<()> {
        let job = self.context.job;
        let mut slot = None;
        self.xml.attributes(element, |name, value| {
            if name.eq_ignore_ascii_case("key") {
                slot = Some(match self.keys.known_slot(scope, value) {
                    Some(slot) => slot,
                    None if self.outer_ids.is_some() => return Err(runs::needs_whole_file()),
                    None => self.keys.new_slot(scope, value, self.xml.text, job)?,
                });
            }
            Ok(())
        })?;
        let slot =
            slot.ok_or_else(|| self.xml.fault(element, "Expected a `key` in this <data>."))?;
        self.content.clear();
        let content = match self.xml.child_after_text(&mut self.content)? {
            None => Some(self.content.as_str()),
            Some(first) => {
                let drawn = &mut self.extras[scope as usize];
                let is_drawing =
                    yed::read(&mut self.xml, first, row, drawn, &mut self.content, job)?;
                Some(self.content.trim()).filter(|text| !is_drawing && !text.is_empty())
            }
        };
        match content {
            Some(content) => {
                self.keys.set(scope, slot, row, content, job, |why| self.xml.fault(element, why))
            }
            None => Ok(()),
        }
    }

    fn finish(mut self) -> Result<Document> {
        let job = self.context.job;
        if let Some((_, offset)) = self.ids.undeclared().next() {
            self.context.warn(format!(
                "Edges end at ids that no <node> declares, first on line {}. \
                 They were added as vertices: {}.",
                line_at(self.xml.text.as_bytes(), offset),
                quote_all(self.ids.undeclared().map(|found| found.0))
            ));
        }
        let ids = self.ids.resolve(&mut self.edges, job)?;
        let lengths = [1, self.edges.vertex_count, self.edges.edge_count()];
        let mut document = Document::new(self.edges);
        for ((scope, len), extras) in Scope::ALL.into_iter().zip(lengths).zip(self.extras) {
            let attributes = document.attributes_mut(scope);
            *attributes = self.keys.finish(scope, len, job)?;
            for (name, column) in extras.finish(len, job)?.0 {
                match attributes.get(&name) {
                    Some(known) if known.values().all(Value::is_missing) => {
                        attributes.try_set(&name, column, job)?
                    }
                    Some(known) if name == "id" || *known == column => {}
                    _ => attributes.add(&name, column, job)?,
                }
            }
        }
        if document.vertex_attributes.get("id").is_none() && !ids.is_empty() {
            document.vertex_attributes.set("id", Column::Text(ids));
        }
        document.settle_directions(&self.is_arc, self.context)?;
        Ok(document)
    }
}

/// Keeps an XML attribute such as `label`, but not hints to parsers such as `parse.indegree`.
pub fn keep_attribute(
    extras: &mut AttributesBuilder,
    name: &str,
    row: usize,
    value: &str,
    job: &Job,
) -> Result<()> {
    if !name.bytes().any(|byte| byte == b':' || byte == b'.') && name != "xmlns" {
        extras.set(name, row, Value::Text(value), job)?;
    }
    Ok(())
}
