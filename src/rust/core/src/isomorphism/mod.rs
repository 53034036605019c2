//! Mappings between graphs that keep their edges. Directions, colours, loops and the number of
//! parallel edges all count, and an undirected edge is two opposite ones.

mod canonical;
mod divide;
mod domains;
mod forward_checking;
mod labelled;
mod lad;
mod pair;
mod partition;
mod search;
mod subgraph;
#[cfg(test)]
mod tests;
mod vf2;

pub use canonical::{Symmetry, isomorphism, isomorphisms, symmetry};
pub use labelled::Colored;
pub use search::{Effort, Heuristic};
pub use subgraph::{Embedding, Method};
