//! One shortest path from a source to each of some targets.

use super::bellman_ford::bellman_ford;
use super::{Dijkstra, Lengths, Metric, Paths};
use crate::graph::sorted_set;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};

/// A shortest-path tree.
#[derive(Default)]
pub struct PathTree {
    source: VertexId,
    /// By vertex, the last edge of its path; [`NONE`] for the source and the unreached.
    pub inbound: Vec<EdgeId>,
    /// The reached vertices, nearest first; empty if there are negative lengths.
    pub order: Vec<VertexId>,
}

impl PathTree {
    /// Grows the tree from `source` by one search, which may stop once it has reached all
    /// `targets`. Negative lengths take O(nm) time.
    ///
    /// # Errors
    /// If a weight is NaN or -Inf, or a negative cycle is in reach.
    pub fn new(
        graph: &Graph,
        source: VertexId,
        targets: &[VertexId],
        metric: Metric,
        job: &Job,
    ) -> Result<Self> {
        let mut tree = Self { source, ..Self::default() };
        if metric.has_negative_weights() {
            tree.inbound =
                bellman_ford(&Lengths::of_any_sign(graph, metric, job)?, &[source], job)?.1;
        } else if metric.weights.is_some() {
            let lengths = Lengths::new(graph, metric, job)?;
            let mut search = Dijkstra::new(&lengths, f64::INFINITY, job)?;
            tree.grow_by_length(&mut search, source, &sorted_set(targets, job)?, job)?;
        } else {
            tree.grow_by_steps(graph, source, &sorted_set(targets, job)?, metric.mode, job)?;
        }
        Ok(tree)
    }

    /// Makes it the tree of `source` alone, in time that depends on its former size.
    fn restart(&mut self, source: VertexId, vertex_count: usize, job: &Job) -> Result<()> {
        self.order.drain(..).for_each(|vertex| self.inbound[vertex as usize] = NONE);
        self.source = source;
        self.inbound.try_resize(vertex_count, NONE, job)?;
        memory::reserve(&mut self.order, vertex_count, job)
    }

    /// Grows the tree anew, breadth first, until it has the sorted `targets`.
    pub(super) fn grow_by_steps(
        &mut self,
        graph: &Graph,
        source: VertexId,
        targets: &[VertexId],
        mode: Mode,
        job: &Job,
    ) -> Result<()> {
        let adjacency = graph.adjacency_view(mode, job)?;
        self.restart(source, graph.vertex_count(), job)?;
        self.order.push(self.source);
        let (mut done, mut found) = (0, 0);
        while let Some(&vertex) = self.order.get(done) {
            found += targets[found..].iter().take_while(|&&target| self.reaches(target)).count();
            if found == targets.len() {
                break;
            }
            job.check_at(done)?;
            let known = self.order.len();
            for (to, edge) in adjacency.arcs(vertex) {
                if !self.reaches(to) {
                    self.inbound[to as usize] = edge;
                    self.order.push(to);
                }
            }
            self.order[known..].sort_unstable();
            done += 1;
        }
        Ok(())
    }

    /// Grows the tree anew, by Dijkstra's method, until it has the sorted, distinct `targets`.
    pub(super) fn grow_by_length(
        &mut self,
        search: &mut Dijkstra,
        source: VertexId,
        targets: &[VertexId],
        job: &Job,
    ) -> Result<()> {
        search.run_to(source, targets, job)?;
        let (lengths, distances) = (search.lengths(), search.distances());
        self.restart(source, distances.len(), job)?;
        self.order.extend(search.settled());
        for (step, &vertex) in search.settled().iter().enumerate() {
            job.check_at(step)?;
            lengths.for_each_edge(vertex, |to, length, edge| {
                let total = distances[vertex as usize] + length;
                if total == distances[to as usize] && total.is_finite() && !self.reaches(to) {
                    self.inbound[to as usize] = edge;
                }
            });
        }
        Ok(())
    }

    /// Whether the tree has a path to `vertex`.
    #[inline]
    pub fn reaches(&self, vertex: VertexId) -> bool {
        self.inbound[vertex as usize] != NONE || vertex == self.source
    }

    /// Puts the edges of the path to `target` in `edges`, and tells whether there is one.
    pub(super) fn route(
        &self,
        graph: &Graph,
        target: VertexId,
        edges: &mut Vec<EdgeId>,
        job: &Job,
    ) -> Result<bool> {
        edges.clear();
        let mut vertex = target;
        while self.inbound[vertex as usize] != NONE {
            job.check_at(edges.len())?;
            edges.try_push(self.inbound[vertex as usize], job)?;
            vertex = graph.other_end(self.inbound[vertex as usize], vertex);
        }
        edges.reverse();
        Ok(self.reaches(target))
    }

    /// The path to each target, in time linear in their total length. A target that is out of
    /// reach gets no vertices.
    pub fn paths(&self, graph: &Graph, targets: &[VertexId], job: &Job) -> Result<Paths> {
        let (mut paths, mut edges) = (Paths::default(), Vec::new());
        let mut meter = WorkMeter::default();
        for &target in targets {
            meter.add(1 + edges.len(), job)?;
            match self.route(graph, target, &mut edges, job)? {
                true => paths.push_from(graph, self.source, &edges, job)?,
                false => paths.push_missing(job)?,
            }
        }
        Ok(paths)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn paths_have_the_shortest_length() {
        for graph in small_graphs().filter(|graph| graph.vertex_count() > 0) {
            let all: Vec<_> = graph.vertices().collect();
            let weights = random_weights(&graph, &[0.0, 1e-300, 1.0, 2.5]);
            for (mode, weights) in
                MODES.into_iter().flat_map(|m| [(m, None), (m, Some(&weights[..]))])
            {
                let tree =
                    PathTree::new(&graph, 0, &all, Metric::new(mode, weights), &Job::default())
                        .unwrap();
                let paths = tree.paths(&graph, &all, &Job::default()).unwrap();
                let length = |&to: &u32| match paths.vertices.get(to as usize).last() {
                    Some(&end) if end == to => length_of(paths.edges.get(to as usize), weights),
                    _ => f64::INFINITY,
                };
                assert_close(
                    &all.iter().map(length).collect::<Vec<_>>(),
                    &floyd_warshall(&graph, mode, weights)[0],
                );
            }
        }
    }
}
