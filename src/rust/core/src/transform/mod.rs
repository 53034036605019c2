//! New graphs from old ones. Each result says where its edges came from, so that the host can
//! carry their attributes over.

mod derived;
mod induced;
mod merge;
mod set_operations;
mod subgraph;

pub use derived::{complement, compose, connect, line_graph};
pub use induced::{each_induced, induced};
pub use merge::{Merged, collapse_directions, pair_directions, simplify};
pub use set_operations::{Combined, SetOperation, combine};
pub use subgraph::{Subgraph, relabel};
