//! Communities: finding them, scoring them and comparing them.
//!
//! A partition is a label for each vertex.

mod batches;
mod compare;
mod dendrogram;
mod divisive;
mod fluid;
mod graphlets;
mod greedy;
pub mod hrg;
mod infomap;
mod labels;
mod moving;
mod multilevel;
mod multislice;
mod network;
mod null_model;
mod optimal;
mod percolation;
mod potts;
mod propagation;
mod refine;
mod spectral;
mod spinglass;
mod tally;
#[cfg(test)]
mod tests;
mod walktrap;

pub use compare::{Agreement, compare};
pub use dendrogram::{Hierarchy, Merge, Tour, cut, tour};
pub use divisive::{Division, girvan_newman};
pub use fluid::fluid_communities;
pub use graphlets::{graphlet_basis, project_graphlets};
pub use greedy::fast_greedy;
pub use infomap::infomap;
pub use multilevel::{Levels, Method, optimize};
pub use multislice::{Slices, multislice};
pub use optimal::optimal_modularity;
pub use percolation::{clique_percolation, crosses_groups};
pub use potts::Quality;
pub use propagation::{Seeds, propagate_labels};
pub use spectral::{Split, Splitting, modularity_matrix};
pub use spinglass::{Annealed, Cooling, Energy, LocalCommunity, community_of, spinglass};
pub use walktrap::walktrap;

use batches::best_of;
use labels::{connected_parts, intersection, labels_of_parts, renumber, singletons, through};
