//! Questions about single vertices and edges.

mod degree;
mod edges;
mod neighbors;

pub use degree::{by_degree_descending, degrees, degrees_of, strengths};
pub use edges::{
    edges_between, find_edge, has_loop, has_multiple, is_multiple, is_mutual, multiplicity,
};
pub use neighbors::{Listing, Loops, incidence_lists, neighbors_of_any, submatrix_edges};
