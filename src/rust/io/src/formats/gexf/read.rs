//! Reading GEXF: nodes, edges, declared attributes, spells and the viz module.

use super::META;
use super::values::{Declared, Spell, Spells};
use crate::VertexIds;
use crate::error::quote;
use crate::hints::Hint;
use crate::scan::parse_real;
use crate::xml::{Element, Xml};
use crate::{
    Attributes, AttributesBuilder, Column, Context, Document, Error, Names, Result, Value, strings,
};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// The vertices, or the edges.
#[derive(Default)]
struct Items {
    /// What GEXF itself defines, such as labels and positions.
    own: AttributesBuilder,
    spells: Spells,
    keys: Names,
    declared: Vec<Declared>,
}

struct Parser<'a, 'c> {
    xml: Xml<'a>,
    job: &'c Job,
    document: Document,
    ids: VertexIds,
    is_arc: Vec<bool>,
    items: [Items; 2],
}

/// Reads the graph that `index` picks.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut xml = Xml::new(text, job);
    let root = xml.child()?.filter(|root| root.is("gexf"));
    let root = root.ok_or_else(|| Error::expected(text, 0, "<gexf>"))?;
    let hints = Hint::parse_xml_comments(&text[..root.offset], job)?;
    let (document, ids, is_arc, items) = Default::default();
    let (mut parser, mut count) = (Parser { xml, job, document, ids, is_arc, items }, 0);
    while let Some(child) = parser.xml.child()? {
        count += usize::from(child.is("graph"));
        if child.is("meta") {
            parser.meta()?;
        } else if child.is("graph") && count == context.index()? + 1 {
            parser.graph(&child)?;
        } else {
            parser.xml.skip()?;
        }
    }
    context.found_graphs(count)?;
    let Parser { mut document, ids, is_arc, items: [vertices, edges], .. } = parser;
    ids.warn_of_undeclared(context);
    let ids = Column::Text(ids.resolve(&mut document.edges, job)?);
    document.vertex_attributes = vertices.finish(ids.len(), job)?;
    document.edge_attributes = edges.finish(is_arc.len(), job)?;
    if document.vertex_attributes.get("id").is_none() {
        document.vertex_attributes.0.insert(0, ("id".into(), ids));
    }
    Hint::restore_all(&hints, &mut document, job, |_, column| Ok(column))?;
    document.settle_directions(&is_arc, context)?;
    Ok(document)
}

impl Items {
    fn finish(self, len: usize, job: &Job) -> Result<Attributes> {
        memory::check_bytes(16.0 * len as f64 * self.declared.len() as f64)?;
        let mut attributes = self.own.finish_keeping_repeats(len, job)?;
        self.spells.finish("", len, &mut attributes, job)?;
        for declared in self.declared {
            declared.finish(len, &mut attributes, job)?;
        }
        Ok(attributes)
    }

    /// The attribute with this id, which `declared` makes if there is none yet.
    fn declare(
        &mut self,
        id: &str,
        job: &Job,
        declared: impl FnOnce() -> Declared,
    ) -> Result<&mut Declared> {
        let position = self.keys.intern(id, job)? as usize;
        if position == self.declared.len() {
            let declared = declared();
            job.charge_estimate(declared.title.len())?;
            self.declared.try_push(declared, job)?;
        }
        Ok(&mut self.declared[position])
    }
}

/// Charges for the few short-lived copies that are made of a name or a value.
fn charge_copies(text: &str, job: &Job) -> Result<()> {
    strings::charge_temporary(4 * text.len(), job)
}

fn number(text: &str, xml: &Xml, element: &Element) -> Result<Value<'static>> {
    let fault = || xml.fault(element, format!("Expected a number, but found {}.", quote(text)));
    parse_real(text.trim()).map(Value::Double).ok_or_else(fault)
}

impl Parser<'_, '_> {
    fn meta(&mut self) -> Result<()> {
        while let Some(child) = self.xml.child()? {
            let mut content = String::new();
            self.xml.content(&mut content)?;
            if let Some(name) = META.iter().find(|name| child.is(name) && !content.is_empty()) {
                self.document
                    .graph_attributes
                    .set(name, Column::try_from_iter([Value::Text(&content)], self.job)?);
            }
        }
        Ok(())
    }

    fn graph(&mut self, element: &Element) -> Result<()> {
        let default = self.xml.attribute(element, "defaultedgetype")?.unwrap_or_default();
        self.document.edges.directed = default.eq_ignore_ascii_case("directed");
        if let Some(name) = self.xml.attribute(element, "name")?.filter(|name| !name.is_empty()) {
            self.document
                .graph_attributes
                .set("name", Column::try_from_iter([Value::Text(&name)], self.job)?);
        }
        // The elements that are open, each with the node that it is or lies in.
        let mut open: Vec<Option<(usize, String)>> = vec![None];
        while let Some(owner) = open.last() {
            self.job.check()?;
            let Some(child) = self.xml.child()? else {
                open.pop();
                continue;
            };
            if child.is("node") {
                let node = self.node(&child, owner.as_ref().map(|owner| &*owner.1))?;
                open.try_push(Some(node), self.job)?;
            } else if child.is("edge") {
                self.edge(&child)?;
            } else if child.is("nodes") || child.is("edges") {
                self.job.charge_estimate(owner.as_ref().map_or(0, |owner| owner.1.len()))?;
                open.try_push(owner.clone(), self.job)?;
            } else if child.is("attributes") {
                self.declarations(&child)?;
            } else if let Some((row, _)) = owner {
                self.detail(0, *row, &child)?;
            } else {
                self.xml.skip()?;
            }
        }
        Ok(())
    }

    fn declarations(&mut self, element: &Element) -> Result<()> {
        let class = self.xml.attribute(element, "class")?.unwrap_or_default().to_lowercase();
        if class == "graph" {
            return self.xml.skip();
        }
        while let Some(child) = self.xml.child()? {
            let [id, title, kind] =
                ["id", "title", "type"].map(|key| self.xml.attribute(&child, key));
            let id =
                id?.ok_or_else(|| self.xml.fault(&child, "Expected an attribute with an id."))?;
            let mut declared =
                Declared::new(title?.unwrap_or(id.clone()), &kind?.unwrap_or_default());
            while let Some(detail) = self.xml.child()? {
                let mut content = String::new();
                self.xml.content(&mut content)?;
                if detail.is("default") {
                    declared.default = Some(content);
                }
            }
            self.items[usize::from(class == "edge")].declare(&id, self.job, || declared)?;
        }
        Ok(())
    }

    /// Reads a node's or an edge's start tag, and returns the values of the `wanted` keys.
    fn start_tag<const N: usize>(
        &mut self,
        (class, row): (usize, usize),
        element: &Element,
        wanted: [&str; N],
    ) -> Result<[Option<String>; N]> {
        let (items, mut spell) = (&mut self.items[class], Spell::default());
        let (mut found, job) = ([const { None }; N], self.job);
        self.xml.attributes(element, |key, value| {
            charge_copies(value, job)?;
            match key {
                _ if spell.take(key, value) => {}
                "label" | "kind" => items.own.set(key, row, Value::Text(value), job)?,
                "weight" => items.own.set(key, row, number(value, &self.xml, element)?, job)?,
                "timestamps" | "intervals" => {
                    items.spells.add_list(row, value, key == "timestamps", job)?
                }
                _ => {
                    if let Some(at) = wanted.iter().position(|name| name.eq_ignore_ascii_case(key))
                    {
                        found[at] = Some(value.to_owned());
                    }
                }
            }
            Ok(())
        })?;
        if spell.is_given() {
            items.spells.add(row, &spell, job)?;
        }
        Ok(found)
    }

    fn node(&mut self, element: &Element, around: Option<&str>) -> Result<(usize, String)> {
        let (row, job) = (self.ids.count(), self.job);
        let [id, parent] = self.start_tag((0, row), element, ["id", "pid"])?;
        let id = id.ok_or_else(|| self.xml.fault(element, "Expected a node with an id."))?;
        if !self.ids.declare(Some(&id), element.offset, job)? {
            return Err(self
                .xml
                .fault(element, format!("The node id {} is used twice.", quote(&id))));
        }
        if let Some(parent) = parent.as_deref().or(around) {
            self.items[0].own.set("parent", row, Value::Text(parent), job)?;
        }
        Ok((row, id))
    }

    fn edge(&mut self, element: &Element) -> Result<()> {
        let (row, job) = (self.is_arc.len(), self.job);
        let [from, to, kind, id] =
            self.start_tag((1, row), element, ["source", "target", "type", "id"])?;
        let fault = || self.xml.fault(element, "Expected an edge with a source and a target.");
        let (from, to) = from.zip(to).ok_or_else(fault)?;
        let from = self.ids.refer(&from, element.offset, job)?;
        let to = self.ids.refer(&to, element.offset, job)?;
        self.document.edges.try_push(from, to, job)?;
        let default = self.document.edges.directed;
        let is_arc = kind.map_or(default, |kind| kind.eq_ignore_ascii_case("directed"));
        self.is_arc.try_push(is_arc, job)?;
        if let Some(id) = id {
            self.items[1].own.set("id", row, Value::Text(&id), job)?;
        }
        while let Some(child) = self.xml.child()? {
            self.detail(1, row, &child)?;
        }
        Ok(())
    }

    /// Reads, to its end, one child of a node or an edge.
    fn detail(&mut self, class: usize, row: usize, element: &Element) -> Result<()> {
        let (xml, items, job) = (&mut self.xml, &mut self.items[class], self.job);
        charge_copies(element.name(), job)?;
        let name = element.name().to_ascii_lowercase();
        if !matches!(&*name, "attvalues" | "spells" | "slices" | "parents") {
            read_viz(&name, xml, element, row, &mut items.own, job)?;
            return xml.skip();
        }
        while let Some(child) = xml.child()? {
            let (mut spell, mut key, mut value) = (Spell::default(), None, None);
            xml.attributes(&child, |attribute, text| {
                charge_copies(text, job)?;
                match attribute {
                    "for" | "id" => key = Some(text.to_owned()),
                    "value" => value = Some(text.to_owned()),
                    _ => _ = spell.take(attribute, text),
                }
                Ok(())
            })?;
            match (&*name, key, value) {
                ("attvalues", Some(key), Some(value)) => {
                    let kind = if key == "weight" { "double" } else { "string" };
                    let declared = items.declare(&key, job, || Declared::new(key.clone(), kind))?;
                    if !declared.set(row, &value, &spell, job)? {
                        let (value, title) = (quote(&value), quote(&declared.title));
                        let message =
                            format!("Expected a value of the type of {title}, but found {value}.");
                        return Err(xml.fault(&child, message));
                    }
                }
                ("attvalues", None, _) => {
                    return Err(xml.fault(&child, "Expected a value with \"for\"."));
                }
                ("parents", Some(key), _) => {
                    items.own.set("parent", row, Value::Text(&key), job)?
                }
                ("spells" | "slices", ..) => items.spells.add(row, &spell, job)?,
                _ => {}
            }
            xml.skip()?;
        }
        Ok(())
    }
}

/// Reads the start tag of an element of the viz module, such as a position or a colour.
fn read_viz(
    name: &str,
    xml: &Xml,
    element: &Element,
    row: usize,
    own: &mut AttributesBuilder,
    job: &Job,
) -> Result<()> {
    let (mut channels, mut hex, mut opacity) = ([0; 3], None, 1.0);
    xml.attributes(element, |key, text| {
        charge_copies(text, job)?;
        let real = || number(text, xml, element).map(|value| value.as_double().unwrap_or(0.0));
        match (name, key) {
            ("position", "x" | "y" | "z") => own.set(key, row, real()?.into(), job)?,
            ("size", "value") => own.set("size", row, real()?.into(), job)?,
            ("thickness", "value") => own.set("width", row, real()?.into(), job)?,
            ("shape", "value") => own.set("shape", row, Value::Text(text), job)?,
            ("shape", "uri") => own.set("image", row, Value::Text(text), job)?,
            ("color", "r" | "g" | "b") => channels["rgb".find(key).unwrap_or(0)] = real()? as u8,
            ("color", "a" | "alpha") => opacity = real()?,
            ("color", "hex") => hex = Some(text.trim_start_matches('#').to_uppercase()),
            _ => {}
        }
        Ok(())
    })?;
    if name == "color" {
        let mut colour = match hex {
            Some(short) if short.len() == 3 => short.chars().flat_map(|digit| [digit; 2]).collect(),
            Some(digits) => digits,
            None => channels.map(|channel| format!("{channel:02X}")).concat(),
        };
        if opacity < 1.0 && colour.len() == 6 {
            colour += &format!("{:02X}", (255.0 * opacity).round() as u8);
        }
        own.set("color", row, Value::Text(&format!("#{colour}")), job)?;
    }
    Ok(())
}
