//! Time-stamped networks: every edge has a time, and so has every vertex's arrival.
//!
//! Reading has two steps, [`read`] and [`Events::arrange`], because stamps that are plain text
//! follow the host's collation, which the host supplies in between.

mod arrange;
mod from_graph;
mod from_table;
mod read;
mod stamps;
#[cfg(test)]
mod tests;
mod timesets;
mod write;

pub use read::read;
pub use write::write;

use crate::{Column, Document};
use edgewise_core::VertexId;

/// The target of a row that only registers its source.
const NO_VERTEX: &str = "-1";

/// A file's content in the file's order.
pub struct Events {
    /// Has the vertex attribute `name`, and no `time` attributes yet.
    document: Document,
    /// Vertices whose arrival the file states.
    arrivals: Vec<VertexId>,
    /// The time of each edge, then of each arrival. Only an arrival's may be missing.
    stamps: Column,
}
