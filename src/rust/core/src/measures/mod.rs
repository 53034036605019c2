//! Measures of local structure.
//!
//! Every function here panics if it is given an id that is not a vertex, or too few values for the
//! vertices or the edges.

mod constraint;
mod coreness;
mod mixing;
mod scan;
mod similarity;
mod triangles;

pub use constraint::constraint;
pub use coreness::coreness;
pub(crate) use coreness::peel;
pub use mixing::{assortativity, nominal_assortativity};
pub use scan::scan;
pub use similarity::{Overlap, common_neighbors, overlap};
pub use triangles::Triangles;
