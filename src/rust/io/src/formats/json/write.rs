//! Writing JSON in each of its dialects.

use super::HINTS;
use crate::document::unused_name;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::json::push_members;
use crate::plain::{self, Chosen};
use crate::{Column, Context, Document, Kind, Output, Result, Scope, Value};
use edgewise_core::runtime::prelude::*;

/// The keys that give a file its structure, so that an attribute must go by another.
const RESERVED: [&[&str]; 3] = [&[], &["id", "key"], &["source", "target", "undirected"]];

/// Writes the graph with all its attributes, in the dialect that is asked for, or else `default`.
/// With neither, the edges stand under d3's key and again under networkx's.
pub fn write(
    document: &Document,
    default: Option<&str>,
    out: &mut Output,
    context: &Context,
) -> Result<()> {
    charge_head(document, context.job)?;
    let dialects = ["d3", "networkx", "graphology", "cytoscape"];
    let chosen = context.options.choice("dialect", &dialects)?.or(default);
    let dialect = chosen.unwrap_or("d3");
    let (edges, id_key) = (&document.edges, if dialect == "graphology" { "key" } else { "id" });
    let text = |name| {
        Chosen::named(&document.vertex_attributes, name).0.filter(|c| c.1.kind() == Kind::Text)
    };
    let (mut given, job) = (None, context.job);
    for name in ["id", "name"] {
        if given.is_none() {
            given = Chosen(text(name)).distinct_texts(job)?.map(|ids| (name, ids));
        }
    }
    let id_name = given.as_ref().map_or("", |given| given.0);
    let ids = match given {
        Some((_, ids)) => Column::Text(ids),
        None if matches!(dialect, "d3" | "networkx") => {
            Column::Integer((0..edges.vertex_count as i32).collect_vec(job)?)
        }
        None => Column::Text(plain::positions(edges.vertex_count, job)?),
    };
    let (mut hints, mut columns) = (Vec::new(), <[Vec<(String, &Column)>; 3]>::default());
    for scope in Scope::ALL {
        let attributes = document.attributes(scope);
        for (name, column) in attributes.iter() {
            let taken = |key: &str| {
                RESERVED[scope as usize].contains(&key)
                    || key != name && attributes.get(key).is_some()
            };
            let is_id = scope == Scope::Vertex && name == id_name && !name.is_empty();
            let key = if is_id { id_key.to_owned() } else { unused_name(name, taken) };
            hints.push(Hint::new(scope, &key, name, column));
            columns[scope as usize].extend((!is_id).then_some((key, column)));
        }
    }
    if id_name.is_empty() {
        hints.push(Hint::new(Scope::Vertex, id_key, "", &ids));
    }
    let (directed, kind) = (edges.directed, if edges.directed { "directed" } else { "undirected" });
    // networkx merges parallel edges unless it is told to expect them.
    let multi = plain::has_parallel_edges(edges, job)?;
    let mut head = match dialect {
        "graphology" => format!(
            "{{\"options\": {{\"type\": \"{kind}\", \"multi\": {multi}, \"allowSelfLoops\": true}},\n\"attributes\": {{"
        ),
        _ => {
            let key = if dialect == "cytoscape" { "data" } else { "graph" };
            format!("{{\"directed\": {directed}, \"multigraph\": {multi},\n\"{key}\": {{")
        }
    };
    push_members(
        &mut head,
        columns[0].iter().map(|(key, column)| (&**key, plain::whole_value(column))),
    );
    let hints: Vec<_> = hints.iter().map(|hint| format!("\n  \"{hint}\"")).collect();
    head += &format!("}},\n\"{HINTS}\": [{}\n],\n", hints.join(","));
    head += if dialect == "cytoscape" { "\"elements\": {\"nodes\": [" } else { "\"nodes\": [" };
    out.text(&head)?;
    let push_item = |text: &mut String, scope: Scope, row: usize, own: &[(&str, Value)]| {
        text.push_str(if row == 0 { "\n  {" } else { ",\n  {" });
        text.push_str(if dialect == "cytoscape" { "\"data\": {" } else { "" });
        push_members(text, own.iter().copied());
        text.push_str(if dialect == "graphology" { ", \"attributes\": {" } else { "" });
        let values = columns[scope as usize].iter().map(|(key, column)| (&**key, column.get(row)));
        // JSON has infinity only as text, which Cytoscape would make zero, so it stays out of `data`.
        let is_apart = |member: &(&str, Value)| {
            dialect == "cytoscape"
                && matches!(member.1, Value::Double(number) if !number.is_finite())
        };
        push_members(text, values.clone().filter(|member| !is_apart(member)));
        if dialect == "cytoscape" && values.clone().any(|member| is_apart(&member)) {
            text.push_str("}, \"metadata\": {");
            push_members(text, values.filter(is_apart));
        }
        text.push_str(if matches!(dialect, "d3" | "networkx") { "}" } else { "}}" });
    };
    out.rows(edges.vertex_count, |row, text| {
        push_item(text, Scope::Vertex, row, &[(id_key, ids.get(row))])
    })?;
    let keys = match chosen {
        None => &["links", "edges"][..],
        Some("d3") => &["links"],
        Some(_) => &["edges"],
    };
    for key in keys {
        out.text(&format!("\n],\n\"{key}\": ["))?;
        out.rows(edges.edge_count(), |row, text| {
            let [from, to] = [edges.from[row], edges.to[row]].map(|end| ids.get(end as usize));
            push_item(text, Scope::Edge, row, &[("source", from), ("target", to)]);
        })?;
    }
    out.text(if dialect == "cytoscape" { "\n]}}\n" } else { "\n]}\n" })
}
