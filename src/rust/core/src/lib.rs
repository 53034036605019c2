//! The graph store and every algorithm of edgewise. Knows nothing of R or of files.
//!
//! Vertices and edges are numbered from zero, and in costs `n` and `m` are their counts. Parallel
//! work runs on the rayon pool that the caller has entered, and no result depends on the number of
//! its threads. A function that only copies, converts or scans its arguments takes linear time, and
//! states no cost.
//!
//! The modules are in levels, and none imports from a later level. Within a level they may
//! import one another, but never in a cycle; `tests/levels.rs` checks both.

// Cancellation, memory and threads.
pub mod runtime;

// Tools that know nothing of graphs.
pub mod collections;
pub mod numeric;
pub mod rng;

// The store.
pub mod graph;

// Topics, named as in the bridge and in R.
pub mod attr;
pub mod bipartite;
pub mod centrality;
pub mod chordal;
pub mod cliques;
pub mod coloring;
pub mod community;
pub mod connectivity;
pub mod cycles;
pub mod flow;
pub mod growth;
pub mod isomorphism;
pub mod layout;
pub mod make;
pub mod matching;
pub mod matrix;
pub mod measures;
pub mod motifs;
pub mod paths;
pub mod planarity;
pub mod plot;
pub mod points;
pub mod power_law;
pub mod query;
pub mod random;
pub mod separators;
pub mod spectral;
pub mod temporal;
pub mod transform;
pub mod traversal;
pub mod trees;

#[cfg(test)]
mod testing;

pub use collections::NONE;
pub use graph::{Csr, EdgeId, EdgeList, Graph, Mode, VertexId};
pub use runtime::error::{Error, Result};
pub use runtime::job::Job;
pub use runtime::schedule::SourceSchedule;
