//! How central each vertex or edge is.

mod betweenness;
mod convergence;
mod page_rank;
mod spectral;

pub use betweenness::{Carrier, betweenness, betweenness_along, betweenness_itinerary};
pub use convergence::convergence_fields;
pub use page_rank::{Walk, page_rank};
pub use spectral::{Scaling, decompose, eigenvector_centrality, hub_scores, katz};
