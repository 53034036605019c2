//! Merging edges that share their endpoints.

use crate::collections::slices::TakeFront;
use crate::{EdgeList, Graph, Mode, NONE, Result, VertexId};

/// A graph after its edges were merged, and where each went.
pub struct Merged {
    pub edges: EdgeList,
    /// The new edge that each original became, or [`NONE`] if it was dropped.
    pub targets: Vec<u32>,
}

impl Merged {
    fn new(graph: &Graph, directed: bool) -> Self {
        let edges = EdgeList::new(graph.vertex_count(), directed);
        Self { edges, targets: vec![NONE; graph.edge_count()] }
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
        wanted: impl Fn(VertexId, VertexId) -> bool,
    ) -> Result<Self> {
        let index = graph.adjacency(mode)?;
        let mut merged = Self::new(graph, graph.is_one_way(mode));
        for from in graph.vertices() {
            let mut edges = index.edges(from);
            for bundle in index.neighbors(from).chunk_by(|a, b| a == b) {
                let originals = edges.take_front(bundle.len()).expect("an edge per neighbour");
                if wanted(from, bundle[0]) {
                    merged.push(from, bundle[0], originals);
                }
            }
        }
        Ok(merged)
    }
}

/// Merges parallel edges, and sorts the edges by their endpoints.
pub fn simplify(graph: &Graph, keep_loops: bool) -> Result<Merged> {
    Merged::from_bundles(graph, Mode::Out, |from, to| {
        (graph.is_directed() || from <= to) && (keep_loops || from != to)
    })
}

/// One undirected edge for each pair of vertices that is joined in either direction.
pub fn collapse_directions(graph: &Graph) -> Result<Merged> {
    Merged::from_bundles(graph, Mode::All, |from, to| to <= from)
}

/// One undirected edge for each pair of opposite edges, and for each loop.
pub fn pair_directions(graph: &Graph) -> Result<Merged> {
    let index = graph.adjacency(Mode::Out)?;
    let mut merged = Merged::new(graph, false);
    for from in graph.vertices() {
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
            let merged = simplify(&graph, false).unwrap();
            let found: Vec<_> = merged.edges.edges().collect();
            let pairs: BTreeSet<_> = graph.edges().filter(|(from, to)| from != to).collect();
            assert_eq!(found, Vec::from_iter(pairs));
            for ((from, to), &target) in graph.edges().zip(&merged.targets) {
                assert_eq!(found.get(target as usize), (from != to).then_some(&(from, to)));
            }
        }
    }
}
