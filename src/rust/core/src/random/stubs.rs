//! The random pairing of stubs, the half-edges of a degree sequence.

use super::Degrees;
use super::edge_set::EdgeSet;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId};
use rand::RngExt;
use rand::seq::SliceRandom;

/// Rounds without a new edge after which the stubs that are left count as stuck.
const MAX_IDLE_ROUNDS: usize = 20;
/// Edges that are tried as a place for two stubs that cannot be joined to each other.
const MAX_SPLICES: usize = 200;

/// Each vertex once for every unit of its degree.
pub(super) fn stubs(degrees: &[usize], job: &Job) -> Result<Vec<VertexId>> {
    repeated((0..).zip(degrees.iter().copied()), job)
}

/// Each vertex as often as the count beside it.
fn repeated(
    counts: impl Iterator<Item = (VertexId, usize)> + Clone,
    job: &Job,
) -> Result<Vec<VertexId>> {
    let mut stubs = memory::with_capacity(counts.clone().map(|(_, count)| count).sum(), job)?;
    counts.for_each(|(vertex, count)| stubs.extend(std::iter::repeat_n(vertex, count)));
    Ok(stubs)
}

/// The stubs that are still to be paired. Without `heads`, tails are paired with each other.
pub(super) struct Stubs {
    pub tails: Vec<VertexId>,
    pub heads: Option<Vec<VertexId>>,
}

impl Stubs {
    /// All stubs of a degree sequence.
    pub fn of(degrees: Degrees, job: &Job) -> Result<Self> {
        let heads = degrees.incoming.map(|incoming| stubs(incoming, job)).transpose()?;
        Ok(Self { tails: stubs(degrees.outgoing, job)?, heads })
    }

    /// So many stubs at each of these vertices of an undirected graph.
    pub fn undirected(
        counts: impl Iterator<Item = (VertexId, usize)> + Clone,
        job: &Job,
    ) -> Result<Self> {
        Ok(Self { tails: repeated(counts, job)?, heads: None })
    }

    /// Takes the heads, or if there are none, the tails from `start` on.
    fn take_heads(&mut self, start: usize, job: &Job) -> Result<Vec<VertexId>> {
        if let Some(heads) = self.heads.take() {
            return Ok(heads);
        }
        let heads = memory::copied(&self.tails[start..], job)?;
        self.tails.truncate(start);
        Ok(heads)
    }

    /// Pairs stubs at random, and those that `accept` refuses again, while that helps. `edges` must
    /// have capacity for all pairs.
    pub fn pair(
        &mut self,
        edges: &mut EdgeList,
        mut accept: impl FnMut(VertexId, VertexId) -> bool,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<()> {
        let mut idle_rounds = 0;
        while !self.tails.is_empty() && idle_rounds < MAX_IDLE_ROUNDS {
            let mut rest = &mut self.tails[..];
            while !rest.is_empty() {
                job.check()?;
                rest = rest.partial_shuffle(rng, 1 << 20).1;
            }
            let mut heads = self.take_heads(self.tails.len().div_ceil(2), job)?;
            let (before, mut left) = (edges.edge_count(), 0);
            for place in 0..heads.len() {
                job.check_at(place)?;
                let (from, to) = (self.tails[place], heads[place]);
                if accept(from, to) {
                    edges.push(from, to);
                } else {
                    (self.tails[left], heads[left]) = (from, to);
                    left += 1;
                }
            }
            self.tails.drain(left..heads.len());
            heads.truncate(left);
            match edges.directed {
                true => self.heads = Some(heads),
                false => self.tails.append(&mut heads),
            }
            idle_rounds = if edges.edge_count() > before { 0 } else { idle_rounds + 1 };
        }
        Ok(())
    }

    /// Adds `allowed` edges that are not in `set`. Stubs that are stuck are spliced into the new
    /// edges, or else dropped.
    pub fn join(
        mut self,
        allowed: impl Fn(VertexId, VertexId) -> bool,
        edges: &mut EdgeList,
        set: &mut EdgeSet,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<()> {
        let first = edges.edge_count();
        set.reserve(self.heads.as_ref().map_or(self.tails.len() / 2, Vec::len), job)?;
        self.pair(edges, |a, b| allowed(a, b) && set.add_if_new(a, b), rng, job)?;
        let heads = self.take_heads(self.tails.len() / 2, job)?;
        let tries = if edges.edge_count() > first { MAX_SPLICES } else { 0 };
        for (mut tail, mut head) in self.tails.into_iter().zip(heads) {
            job.check()?;
            for _ in 0..tries {
                let edge = rng.random_range(first..edges.edge_count());
                if !edges.directed && rng.random() {
                    (tail, head) = (head, tail);
                }
                let (from, to) = (edges.from[edge], edges.to[edge]);
                let is_free = |from, to| allowed(from, to) && !set.contains(from, to);
                if is_free(from, head) && is_free(tail, to) {
                    set.remove(from, to);
                    set.reserve(2, job)?;
                    set.add(from, head);
                    set.add(tail, to);
                    edges.to[edge] = head;
                    edges.push(tail, to);
                    break;
                }
            }
        }
        Ok(())
    }
}
