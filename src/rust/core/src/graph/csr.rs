//! Compressed adjacency.

use super::{EdgeId, VertexId};
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;
use std::ops::Range;

/// Each vertex's neighbours in increasing order, beside the edges that lead to them.
///
/// Among parallel edges the latest comes first. An undirected loop is listed twice.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Csr {
    pub(super) offsets: Vec<u32>,
    pub(super) neighbors: Vec<VertexId>,
    pub(super) edges: Vec<EdgeId>,
}

impl Csr {
    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The number of entries: one per edge and end from which it is listed.
    #[inline]
    pub fn arc_count(&self) -> usize {
        self.neighbors.len()
    }

    /// Where a vertex's entries lie, in this index and in arrays made by [`Self::per_arc`].
    #[inline]
    pub fn range(&self, vertex: VertexId) -> Range<usize> {
        self.offsets[vertex as usize] as usize..self.offsets[vertex as usize + 1] as usize
    }

    #[inline(always)]
    pub(crate) fn prefetch_range(&self, vertex: VertexId) {
        prefetch(&self.offsets, vertex as usize);
    }

    /// Prefetches for a loop that reads only the start of the row of each of `upcoming`. Such a
    /// loop is quick, so it looks further ahead than [`look_ahead`].
    #[inline(always)]
    pub(crate) fn prefetch_row_start(&self, upcoming: &[VertexId]) {
        if let Some(&soon) = upcoming.get(48) {
            prefetch(self.neighbors(soon), 0);
        }
    }

    /// The number of entries of a vertex.
    #[inline]
    pub fn degree(&self, vertex: VertexId) -> usize {
        (self.offsets[vertex as usize + 1] - self.offsets[vertex as usize]) as usize
    }

    /// The neighbours in increasing order, once for each edge.
    #[inline]
    pub fn neighbors(&self, vertex: VertexId) -> &[VertexId] {
        &self.neighbors[self.range(vertex)]
    }

    /// The neighbours, with parallel edges taken as one.
    #[inline]
    pub fn distinct_neighbors(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        self.neighbors(vertex).chunk_by(|a, b| a == b).map(|bundle| bundle[0])
    }

    /// The neighbours of all vertices, one vertex after another.
    #[inline]
    pub fn all_neighbors(&self) -> &[VertexId] {
        &self.neighbors
    }

    /// The edges of a vertex, in the order of its neighbours.
    #[inline]
    pub fn edges(&self, vertex: VertexId) -> &[EdgeId] {
        &self.edges[self.range(vertex)]
    }

    /// Each neighbour with the edge that leads to it.
    #[inline]
    pub fn arcs(
        &self,
        vertex: VertexId,
    ) -> impl DoubleEndedIterator<Item = (VertexId, EdgeId)> + '_ {
        self.neighbors(vertex).iter().copied().zip(self.edges(vertex).iter().copied())
    }

    /// The edges from `vertex` to `neighbor`, by binary search.
    pub fn edges_between(&self, vertex: VertexId, neighbor: VertexId) -> &[EdgeId] {
        &self.edges[self.range_between(vertex, neighbor)]
    }

    /// The neighbour and the edge of the entry at a place in this index.
    #[inline]
    pub fn arc_at(&self, place: usize) -> (VertexId, EdgeId) {
        (self.neighbors[place], self.edges[place])
    }

    /// Where the entries from `vertex` to `neighbor` lie, by binary search.
    #[inline]
    pub fn range_between(&self, vertex: VertexId, neighbor: VertexId) -> Range<usize> {
        let neighbors = self.neighbors(vertex);
        let start = neighbors.partition_point(|&other| other < neighbor);
        let rest = &neighbors[start..];
        let len = match rest.get(1) == Some(&neighbor) {
            true => rest.partition_point(|&other| other == neighbor),
            false => usize::from(rest.first() == Some(&neighbor)),
        };
        let start = self.range(vertex).start + start;
        start..start + len
    }

    /// Lays out a value per edge in the order of this index, so that it is read in sequence.
    pub fn per_arc<T: Copy + Send + Sync>(&self, per_edge: &[T], job: &Job) -> Result<Vec<T>> {
        self.edges.par_iter().map(|&edge| per_edge[edge as usize]).collect_vec(job)
    }
}

/// Prefetches for a loop that reads the neighbours of each of `upcoming` in turn.
#[inline(always)]
pub fn look_ahead(indexes: &[&Csr], upcoming: &[VertexId]) {
    for index in indexes {
        if let Some(&later) = upcoming.get(2 * AHEAD) {
            index.prefetch_range(later);
        }
        if let Some(&soon) = upcoming.get(AHEAD) {
            let neighbors = index.neighbors(soon);
            prefetch(neighbors, 0);
            prefetch(neighbors, neighbors.len().min(16));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{MODES, arcs_of, random_graph, small_graphs};
    use crate::{Job, Mode};
    use std::cmp::Reverse;

    #[test]
    fn lists_every_arc_in_order() {
        let large = [true, false].map(|directed| random_graph(3000, 300_000, directed, 1));
        let sparse = random_graph(200_000, 1000, false, 2);
        for graph in small_graphs().chain(large).chain([sparse]) {
            for mode in MODES {
                let mut expected = arcs_of(&graph, mode);
                expected.sort_by_key(|&(from, to, edge)| (from, to, Reverse(edge)));
                let index = graph.adjacency(mode, &Job::default()).unwrap();
                let arcs = |from| index.arcs(from).map(move |(to, edge)| (from, to, edge));
                assert_eq!(graph.vertices().flat_map(arcs).collect::<Vec<_>>(), expected);
            }
        }
    }

    #[test]
    fn is_built_only_when_asked_for() {
        let graph = random_graph(5, 9, true, 1);
        graph.adjacency_view(Mode::Out, &Job::default()).unwrap();
        assert!(graph.is_indexed(Mode::Out) && !graph.is_indexed(Mode::In));
    }
}
