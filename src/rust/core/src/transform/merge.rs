//! Merging edges that share their endpoints.

use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, NONE, Result, VertexId};

/// A graph after its edges were merged, and where each went.
#[derive(Debug)]
pub struct Merged {
    pub edges: EdgeList,
    /// The new edge that each original became, or [`NONE`] if it was dropped.
    pub targets: Vec<u32>,
}

impl Merged {
    /// No edges yet, and capacity for as many as the graph has.
    fn new(graph: &Graph, directed: bool, job: &Job) -> Result<Self> {
        let (n, m) = (graph.vertex_count(), graph.edge_count());
        let edges = EdgeList::sized(n as f64, m as f64, directed, job)?;
        Ok(Self { edges, targets: memory::filled(NONE, m, job)? })
    }

    fn push(&mut self, from: VertexId, to: VertexId, originals: &[u32]) {
        for &edge in originals {
            self.targets[edge as usize] = self.edges.edge_count() as u32;
        }
        self.edges.push(from, to);
    }

    /// One edge for each wanted pair of neighbours in `mode`, in the order of the index.
    fn from_bundles(
        graph: &Graph,
        mode: Mode,
        job: &Job,
        wanted: impl Fn(VertexId, VertexId) -> bool,
    ) -> Result<Self> {
        let index = graph.adjacency(mode, job)?;
        let mut merged = Self::new(graph, graph.is_one_way(mode), job)?;
        for from in graph.vertices() {
            job.check_at(from as usize)?;
            let mut edges = index.edges(from);
            for bundle in index.neighbors(from).chunk_by(|a, b| a == b) {
                let originals = edges.split_off(..bundle.len()).expect("an edge per neighbour");
                if wanted(from, bundle[0]) {
                    merged.push(from, bundle[0], originals);
                }
            }
        }
        Ok(merged)
    }
}

/// Merges parallel edges, and sorts the edges by their endpoints, in O(n + m).
pub fn simplify(graph: &Graph, keep_loops: bool, job: &Job) -> Result<Merged> {
    Merged::from_bundles(graph, Mode::Out, job, |from, to| {
        (graph.is_directed() || from <= to) && (keep_loops || from != to)
    })
}

/// One undirected edge for each pair of vertices that is joined in either direction, in O(n + m).
pub fn collapse_directions(graph: &Graph, job: &Job) -> Result<Merged> {
    Merged::from_bundles(graph, Mode::All, job, |from, to| to <= from)
}

/// One undirected edge for each pair of opposite edges, and for each loop, in O(n + m log m).
pub fn pair_directions(graph: &Graph, job: &Job) -> Result<Merged> {
    let index = graph.adjacency(Mode::Out, job)?;
    let mut merged = Merged::new(graph, false, job)?;
    for from in graph.vertices() {
        job.check_at(from as usize)?;
        let bundles = index.neighbors(from).chunk_by(|a, b| a == b);
        for to in bundles.map(|bundle| bundle[0]).take_while(|&to| to <= from) {
            for (&there, &back) in
                index.edges_between(from, to).iter().zip(index.edges_between(to, from))
            {
                merged.push(from, to, &[there, back]);
            }
        }
    }
    Ok(merged)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::small_graphs;
    use std::collections::BTreeSet;

    #[test]
    fn simplify_keeps_each_pair_once_and_maps_originals_to_it() {
        for graph in small_graphs() {
            let merged = simplify(&graph, false, &Job::default()).unwrap();
            let found: Vec<_> = merged.edges.edges().collect();
            let pairs: BTreeSet<_> = graph.edges().filter(|(from, to)| from != to).collect();
            assert_eq!(found, Vec::from_iter(pairs));
            for ((from, to), &target) in graph.edges().zip(&merged.targets) {
                assert_eq!(found.get(target as usize), (from != to).then_some(&(from, to)));
            }
        }
    }
}
