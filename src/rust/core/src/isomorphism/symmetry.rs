//! The result, the settings and the statistics of a search for a canonical order.

use crate::VertexId;

/// A permutation, as the vertices that it moves and where to.
pub(super) type Moves = Vec<(VertexId, VertexId)>;

/// A canonical order of a graph, and its automorphism group.
#[derive(Debug, Default)]
pub struct Symmetry {
    /// Isomorphic graphs become equal when their vertices are taken in this order.
    pub(super) order: Vec<VertexId>,
    pub(super) generators: Vec<Moves>,
    /// Their product is the number of automorphisms.
    pub(super) factors: Vec<u32>,
    pub effort: Effort,
}

/// Which cell to branch on; among equals, the first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Heuristic {
    /// Above all, one that is partly joined to the most cells.
    pub by_joins: bool,
    /// Then the largest if this is 1, and the smallest if it is -1.
    pub by_size: i8,
}

/// The size of the search tree.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Effort {
    pub nodes: u64,
    pub leaves: u64,
    pub dead_ends: u64,
    pub improvements: u64,
    pub depth: u64,
}
