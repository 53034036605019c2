//! The graph store and every algorithm of edgewise. Knows nothing of R or of files.
//!
//! Vertices and edges are numbered from zero. Parallel work runs on the rayon pool that
//! the caller has entered, and no result depends on the number of its threads.

pub mod attr;
pub mod bipartite;
mod bits;
pub mod centrality;
pub mod chordal;
pub mod cliques;
pub mod coloring;
pub mod community;
pub mod connectivity;
pub mod cycles;
mod disjoint_sets;
pub mod error;
pub mod escape;
pub mod flow;
pub mod graph;
pub mod growth;
pub mod isomorphism;
mod itinerary;
pub mod job;
pub mod layout;
pub mod linalg;
mod linear_program;
pub mod make;
pub mod matching;
pub mod matrix;
pub mod measures;
pub mod memory;
pub mod motifs;
pub mod parallel;
pub mod paths;
pub mod planarity;
pub mod plot;
pub mod power_law;
mod prefetch;
pub mod query;
pub mod random;
mod ranked;
pub mod separators;
mod simd;
pub mod slices;
pub mod spectral;
pub mod temporal;
pub mod transform;
pub mod traversal;
pub mod trees;

#[cfg(test)]
mod testing;

pub use error::{Error, Result};
pub use graph::{Csr, EdgeId, EdgeList, Graph, Mode, NONE, VertexId};
pub use itinerary::Itinerary;
pub use job::Job;
