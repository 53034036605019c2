//! Trees.

use crate::prelude::*;
use edgewise_core::trees;

#[entry_point]
fn minimum_spanning_forest(graph: Store, weights: Weights) -> Result<Ids> {
    run_on(&graph, 1, |graph, job| trees::minimum_spanning_forest(graph, weights, job))
        .map(OneBased)
}

#[entry_point]
fn random_spanning_forest(graph: Store, roots: Ids, seed: u64) -> Result<Ids> {
    run_on(&graph, 1, |graph, job| trees::random_spanning_forest(graph, &roots, seed, job))
        .map(OneBased)
}

#[entry_point]
fn to_prufer(graph: Store) -> Result<Ids> {
    run_on(&graph, 1, trees::to_prufer).map(OneBased)
}

#[entry_point]
fn unfold(graph: Store, roots: Ids, mode: Mode) -> Result<NamedList> {
    let (forest, originals) =
        run_on(&graph, 1, |graph, job| trees::unfold(graph, &roots, mode, job))?;
    NamedList::new().with("topology", forest)?.with("originals", OneBased(originals))
}

extendr_module! {
    mod trees;
    fn minimum_spanning_forest;
    fn random_spanning_forest;
    fn to_prufer;
    fn unfold;
}
