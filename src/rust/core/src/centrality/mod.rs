//! How central each vertex or edge is.

mod betweenness;
mod closeness;
mod page_rank;

pub use betweenness::{Carrier, betweenness};
pub use closeness::closeness;
pub use page_rank::{Walk, page_rank};
