//! Connected components, biconnected components and dominators.

mod blocks;
mod dominators;
mod giant;
mod strong;
mod weak;

pub use blocks::{Blocks, blocks, bridges};
pub use dominators::dominators;
pub use strong::strong_components;
pub(crate) use weak::components_along;
pub use weak::weak_components;

/// A partition of the vertices into components.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Components {
    /// The component of each vertex.
    pub membership: Vec<u32>,
    pub sizes: Vec<u32>,
}

/// The components within which every vertex reaches every other in `mode`.
pub fn components(graph: &crate::Graph, mode: crate::Mode) -> crate::Result<Components> {
    if graph.is_one_way(mode) { strong_components(graph) } else { weak_components(graph) }
}
