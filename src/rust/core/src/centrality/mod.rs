//! How central each vertex or edge is.
//!
//! Every function here panics if it is given an id that is not a vertex, or too few values for the
//! vertices or the edges.

mod betweenness;
mod convergence;
mod eigen;
mod katz;
mod page_rank;
mod subgraph;

pub use betweenness::{Target, betweenness, betweenness_schedule, scheduled_betweenness};
pub use convergence::convergence_fields;
pub use eigen::{eigenvector_centrality, hub_scores};
pub use katz::{katz, katz_if_acyclic};
pub use page_rank::{Walk, page_rank};
pub use subgraph::subgraph_centrality;
