//! Sets of vertices that are all joined to each other. Directions, loops and parallel edges are
//! ignored.

mod maximal;
mod search;

pub use maximal::maximal_cliques;
pub(crate) use search::Search;
