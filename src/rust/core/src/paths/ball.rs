//! Breadth-first search that costs only what it visits, for running from many centres.

use crate::graph::AdjacencyView;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// The vertices within some distance of a centre, as working space that is reused.
pub struct Ball {
    seen: Vec<bool>,
    members: Vec<VertexId>,
    /// Where the vertices at each distance begin in `members`.
    level_starts: Vec<usize>,
}

impl Ball {
    /// An empty ball in a graph of so many vertices.
    pub fn new(vertex_count: usize, job: &Job) -> Result<Self> {
        let seen = memory::zeroed(vertex_count, job)?;
        Ok(Self { seen, members: Vec::new(), level_starts: Vec::new() })
    }

    /// Replaces the contents by the vertices within `radius` steps of `center`. It takes time
    /// linear in the arcs that it reads, besides sorting each vertex's children.
    pub fn grow(
        &mut self,
        adjacency: AdjacencyView,
        center: VertexId,
        radius: usize,
        job: &Job,
    ) -> Result<()> {
        self.members.drain(..).for_each(|member| self.seen[member as usize] = false);
        self.level_starts.clear();
        self.members.try_push(center, job)?;
        self.seen[center as usize] = true;
        let mut start = 0;
        while start < self.members.len() {
            self.level_starts.try_push(start, job)?;
            if self.level_starts.len() > radius {
                break;
            }
            let level = start..self.members.len();
            start = level.end;
            for position in level {
                job.check_at(position)?;
                let (vertex, known) = (self.members[position], self.members.len());
                memory::reserve(&mut self.members, adjacency.degree(vertex), job)?;
                adjacency.neighbors(vertex).for_each(|next| {
                    if !std::mem::replace(&mut self.seen[next as usize], true) {
                        self.members.push(next);
                    }
                });
                if adjacency.indexes().len() > 1 {
                    self.members[known..].sort_unstable();
                }
            }
        }
        Ok(())
    }

    /// Whether `vertex` is a member.
    #[inline]
    pub fn contains(&self, vertex: VertexId) -> bool {
        self.seen[vertex as usize]
    }

    /// The members that are at least `distance` steps away, nearest first.
    pub fn from_distance(&self, distance: usize) -> &[VertexId] {
        self.level_starts.get(distance).map_or(&[], |&start| &self.members[start..])
    }
}
