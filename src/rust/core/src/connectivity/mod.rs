//! Connected components, biconnected components and dominators.

mod articulation;
mod blocks;
mod dominators;
mod giant;
mod strong;
mod weak;

pub use articulation::articulation_points;
pub use blocks::{Blocks, blocks, bridges};
pub use dominators::dominators;
pub use strong::strong_components;
pub(crate) use weak::components_along;
pub use weak::weak_components;

use crate::{Graph, Job, Mode, Result};

/// A partition of the vertices into components.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Components {
    /// The component of each vertex.
    pub membership: Vec<u32>,
    /// The number of vertices in each component.
    pub sizes: Vec<u32>,
}

/// Finds the components within which every vertex reaches every other in `mode`, at the cost of
/// [`strong_components`] or [`weak_components`].
pub fn components(graph: &Graph, mode: Mode, job: &Job) -> Result<Components> {
    if graph.is_one_way(mode) { strong_components(graph, job) } else { weak_components(graph, job) }
}
