//! Unweighted betweenness from eight sources at once, one vector lane each.
//!
//! If results are written only when a level is complete, then every neighbour that holds a
//! value when a vertex is reached lies exactly one level nearer, and the others hold zero. So
//! both passes are plain sums over all neighbours, with no branch and no list of predecessors.

use super::{Accumulator, Target};
use crate::runtime::prelude::*;
use crate::{Csr, Job, Result, VertexId};
use std::array::from_fn;

pub const LANES: usize = 8;

/// The number of visits whose values are cleared between two checks of the job.
const CLEARED_PER_CHECK: usize = 1 << 16;

/// Above this, path counts are left to the kernel that cannot overflow.
const MAX_PATHS: f64 = 1e280;

/// A number for each source; one cache line.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Row([f64; LANES]);

impl Row {
    #[inline(always)]
    fn sum_over(rows: &[Row], vertices: &[VertexId]) -> Row {
        vertices.iter().fold(Row::default(), |sum, &vertex| sum.plus(rows[vertex as usize]))
    }

    #[inline(always)]
    fn plus(self, other: Row) -> Row {
        Row(from_fn(|lane| self.0[lane] + other.0[lane]))
    }

    #[inline(always)]
    fn times(self, other: Row) -> Row {
        Row(from_fn(|lane| self.0[lane] * other.0[lane]))
    }

    #[inline(always)]
    fn total(self) -> f64 {
        let half: [f64; 4] = from_fn(|lane| self.0[lane] + self.0[lane + 4]);
        (half[0] + half[2]) + (half[1] + half[3])
    }

    #[inline(always)]
    fn add_to(self, item: u32, accumulator: &mut Accumulator) {
        accumulator.add(item, self.total(), || self.times(self).total());
    }

    /// Zero outside the lanes of `set`.
    #[inline(always)]
    fn only(self, set: u8) -> Row {
        Row(from_fn(|lane| f64::from_bits(self.0[lane].to_bits() & MASKS[set as usize][lane])))
    }
}

static MASKS: [[u64; LANES]; 256] = {
    let mut masks = [[0; LANES]; 256];
    let mut cell = 0;
    while cell < 256 * LANES {
        masks[cell / LANES][cell % LANES] =
            (((cell / LANES) >> (cell % LANES)) as u64 & 1).wrapping_neg();
        cell += 1;
    }
    masks
};

/// The working space of Brandes' method for a batch of unweighted searches.
pub struct LaneSearch<'a> {
    forward: &'a Csr,
    backward: &'a Csr,
    /// By vertex: path counts on the way out, then dependency per path on the way back.
    values: Vec<Row>,
    seen: Vec<u8>,
    /// By vertex, the lanes in which a neighbour is in the current level.
    arriving: Vec<u8>,
    /// Level by level, each vertex with the lanes that reach it there.
    visits: Vec<(VertexId, u8)>,
    /// By visit: the path counts in those lanes.
    counts: Vec<Row>,
    level_starts: Vec<usize>,
}

impl<'a> LaneSearch<'a> {
    /// Prepares for searches along `forward`, whose reverse is `backward`.
    pub fn new(forward: &'a Csr, backward: &'a Csr, job: &Job) -> Result<Self> {
        let n = forward.vertex_count();
        Ok(Self {
            forward,
            backward,
            values: memory::filled(Row::default(), n, job)?,
            seen: memory::zeroed(n, job)?,
            arriving: memory::zeroed(n, job)?,
            visits: Vec::new(),
            counts: Vec::new(),
            level_starts: Vec::new(),
        })
    }

    /// Counts the shortest paths of at most `limit` steps from each source. Returns false if there
    /// are too many to count.
    #[inline(always)]
    pub fn count_paths(&mut self, sources: &[VertexId], limit: u32, job: &Job) -> Result<bool> {
        for visits in self.visits.chunks(CLEARED_PER_CHECK) {
            job.check()?;
            for &(vertex, _) in visits {
                (self.values[vertex as usize], self.seen[vertex as usize]) = (Row::default(), 0);
            }
        }
        self.visits.clear();
        self.counts.clear();
        self.level_starts.clear();
        for (lane, &source) in sources.iter().enumerate() {
            self.visits.try_push((source, 1 << lane), job)?;
            self.counts.try_push(Row([1.0; LANES]).only(1 << lane), job)?;
        }
        let mut start = 0;
        while start < self.visits.len() {
            self.level_starts.try_push(start, job)?;
            let level = start..self.visits.len();
            start = level.end;
            let mut largest = Row::default();
            for (&(vertex, lanes), &counts) in
                self.visits[level.clone()].iter().zip(&self.counts[level.clone()])
            {
                self.seen[vertex as usize] |= lanes;
                self.values[vertex as usize] = self.values[vertex as usize].plus(counts);
                largest = largest.plus(counts);
            }
            if largest.0.iter().any(|&paths| paths > MAX_PATHS) {
                return Ok(false);
            }
            if self.level_starts.len() > limit as usize {
                break;
            }
            if level.len() > 4096 {
                job.check()?;
            }
            self.find_next_level(level, job)?;
            let (values, backward) = (&self.values[..], self.backward);
            memory::reserve(&mut self.counts, self.visits.len() - start, job)?;
            for &(vertex, lanes) in &self.visits[start..] {
                job.check_at(self.counts.len())?;
                self.counts.push(Row::sum_over(values, backward.neighbors(vertex)).only(lanes));
            }
        }
        Ok(true)
    }

    fn find_next_level(&mut self, level: std::ops::Range<usize>, job: &Job) -> Result<()> {
        let (n, end) = (self.seen.len(), level.end);
        let (seen, arriving) = (&self.seen[..], &mut self.arriving[..]);
        let arcs: usize =
            self.visits[level.clone()].iter().map(|visit| self.forward.degree(visit.0)).sum();
        self.visits.try_resize(end + arcs.min(n) + 1, (0, 0), job)?;
        let (done, next) = self.visits.split_at_mut(end);
        let arcs_of_level = || {
            done[level.clone()].iter().flat_map(|&(vertex, lanes)| {
                self.forward.neighbors(vertex).iter().map(move |&to| (to, lanes))
            })
        };
        arcs_of_level().for_each(|(to, lanes)| arriving[to as usize] |= lanes);
        // To save a branch, each candidate is written, and then overwritten unless a lane is new.
        let mut count = 0;
        let mut consider = |vertex: VertexId| {
            let fresh = std::mem::take(&mut arriving[vertex as usize]) & !seen[vertex as usize];
            next[count] = (vertex, fresh);
            count += usize::from(fresh != 0);
        };
        match 2 * arcs > n {
            true => (0..n as u32).for_each(consider),
            false => arcs_of_level().for_each(|(to, _)| consider(to)),
        }
        self.visits.truncate(end + count);
        Ok(())
    }

    /// Adds the sources' dependencies to the accumulator, from the farthest level inward.
    #[inline(always)]
    pub fn accumulate(&mut self, accumulator: &mut Accumulator, job: &Job) -> Result<()> {
        for visits in self.visits.chunks(CLEARED_PER_CHECK) {
            job.check()?;
            visits.iter().for_each(|&(vertex, _)| self.values[vertex as usize] = Row::default());
        }
        let mut step = 0;
        let mut end = self.visits.len();
        for (depth, &start) in self.level_starts.iter().enumerate().rev() {
            let (visits, is_last) = (&self.visits[start..end], end == self.visits.len());
            for (&(vertex, lanes), counts) in visits.iter().zip(&mut self.counts[start..end]) {
                job.check_at(step)?;
                step += 1;
                let onward = if is_last { &[] } else { self.forward.neighbors(vertex) };
                let per_path = Row::sum_over(&self.values, onward);
                match accumulator.target {
                    Target::Vertices if depth > 0 => {
                        counts.times(per_path).add_to(vertex, accumulator)
                    }
                    Target::Vertices => {}
                    Target::Edges => {
                        for (&to, &edge) in onward.iter().zip(self.forward.edges(vertex)) {
                            counts.times(self.values[to as usize]).add_to(edge, accumulator);
                        }
                    }
                }
                *counts = Row(counts.0.map(f64::recip)).plus(per_path).only(lanes);
            }
            for (&(vertex, _), &dependency) in visits.iter().zip(&self.counts[start..end]) {
                self.values[vertex as usize] = self.values[vertex as usize].plus(dependency);
            }
            end = start;
        }
        Ok(())
    }
}
