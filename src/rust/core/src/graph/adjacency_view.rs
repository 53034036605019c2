//! One or two adjacency indexes read as one.

use super::{Csr, EdgeId, VertexId};

/// The edges that a mode follows. Where there are two indexes, out-edges come before
/// in-edges, so neighbours are sorted only within each index.
#[derive(Debug, Clone, Copy)]
pub struct AdjacencyView<'a> {
    indexes: [&'a Csr; 2],
    count: usize,
}

impl<'a> AdjacencyView<'a> {
    /// A view of a single index.
    pub fn one(index: &'a Csr) -> Self {
        Self { indexes: [index, index], count: 1 }
    }

    pub(super) fn two(outgoing: &'a Csr, incoming: &'a Csr) -> Self {
        Self { indexes: [outgoing, incoming], count: 2 }
    }

    /// The indexes, in the order in which they are read.
    #[inline]
    pub fn indexes(&self) -> &[&'a Csr] {
        &self.indexes[..self.count]
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.indexes[0].vertex_count()
    }

    /// The number of arcs in all the indexes.
    pub fn arc_count(&self) -> usize {
        self.indexes[0].arc_count() * self.count
    }

    /// The number of a vertex's arcs in all the indexes.
    #[inline]
    pub fn degree(&self, vertex: VertexId) -> usize {
        let second = if self.count == 2 { self.indexes[1].degree(vertex) } else { 0 };
        self.indexes[0].degree(vertex) + second
    }

    /// A vertex's neighbours, index by index.
    #[inline]
    pub fn neighbors(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        self.indexes().iter().flat_map(move |index| index.neighbors(vertex)).copied()
    }

    /// Each neighbour with the edge that leads to it.
    #[inline]
    pub fn arcs(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, EdgeId)> + '_ {
        self.indexes().iter().flat_map(move |index| index.arcs(vertex))
    }
}
