//! Mappings between graphs that keep their edges. Directions, colours, loops and the number of
//! parallel edges all count, and an undirected edge is two opposite ones.

mod canonical;
mod divide;
mod domains;
mod embedding;
mod forward_checking;
mod labelled;
mod lad;
mod matcher;
mod pair;
mod partition;
mod search;
mod split;
mod subgraph;
mod symmetry;
#[cfg(test)]
mod tests;
mod vf2;

pub use canonical::{isomorphism, isomorphisms, symmetry};
pub use embedding::{Embedding, Method};
pub use labelled::Colored;
pub use symmetry::{Heuristic, Statistics, Symmetry};
