//! A query for the embeddings of a pattern in a target, and what a method must offer to answer it.

use super::labelled::Colored;
use crate::collections::Lists;
use crate::{Job, Result, VertexId};
use std::time::Instant;

/// The search to run. All find the same mappings.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Method {
    /// Forward checking along the pattern's edges; the fastest on large, sparse targets.
    ForwardChecking,
    /// VF2 (Cordella and others 2004).
    Vf2,
    /// LAD (Solnon 2010).
    Lad,
}

/// Which embeddings to look for, and how.
#[derive(Debug, Clone, Copy)]
pub struct Embedding<'a> {
    pub pattern: Colored<'a>,
    pub target: Colored<'a>,
    pub method: Method,
    /// Whether the images may have no edges among them but the pattern's.
    pub is_induced: bool,
    /// For each vertex of the pattern, the only images to try.
    pub domains: Option<&'a Lists>,
    pub deadline: Option<Instant>,
}

/// A search that is cut into tasks, one for each image of its first vertex.
pub(super) trait Search: Sync {
    /// One thread's working space. A task that is not stopped leaves it as it found it.
    type State: Send;

    fn task_count(&self) -> usize;

    fn new_state(&self) -> Result<Self::State>;

    /// Visits the mappings of one task, for as long as `visit` returns true.
    fn run(
        &self,
        state: &mut Self::State,
        task: usize,
        job: &Job,
        visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()>;
}
