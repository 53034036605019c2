//! Reading XGMML. The nodes and edges of a group, which is a graph inside a node, join the graph.

use crate::error::quote;
use crate::hints::Hint;
use crate::xml::{Element, Xml};
use crate::{AttributesBuilder, Column, Context, Document, Error, Result, Scope, Value};
use crate::{ColumnBuilder, VertexIds, number, plain};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// The item that an element describes, or `None` inside a group but outside its nodes and edges.
type Owner = Option<(Scope, usize)>;

struct Parser<'a, 'c> {
    xml: Xml<'a>,
    job: &'c Job,
    document: Document,
    ids: VertexIds,
    is_arc: Vec<bool>,
    labels: ColumnBuilder,
    attributes: [AttributesBuilder; 3],
}

fn is_set(flag: &str) -> bool {
    flag == "1" || flag.eq_ignore_ascii_case("true")
}

/// Reads the graph.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut xml = Xml::new(text, job);
    let root = xml.child()?.filter(|root| root.is("graph"));
    let root = root.ok_or_else(|| Error::expected(text, 0, "<graph>"))?;
    let hints = Hint::parse_xml_comments(&text[..root.offset], job)?;
    let (document, ids, is_arc, labels, attributes) = Default::default();
    let mut parser = Parser { xml, job, document, ids, is_arc, labels, attributes };
    parser.document.edges.directed =
        parser.xml.attribute(&root, "directed")?.is_some_and(|flag| is_set(&flag));
    let title = parser.xml.attribute(&root, "label")?.filter(|_| hints.is_empty());
    parser.read_content()?;
    let Parser { mut document, ids, is_arc, labels, attributes: [graph, vertices, edges], .. } =
        parser;
    ids.warn_of_undeclared(context);
    let ids = ids.resolve(&mut document.edges, job)?;
    document.graph_attributes = graph.finish_as_graph_attributes(job)?;
    if let Some(title) = title.filter(|_| document.graph_attributes.get("name").is_none()) {
        document.graph_attributes.set("name", Column::try_from_iter([Value::Text(&title)], job)?);
    }
    document.vertex_attributes = vertices.finish(ids.len(), job)?;
    document.edge_attributes = edges.finish(is_arc.len(), job)?;
    if hints.is_empty() && document.vertex_attributes.get("name").is_none() {
        let labels = labels.finish(ids.len(), job)?;
        plain::set_names(&mut document.vertex_attributes, ids, labels, 1, job)?;
    }
    Hint::restore_all(&hints, &mut document, job, |_, column| Ok(column))?;
    match context.options.flag("directed")? {
        Some(wanted) => document.edges.directed = wanted,
        None => document.settle_directions(&is_arc, context)?,
    }
    Ok(document)
}

impl Parser<'_, '_> {
    fn read_content(&mut self) -> Result<()> {
        let mut open: Vec<Owner> = vec![Some((Scope::Graph, 0))];
        while let Some(&owner) = open.last() {
            let Some(child) = self.xml.child()? else {
                open.pop();
                continue;
            };
            let inner = if child.is("node") {
                Some(self.node(&child)?)
            } else if child.is("edge") {
                Some(self.edge(&child)?)
            } else if child.is("graph") {
                Some(None)
            } else if child.is("att") {
                self.attribute(&child, owner)?
            } else {
                if let (Some((Scope::Vertex, row)), true) = (owner, child.is("graphics")) {
                    self.graphics(&child, row)?;
                }
                self.xml.skip()?;
                None
            };
            open.try_extend(inner, self.job)?;
        }
        Ok(())
    }

    fn node(&mut self, element: &Element) -> Result<Owner> {
        let [id, label, name] = self.xml.attribute_values(element, ["id", "label", "name"])?;
        // A node without an id refers to one that is declared elsewhere.
        let Some(id) = id else { return Ok(None) };
        let row = self.ids.count();
        if !self.ids.declare(Some(&id), element.offset, self.job)? {
            return Err(self
                .xml
                .fault(element, format!("The node id {} is used twice.", quote(&id))));
        }
        self.labels.set(row, label.or(name).as_deref().into(), self.job)?;
        Ok(Some((Scope::Vertex, row)))
    }

    fn edge(&mut self, element: &Element) -> Result<Owner> {
        let keys = ["source", "target", "label", "weight", "cy:directed", "xlink:href"];
        let [from, to, label, weight, is_arc, link] = self.xml.attribute_values(element, keys)?;
        let (row, job) = (self.is_arc.len(), self.job);
        let Some((from, to)) = from.zip(to) else {
            let fault = || self.xml.fault(element, "Expected an edge with a source and a target.");
            return link.map(|_| None).ok_or_else(fault);
        };
        let from = self.ids.refer(&from, element.offset, job)?;
        self.document.edges.try_push(from, self.ids.refer(&to, element.offset, job)?, job)?;
        self.is_arc
            .try_push(is_arc.map_or(self.document.edges.directed, |flag| is_set(&flag)), job)?;
        let attributes = &mut self.attributes[Scope::Edge as usize];
        if let Some(label) = label {
            attributes.set("label", row, Value::Text(&label), job)?;
        }
        if let Some(weight) = weight {
            attributes.set("weight", row, typed(&weight, "real", &self.xml, element)?, job)?;
        }
        Ok(Some((Scope::Edge, row)))
    }

    /// Reads an `<att>`. One that has no value may hold a group, and is left open.
    fn attribute(&mut self, element: &Element, owner: Owner) -> Result<Option<Owner>> {
        let [name, kind, value] = self.xml.attribute_values(element, ["name", "type", "value"])?;
        let kind = kind.unwrap_or_default();
        let (Some((scope, row)), Some(name), true) =
            (owner, name, value.is_some() || kind == "list")
        else {
            return Ok(Some(None));
        };
        let attributes = &mut self.attributes[scope as usize];
        if let Some(value) = value.filter(|_| kind != "list") {
            attributes.set(&name, row, typed(&value, &kind, &self.xml, element)?, self.job)?;
            return self.xml.skip().map(|()| None);
        }
        let mut items = Column::default();
        while let Some(item) = self.xml.child()? {
            let [kind, value] = self.xml.attribute_values(&item, ["type", "value"])?;
            let value = value
                .as_deref()
                .map(|value| typed(value, kind.as_deref().unwrap_or_default(), &self.xml, &item));
            items.push(value.transpose()?.into(), self.job)?;
            self.xml.skip()?;
        }
        attributes.set(&name, row, Value::List(&items.narrowed(self.job)?), self.job)?;
        Ok(None)
    }

    fn graphics(&mut self, element: &Element, row: usize) -> Result<()> {
        let drawing = [("x", "real"), ("y", "real"), ("color", "string")];
        let values = self.xml.attribute_values(element, ["x", "y", "fill"])?;
        for ((name, kind), value) in drawing.into_iter().zip(values) {
            if let Some(value) = value {
                let value = typed(&value, kind, &self.xml, element)?;
                self.attributes[Scope::Vertex as usize].set(name, row, value, self.job)?;
            }
        }
        Ok(())
    }
}

fn typed<'a>(text: &'a str, kind: &str, xml: &Xml, element: &Element) -> Result<Value<'a>> {
    let value = match (kind, text.trim()) {
        ("real" | "integer" | "boolean", "") => Some(Value::Missing),
        ("real", digits) => number::parse_double(digits).map(Value::Double),
        ("integer", digits) => number::parse(digits),
        ("boolean", flag) => Some(Value::Logical(is_set(flag))),
        _ => Some(Value::Text(text)),
    };
    value
        .ok_or_else(|| xml.fault(element, format!("Expected a number, but found {}.", quote(text))))
}
