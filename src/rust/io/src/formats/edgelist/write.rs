//! Writing edge lists, as bare pairs or as a table.

use crate::error::quote_all;
use crate::plain::{self, Chosen};
use crate::table::write::{
    charge_head, push_field, push_text, quoted_names, shows_its_type, warn_of_carriage_returns,
};
use crate::{Column, Context, Document, Output, Result, Scope, number};
use edgewise_core::runtime::prelude::*;

/// Writes positions from zero, sorted, with nothing else: what every program reads.
/// It takes O(m log m) time.
pub fn write_pairs(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    context.warn_unwritten("an edge list", document, |_, _| false);
    context.mention_direction(document, true);
    warn_of_last_vertices(document, context);
    let pack = |(from, to)| u64::from(from) << 32 | u64::from(to);
    let mut pairs = document.edges.edges().map(pack).collect_vec(context.job)?;
    pairs.try_sort(context.job)?;
    out.rows(pairs.len(), |row, line| {
        number::push_integer(line, pairs[row] >> 32);
        line.push(' ');
        number::push_integer(line, pairs[row] as u32);
        line.push('\n');
    })
}

/// Writes a header, then each edge with its attributes. The ends are names if all are distinct.
pub fn write_table(
    document: &Document,
    separator: char,
    out: &mut Output,
    context: &Context,
) -> Result<()> {
    let Document { edges, edge_attributes: attributes, .. } = document;
    let job = context.job;
    let names = Chosen::named(&document.vertex_attributes, "name").distinct_texts(job)?;
    context.warn_unwritten("a table of edges", document, |scope, name| {
        scope == Scope::Edge || scope == Scope::Vertex && name == "name" && names.is_some()
    });
    context.mention_direction(document, true);
    let mut ends = ["from", "to"];
    if let Some(names) = &names {
        let has_edge = plain::has_edge(edges, job)?;
        let named = |wanted| {
            names
                .iter()
                .flatten()
                .zip(&has_edge)
                .filter(move |pair| *pair.1 == wanted)
                .map(|pair| pair.0)
        };
        if has_edge.contains(&false) {
            context.warn(format!(
                "Left out, as they have no edge: the vertices {}.",
                quote_all(named(false))
            ));
        }
        // This header keeps the reader from taking numbers for positions.
        if named(true).all(|name| number::parse(name).is_some()) {
            ends = ["from_name", "to_name"];
        }
        warn_of_carriage_returns(Scope::Vertex, "name", names, context);
    } else {
        warn_of_last_vertices(document, context);
    }
    let mut unclear = Vec::new();
    for (name, column) in attributes.iter() {
        if !shows_its_type(column, separator, job)? {
            unclear.try_push(name, job)?;
        }
    }
    if !unclear.is_empty() && edges.edge_count() > 0 {
        context.warn(format!(
            "A table has no types, so these edge attributes will be read back with another type \
             or time zone: {}.",
            quote_all(unclear)
        ));
    }
    charge_head(attributes, job)?;
    let mut header = ends.join(&separator.to_string());
    for (name, column) in attributes.iter() {
        header.push(separator);
        push_text(&mut header, name, separator);
        if let Column::Text(texts) = column {
            warn_of_carriage_returns(Scope::Edge, name, texts, context);
        }
    }
    out.text(&(header + "\n"))?;
    let names = names.map(|names| quoted_names(&names, separator, job)).transpose()?;
    let push_end = |line: &mut String, vertex: u32| match &names {
        Some(names) => line.push_str(names.get(vertex as usize).unwrap_or_default()),
        None => number::push_integer(line, vertex),
    };
    out.rows(edges.edge_count(), |row, line| {
        push_end(line, edges.from[row]);
        line.push(separator);
        push_end(line, edges.to[row]);
        attributes.iter().for_each(|(_, column)| push_field(line, column.get(row), separator));
        line.push('\n');
    })
}

fn warn_of_last_vertices(document: &Document, context: &Context) {
    let edges = &document.edges;
    let used = edges.from.iter().chain(&edges.to).max().map_or(0, |&last| last as usize + 1);
    if used < edges.vertex_count {
        context.warn(format!(
            "An edge list cannot show the vertices after the last one with an edge. Read it with \
             `n = {}` to get them back.",
            edges.vertex_count
        ));
    }
}
