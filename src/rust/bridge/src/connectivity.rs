//! Components, blocks and dominators.

use crate::prelude::*;
use edgewise_core::connectivity;

#[entry_point]
fn components(graph: Store, mode: Mode) -> Result<NamedList> {
    let found = run_on(&graph, 1, |graph, job| connectivity::components(graph, mode, job))?;
    let count = found.sizes.len() as f64;
    NamedList::new()
        .with("membership", OneBasedDoubles(found.membership))?
        .with("csize", Doubles(found.sizes))?
        .with("no", count)
}

#[entry_point]
fn blocks(graph: Store) -> Result<NamedList> {
    let found = run_on(&graph, 1, connectivity::blocks)?;
    NamedList::new()
        .with("vertices", OneBased(found.vertices))?
        .with("edges", OneBased(found.edges))?
        .with("tree_edges", OneBased(found.tree_edges))?
        .with("articulation_points", OneBased(found.articulation_points))
}

#[entry_point]
fn articulation_points(graph: Store) -> Result<Ids> {
    let graph = graph.graph();
    let cost = Cost::lookups(graph, Mode::All, 0);
    run(cost, |job| connectivity::articulation_points(graph, job)).map(OneBased)
}

#[entry_point]
fn bridges(graph: Store) -> Result<Ids> {
    run_on(&graph, 1, connectivity::bridges).map(OneBased)
}

#[entry_point]
fn dominators(graph: Store, root: Id, mode: Mode) -> Result<Ids> {
    run_on(&graph, 1, |graph, job| connectivity::dominators(graph, *root, mode, job)).map(OneBased)
}

extendr_module! {
    mod connectivity;
    fn components;
    fn blocks;
    fn articulation_points;
    fn bridges;
    fn dominators;
}
