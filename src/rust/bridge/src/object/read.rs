//! Reads and checks a graph object in igraph's saved layout, whichever package made it.

use super::{
    ATTRIBUTES_SLOT, CACHE, ENVIRONMENT_SLOT, FORMAT, FORMAT_NAME, ID, IGRAPH_VERSION,
    IGRAPH_VERSION_NAME, LAYOUT_LENGTH, TRANSIENT, endpoints, named_parts, or_no_attributes, write,
};
use crate::runtime::{Result, Sexp, Store, ToR, Transient, Value, damaged, is_cache, new_cache};
use edgewise_core::graph::MAX_COUNT;
use extendr_ffi::SEXPTYPE;

/// The named list of parts, or `None` if this is no graph in a layout that we know.
pub fn parts(graph: Sexp) -> Result<Option<Value>> {
    if !has_known_layout(graph) {
        return Ok(None);
    }
    let environment = graph.item(ENVIRONMENT_SLOT);
    let [igraph_version, format, id, cache, transient] =
        environment.variables([IGRAPH_VERSION_NAME, FORMAT_NAME, ID, CACHE, TRANSIENT])?;
    if is_later(igraph_version, IGRAPH_VERSION) || is_later(format, FORMAT) {
        return Ok(None);
    }
    let renewed = |name, value: Result<Value>| {
        value.and_then(|value| environment.define(&[(name, value.view())]).map(|()| value))
    };
    let id = if id.is(SEXPTYPE::STRSXP) { id.to_r() } else { renewed(ID, write::new_id()) }?;
    let cache = if is_cache(cache) { cache.to_r() } else { renewed(CACHE, new_cache()) }?;
    let transient = match Transient::of(transient) {
        Some(_) => transient.to_r()?,
        None => renewed(TRANSIENT, Transient::allocate())?,
    };

    let is_count = |n: &f64| (0.0..=MAX_COUNT as f64).contains(n) && *n as i32 as f64 == *n;
    let n = graph.item(0).number().filter(is_count);
    let directed = graph.item(1).number().filter(|flag| [0.0, 1.0].contains(flag));
    let (Some(n), Some(directed)) = (n, directed.map(|flag| flag == 1.0)) else {
        return Err(damaged("Its vertex count or its direction is missing."));
    };
    let saved = [graph.item(2), graph.item(3)];
    let [from, to] = endpoints::as_integers(saved, directed, cache.view(), transient.view())?;
    let [own, vertices, edges] =
        [1, 2, 3].map(|kind| or_no_attributes(graph.item(ATTRIBUTES_SLOT).item(kind)));
    let (own, vertices, edges) = (own?, vertices?, edges?);

    let (count, direction) = (Value::integers([n as i32].into_iter())?, directed.to_r()?);
    let parts = named_parts([
        count.view(),
        direction.view(),
        from.view(),
        to.view(),
        own,
        vertices,
        edges,
        id.view(),
        cache.view(),
        transient.view(),
        Sexp::null(),
    ])?;
    let edge_count = parts.view().parse::<Store>()?.edge_count();
    if !(fits(own, None) && fits(vertices, Some(n as usize)) && fits(edges, Some(edge_count))) {
        return Err(damaged("Its attributes do not match its size."));
    }
    Ok(Some(parts))
}

fn has_known_layout(graph: Sexp) -> bool {
    let (environment, attributes) = (graph.item(ENVIRONMENT_SLOT), graph.item(ATTRIBUTES_SLOT));
    (graph.inherits("edgewise_graph") || graph.inherits("igraph"))
        && graph.len() == LAYOUT_LENGTH
        && environment.is(SEXPTYPE::ENVSXP)
        && attributes.is(SEXPTYPE::VECSXP)
        && attributes.len() >= 4
}

/// Whether a version is above the `known` one. Before 1.5 igraph named its layout by a text, and
/// changed nothing that we read.
fn is_later(version: Sexp, known: i32) -> bool {
    version.number().is_some_and(|number| number > f64::from(known))
}

/// Whether this is a named list whose elements, if `rows` is given, are columns of that length.
fn fits(attributes: Sexp, rows: Option<usize>) -> bool {
    let is_column = |column: Sexp, rows| {
        // A classed list, such as a record type, may count its length differently.
        (column.len() == rows || (column.is(SEXPTYPE::VECSXP) && column.has_class()))
            && !column.inherits("data.frame")
    };
    attributes.is(SEXPTYPE::VECSXP)
        && attributes.names().len() == attributes.len()
        && rows
            .is_none_or(|rows| (0..attributes.len()).all(|i| is_column(attributes.item(i), rows)))
}
