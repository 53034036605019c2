//! Sets of vertices whose removal disconnects others. Loops and parallel edges play no part, and
//! directions count only for connectivity.

mod cohesive;
mod connectivity;
mod fan;
mod minimal;
#[cfg(test)]
mod tests;

pub use cohesive::{CohesiveBlocks, cohesive_blocks};
pub use connectivity::{disjoint_path_count, smallest_separators, vertex_connectivity};
pub use minimal::{Separation, minimal_separators, separation};
