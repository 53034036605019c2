//! All cycles that repeat no vertex (Johnson 1975). Parallel edges make distinct cycles.
//!
//! Each cycle is found from its smallest vertex. A vertex from which the search could not get
//! back stays blocked until the path that stood in its way is gone. A limit on the length cuts
//! the search short by the distance back, and such a cut blocks nothing.

use super::Trail;
use crate::connectivity::{bridges, strong_components};
use crate::graph::AdjacencyView;
use crate::paths::Paths;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};
use std::ops::RangeInclusive;

/// Lists at most `max_results` cycles whose number of edges is within `lengths`.
///
/// The time grows with the number of cycles, which may be exponential in n. Each vertex also costs
/// a breadth-first search of up to O(m).
pub fn simple_cycles(
    graph: &Graph,
    mode: Mode,
    lengths: RangeInclusive<usize>,
    max_results: usize,
    job: &Job,
) -> Result<Paths> {
    let n = graph.vertex_count();
    let mut search = Search {
        forward: graph.adjacency_view(mode, job)?,
        backward: graph.adjacency_view(mode.reversed(), job)?,
        is_one_way: graph.is_one_way(mode),
        on_cycle: edges_on_cycles(graph, mode, job)?,
        lengths,
        max_results,
        steps_back: memory::filled(NONE, n, job)?,
        region: memory::with_capacity(n, job)?,
        blocked: memory::zeroed(n, job)?,
        on_path: memory::zeroed(n, job)?,
        waiting: memory::filled(Vec::new(), n, job)?,
        freed: Vec::new(),
        found: Paths::default(),
        meter: WorkMeter::default(),
        job,
    };
    let mut path = Trail::default();
    for start in graph.vertices() {
        search.meter.add(search.forward.degree(start), job)?;
        search.add_loops(start)?;
        search.mark_region(start)?;
        search.explore(start, &mut path)?;
    }
    Ok(search.found)
}

/// Whether each edge lies on a cycle other than a loop.
fn edges_on_cycles(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<bool>> {
    if graph.is_one_way(mode) {
        let labels = strong_components(graph, job)?.membership;
        return graph
            .edges()
            .map(|(from, to)| from != to && labels[from as usize] == labels[to as usize])
            .collect_vec(job);
    }
    let mut on_cycle: Vec<_> = graph.edges().map(|(from, to)| from != to).collect_vec(job)?;
    bridges(graph, job)?.into_iter().for_each(|edge| on_cycle[edge as usize] = false);
    Ok(on_cycle)
}

struct Search<'a> {
    forward: AdjacencyView<'a>,
    backward: AdjacencyView<'a>,
    is_one_way: bool,
    on_cycle: Vec<bool>,
    lengths: RangeInclusive<usize>,
    max_results: usize,
    /// By vertex, the fewest steps to the start; set for the vertices of `region`.
    steps_back: Vec<u32>,
    region: Vec<VertexId>,
    blocked: Vec<bool>,
    on_path: Vec<bool>,
    /// By vertex, those to unblock along with it: Johnson's lists B.
    waiting: Vec<Vec<VertexId>>,
    /// The vertices that are about to be unblocked.
    freed: Vec<VertexId>,
    found: Paths,
    meter: WorkMeter,
    job: &'a Job,
}

impl Search<'_> {
    fn is_full(&self) -> bool {
        self.found.edges.len() >= self.max_results
    }

    fn add(&mut self, vertices: &[VertexId], edges: &[EdgeId]) -> Result<()> {
        if self.lengths.contains(&edges.len()) && !self.is_full() {
            self.meter.add(edges.len(), self.job)?;
            self.found.vertices.push(vertices, self.job)?;
            self.found.edges.push(edges, self.job)?;
        }
        Ok(())
    }

    fn add_loops(&mut self, vertex: VertexId) -> Result<()> {
        let loops = self.forward.indexes()[0].edges_between(vertex, vertex);
        loops.chunk_by(|a, b| a == b).rev().try_for_each(|edge| self.add(&[vertex], &edge[..1]))
    }

    /// Finds the later vertices from which `start` is near enough.
    fn mark_region(&mut self, start: VertexId) -> Result<()> {
        for vertex in self.region.drain(..) {
            (self.steps_back[vertex as usize], self.blocked[vertex as usize]) = (NONE, false);
            self.waiting[vertex as usize].clear();
        }
        self.steps_back[start as usize] = 0;
        self.region.push(start);
        let exits = self
            .forward
            .arcs(start)
            .filter(|&(to, edge)| to > start && self.on_cycle[edge as usize]);
        if exits.count() < if self.is_one_way { 1 } else { 2 } || self.is_full() {
            return Ok(());
        }
        let reach = if self.is_one_way {
            self.lengths.end().saturating_sub(1)
        } else {
            self.lengths.end() / 2
        };
        let mut done = 0;
        while let Some(&vertex) =
            self.region.get(done).filter(|&&v| (self.steps_back[v as usize] as usize) < reach)
        {
            self.meter.add(self.backward.degree(vertex), self.job)?;
            done += 1;
            for (before, edge) in self.backward.arcs(vertex) {
                if before > start
                    && self.on_cycle[edge as usize]
                    && self.steps_back[before as usize] == NONE
                {
                    self.steps_back[before as usize] = self.steps_back[vertex as usize] + 1;
                    self.region.push(before);
                }
            }
        }
        Ok(())
    }

    /// Adds the cycles whose smallest vertex is `start`. `path` is working space.
    fn explore(&mut self, start: VertexId, path: &mut Trail) -> Result<()> {
        let (forward, job, Trail { vertices, edges }) = (self.forward, self.job, path);
        vertices.clear();
        edges.clear();
        vertices.try_push(start, job)?;
        // With each vertex of the path: its untried arcs, and whether it may lead back.
        let mut frames = vec![(forward.arcs(start), false)];
        while let Some((arcs, leads_back)) = frames.last_mut().filter(|_| !self.is_full()) {
            match arcs.find(|&(to, edge)| self.is_usable(to, edge)) {
                Some((to, edge)) if to == start => {
                    *leads_back = true;
                    // Walked either way, a cycle is kept where it leaves by the earlier edge.
                    if self.is_one_way || edges[0] < edge {
                        edges.try_push(edge, job)?;
                        self.add(vertices, edges)?;
                        edges.pop();
                    }
                }
                Some((to, _)) if self.blocked[to as usize] || self.on_path[to as usize] => {}
                Some((to, _))
                    if vertices.len() + self.steps_back[to as usize] as usize
                        > *self.lengths.end() =>
                {
                    *leads_back = true;
                }
                Some((to, edge)) => {
                    (self.blocked[to as usize], self.on_path[to as usize]) = (true, true);
                    self.meter.add(forward.degree(to), self.job)?;
                    vertices.try_push(to, job)?;
                    edges.try_push(edge, job)?;
                    frames.try_push((forward.arcs(to), false), job)?;
                }
                None => {
                    let leads_back = *leads_back;
                    frames.pop();
                    edges.pop();
                    self.leave(vertices.pop().expect("a vertex per frame"), leads_back)?;
                    frames.last_mut().into_iter().for_each(|frame| frame.1 |= leads_back);
                }
            }
        }
        Ok(())
    }

    fn is_usable(&self, to: VertexId, edge: EdgeId) -> bool {
        self.on_cycle[edge as usize] && self.steps_back[to as usize] != NONE
    }

    /// Takes a vertex off the path. It is unblocked at once if it may lead back, and otherwise
    /// along with a neighbour.
    fn leave(&mut self, vertex: VertexId, leads_back: bool) -> Result<()> {
        self.on_path[vertex as usize] = false;
        if leads_back {
            self.freed.try_push(vertex, self.job)?;
            while let Some(vertex) = self.freed.pop() {
                self.blocked[vertex as usize] = false;
                self.freed.try_extend(self.waiting[vertex as usize].drain(..), self.job)?;
            }
            return Ok(());
        }
        for (to, edge) in self.forward.arcs(vertex) {
            if !self.is_usable(to, edge) {
                continue;
            }
            self.meter.add(self.waiting[to as usize].len(), self.job)?;
            if !self.waiting[to as usize].contains(&vertex) {
                self.waiting[to as usize].try_push(vertex, self.job)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cycles::{find_cycle, topological_order};
    use crate::testing::*;
    use std::collections::BTreeSet;

    fn edge_set(edges: &[u32]) -> Vec<u32> {
        BTreeSet::from_iter(edges.iter().copied()).into_iter().collect()
    }

    #[test]
    fn are_the_simple_paths_that_an_edge_closes() {
        let larger = (0..30).map(|seed| random_graph(10, 19, true, seed));
        for (graph, mode) in small_graphs().chain(larger).zip(MODES.into_iter().cycle()) {
            let mut all = BTreeSet::new();
            for (from, to, edge) in arcs_of(&graph, mode) {
                let closing = simple_walks(&graph, mode, to)
                    .into_iter()
                    .filter(|walk| walk.0 == from && !walk.1.contains(&edge));
                all.extend(closing.map(|walk| edge_set(&[&walk.1[..], &[edge]].concat())));
            }
            for lengths in [0..=usize::MAX, 2..=3, 1..=4, 4..=5] {
                let found =
                    simple_cycles(&graph, mode, lengths.clone(), usize::MAX, &Job::default())
                        .unwrap();
                let found: Vec<_> = found.edges.iter().map(edge_set).collect();
                let expected: Vec<_> =
                    all.iter().filter(|cycle| lengths.contains(&cycle.len())).cloned().collect();
                assert_eq!(sorted(found.iter().map(Vec::as_slice)), expected);
            }
            let one = edge_set(&find_cycle(&graph, mode, &Job::default()).unwrap().edges);
            assert!(all.contains(&one) || (all.is_empty() && one.is_empty()));
            if graph.is_one_way(mode) {
                assert_eq!(
                    topological_order(&graph, mode, &Job::default()).unwrap().len()
                        == graph.vertex_count(),
                    all.iter().all(|cycle| cycle.len() == 1)
                );
            }
        }
    }
}
