//! Which vertices hang together.

mod strong;
mod weak;

pub use strong::strong_components;
pub use weak::weak_components;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Components {
    /// The component of each vertex.
    pub membership: Vec<u32>,
    pub sizes: Vec<u32>,
}
