//! Disjoint sets, each known by its least member.

use crate::runtime::escape;

/// A union-find structure.
pub struct DisjointSets {
    parents: Vec<u32>,
    sizes: Vec<u32>,
}

impl DisjointSets {
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count as u32).collect(), sizes: vec![1; count] }
    }

    pub fn first(&mut self, mut item: u32) -> u32 {
        escape::point();
        while self.parents[item as usize] != item {
            let above = self.parents[self.parents[item as usize] as usize];
            (self.parents[item as usize], item) = (above, above);
        }
        item
    }

    pub fn size(&mut self, item: u32) -> u32 {
        let first = self.first(item);
        self.sizes[first as usize]
    }

    /// Whether the two were apart.
    pub fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.first(a), self.first(b));
        if a != b {
            self.parents[a.max(b) as usize] = a.min(b);
            self.sizes[a.min(b) as usize] += self.sizes[a.max(b) as usize];
        }
        a != b
    }
}
