//! Matchings.

use crate::prelude::*;
use edgewise_core::matching;

#[entry_point]
fn maximum_matching(graph: Store, weights: Weights, tolerance: f64) -> Result<Ids> {
    run_on(&graph, 10, |graph, job| matching::maximum_matching(graph, weights, tolerance, job))
        .map(OneBased)
}

#[entry_point]
fn bipartite_matching(graph: Store, types: Vec<bool>) -> Result<Ids> {
    run_on(&graph, 10, |graph, job| matching::bipartite_matching(graph, &types, job)).map(OneBased)
}

extendr_module! {
    mod matching;
    fn maximum_matching;
    fn bipartite_matching;
}
