//! The k shortest paths that repeat no vertex (Yen 1971).
//!
//! Each path spawns candidates that leave it at or after the vertex where it left its own
//! parent (Lawler 1972). The searches are steered by the distances to the target in the whole
//! graph, so they seldom stray far from the answer.

use super::{Dijkstra, Lengths, Metric, Paths, vertices_along};
use crate::runtime::prelude::*;
use crate::{EdgeId, Error, Graph, Job, NONE, Result, VertexId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A path's length as bits, its edges, how many it shares with its parent, and the edges that
/// earlier paths took after those.
type Candidate = Reverse<(u64, Vec<EdgeId>, usize, Vec<EdgeId>)>;

/// Up to `k` shortest simple paths from a source to a target, shortest first. It takes
/// at most one search for each edge of each path.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn k_shortest_paths(
    graph: &Graph,
    [source, target]: [VertexId; 2],
    k: usize,
    metric: Metric,
    job: &Job,
) -> Result<Paths> {
    let backward = Lengths::new(graph, metric.reversed(), job)?;
    let mut to_target = Dijkstra::new(&backward, f64::INFINITY, job)?;
    to_target.run(target, job)?;
    let spur_search = SpurSearch {
        graph,
        lengths: Lengths::new(graph, metric, job)?,
        remaining: to_target.distances(),
        target,
    };
    let candidate = |edges: Vec<EdgeId>, shared, taken| -> Candidate {
        let length = edges
            .iter()
            .fold(0.0, |sum, &edge| sum + metric.weights.map_or(1.0, |w| w[edge as usize]));
        Reverse((length.to_bits(), edges, shared, taken))
    };
    let first = spur_search.find(source, &FxHashSet::default(), &[], job)?;
    let mut candidates = BinaryHeap::from_iter(first.map(|edges| candidate(edges, 0, Vec::new())));
    let mut paths = Paths::default();
    while let Some(Reverse((_, edges, shared, mut taken))) = candidates.pop().filter(|_| k > 0) {
        paths.push_from(graph, source, &edges, job)?;
        if paths.edges.len() == k {
            break;
        }
        let vertices = vertices_along(graph, source, &edges).collect_vec(job)?;
        let mut root_vertices = FxHashSet::default();
        memory::reserve(&mut root_vertices, edges.len(), job)?;
        root_vertices.extend(vertices[..shared].iter().copied());
        for spur in shared..edges.len() {
            taken.try_push(edges[spur], job)?;
            let taken = std::mem::take(&mut taken);
            if let Some(rest) = spur_search.find(vertices[spur], &root_vertices, &taken, job)? {
                let mut path = memory::with_capacity(spur + rest.len(), job)?;
                path.extend(edges[..spur].iter().chain(&rest));
                candidates.try_push(candidate(path, spur, taken), job)?;
            }
            root_vertices.insert(vertices[spur]);
        }
    }
    Ok(paths)
}

/// The search for the part of a candidate that follows its spur vertex.
struct SpurSearch<'a> {
    graph: &'a Graph,
    lengths: Lengths<'a>,
    remaining: &'a [f64],
    target: VertexId,
}

impl SpurSearch<'_> {
    /// A* search for the edges of a shortest path that avoids some vertices and edges.
    fn find(
        &self,
        start: VertexId,
        vertices: &FxHashSet<VertexId>,
        edges: &[EdgeId],
        job: &Job,
    ) -> Result<Option<Vec<EdgeId>>> {
        job.check()?;
        let mut inbound = FxHashMap::default();
        // Among equal estimates the longest start goes first, as it is nearest to the target.
        let mut queue = BinaryHeap::from([(Reverse(0), 0, start, NONE)]);
        let mut meter = WorkMeter::default();
        while let Some((_, so_far, vertex, edge)) = queue.pop() {
            meter.add(1, job)?;
            if inbound.contains_key(&vertex) {
                continue;
            }
            memory::reserve(&mut inbound, 1, job)?;
            inbound.insert(vertex, edge);
            if vertex == self.target {
                let back = |&(at, edge): &(u32, u32)| {
                    (edge != NONE)
                        .then(|| self.graph.other_end(edge, at))
                        .map(|at| (at, inbound[&at]))
                };
                let steps = std::iter::successors(Some((vertex, edge)), back);
                let backwards = steps.map(|step| step.1).filter(|&edge| edge != NONE);
                let mut path = backwards.map(Ok::<_, Error>).try_collect_vec(job)?;
                path.reverse();
                return Ok(Some(path));
            }
            let degree = self.lengths.degree(vertex);
            meter.add(degree, job)?;
            memory::reserve(&mut queue, degree, job)?;
            self.lengths.for_each_edge(vertex, |to, length, edge| {
                let total = f64::from_bits(so_far) + length;
                let estimate = total + self.remaining[to as usize];
                let is_open =
                    !inbound.contains_key(&to) && !vertices.contains(&to) && !edges.contains(&edge);
                if estimate.is_finite() && is_open {
                    queue.push((Reverse(estimate.to_bits()), total.to_bits(), to, edge));
                }
            });
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn lists_all_simple_paths_by_length() {
        for (graph, mode) in
            small_graphs().filter(|graph| graph.vertex_count() > 1).zip(MODES.into_iter().cycle())
        {
            let weights = random_weights(&graph, &[0.0, 1.0, 1.5, 4.0]);
            let mut expected = simple_walks(&graph, mode, 0);
            expected.retain(|path| path.0 == 1);
            let metric = Metric::new(mode, Some(&weights));
            let found = k_shortest_paths(&graph, [0, 1], usize::MAX, metric, &Job::default())
                .unwrap()
                .edges;
            assert_eq!(sorted(found.iter()), sorted(expected.iter().map(|path| &path.1[..])));
            assert!(found.iter().map(|edges| length_of(edges, Some(&weights))).is_sorted());
        }
    }
}
