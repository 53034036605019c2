//! Writing edge lists, as bare pairs or as a table.

use crate::column::infer::looks_typed;
use crate::error::quote_all;
use crate::plain::{self, Chosen};
use crate::table::own_header::{ENDS, NAMED_ENDS};
use crate::table::write::{Fields, check_attributes, warn_of_carriage_returns};
use crate::{Context, Document, Output, Result, Scope, Texts, number, strings};
use edgewise_core::runtime::prelude::*;

/// Writes positions from zero, sorted, with nothing else: what every program reads.
/// It takes O(m log m) time. Beside a table of `vertices`, it writes a table with tabs.
pub fn write_pairs(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    if context.options.has("vertices") {
        return write_table(document, '\t', out, context);
    }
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
/// The argument `vertices` says that a second table holds the vertices.
pub fn write_table(
    document: &Document,
    separator: char,
    out: &mut Output,
    context: &Context,
) -> Result<()> {
    let Document { edges, edge_attributes: attributes, .. } = document;
    let (job, is_alone) = (context.job, !context.options.has("vertices"));
    let names = Chosen::named(&document.vertex_attributes, "name").distinct_texts(job)?;
    context.warn_unwritten("a table of edges", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => !is_alone || name == "name" && names.is_some(),
        Scope::Edge => true,
    });
    context.mention_direction(document, true);
    let ends = match &names {
        Some(names) => check_names(document, names, is_alone, context)?,
        None if is_alone => {
            warn_of_last_vertices(document, context);
            ENDS
        }
        None => ENDS,
    };
    check_attributes(Scope::Edge, attributes.iter(), separator, context)?;
    let fields = Fields::new(separator, names.as_ref(), attributes.iter(), context)?;
    out.text(&fields.header(fields.of_ends(ends), attributes.names(), job)?)?;
    let names = names.map(|names| fields.of_names(&names, ends[0], job)).transpose()?;
    let push_end = |line: &mut String, vertex: u32| match &names {
        Some(names) => line.push_str(names.get(vertex as usize).unwrap_or_default()),
        None => number::push_integer(line, vertex),
    };
    out.rows(edges.edge_count(), |row, line| {
        push_end(line, edges.from[row]);
        line.push(separator);
        push_end(line, edges.to[row]);
        attributes.iter().for_each(|(_, column)| fields.push(line, column.get(row)));
        line.push('\n');
    })
}

/// Warns of names that will not come back, and returns the headings of the two ends.
fn check_names(
    document: &Document,
    names: &Texts,
    is_alone: bool,
    context: &Context,
) -> Result<[&'static str; 2]> {
    let has_edge = plain::has_edge(&document.edges, context.job)?;
    let named = |wanted| {
        let pairs = names.iter().flatten().zip(&has_edge);
        pairs.filter(move |pair| *pair.1 == wanted).map(|pair| pair.0)
    };
    if is_alone && has_edge.contains(&false) {
        context.warn(format!(
            "Left out, as they have no edge: the vertices {}. Keep them with `vertices`.",
            quote_all(named(false))
        ));
    }
    warn_of_carriage_returns(Scope::Vertex, "name", names, context);
    // A name is tried as a number in a copy.
    strings::charge_temporary(2 * names.longest(), context.job)?;
    let are_numbers = named(true).all(|name| number::parse(name).is_some());
    let are_typed = are_numbers || named(true).take(1000).all(looks_typed);
    Ok(if are_typed { NAMED_ENDS } else { ENDS })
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
