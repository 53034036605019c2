//! Sets of vertices whose removal disconnects others. Directions, loops and parallel edges play no
//! part.

mod cohesive;
mod minimal;
mod smallest;
#[cfg(test)]
mod tests;

pub use cohesive::{CohesiveBlocks, cohesive_blocks};
pub use minimal::{Separation, minimal_separators, separation};
pub use smallest::smallest_separators;
