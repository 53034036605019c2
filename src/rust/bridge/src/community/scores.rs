//! Scoring and comparing partitions, and reading dendrograms.

use super::Merges;
use crate::prelude::*;
use edgewise_core::community::{self, Quality};

/// The modularity of a partition whose `labels` are at most the number of vertices.
#[entry_point]
fn modularity(
    graph: Store,
    labels: Ids,
    weights: Weights,
    resolution: f64,
    directed: bool,
) -> Result<f64> {
    let quality = Quality::modularity(weights, resolution, directed);
    run_on(&graph, 1, |graph, job| quality.of(graph, &labels, job))
}

#[entry_point]
fn modularity_matrix(
    graph: Store,
    weights: Weights,
    resolution: f64,
    directed: bool,
) -> Result<Value> {
    let quality = Quality::modularity(weights, resolution, directed);
    let (graph, n) = (graph.graph(), graph.vertex_count());
    Value::matrix_with(n, n, |cells| {
        run(Cost::all_pairs(n), |job| community::modularity_matrix(graph, quality, cells, job))
    })
}

#[entry_point]
fn compare_partitions(first: Ids, second: Ids) -> Result<NamedList> {
    let found = run(Cost(first.len() as f64), |job| community::compare(&first, &second, job))?;
    NamedList::new()
        .with("vi", found.variation)?
        .with("nmi", found.shared_information)?
        .with("split.join", found.projections.to_vec())?
        .with("rand", found.rand)?
        .with("adjusted.rand", found.adjusted_rand)
}

#[entry_point]
fn cut_merges(merges: Merges, leaf_count: usize) -> Result<OneBasedDoubles> {
    run(Cost(leaf_count as f64), |job| community::cut(&merges, leaf_count, job))
        .map(OneBasedDoubles)
}

#[entry_point]
fn tour_merges(merges: Merges, leaf_count: usize) -> Result<NamedList> {
    let tour = run(Cost(leaf_count as f64), |job| community::tour(&merges, leaf_count, job))?;
    NamedList::new()
        .with("nodes", OneBased(tour.nodes))?
        .with("openings", Doubles(tour.openings))?
        .with("sizes", Doubles(tour.sizes))
}

extendr_module! {
    mod scores;
    fn modularity;
    fn modularity_matrix;
    fn compare_partitions;
    fn cut_merges;
    fn tour_merges;
}
