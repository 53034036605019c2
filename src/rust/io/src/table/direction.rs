//! Whether the edges of a table are directed.

use super::{Layout, words};
use crate::error::quote;
use crate::{Context, Document, Result, Value, collect};

/// What Gephi writes for an undirected and for a directed edge, in its languages.
#[rustfmt::skip]
const TYPES: [&[&str]; 2] = [
    &[
        "undirected", "non orienté", "non-orienté", "non dirigé", "ungerichtet", "no dirigida",
        "no dirigido", "não dirigido", "não direcionado", "non orientato", "neřízená",
        "neorientovaná", "неориентированное", "неориентированный", "无向", "无向的", "無向", "無向性",
    ],
    &[
        "directed", "orienté", "dirigé", "gerichtet", "dirigida", "dirigido", "direcionado",
        "orientato", "řízená", "orientovaná", "ориентированное", "ориентированный", "有向", "有向的",
        "有向性",
    ],
];

fn is_arc(value: Value) -> Option<bool> {
    let text = value.as_text().filter(|text| text.len() < 40)?;
    let is = |word: &&str| word.eq_ignore_ascii_case(text);
    let position = TYPES.iter().position(|words| is(&words[0])).or_else(|| {
        let lower = text.to_lowercase();
        TYPES.iter().position(|words| words.contains(&&*lower))
    });
    position.map(|position| position == 1)
}

/// Sets the direction by the argument `directed`, else by the comments, else to `default`. If
/// neither of those speaks and the table has Gephi's `Type` column, it returns whether each edge is
/// an arc.
pub fn settle(
    document: &mut Document,
    layout: &Layout,
    default: bool,
    context: &Context,
) -> Result<Option<Vec<bool>>> {
    let stated = context.options.flag("directed")?.or_else(|| layout.stated_direction());
    document.edges.directed = stated.unwrap_or(default);
    let is_literal = |name: &str| {
        layout.names.iter().position(|known| known == name).is_some_and(|at| layout.is_literal(at))
    };
    let mut attributes = document.edge_attributes.iter().filter(|_| stated.is_none());
    let found = attributes.find(|named| words::names_direction(named.0) && !is_literal(named.0));
    let Some((name, types)) = found else { return Ok(None) };
    let arc_or_gap = |value: Value| if value.is_missing() { Some(default) } else { is_arc(value) };
    let arcs = collect::all(types.values().map(arc_or_gap), context.job)?;
    if arcs.is_none() && types.values().take(1000).any(|value| is_arc(value) == Some(false)) {
        context.warn(format!(
            "The column {} calls some edges undirected, but has other words too, so it was not \
             followed. Say which with `directed`.",
            quote(name)
        ));
    }
    Ok(arcs)
}
