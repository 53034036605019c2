//! Which pairs of vertices are joined, in a graph that is being built or changed.

use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

/// A multiset of edges. Additions must stay within the capacity that has been reserved.
pub(super) struct EdgeSet {
    directed: bool,
    counts: FxHashMap<(VertexId, VertexId), u32>,
}

impl EdgeSet {
    pub fn with_capacity(directed: bool, capacity: usize, job: &Job) -> Result<Self> {
        let mut set = Self { directed, counts: FxHashMap::default() };
        set.reserve(capacity, job).map(|()| set)
    }

    pub fn of(edges: &EdgeList, job: &Job) -> Result<Self> {
        let mut set = Self::with_capacity(edges.directed, edges.edge_count(), job)?;
        for (edge, (from, to)) in edges.edges().enumerate() {
            job.check_at(edge)?;
            set.add(from, to);
        }
        Ok(set)
    }

    /// Makes capacity for so many additions. A removal does not always give its capacity back.
    #[inline]
    pub fn reserve(&mut self, additions: usize, job: &Job) -> Result<()> {
        memory::reserve(&mut self.counts, additions, job)
    }

    #[inline]
    pub fn key(&self, from: VertexId, to: VertexId) -> (VertexId, VertexId) {
        if self.directed { (from, to) } else { (from.min(to), from.max(to)) }
    }

    #[inline]
    pub fn contains(&self, from: VertexId, to: VertexId) -> bool {
        self.counts.contains_key(&self.key(from, to))
    }

    #[inline]
    pub fn add(&mut self, from: VertexId, to: VertexId) {
        *self.counts.entry(self.key(from, to)).or_default() += 1;
    }

    /// Adds the edge unless it is there, and tells whether it did.
    #[inline]
    pub fn add_if_new(&mut self, from: VertexId, to: VertexId) -> bool {
        match self.counts.entry(self.key(from, to)) {
            Entry::Occupied(_) => return false,
            Entry::Vacant(place) => place.insert(1),
        };
        true
    }

    /// Takes away one of the edges between the two.
    #[inline]
    pub fn remove(&mut self, from: VertexId, to: VertexId) {
        if let Entry::Occupied(mut count) = self.counts.entry(self.key(from, to)) {
            *count.get_mut() -= 1;
            if *count.get() == 0 {
                count.remove();
            }
        }
    }

    pub fn clear(&mut self) {
        self.counts.clear();
    }
}
