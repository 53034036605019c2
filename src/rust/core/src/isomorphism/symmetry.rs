//! The result, the settings and the statistics of a search for a canonical order.

use crate::VertexId;

/// A permutation, as the vertices that it moves and where to.
pub(super) type Moves = Vec<(VertexId, VertexId)>;

/// A canonical order of a graph, and its automorphism group.
#[derive(Debug, Default)]
pub struct Symmetry {
    /// The canonical order: isomorphic graphs become equal when their vertices are taken in it.
    pub(super) order: Vec<VertexId>,
    pub(super) generators: Vec<Moves>,
    /// Numbers whose product is the number of automorphisms.
    pub(super) factors: Vec<u32>,
    pub statistics: Statistics,
}

/// The choice of the target cell, on which the search branches. Among equals it is the first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Heuristic {
    /// Whether to prefer, above all, a cell that is partly joined to the most cells.
    pub by_joins: bool,
    /// Next prefers the largest cell if this is 1, and the smallest if it is -1.
    pub by_size: i8,
}

/// The size of the search tree.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Statistics {
    pub nodes: u64,
    pub leaves: u64,
    /// The nodes that were pruned by their trace.
    pub pruned: u64,
    /// The leaves that were the best so far.
    pub improvements: u64,
    pub depth: u64,
}
