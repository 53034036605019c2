//! Disjoint sets, each known by its least member.

use crate::runtime::prelude::*;
use crate::{Job, Result};

/// A union-find structure.
pub struct DisjointSets {
    parents: Vec<u32>,
    sizes: Vec<u32>,
}

impl DisjointSets {
    /// Puts each of `0..count` in a set of its own.
    pub fn new(count: usize, job: &Job) -> Result<Self> {
        let parents = (0..count as u32).collect_vec(job)?;
        Ok(Self { parents, sizes: memory::filled(1, count, job)? })
    }

    /// The least member of the set of `item`, in amortised O(log n) time.
    pub fn first(&mut self, mut item: u32) -> u32 {
        while self.parents[item as usize] != item {
            let above = self.parents[self.parents[item as usize] as usize];
            (self.parents[item as usize], item) = (above, above);
        }
        item
    }

    /// The size of the set of `item`.
    pub fn size(&mut self, item: u32) -> u32 {
        let first = self.first(item);
        self.sizes[first as usize]
    }

    /// Unites the sets of two items, and tells whether they were apart.
    pub fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.first(a), self.first(b));
        if a != b {
            self.parents[a.max(b) as usize] = a.min(b);
            self.sizes[a.min(b) as usize] += self.sizes[a.max(b) as usize];
        }
        a != b
    }
}
