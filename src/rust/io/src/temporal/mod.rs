//! Time-stamped networks: every edge has a time, and so has every vertex's arrival.
//!
//! Reading has two steps, [`read`] and [`Events::arrange`], because stamps that are plain text
//! follow the host's collation, which the host supplies in between.

mod arrange;
mod read;
mod stamps;
#[cfg(test)]
mod tests;
mod write;

pub use read::read;
pub use write::write;

use crate::{Attributes, Column, Document, Result};
use edgewise_core::runtime::memory;
use edgewise_core::{Job, VertexId};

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

/// Inserts a column. Another of that name is kept, as `name_2`.
fn insert_column(
    attributes: &mut Attributes,
    position: usize,
    name: &str,
    column: Column,
    job: &Job,
) -> Result<()> {
    if let Some(other) = attributes.remove(name) {
        attributes.add(&format!("{name}_2"), other, job)?;
    }
    memory::reserve(&mut attributes.0, 1, job)?;
    attributes.0.insert(position, (name.into(), column));
    Ok(())
}
