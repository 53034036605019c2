//! How central each vertex or edge is.

mod betweenness;
mod convergence;
mod eigen;
mod page_rank;

pub use betweenness::{Carrier, betweenness, betweenness_along, betweenness_itinerary};
pub use convergence::convergence_fields;
pub use eigen::{eigenvector_centrality, hub_scores, katz};
pub use page_rank::{Walk, page_rank};
