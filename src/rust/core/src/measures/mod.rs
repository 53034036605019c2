//! Measures of local structure.

mod constraint;
mod coreness;
mod similarity;
mod triangles;

pub use constraint::constraint;
pub use coreness::coreness;
pub(crate) use coreness::peel;
pub use similarity::{Overlap, common_neighbors, overlap};
pub use triangles::Triangles;
