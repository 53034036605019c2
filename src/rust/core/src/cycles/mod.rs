//! Cycles, and their absence.

mod acyclic;
mod eulerian;
mod feedback;
mod girth;
mod hitting;
mod simple;

pub use acyclic::{find_cycle, topological_order};
pub use eulerian::{Eulerian, eulerian_kind, eulerian_trail};
pub use feedback::{feedback_edges, forward_order};
pub use girth::shortest_cycle;
pub use hitting::{lightest_feedback_edges, lightest_feedback_vertices};
pub use simple::simple_cycles;

use crate::{EdgeId, VertexId};

/// A walk, in which `edges[i]` leaves `vertices[i]`.
#[derive(Debug, Clone, Default)]
pub struct Trail {
    pub vertices: Vec<VertexId>,
    pub edges: Vec<EdgeId>,
}
