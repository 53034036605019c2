//! 256 breadth-first searches at once, one bit each (Then et al. 2014).
//!
//! One pass over a vertex's edges serves every search that arrives there at the same depth.
//! As in single searches, a small frontier pushes and a large one is pulled from.

use super::Ball;
use crate::graph::AdjacencyView;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Graph, Job, Mode, Result, VertexId};
use std::array::from_fn;

/// The number of searches that run together.
pub const BATCH: usize = 256;

/// Pulling wins once the frontier has more than this fraction of all arcs.
const PULL_DIVISOR: usize = 4;

/// A set of searches.
#[derive(Debug, Clone, Copy, Default)]
#[repr(align(32))]
pub struct Bits([u64; BATCH / 64]);

impl Bits {
    #[inline(always)]
    fn with(self, other: Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|word| combine(self.0[word], other.0[word])))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self.with(other, |a, b| a | b)
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        self.with(other, |a, b| a & !b)
    }

    #[inline(always)]
    fn is_empty(self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    /// The sum and the carry of three one-bit numbers in each position.
    #[inline(always)]
    fn add(self, a: Self, b: Self) -> (Self, Self) {
        let partial = self.with(a, |x, y| x ^ y);
        let carry = self.with(a, |x, y| x & y).or(partial.with(b, |x, y| x & y));
        (partial.with(b, |x, y| x ^ y), carry)
    }

    /// Shows `visit` the number of each search in the set.
    #[inline]
    pub fn for_each(self, mut visit: impl FnMut(usize)) {
        for (index, mut word) in self.0.into_iter().enumerate() {
            while word != 0 {
                visit(index * 64 + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
    }
}

/// The vertices that some search reaches at one depth.
pub struct Level<'a> {
    pub depth: u32,
    pub vertices: &'a [VertexId],
    /// By vertex, the searches that arrive now.
    pub arrivals: &'a [Bits],
}

impl Level<'_> {
    /// How many vertices each search reaches at this depth, added up in bit planes.
    pub fn counts(&self) -> [u32; BATCH] {
        simd::widest(
            #[inline(always)]
            || self.add_up(),
        )
    }

    #[inline(always)]
    fn add_up(&self) -> [u32; BATCH] {
        let mut planes = [Bits::default(); 32];
        for group in self.vertices.chunks(8) {
            let bits: [Bits; 8] =
                from_fn(|i| group.get(i).map_or(Bits::default(), |&v| self.arrivals[v as usize]));
            let mut add = |plane: usize, a, b| {
                let carry;
                (planes[plane], carry) = planes[plane].add(a, b);
                carry
            };
            let twos: [Bits; 4] = from_fn(|i| add(0, bits[2 * i], bits[2 * i + 1]));
            let fours: [Bits; 2] = from_fn(|i| add(1, twos[2 * i], twos[2 * i + 1]));
            let (mut carry, mut plane) = (add(2, fours[0], fours[1]), 3);
            while !carry.is_empty() {
                carry = add(plane, carry, Bits::default());
                plane += 1;
            }
        }
        let mut counts = [0; BATCH];
        for (power, plane) in planes.iter().enumerate() {
            plane.for_each(|search| counts[search] += 1 << power);
        }
        counts
    }
}

/// Working space, reused from batch to batch.
pub struct BitSearch<'a> {
    forward: AdjacencyView<'a>,
    backward: AdjacencyView<'a>,
    seen: Vec<Bits>,
    current: Vec<Bits>,
    next: Vec<Bits>,
    frontier: Vec<VertexId>,
    reached: Vec<VertexId>,
}

impl<'a> BitSearch<'a> {
    /// Prepares for searches along `mode`, with about 100 bytes for each vertex.
    pub fn new(graph: &'a Graph, mode: Mode, job: &Job) -> Result<Self> {
        let empty = || memory::filled(Bits::default(), graph.vertex_count(), job);
        // One more than the vertices, for the entry that `push` writes and does not keep.
        let vertex_list = || memory::with_capacity(graph.vertex_count() + 1, job);
        Ok(Self {
            forward: graph.adjacency_view(mode, job)?,
            backward: graph.adjacency_view(mode.reversed(), job)?,
            seen: empty()?,
            current: empty()?,
            next: empty()?,
            frontier: vertex_list()?,
            reached: vertex_list()?,
        })
    }

    /// Searches from up to [`BATCH`] sources, and shows `visit` the depths from 1 to `limit`.
    /// Each depth takes at most O(n + m) time.
    pub fn run(
        &mut self,
        sources: &[VertexId],
        limit: u32,
        job: &Job,
        mut visit: impl FnMut(Level) -> Result<()>,
    ) -> Result<()> {
        let mut all = Bits::default();
        self.seen.fill(Bits::default());
        self.frontier.drain(..).for_each(|vertex| self.current[vertex as usize] = Bits::default());
        for (search, &source) in sources.iter().enumerate() {
            let start = &mut self.current[source as usize];
            if start.is_empty() {
                self.frontier.push(source);
            }
            start.0[search / 64] |= 1 << (search % 64);
            self.seen[source as usize] = *start;
            all = all.or(*start);
        }
        for depth in (0..limit).map(|done| done + 1) {
            job.check()?;
            let arcs: usize = self.frontier.iter().map(|&vertex| self.forward.degree(vertex)).sum();
            match arcs * PULL_DIVISOR > self.forward.arc_count() + self.seen.len() {
                true => simd::widest(
                    #[inline(always)]
                    || self.pull(all),
                ),
                false => simd::widest(
                    #[inline(always)]
                    || self.push(arcs),
                ),
            }
            self.frontier
                .drain(..)
                .for_each(|vertex| self.current[vertex as usize] = Bits::default());
            std::mem::swap(&mut self.current, &mut self.next);
            std::mem::swap(&mut self.frontier, &mut self.reached);
            if self.frontier.is_empty() {
                break;
            }
            visit(Level { depth, vertices: &self.frontier, arrivals: &self.current })?;
        }
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, arcs: usize) {
        let (seen, next) = (&mut self.seen[..], &mut self.next[..]);
        // To save a branch, each neighbour is written, and then overwritten unless it is new.
        let mut count = 0;
        self.reached.resize(arcs.min(seen.len()) + 1, 0);
        let reached = &mut self.reached[..];
        for index in self.forward.indexes() {
            for &vertex in &self.frontier {
                let searches = self.current[vertex as usize];
                for &neighbor in index.neighbors(vertex) {
                    let (seen, next) = (&mut seen[neighbor as usize], &mut next[neighbor as usize]);
                    let fresh = searches.without(*seen);
                    reached[count] = neighbor;
                    count += usize::from(!fresh.is_empty() & next.is_empty());
                    (*seen, *next) = (seen.or(fresh), next.or(fresh));
                }
            }
        }
        self.reached.truncate(count);
    }

    #[inline(always)]
    fn pull(&mut self, all: Bits) {
        let current = &self.current[..];
        for ((vertex, seen), next) in (0..).zip(&mut self.seen).zip(&mut self.next) {
            if all.without(*seen).is_empty() {
                continue;
            }
            let mut offered = Bits::default();
            for index in self.backward.indexes() {
                for &from in index.neighbors(vertex) {
                    offered = offered.or(current[from as usize]);
                }
            }
            *next = offered.without(*seen);
            *seen = seen.or(offered);
            if !next.is_empty() {
                self.reached.push(vertex);
            }
        }
    }
}

/// Orders positions in `sources` so that each run of `group` lies close together in the graph.
///
/// Searches from nearby sources reach a vertex at nearly the same depth, so they share more
/// work; on road-like graphs that decides whether batching pays at all. It takes O(n + m) time
/// and a sort of the sources.
pub fn locality_order(
    graph: &Graph,
    sources: &[VertexId],
    mode: Mode,
    group: usize,
    job: &Job,
) -> Result<Vec<u32>> {
    let mut order: Vec<u32> = (0..sources.len() as u32).collect_vec(job)?;
    if sources.len() <= group {
        return Ok(order);
    }
    let adjacency = graph.adjacency_view(mode, job)?;
    let mut seeds = Ball::new(graph.vertex_count(), job)?;
    seeds.grow(adjacency, sources[0], usize::MAX, job)?;
    // Grows a cluster around each unclaimed vertex in turn, through unclaimed vertices only.
    let mut rank = memory::filled(crate::NONE, graph.vertex_count(), job)?;
    let mut claimed: Vec<VertexId> = memory::with_capacity(rank.len(), job)?;
    let mut meter = WorkMeter::default();
    for seed in seeds.from_distance(0).iter().copied().chain(graph.vertices()) {
        let (mut position, end) = (claimed.len(), claimed.len() + group - claimed.len() % group);
        let known = claimed.len();
        let mut claim = |vertex: VertexId, claimed: &mut Vec<VertexId>| {
            if claimed.len() < end && rank[vertex as usize] == crate::NONE {
                rank[vertex as usize] = claimed.len() as u32;
                claimed.push(vertex);
            }
        };
        claim(seed, &mut claimed);
        while position < claimed.len() && claimed.len() < end {
            adjacency.neighbors(claimed[position]).for_each(|next| claim(next, &mut claimed));
            position += 1;
        }
        meter.add(1 + claimed.len() - known, job)?;
    }
    order
        .try_sort_by_key(job, |&position| (rank[sources[position as usize] as usize], position))?;
    Ok(order)
}
