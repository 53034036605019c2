//! Distances between given pairs of vertices, without the matrix.
//!
//! Pairs that share a source share a search. A lone unweighted pair is searched from both ends,
//! which in a small world meets after visiting about the square root of the graph.

use super::{Dijkstra, Lengths, Metric, distance_matrix};
use crate::graph::{AdjacencyView, sorted_set};
use crate::{Graph, Job, NONE, Result, VertexId};
use rayon::prelude::*;

/// From this many targets on, one full search beats a two-sided search for each.
const FULL_SEARCH_FROM: usize = 32;

/// The distance from each of `from` to the vertex beside it in `to`. At most one search for each
/// pair.
pub fn pair_distances(
    graph: &Graph,
    from: &[VertexId],
    to: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut order: Vec<usize> = (0..from.len()).collect();
    order.sort_by_key(|&pair| from[pair]);
    let groups: Vec<&[usize]> = order.chunk_by(|&a, &b| from[a] == from[b]).collect();
    let adjacency =
        [graph.adjacency_view(metric.mode)?, graph.adjacency_view(metric.mode.reversed())?];
    let is_plain_weighted = metric.weights.is_some() && !metric.has_negative_weights();
    let lengths = is_plain_weighted.then(|| Lengths::new(graph, metric)).transpose()?;
    job.begin(from.len());

    let new_searches = || {
        (lengths.as_ref().map(|lengths| Dijkstra::new(lengths, metric.cutoff)), TwoSided::default())
    };
    let found = groups.par_iter().map_init(new_searches, |(dijkstra, two_sided), group| {
        let (source, targets) =
            (from[group[0]], group.iter().map(|&pair| to[pair]).collect::<Vec<_>>());
        let mut distances = vec![0.0; targets.len()];
        let cells = distances.iter_mut().zip(&targets);
        if let Some(search) = dijkstra {
            let search = search.as_mut().map_err(|error| error.clone())?;
            search.run_to(source, &sorted_set(&targets), job)?;
            cells.for_each(|(cell, &target)| *cell = search.distances()[target as usize]);
        } else if metric.weights.is_none() && targets.len() < FULL_SEARCH_FROM {
            cells.for_each(|(cell, &target)| {
                *cell = two_sided.distance(adjacency, [source, target], metric.hop_limit())
            });
        } else {
            distance_matrix(graph, &[source], &targets, metric, &mut distances, &Job::default())?;
        }
        job.advance(targets.len()).map(|()| distances)
    });
    let mut distances = vec![0.0; from.len()];
    let found = found.collect::<Result<Vec<_>>>()?;
    order
        .iter()
        .zip(found.into_iter().flatten())
        .for_each(|(&pair, distance)| distances[pair] = distance);
    Ok(distances)
}

#[derive(Default)]
struct TwoSided {
    /// By vertex, the end whose search has reached it.
    owners: Vec<u32>,
    reached: [Vec<VertexId>; 2],
}

impl TwoSided {
    fn distance(&mut self, adjacency: [AdjacencyView; 2], ends: [VertexId; 2], limit: u32) -> f64 {
        if ends[0] == ends[1] {
            return 0.0;
        }
        self.owners.resize(adjacency[0].vertex_count(), NONE);
        self.reached
            .iter_mut()
            .flat_map(|own| own.drain(..))
            .for_each(|v| self.owners[v as usize] = NONE);
        for (end, vertex) in ends.into_iter().enumerate() {
            self.owners[vertex as usize] = end as u32;
            self.reached[end].push(vertex);
        }
        let mut starts = [0, 0];
        for steps in (0..limit).map(|done| done + 1) {
            let work = |end: usize| {
                self.reached[end][starts[end]..]
                    .iter()
                    .map(|&v| adjacency[end].degree(v))
                    .sum::<usize>()
            };
            let end = usize::from(work(1) < work(0));
            let level = starts[end]..self.reached[end].len();
            starts[end] = level.end;
            for position in level {
                for next in adjacency[end].neighbors(self.reached[end][position]) {
                    match self.owners[next as usize] {
                        NONE => {
                            self.owners[next as usize] = end as u32;
                            self.reached[end].push(next);
                        }
                        owner if owner != end as u32 => return steps.into(),
                        _ => {}
                    }
                }
            }
            if starts[end] == self.reached[end].len() {
                break;
            }
        }
        f64::INFINITY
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
