//! Writing Pajek's networks and projects.

use super::intervals::Times;
use super::{EDGE_PARAMETERS, Parameter, SHAPES, VERTEX_PARAMETERS};
use crate::formats::head::charge_head;
use crate::plain::{self, Chosen};
use crate::{
    Attributes, Column, Context, Document, Kind, Names, Output, Result, Scope, Value, number,
    strings,
};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

/// The parameters and times that the vertices, or the edges, have.
struct Extras<'a> {
    parameters: Vec<(Parameter, &'a Column)>,
    times: Times<'a>,
}

impl<'a> Extras<'a> {
    fn of(attributes: &'a Attributes, known: &[Parameter]) -> Self {
        let find = |&parameter: &Parameter| {
            let column = attributes.get(parameter.1)?;
            let fits = if parameter.2 { column.is_numeric() } else { column.kind() == Kind::Text };
            fits.then_some((parameter, column))
        };
        Self { parameters: known.iter().filter_map(find).collect(), times: Times::of(attributes) }
    }

    fn holds(&self, name: &str) -> bool {
        self.times.holds(name) || self.parameters.iter().any(|(parameter, _)| parameter.1 == name)
    }

    fn finish_line(&self, out: &mut String, row: usize) {
        for ((keyword, ..), column) in &self.parameters {
            match column.get(row) {
                Value::Missing => {}
                Value::Text(text) => push_quoted(out, &[" ", keyword, " "], text),
                value => {
                    out.extend([" ", keyword]);
                    plain::push_spaced(out, value);
                }
            }
        }
        self.times.push(out, row);
        out.push('\n');
    }
}

fn push_quoted(out: &mut String, before: &[&str], text: &str) {
    out.extend(before.iter().copied().chain(["\""]));
    // Some readers take a backslash before the closing quote as an escape.
    let (text, closing) = text.strip_suffix('\\').map_or((text, "\""), |rest| (rest, "&#92;\""));
    plain::push_with_entities(out, text, |letter| letter == '"');
    out.push_str(closing);
}

fn push_title(out: &mut String, keyword: &str, title: &str) {
    out.extend([keyword, " "]);
    let padded = title.trim() != title;
    plain::push_with_entities(out, title, |letter| {
        letter == '"' || padded && letter.is_whitespace()
    });
    out.push('\n');
}

/// The `type` of each vertex and the size of the first mode, if the graph is two-mode.
fn two_mode(document: &Document) -> Option<(&[Option<bool>], usize)> {
    let Column::Logical(types) = document.vertex_attributes.get("type")? else { return None };
    let first = types.iter().filter(|&&side| side == Some(false)).count();
    let within = |(from, to): (u32, u32)| types[from as usize] == types[to as usize];
    (first > 0 && !types.contains(&None) && !document.edges.edges().any(within))
        .then_some((types, first))
}

/// A copy of a two-mode graph with its first mode first, as Pajek needs.
fn sorted_by_mode(document: &Document, types: &[Option<bool>], job: &Job) -> Result<Document> {
    let mut order = memory::with_capacity(types.len(), job)?;
    for mode in [Some(false), Some(true)] {
        order.extend((0..types.len() as u32).filter(|&vertex| types[vertex as usize] == mode));
    }
    let mut new_ids = memory::zeroed::<u32>(order.len(), job)?;
    (0..).zip(&order).for_each(|(new_id, &vertex)| new_ids[vertex as usize] = new_id);
    let mut sorted = Document::new(EdgeList::new(types.len(), document.edges.directed));
    let renumbered = |ends: &[u32]| ends.iter().map(|&end| new_ids[end as usize]).collect_vec(job);
    sorted.edges.from = renumbered(&document.edges.from)?;
    sorted.edges.to = renumbered(&document.edges.to)?;
    for scope in Scope::ALL {
        for (name, column) in document.attributes(scope).iter() {
            let copy = if scope == Scope::Vertex {
                column.take(&order, job)
            } else {
                column.try_clone(job)
            }?;
            sorted.attributes_mut(scope).0.try_push((strings::copied(name, job)?, copy), job)?;
        }
    }
    Ok(sorted)
}

/// Writes a network, and for a `project` also the vertices' other numbers.
pub fn write(
    document: &Document,
    project: bool,
    out: &mut Output,
    context: &Context,
) -> Result<()> {
    charge_head(document, context.job)?;
    let (types, first_mode) = two_mode(document).unzip();
    let mut sorted = None;
    if let Some(types) = types.filter(|types| !types.is_sorted()) {
        context.message("Pajek lists the first mode first, so the vertices were sorted by `type`.");
        sorted = Some(sorted_by_mode(document, types, context.job)?);
    }
    let document = sorted.as_ref().unwrap_or(document);
    let (vertices, count) = (&document.vertex_attributes, document.edges.vertex_count);
    let labels = Chosen(Chosen::named(vertices, "name").0.or(Chosen::named(vertices, "id").0));
    let axis = |name| Chosen::named(vertices, name).if_numeric();
    let mut axes: Vec<_> = ["x", "y", "z"].map(axis).into();
    let usable = axes.iter().take_while(|axis| axis.0.is_some() && !axis.has_gaps()).count();
    axes.truncate(if usable == 1 { 0 } else { usable });
    let is_shape = |value: Value| value.is_missing() || SHAPES.iter().any(|&s| value == s.into());
    let shapes = Chosen(Chosen::named(vertices, "shape").0.filter(|c| c.1.values().all(is_shape)));
    let extras = Extras::of(vertices, VERTEX_PARAMETERS);
    let on_line = |name: &str| {
        axes.iter().chain([&labels, &shapes]).any(|chosen| chosen.is(name))
            || extras.holds(name)
            || name == "type" && first_mode.is_some()
            || name == "id" && vertices.get("id") == vertices.get("name")
    };
    let fits_project = |(name, column): &(&str, &Column)| column.is_numeric() && !on_line(name);
    let vectors =
        vertices.iter().filter(|_| project).filter(fits_project).collect_vec(context.job)?;
    let title = document.graph_attributes.get("name").and_then(|c| plain::whole_value(c).as_text());
    let mut head = String::new();
    if project || title.is_some() {
        push_title(&mut head, "*Network", title.unwrap_or_default());
    }
    head += &format!("*Vertices {count}");
    plain::push_spaced(&mut head, first_mode.map(|first| first as i64).into());
    out.text(&(head + "\n"))?;
    let listed = vertices.names().any(|name| name != "type" && on_line(name));
    out.rows(if listed { count } else { 0 }, |row, text| {
        number::push_integer(text, row + 1);
        let mut rest = String::new();
        axes.iter()
            .chain([&shapes])
            .for_each(|column| plain::push_spaced(&mut rest, column.get(row)));
        extras.finish_line(&mut rest, row);
        match labels.get(row) {
            Value::Missing if rest == "\n" => {}
            Value::Missing => push_quoted(text, &[" "], &(row + 1).to_string()),
            label => push_quoted(text, &[" "], &label.to_string()),
        }
        text.push_str(&rest);
    })?;
    let on_edges = write_edges(document, out, context.job)?;
    for (name, column) in &vectors {
        let mut head = "\n".to_owned();
        let keyword = if column.kind() == Kind::Integer { "*Partition" } else { "*Vector" };
        push_title(&mut head, keyword, name);
        out.text(&format!("{head}*Vertices {count}\n"))?;
        out.rows(count, |row, text| *text += &format!("{}\n", column.get(row)))?;
    }
    context.warn_unwritten("Pajek", document, |scope, name| match scope {
        Scope::Graph => name == "name" && title.is_some(),
        Scope::Vertex => on_line(name) || vectors.iter().any(|vector| vector.0 == name),
        Scope::Edge => on_edges.contains(&name),
    });
    Ok(())
}

/// Writes the sections of edges, and returns the attributes that they hold.
fn write_edges<'a>(document: &'a Document, out: &mut Output, job: &Job) -> Result<Vec<&'a str>> {
    let (edges, attributes) = (&document.edges, &document.edge_attributes);
    let (weights, extras) = (Chosen::weights(document), Extras::of(attributes, EDGE_PARAMETERS));
    let is_relation = |value: Value| match value {
        Value::Integer(number) => number >= 0,
        _ => matches!(value, Value::Missing | Value::Text(_)),
    };
    let relations = Chosen::named(attributes, "relation").0;
    let relations = Chosen(relations.filter(|named| named.1.values().all(is_relation)));
    let mut names = Names::default();
    for (row, relation) in relations.0.iter().flat_map(|named| named.1.values()).enumerate() {
        job.check_at(row)?;
        if let Value::Text(name) = relation {
            names.intern(name, job)?;
        }
    }
    let push_head = |text: &mut String, relation: Value| {
        text.push_str(if edges.directed { "*Arcs" } else { "*Edges" });
        match relation {
            Value::Text(name) => {
                let number = names.get(name).unwrap_or_default() + 1;
                push_quoted(text, &[&format!(" :{number} ")], name);
            }
            Value::Integer(number) => *text += &format!(" :{number}"),
            _ => {}
        }
        text.push('\n');
    };
    out.rows(edges.edge_count().max(1), |row, text| {
        if edges.edge_count() == 0 {
            return push_head(text, Value::Missing);
        } else if row == 0 || relations.get(row) != relations.get(row - 1) {
            push_head(text, relations.get(row));
        }
        plain::push_ends(text, edges.from[row], edges.to[row]);
        plain::push_spaced(text, weights.get(row));
        extras.finish_line(text, row);
    })?;
    let written = |name: &&str| weights.is(name) || relations.is(name) || extras.holds(name);
    Ok(attributes.names().filter(written).collect())
}
