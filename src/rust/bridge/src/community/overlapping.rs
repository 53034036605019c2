//! Groups that may overlap.

use crate::prelude::*;
use edgewise_core::community;
use edgewise_core::runtime::memory;

#[entry_point]
fn clique_percolation(graph: Store, k: usize) -> Result<OneBased<Lists>> {
    run_on(&graph, 100, |graph, job| community::clique_percolation(graph, k, job)).map(OneBased)
}

#[entry_point]
fn crosses_groups(graph: Store, groups: OneBased<Lists>) -> Result<Vec<bool>> {
    run_on(&graph, 2, |graph, job| community::crosses_groups(graph, &groups, job))
}

#[entry_point]
fn graphlet_basis(graph: Store, weights: &[f64]) -> Result<NamedList> {
    let (cliques, thresholds) =
        run_on(&graph, 100, |graph, job| community::graphlet_basis(graph, weights, job))?;
    NamedList::new().with("cliques", OneBased(cliques))?.with("thresholds", thresholds)
}

#[entry_point]
fn project_graphlets(
    graph: Store,
    weights: &[f64],
    cliques: OneBased<Lists>,
    start: &[f64],
    steps: usize,
) -> Result<Vec<f64>> {
    run_on(&graph, steps, |graph, job| {
        let start = memory::copied(start, job)?;
        community::project_graphlets(graph, weights, &cliques, start, steps, job)
    })
}

extendr_module! {
    mod overlapping;
    fn clique_percolation;
    fn crosses_groups;
    fn graphlet_basis;
    fn project_graphlets;
}
