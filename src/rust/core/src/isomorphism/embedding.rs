//! A query for the embeddings of a pattern in a target, and what a method must offer to answer it.

use super::labelled::Colored;
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Error, Job, Result, VertexId};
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

/// A search for the embeddings of a pattern in a target. With p vertices in the pattern and n in
/// the target, it tries O(n^p) mappings at worst. Every method but VF2 needs p n bits. It panics
/// unless `domains` has a list of the target's vertices for each of the pattern's.
#[derive(Debug, Clone, Copy)]
pub struct Embedding<'a> {
    pub pattern: Colored<'a>,
    pub target: Colored<'a>,
    pub method: Method,
    /// Whether the images may have no edges among them but the pattern's.
    pub is_induced: bool,
    /// For each vertex of the pattern, the only images to try.
    pub domains: Option<&'a Lists>,
    /// When the search gives up.
    pub deadline: Option<Instant>,
}

/// A search that is cut into tasks, one for each image of its first vertex.
pub(super) trait Search: Sync {
    /// One thread's working space. A task that is not stopped leaves it as it found it.
    type State: Send;

    fn task_count(&self) -> usize;

    fn new_state(&self, job: &Job) -> Result<Self::State>;

    /// Visits the mappings of one task, for as long as `visit` returns true.
    fn run(
        &self,
        state: &mut Self::State,
        task: usize,
        job: &Job,
        visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()>;
}

/// Stops a search when its job is cancelled or its deadline has passed.
pub(super) struct SearchTimer {
    deadline: Option<Instant>,
    work: WorkMeter,
}

impl SearchTimer {
    /// The units of work in a step of a search, apart from the rows that it reads.
    pub const STEP: usize = 16;

    pub fn new(request: &Embedding) -> Self {
        Self { deadline: request.deadline, work: WorkMeter::default() }
    }

    /// Counts work, and at intervals checks the job and the deadline.
    #[inline]
    pub fn add(&mut self, units: usize, job: &Job) -> Result<()> {
        if self.work.is_due_after(units) { self.check(job) } else { Ok(()) }
    }

    #[cold]
    fn check(&self, job: &Job) -> Result<()> {
        job.check()?;
        if self.deadline.is_some_and(|deadline| Instant::now() > deadline) {
            return Err(Error::NoConvergence("The search ran out of time.".into()));
        }
        Ok(())
    }
}
