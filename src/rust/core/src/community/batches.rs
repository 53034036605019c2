//! Deciding for many vertices at once, and making many runs at once, in ways that do not depend on
//! the number of threads.

use super::network::Network;
use super::tally::Tally;
use crate::rng::{Rng, stream};
use crate::runtime::prelude::*;
use crate::runtime::workspace::WorkspacePool;
use crate::{Job, Result, VertexId};
use rand::RngExt;
use rayon::prelude::*;

/// Smaller networks are taken one vertex at a time.
const MIN_ARCS: usize = 1 << 17;
/// A batch is a small fraction of the network, so that few of its members are neighbours.
const BATCHES_PER_PASS: usize = 128;
const PIECES_PER_THREAD: usize = 8;

/// Cuts a list of vertices into batches, and tallies the neighbours of a batch in parallel.
pub(super) struct Batches<'a> {
    network: &'a Network,
    label_count: usize,
    tallies: WorkspacePool<Tally>,
    job: &'a Job,
}

impl<'a> Batches<'a> {
    pub fn new(network: &'a Network, label_count: usize, job: &'a Job) -> Self {
        Self { network, label_count, tallies: WorkspacePool::default(), job }
    }

    /// How many of the `waiting` vertices make up the next batch, and how many arcs they have.
    pub fn next_size(&self, waiting: &[VertexId]) -> (usize, usize) {
        let all = self.network.arc_count();
        let enough = if all < MIN_ARCS { 1 } else { (all / BATCHES_PER_PASS).max(MIN_ARCS / 16) };
        let (mut len, mut arcs) = (0, 0);
        while arcs < enough && len < waiting.len() {
            arcs += self.network.degree(waiting[len]) + 1;
            len += 1;
        }
        (len, arcs)
    }

    /// Fills `decisions`, one for each of `batch`, from the tally of its neighbours' labels.
    /// `decide` must drain the tally.
    #[inline]
    pub fn decide<T: Copy + Default + Send>(
        &mut self,
        batch: &[VertexId],
        labels: &[u32],
        decisions: &mut Vec<T>,
        decide: impl Fn(VertexId, &mut Tally) -> T + Sync,
    ) -> Result<()> {
        let Self { network, label_count, ref mut tallies, job } = *self;
        decisions.try_resize(batch.len(), T::default(), job)?;
        let work = |piece: &[VertexId], decisions: &mut [T], tally: &mut Tally| {
            for (place, decision) in decisions.iter_mut().enumerate() {
                network.look_ahead(&piece[place..], labels);
                network.tally_arcs(piece[place], tally, job, |other| labels[other as usize])?;
                *decision = decide(piece[place], tally);
            }
            Ok(())
        };
        if let ([] | [_], Some(tally)) = (batch, tallies.idle_mut()) {
            return work(batch, decisions, tally);
        }
        let len = batch.len().div_ceil(PIECES_PER_THREAD * rayon::current_num_threads()).max(1);
        let pieces = batch.par_chunks(len).zip(decisions.par_chunks_mut(len));
        pieces.try_for_each(|(piece, decisions)| {
            tallies.with(|| Tally::new(label_count, job), |tally| work(piece, decisions, tally))
        })
    }
}

/// Makes one or more runs, and returns the score and the result of the first that scores highest.
pub(super) fn best_of<T: Send>(
    runs: usize,
    network: &Network,
    rng: &mut Rng,
    job: &Job,
    run: impl Fn(&mut Rng) -> Result<(f64, T)> + Sync,
) -> Result<(f64, T)> {
    let seed = rng.random();
    job.begin(if runs > 1 { runs } else { 0 });
    // A run on a large network uses all threads itself, so more at once would only take memory.
    let in_a_row = if network.is_large() { runs } else { 1 };
    let results = (0..runs).into_par_iter().with_min_len(in_a_row).map(|number| {
        let found = run(&mut stream(seed, number))?;
        job.advance(1).map(|()| found)
    });
    results.try_reduce_with(|a, b| Ok(if b.0 > a.0 { b } else { a })).expect("there is a run")
}
