//! Cycles.

use crate::prelude::*;
use edgewise_core::cycles::{self, Trail};
use edgewise_core::paths::Paths;

impl ToR for Trail {
    fn to_r(self) -> Result<Value> {
        let list = NamedList::new().with("vertices", OneBased(self.vertices))?;
        list.with("edges", OneBased(self.edges))?.to_r()
    }
}

#[entry_point]
fn topological_order(graph: Store, mode: Mode) -> Result<Ids> {
    run_on(&graph, 1, |graph, job| cycles::topological_order(graph, mode, job)).map(OneBased)
}

#[entry_point]
fn find_cycle(graph: Store, mode: Mode) -> Result<Trail> {
    run_on(&graph, 1, |graph, job| cycles::find_cycle(graph, mode, job))
}

#[entry_point]
fn shortest_cycle(graph: Store) -> Result<Ids> {
    run_on(&graph, 1, cycles::shortest_cycle).map(OneBased)
}

/// Whether a trail along all edges can be closed; `NULL` if there is none.
#[entry_point]
fn eulerian_is_closed(graph: Store) -> Result<Option<bool>> {
    Ok(run_on(&graph, 1, cycles::eulerian_kind)?.map(|kind| kind == cycles::Eulerian::Closed))
}

#[entry_point]
fn eulerian_trail(graph: Store) -> Result<Option<Trail>> {
    run_on(&graph, 1, cycles::eulerian_trail)
}

#[entry_point]
fn simple_cycles(
    graph: Store,
    mode: Mode,
    shortest: usize,
    longest: usize,
    limit: usize,
) -> Result<Paths> {
    run_on(&graph, 1, |graph, job| {
        cycles::simple_cycles(graph, mode, shortest..=longest, limit, job)
    })
}

#[entry_point]
fn feedback_edges(graph: Store, weights: Weights, is_exact: bool) -> Result<Ids> {
    let found = run_on(&graph, 10, |graph, job| match is_exact && graph.is_directed() {
        true => cycles::lightest_feedback_edges(graph, weights, job),
        false => cycles::feedback_edges(graph, weights, job),
    });
    found.map(OneBased)
}

#[entry_point]
fn feedback_vertices(graph: Store, weights: &[f64]) -> Result<Ids> {
    run_on(&graph, 10, |graph, job| cycles::lightest_feedback_vertices(graph, weights, job))
        .map(OneBased)
}

extendr_module! {
    mod cycles;
    fn topological_order;
    fn find_cycle;
    fn shortest_cycle;
    fn eulerian_is_closed;
    fn eulerian_trail;
    fn simple_cycles;
    fn feedback_edges;
    fn feedback_vertices;
}
