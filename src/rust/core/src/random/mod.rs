//! Random graphs, and random processes on graphs.
//!
//! Costs are in the n vertices and m edges of the result, and are expected values. Every generator
//! fails with [`Error::TooLarge`](crate::Error::TooLarge) if either number exceeds the limit on
//! ids.

mod attachment;
mod blocks;
mod connected;
mod curveball;
mod degree_sequence;
mod edge_set;
mod edge_table;
mod epidemic;
mod geometric;
mod graphical;
mod growing;
mod lfr;
mod pairs;
mod realize;
mod rewire;
mod stubs;
mod subset;
mod sum_tree;
#[cfg(test)]
mod tests;
mod trees;
mod vectors;
mod walk;
mod weighted;

pub use attachment::{Aging, Attachment, PowerLaw};
pub use blocks::{Types, by_types, correlated, hierarchical, islands, uniform};
pub use curveball::curveball;
pub use degree_sequence::{Sampler, with_degrees};
pub use epidemic::{Outbreak, outbreaks};
pub use geometric::within_radius;
pub use graphical::{Allowed, Degrees, is_graphical};
pub use growing::{Traits, cite_by_type, forest_fire, grow_uniformly};
pub use lfr::Lfr;
pub use pairs::Pairs;
pub(crate) use pairs::add_pairs;
pub use realize::{Pick, realize, realize_bipartite};
pub use rewire::{move_ends, switch_edges};
pub use subset::{Amount, subset};
pub(crate) use sum_tree::SumTree;
pub use trees::{tree_by_prufer, tree_by_walks};
pub use vectors::{Sphere, dirichlet, points_of_sphere};
pub use walk::{Walk, walk};
pub use weighted::{Variant, by_fitness, chung_lu, dot_product};
