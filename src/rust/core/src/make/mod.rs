//! Graphs with a fixed structure. Edges come in the order in which igraph lists them.
//!
//! Costs are in the n vertices and m edges of the result. Every constructor fails with
//! [`Error::TooLarge`](crate::Error::TooLarge) if either number exceeds the limit on ids.

mod complete;
mod cyclic;
mod lattice;
mod named_endpoints;
mod trees;
mod words;

pub use complete::{full, full_citation, full_multipartite};
pub use cyclic::{chordal_ring, circulant, lcf, ring};
pub use lattice::lattice;
pub use named_endpoints::{Numbering, number_by_appearance};
pub use trees::{from_prufer, star, tree, wheel};
pub use words::{de_bruijn, kautz};

use crate::{EdgeList, Job, Result, VertexId};

/// Which way a constructor's edges point, relative to their natural direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Out,
    In,
    Mutual,
    Undirected,
}

impl Orientation {
    /// An empty list with capacity for `links` calls of [`Self::link`].
    fn list(self, vertices: f64, links: f64, job: &Job) -> Result<EdgeList> {
        let edges = if self == Self::Mutual { 2.0 * links } else { links };
        EdgeList::sized(vertices, edges.max(0.0), self != Self::Undirected, job)
    }

    /// Adds the edge, or the two edges, for a link whose natural direction is `from` to `to`.
    fn link(self, list: &mut EdgeList, from: VertexId, to: VertexId) {
        if self != Self::In {
            list.push(from, to);
        }
        if matches!(self, Self::In | Self::Mutual) {
            list.push(to, from);
        }
    }
}
