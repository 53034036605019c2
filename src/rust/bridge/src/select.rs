//! Picking vertices and edges, and making sequences of their ids.

use crate::prelude::*;
use crate::runtime::{Numeric, StringKey};
use edgewise_core::collections::slices::as_arrays;
use edgewise_core::{NONE, query};

/// The first vertex of each name. The attribute `repeated` is a name that several have, if any.
#[entry_point]
fn find_names(graph: Store, names: Sexp, wanted: &[StringKey]) -> Result<Value> {
    let (ids, repeated) = if graph.should_scan_names(wanted.len()) {
        let names: &[StringKey] = names.parse()?;
        let position = |key| names.iter().position(|name| name == key).map_or(NONE, |at| at as u32);
        let is_repeated = |key: &StringKey| names.iter().filter(|&name| name == key).count() > 1;
        (Value::one_based(wanted.iter().map(position))?, wanted.iter().copied().find(is_repeated))
    } else {
        let index = graph.name_index(names)?;
        let ids = Value::one_based(wanted.iter().map(|&key| index.position(key)))?;
        (ids, index.first_repeated(wanted))
    };
    if let Some(name) = repeated {
        ids.set_attribute(c"repeated", Value::known_strings([name].into_iter()))?;
    }
    Ok(ids)
}

#[entry_point]
fn find_edges(graph: Store, pairs: Ids, directed: bool) -> Result<Ids> {
    let graph = graph.graph();
    let cost = Cost::lookups(graph, Mode::Out, pairs.len());
    run(cost, |job| query::find_edge(graph, as_arrays(&pairs).0, directed, job)).map(OneBased)
}

#[entry_point]
fn edges_between(graph: Store, sources: Ids, mut targets: Option<Ids>, mode: Mode) -> Result<Ids> {
    let graph = graph.graph();
    let cost = Cost::lookups(graph, mode, sources.len());
    run(cost, |job| {
        targets.iter_mut().try_for_each(|targets| targets.0.try_sort(job))?;
        query::edges_between(graph, &sources, Ids::optional(&targets), mode, job)
    })
    .map(OneBased)
}

/// Gives each vector of `ids` the attributes of `template`, its own `names`, and if there are
/// `named_ends` the labels of its edges.
#[entry_point]
fn as_sequences(
    ids: ListOf<&[i32]>,
    names: Option<&[StringKey]>,
    named_ends: Option<Sexp>,
    template: Sexp,
) -> Result<Value> {
    Value::sequences(&ids.0, template, names, named_ends)
}

/// Labels such as "a|b" for the edges `ids`, which are put together only if they are read.
#[entry_point]
fn edge_labels(named_ends: Sexp, ids: Sexp) -> Result<Value> {
    Value::edge_labels(named_ends, ids)
}

#[entry_point]
fn sorted_set(ids: Ids) -> Result<Ids> {
    run(Cost::SERIAL, |job| edgewise_core::graph::sorted_set(&ids, job)).map(OneBased)
}

/// Whether all values are whole numbers from `min` to `max`.
#[entry_point]
fn are_whole(values: Numeric, min: f64, max: f64) -> bool {
    // Adding 2^52 rounds away any fraction, and unlike `trunc()` it is vectorised without SSE4.
    const ALL_WHOLE: f64 = (1u64 << 52) as f64;
    let is_whole = |x: f64| (x + ALL_WHOLE - ALL_WHOLE == x) | (x >= ALL_WHOLE);
    let is_within = |x: f64| (x >= min) & (x <= max);
    // There is no early exit, which would keep the loops from being vectorised.
    match values {
        Numeric::Doubles(values) => {
            values.iter().fold(true, |all, &x| all & is_within(x) & is_whole(x.abs()))
        }
        Numeric::Integers(values) => {
            values.iter().fold(true, |all, &x| all & (x != i32::MIN) & is_within(f64::from(x)))
        }
    }
}

extendr_module! {
    mod select;
    fn find_names;
    fn find_edges;
    fn edges_between;
    fn as_sequences;
    fn edge_labels;
    fn sorted_set;
    fn are_whole;
}
