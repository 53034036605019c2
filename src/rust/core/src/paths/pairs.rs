//! Distances between given pairs of vertices, without the matrix.
//!
//! Pairs that share a source share a search. A lone unweighted pair is searched from both ends,
//! which in a small world meets after visiting about the square root of the graph.

use super::distances::fill_row_by_hops;
use super::{Dijkstra, Lengths, Metric, distance_matrix};
use crate::graph::{AdjacencyView, sorted_set};
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Graph, Job, NONE, Result, VertexId};
use rayon::prelude::*;

/// From this many targets on, one full search beats a bidirectional search for each.
const FULL_SEARCH_FROM: usize = 32;

/// The distance from each of `from` to the vertex beside it in `to`. It takes at most one
/// search for each pair, or O(nm) time for each source if there are negative lengths.
///
/// # Errors
/// If a weight is NaN or -Inf, or a negative cycle is in reach of a source.
///
/// # Panics
/// If `to` is shorter than `from`.
pub fn pair_distances(
    graph: &Graph,
    from: &[VertexId],
    to: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut order = (0..from.len()).collect_vec(job)?;
    order.try_sort_by_key(job, |&pair| from[pair])?;
    let targets = order.iter().map(|&pair| to[pair]).collect_vec(job)?;
    let mut found = memory::zeroed::<f64>(from.len(), job)?;
    let (mut targets_left, mut cells_left) = (&targets[..], &mut found[..]);
    let groups = order.chunk_by(|&a, &b| from[a] == from[b]).filter_map(|group| {
        let len = group.len();
        Some((from[group[0]], targets_left.split_off(..len)?, cells_left.split_off_mut(..len)?))
    });
    let mut groups = groups.collect_vec(job)?;
    let adjacency = [
        graph.adjacency_view(metric.mode, job)?,
        graph.adjacency_view(metric.mode.reversed(), job)?,
    ];
    let is_plain_weighted = metric.weights.is_some() && !metric.has_negative_weights();
    let lengths = is_plain_weighted.then(|| Lengths::new(graph, metric, job)).transpose()?;
    job.begin(from.len());

    let new_searches = || {
        let dijkstra = lengths.as_ref().map(|lengths| Dijkstra::new(lengths, metric.cutoff, job));
        Ok((dijkstra.transpose()?, BidirectionalSearch::default()))
    };
    for_each_with_workspace(
        groups.par_iter_mut(),
        new_searches,
        |(dijkstra, bidirectional), group| {
            let (source, targets, cells) = (group.0, group.1, &mut *group.2);
            if let Some(search) = dijkstra {
                search.run_to(source, &sorted_set(targets, job)?, job)?;
                cells
                    .iter_mut()
                    .zip(targets)
                    .for_each(|(cell, &to)| *cell = search.distances()[to as usize]);
            } else if metric.weights.is_some() {
                distance_matrix(graph, &[source], targets, metric, cells, job)?;
            } else if targets.len() < FULL_SEARCH_FROM {
                for (cell, &to) in cells.iter_mut().zip(targets) {
                    *cell =
                        bidirectional.distance(adjacency, [source, to], metric.hop_limit(), job)?;
                }
            } else {
                fill_row_by_hops(graph, source, targets, metric, cells, job)?;
            }
            job.advance(targets.len())
        },
    )?;
    let mut distances = memory::zeroed(from.len(), job)?;
    order.iter().zip(found).for_each(|(&pair, distance)| distances[pair] = distance);
    Ok(distances)
}

/// The working space of a breadth-first search from both ends.
#[derive(Default)]
struct BidirectionalSearch {
    /// By vertex, the end whose search has reached it.
    owners: Vec<u32>,
    reached: [Vec<VertexId>; 2],
    meter: WorkMeter,
}

impl BidirectionalSearch {
    /// The number of steps from one end to the other; infinite if it is above `limit`.
    fn distance(
        &mut self,
        adjacency: [AdjacencyView; 2],
        ends: [VertexId; 2],
        limit: u32,
        job: &Job,
    ) -> Result<f64> {
        if ends[0] == ends[1] {
            return Ok(0.0);
        }
        self.owners.try_resize(adjacency[0].vertex_count(), NONE, job)?;
        self.reached
            .iter_mut()
            .flat_map(|own| own.drain(..))
            .for_each(|v| self.owners[v as usize] = NONE);
        for (end, vertex) in ends.into_iter().enumerate() {
            self.owners[vertex as usize] = end as u32;
            self.reached[end].try_push(vertex, job)?;
        }
        let mut starts = [0, 0];
        for steps in (0..limit).map(|done| done + 1) {
            let work = |end: usize| {
                self.reached[end][starts[end]..]
                    .iter()
                    .map(|&v| adjacency[end].degree(v))
                    .sum::<usize>()
            };
            let arcs = [work(0), work(1)];
            self.meter.add(1 + arcs[0] + arcs[1], job)?;
            let end = usize::from(arcs[1] < arcs[0]);
            let level = starts[end]..self.reached[end].len();
            starts[end] = level.end;
            for position in level {
                job.check_at(position)?;
                for next in adjacency[end].neighbors(self.reached[end][position]) {
                    match self.owners[next as usize] {
                        NONE => {
                            self.owners[next as usize] = end as u32;
                            self.reached[end].try_push(next, job)?;
                        }
                        owner if owner != end as u32 => return Ok(steps.into()),
                        _ => {}
                    }
                }
            }
            if starts[end] == self.reached[end].len() {
                break;
            }
        }
        Ok(f64::INFINITY)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn agree_with_floyd_warshall() {
        for (graph, mode) in
            small_graphs().chain([random_graph(40, 60, true, 1)]).zip(MODES.into_iter().cycle())
        {
            let (to, from): (Vec<_>, Vec<_>) =
                graph.vertices().flat_map(|a| graph.vertices().map(move |b| (a, b))).unzip();
            let weights = random_weights(&graph, &[0.0, 0.5, 2.0]);
            for weights in [None, Some(&weights[..])] {
                let matrix = floyd_warshall(&graph, mode, weights);
                let expected: Vec<_> =
                    from.iter().zip(&to).map(|(&a, &b)| matrix[a as usize][b as usize]).collect();
                assert_close(
                    &pair_distances(
                        &graph,
                        &from,
                        &to,
                        Metric::new(mode, weights),
                        &Job::default(),
                    )
                    .unwrap(),
                    &expected,
                );
            }
        }
    }
}
