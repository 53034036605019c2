//! Random graphs, and random processes on graphs.
//!
//! Work that runs in parallel gives each of its parts a generator of its own, so that one seed
//! gives one result at any thread count.

mod attachment;
mod blocks;
mod connected;
mod curveball;
mod degree_sequence;
mod edge_set;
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
pub use trees::{tree_by_prufer, tree_by_walks};
pub use walk::{Walk, walk};
pub use weighted::{Variant, by_fitness, chung_lu, dot_product};

use rand::SeedableRng;

pub type Rng = rand_xoshiro::Xoshiro256PlusPlus;

pub fn rng_from(seed: u64) -> Rng {
    Rng::seed_from_u64(seed)
}

/// The generator of one part of a job.
pub(crate) fn stream(seed: u64, part: usize) -> Rng {
    // Not the step of the seeding routine, which would make neighbouring parts share words.
    rng_from(seed ^ (part as u64).wrapping_mul(0xd134_2543_de82_ef95))
}

/// An order that owes nothing to the graph's own, and is the same in every run.
pub(crate) fn shuffled_vertices(count: usize) -> Vec<crate::VertexId> {
    let mut order: Vec<_> = (0..count as u32).collect();
    rand::seq::SliceRandom::shuffle(&mut order[..], &mut rng_from(1));
    order
}
