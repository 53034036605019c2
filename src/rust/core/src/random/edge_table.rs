//! A multiset of edges whose memory can be asked for ahead, for long runs of switches.
//!
//! Each edge hashes to one cache line, which is searched without a branch. The few that find
//! theirs full go to an ordinary hash table.

use super::edge_set::EdgeSet;
use crate::runtime::prefetch::prefetch;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId};

const SLOTS: usize = 8;
const EDGES_PER_LINE: usize = 3;
/// The slot that counts the line's edges in the overflow. No key is as small as a count.
const OVERFLOWED: usize = SLOTS - 1;
const EMPTY: u64 = 0;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Line([u64; SLOTS]);

impl Line {
    /// The first slot that holds `key`, or [`OVERFLOWED`].
    #[inline(always)]
    fn find(&self, key: u64) -> usize {
        let matches =
            (0..SLOTS).fold(0u32, |set, slot| set | u32::from(self.0[slot] == key) << slot);
        (matches | 1 << OVERFLOWED).trailing_zeros() as usize
    }
}

/// The edges of a graph whose number of edges stays the same.
pub(super) struct EdgeTable {
    lines: Vec<Line>,
    overflow: EdgeSet,
}

impl EdgeTable {
    pub fn of(edges: &EdgeList, job: &Job) -> Result<Self> {
        let mut table = Self {
            lines: memory::filled(Line::default(), edges.edge_count() / EDGES_PER_LINE + 1, job)?,
            overflow: EdgeSet::with_capacity(edges.directed, 0, job)?,
        };
        for (edge, (from, to)) in edges.edges().enumerate() {
            job.check_at(edge)?;
            table.add(from, to, job)?;
        }
        Ok(table)
    }

    /// A number for the edge that is the same for all its parallel edges.
    #[inline(always)]
    pub fn key(&self, from: VertexId, to: VertexId) -> u64 {
        let (first, second) = self.overflow.key(from, to);
        u64::from(first + 1) << 32 | u64::from(second)
    }

    #[inline(always)]
    fn line_of(&self, key: u64) -> usize {
        let hash = (key ^ key >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((u128::from(hash) * self.lines.len() as u128) >> 64) as usize
    }

    #[inline(always)]
    pub fn prefetch(&self, from: VertexId, to: VertexId) {
        prefetch(&self.lines, self.line_of(self.key(from, to)));
    }

    #[inline(always)]
    pub fn contains(&self, from: VertexId, to: VertexId) -> bool {
        let key = self.key(from, to);
        let line = &self.lines[self.line_of(key)];
        line.find(key) != OVERFLOWED || (line.0[OVERFLOWED] > 0 && self.overflow.contains(from, to))
    }

    #[inline(always)]
    pub fn add(&mut self, from: VertexId, to: VertexId, job: &Job) -> Result<()> {
        let key = self.key(from, to);
        let number = self.line_of(key);
        let line = &mut self.lines[number];
        match line.find(EMPTY) {
            OVERFLOWED => {
                self.overflow.reserve(1, job)?;
                self.overflow.add(from, to);
                line.0[OVERFLOWED] += 1;
            }
            slot => line.0[slot] = key,
        }
        Ok(())
    }

    /// Takes away one of the edges between the two, of which there must be one.
    #[inline(always)]
    pub fn remove(&mut self, from: VertexId, to: VertexId) {
        let key = self.key(from, to);
        let number = self.line_of(key);
        let line = &mut self.lines[number];
        match line.find(key) {
            OVERFLOWED => {
                self.overflow.remove(from, to);
                line.0[OVERFLOWED] -= 1;
            }
            slot => line.0[slot] = EMPTY,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_parallel_edges_beyond_a_full_line() {
        let (job, mut edges) = (&Job::default(), EdgeList::new(3, false));
        edges.extend([(0, 0), (2, 1)].repeat(20));
        let mut table = EdgeTable::of(&edges, job).unwrap();
        for _ in 0..20 {
            assert!(table.contains(1, 2) && !table.contains(0, 1));
            table.remove(1, 2);
        }
        assert!(!table.contains(2, 1) && table.contains(0, 0));
    }
}
