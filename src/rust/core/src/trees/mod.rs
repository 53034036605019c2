//! Spanning trees, and codes and unfoldings of trees.

mod prufer;
mod spanning;
mod unfold;

pub use prufer::to_prufer;
pub use spanning::{minimum_spanning_forest, random_spanning_forest};
pub use unfold::unfold;
