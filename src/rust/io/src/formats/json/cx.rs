//! Reading CX, in both versions: an array of fragments, each with the elements of some aspects.

use super::HINTS;
use super::outline::{Outline, Raw};
use super::records::{id_text, scalar};
use crate::error::quote;
use crate::hints::Hint;
use crate::{AttributesBuilder, Column, Context, Document, Error, Names, Result, Value};
use crate::{VertexIds, number, strings};
use edgewise_core::Job;
use serde_json::{Map, Value as Json};

/// Whether the root is an array that begins as CX does.
pub fn has_aspects(root: &Outline, job: &Job) -> Result<bool> {
    let Some(first) = root.values.first().filter(|first| root.raw.is_array() && first.is_object())
    else {
        return Ok(false);
    };
    let first = first.outline(job)?;
    let is_alone = first.values.len() == 1 && root.values.len() > 1;
    Ok(["CXVersion", "numberVerification", "metaData"].iter().any(|key| first.get(key).is_some())
        || is_alone
            && ["nodes", "networkAttributes"]
                .iter()
                .any(|key| first.get(key).is_some_and(Raw::is_array)))
}

/// Visits each element of an aspect, in all fragments.
fn for_each(
    root: &Outline,
    aspect: &str,
    job: &Job,
    mut visit: impl FnMut(&Json) -> Result<()>,
) -> Result<()> {
    for fragment in &root.values {
        let Some(elements) = fragment.get(aspect, job)?.filter(|raw| raw.is_array()) else {
            continue;
        };
        elements.outline(job)?.values.iter().try_for_each(|raw| visit(&raw.parse(job)?))?;
    }
    Ok(())
}

/// The value in its declared type, such as `double` or `list_of_long`. The first version spells
/// every value as text.
fn typed<'a>(json: &'a Json, kind: &str) -> Option<Value<'a>> {
    Some(match (kind.trim_start_matches("list_of_"), scalar(json)?) {
        ("string" | "", value) => value,
        (_, Value::Text("" | "null")) => Value::Missing,
        ("boolean", Value::Text(text)) => {
            number::parse_logical(text).map_or(Value::Text(text), Value::Logical)
        }
        ("double", Value::Text(text)) => {
            number::parse_double(text).map_or(Value::Text(text), Value::Double)
        }
        (_, Value::Text(text)) => number::parse(text).unwrap_or(Value::Text(text)),
        ("double", Value::Integer(whole)) => Value::Double(whole as f64),
        (_, value) => value,
    })
}

fn set(
    attributes: &mut AttributesBuilder,
    name: &str,
    row: usize,
    json: &Json,
    kind: &str,
    job: &Job,
) -> Result<()> {
    let items = json
        .as_array()
        .map(|items| Column::from_all(items.iter().map(|item| typed(item, kind)), job));
    match (typed(json, kind), items.transpose()?.flatten()) {
        (Some(value), _) => attributes.set(name, row, value, job),
        (_, Some(items)) => attributes.set(name, row, Value::List(&items.narrowed(job)?), job),
        _ => attributes.set(name, row, Value::Text(&json.to_string()), job),
    }
}

/// The attributes of the network, the nodes or the edges.
#[derive(Default)]
struct Items {
    values: AttributesBuilder,
    /// In the second version: for each name, its type `d`, its alias `a` and its default `v`.
    declared: Map<String, Json>,
}

impl Items {
    /// Sets what an element of the second version holds, and the defaults of what it lacks.
    fn set_declared(&mut self, row: usize, values: &Json, job: &Job) -> Result<()> {
        let key_of = |name: &'_ str, declaration: &'_ Json| {
            declaration["a"].as_str().unwrap_or(name).to_owned()
        };
        let mut known = 0;
        for (name, declaration) in &self.declared {
            let given = values.get(key_of(name, declaration)).or(values.get(name));
            known += usize::from(given.is_some());
            if let Some(json) = given.or(declaration.get("v")) {
                set(
                    &mut self.values,
                    name,
                    row,
                    json,
                    declaration["d"].as_str().unwrap_or(""),
                    job,
                )?;
            }
        }
        for (key, json) in values.as_object().filter(|all| all.len() > known).into_iter().flatten()
        {
            if !self
                .declared
                .iter()
                .any(|(name, declaration)| name == key || declaration["a"] == **key)
            {
                set(&mut self.values, key, row, json, "", job)?;
            }
        }
        Ok(())
    }

    /// Sets the values that stand under short keys of an element, each as its attribute.
    fn set_own(
        &mut self,
        row: usize,
        element: &Json,
        keys: &[(&str, &str, &str)],
        job: &Job,
    ) -> Result<()> {
        for (key, name, kind) in keys {
            if let Some(json) = element.get(key).filter(|json| !json.is_null()) {
                set(&mut self.values, name, row, json, kind, job)?;
            }
        }
        Ok(())
    }

    /// Sets an attribute of the first version, for each element that it is a property of.
    fn set_listed(
        &mut self,
        element: &Json,
        row_of: impl Fn(&str) -> Option<u32>,
        job: &Job,
    ) -> Result<()> {
        let owners =
            element["po"].as_array().map_or(std::slice::from_ref(&element["po"]), Vec::as_slice);
        let (name, kind) =
            (element["n"].as_str().unwrap_or("value"), element["d"].as_str().unwrap_or(""));
        for owner in owners.iter().map(id_text) {
            let unknown = || {
                Error::content(format!(
                    "The attribute {} is of {}, which is not in the file.",
                    quote(name),
                    quote(&owner)
                ))
            };
            set(
                &mut self.values,
                name,
                row_of(&owner).ok_or_else(unknown)? as usize,
                &element["v"],
                kind,
                job,
            )?;
        }
        Ok(())
    }
}

const POSITION: [(&str, &str, &str); 3] =
    [("x", "x", "double"), ("y", "y", "double"), ("z", "z", "double")];

/// Reads the nodes, the edges and their attributes. Styles and other aspects are passed over.
pub fn read(root: &Outline, context: &Context) -> Result<Document> {
    let job = context.job;
    for_each(root, "status", job, |status| match status["success"] == false {
        true => Err(Error::content(format!(
            "The file says that it is incomplete: {}.",
            quote(&id_text(&status["error"]))
        ))),
        false => Ok(()),
    })?;
    let [mut network, mut nodes, mut edges] = <[Items; 3]>::default();
    for_each(root, "attributeDeclarations", job, |element| {
        for (items, key) in
            [(&mut network, "networkAttributes"), (&mut nodes, "nodes"), (&mut edges, "edges")]
        {
            let declared = element[key].as_object().into_iter().flatten();
            job.charge_estimate(declared.clone().map(|entry| 1024 + entry.0.len()).sum())?;
            items
                .declared
                .extend(declared.map(|(name, declaration)| (name.clone(), declaration.clone())));
        }
        Ok(())
    })?;
    let id_of = |element: &Json| {
        element.get("@id").or(element.get("id")).map(|id| id_text(id).into_owned())
    };
    let (mut document, mut ids, mut edge_ids) = <(Document, VertexIds, Names)>::default();
    for_each(root, "nodes", job, |node| {
        let (row, id) =
            (ids.count(), id_of(node).ok_or_else(|| Error::content("A node has no id."))?);
        if !ids.declare(Some(&id), 0, job)? {
            return Err(Error::content(format!("The node id {} is used twice.", quote(&id))));
        }
        nodes.set_own(row, node, &[("n", "name", ""), ("r", "represents", "")], job)?;
        nodes.set_declared(row, &node["v"], job)?;
        nodes.set_own(row, node, &POSITION, job)
    })?;
    for_each(root, "edges", job, |edge| {
        let row = document.edges.edge_count();
        let fault = |what: &str| Error::content(format!("Edge {} {what}.", row + 1));
        let end = |key| {
            ids.slot(&id_text(&edge[key])).ok_or_else(|| fault("ends at no node of the file"))
        };
        document.edges.try_push(end("s")?, end("t")?, job)?;
        if edge_ids.intern(&id_of(edge).unwrap_or(format!("#{row}")), job)? as usize != row {
            return Err(fault("has the id of an earlier one"));
        }
        edges.set_own(row, edge, &[("i", "interaction", "")], job)?;
        edges.set_declared(row, &edge["v"], job)
    })?;
    for_each(root, "nodeAttributes", job, |element| {
        nodes.set_listed(element, |id| ids.slot(id), job)
    })?;
    for_each(root, "edgeAttributes", job, |element| {
        edges.set_listed(element, |id| edge_ids.get(id), job)
    })?;
    for_each(root, "cartesianLayout", job, |place| match ids.slot(&id_text(&place["node"])) {
        Some(row) => nodes.set_own(row as usize, place, &POSITION, job),
        None => Ok(()),
    })?;
    let is_first_version = root.values[0].get("CXVersion", job)?.is_none();
    for_each(root, "networkAttributes", job, |element| match is_first_version {
        true => set(
            &mut network.values,
            element["n"].as_str().unwrap_or("value"),
            0,
            &element["v"],
            element["d"].as_str().unwrap_or(""),
            job,
        ),
        false => network.set_declared(0, element, job),
    })?;
    document.edges.vertex_count = ids.count();
    document.vertex_attributes = nodes.values.finish(ids.count(), job)?;
    document.edge_attributes = edges.values.finish(document.edges.edge_count(), job)?;
    document.graph_attributes = network.values.finish_as_graph_attributes(job)?;
    restore_own(root, &mut document, context)?;
    Ok(document)
}

/// Follows the aspect in which our own files keep their direction and their hints.
fn restore_own(root: &Outline, document: &mut Document, context: &Context) -> Result<()> {
    let (mut stated, mut hints, job) = (None, Vec::new(), context.job);
    for_each(root, HINTS, job, |own| {
        stated = own["directed"].as_bool();
        let lines = own["hints"].as_array().into_iter().flatten().filter_map(Json::as_str);
        strings::charge_temporary(lines.clone().map(str::len).sum(), job)?;
        hints = Hint::parse_all(lines, job)?;
        Ok(())
    })?;
    document.edges.directed = context.options.flag("directed")?.or(stated).unwrap_or(true);
    Hint::restore_all(&hints, document, job, |_, column| Ok(column))
}
