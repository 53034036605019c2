//! Sets of edges that share no vertex. Directions and loops are ignored.

mod blossoms;
mod hopcroft_karp;
mod search;
#[cfg(test)]
mod tests;

pub use hopcroft_karp::bipartite_matching;

use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result};

/// Finds the edges of a matching of the greatest weight, or of the most edges. Weights are finite,
/// and two that differ by less than the fraction `tolerance` may be taken as equal.
///
/// It takes at most n searches, each of O(m log m) time plus the work on nested blossoms.
///
/// # Panics
/// If an edge has no weight.
pub fn maximum_matching(
    graph: &Graph,
    weights: Option<&[f64]>,
    tolerance: f64,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let index = graph.adjacency(Mode::All, job)?;
    let mates = search::Search::new(&index, weights, tolerance, job)?.run()?;
    let weight = |edge: &EdgeId| weights.map_or(1.0, |weights| weights[*edge as usize]);
    let pairs = graph.vertices().zip(mates).filter(|&(vertex, mate)| mate != NONE && vertex < mate);
    let heaviest = pairs.filter_map(|(vertex, mate)| {
        index.edges_between(vertex, mate).iter().max_by(|a, b| weight(a).total_cmp(&weight(b)))
    });
    let mut edges = heaviest.copied().collect_vec(job)?;
    edges.try_sort(job)?;
    Ok(edges)
}
