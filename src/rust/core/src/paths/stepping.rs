//! Distances from one vertex of a large graph, in parallel (rho-stepping; Dong et al. 2021).
//!
//! Each step takes the nearest fraction of all waiting vertices and relaxes their arcs together. A
//! vertex may be taken too early and so again later, but the distances end as Dijkstra's do, to
//! the bit. The length of an arc is read only if the shortest length of all could help.

use super::lengths::{Metric, is_within};
use crate::collections::slices::move_where;
use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Result, VertexId};
use rayon::prelude::*;

/// One in so many of the waiting vertices is taken in a step.
const STEP_DIVISOR: usize = 6;
const SAMPLE: usize = 96;
/// The vertices that one thread relaxes at a time.
const CHUNK: usize = 512;
/// The search gives up after the work of so many passes over the graph.
const MAX_PASSES: usize = 8;

/// A tentative distance and its vertex.
pub(super) type Relaxation = (f64, VertexId);

/// The distance of each vertex from `source`, in a bounded number of passes over the arcs.
///
/// `None` if the lengths lead to so much repeated work that Dijkstra's method is better.
pub fn stepping_distances(
    graph: &Graph,
    source: VertexId,
    metric: Metric,
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let (adjacency, lengths) =
        (graph.adjacency_view(metric.mode, job)?, metric.weights.unwrap_or_default());
    let shortest = lengths.par_iter().copied().reduce(|| f64::INFINITY, f64::min);
    let mut distances = memory::filled(f64::INFINITY, graph.vertex_count(), job)?;
    distances[source as usize] = 0.0;
    let (mut waiting, mut nearest, mut taken) = (vec![(0.0, source)], Vec::new(), Vec::new());
    let mut budget = MAX_PASSES * (adjacency.arc_count() + distances.len());
    while !waiting.is_empty() {
        job.check()?;
        let limit = step_limit(&waiting);
        nearest.clear();
        move_where(&mut waiting, &mut nearest, job, |entry| entry.0 <= limit)?;
        // To save a branch, each is written, and then overwritten if its distance is stale.
        taken.try_resize(nearest.len(), 0, job)?;
        let mut count = 0;
        for &(distance, vertex) in &nearest {
            taken[count] = vertex;
            count += usize::from(distances[vertex as usize] == distance);
        }
        taken.truncate(count);
        let work = waiting.len() / 4 + taken.iter().map(|&v| adjacency.degree(v)).sum::<usize>();
        let Some(left) = budget.checked_sub(work) else { return Ok(None) };
        budget = left;
        let relax = |vertices| relaxations(adjacency, lengths, shortest, &distances, vertices, job);
        let found = taken.par_chunks(CHUNK).map(relax).try_collect_vec(job)?;
        for (distance, vertex) in found.into_iter().flatten() {
            if distance < distances[vertex as usize] && is_within(distance, metric.cutoff) {
                distances[vertex as usize] = distance;
                waiting.try_push((distance, vertex), job)?;
            }
        }
    }
    Ok(Some(distances))
}

/// A distance within which about one in [`STEP_DIVISOR`] of `waiting` lie.
fn step_limit(waiting: &[Relaxation]) -> f64 {
    let spread = waiting.iter().step_by(waiting.len().div_ceil(SAMPLE));
    let mut sample: Vec<f64> = spread.map(|entry| entry.0).collect();
    let rank = sample.len() / STEP_DIVISOR;
    *sample.select_nth_unstable_by(rank, f64::total_cmp).1
}

/// The arcs from `vertices` that shorten a path.
fn relaxations(
    adjacency: AdjacencyView,
    lengths: &[f64],
    shortest: f64,
    distances: &[f64],
    vertices: &[VertexId],
    job: &Job,
) -> Result<Vec<Relaxation>> {
    let mut candidates: Vec<(f64, VertexId, EdgeId)> = Vec::new();
    for (position, &from) in vertices.iter().enumerate() {
        look_ahead(adjacency.indexes(), &vertices[position..]);
        let (here, mut count) = (distances[from as usize], candidates.len());
        candidates.try_resize(count + adjacency.degree(from), (0.0, 0, 0), job)?;
        for index in adjacency.indexes() {
            if let Some(&soon) = vertices.get(position + AHEAD / 2) {
                prefetch(distances, soon as usize);
                prefetch(index.edges(soon), 0);
                prefetch(index.edges(soon), 16);
                index.neighbors(soon).iter().for_each(|&to| prefetch(distances, to as usize));
            }
            for (to, edge) in index.arcs(from) {
                candidates[count] = (here, to, edge);
                count += usize::from(here + shortest < distances[to as usize]);
            }
        }
        candidates.truncate(count);
    }
    let (mut found, mut count) = (memory::zeroed::<Relaxation>(candidates.len(), job)?, 0);
    for (position, &(here, to, edge)) in candidates.iter().enumerate() {
        if let Some(later) = candidates.get(position + 32) {
            prefetch(lengths, later.2 as usize);
        }
        found[count] = (here + lengths[edge as usize], to);
        count += usize::from(found[count].0 < distances[to as usize]);
    }
    found.truncate(count);
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::{Dijkstra, Lengths};
    use crate::testing::*;

    #[test]
    fn ends_with_the_same_bits_as_dijkstra() {
        let (job, larger) =
            (Job::default(), [true, false].map(|d| random_graph(9000, 40_000, d, 1)));
        let graphs = small_graphs().chain(larger).filter(|graph| graph.vertex_count() > 0);
        for (graph, mode) in graphs.zip(MODES.into_iter().cycle()) {
            let weights = random_weights(&graph, &[0.0, 1e-9, 0.1, 0.2, 0.3, 1e9, f64::INFINITY]);
            for cutoff in [0.3, f64::INFINITY] {
                let metric = Metric::new(mode, Some(&weights)).with_cutoff(cutoff);
                let lengths = Lengths::new(&graph, metric, &job).unwrap();
                let mut search = Dijkstra::new(&lengths, cutoff, &job).unwrap();
                search.run(0, &job).unwrap();
                let found = stepping_distances(&graph, 0, metric, &job).unwrap();
                assert_eq!(found.unwrap(), search.distances());
            }
        }
    }
}
