//! Breadth-first search that costs only what it visits, for running from many centres.

use crate::VertexId;
use crate::graph::AdjacencyView;

/// The vertices within some distance of a centre, as working space that is reused.
pub struct Ball {
    seen: Vec<bool>,
    members: Vec<VertexId>,
    /// Where the vertices at each distance begin in `members`.
    level_starts: Vec<usize>,
}

impl Ball {
    pub fn new(vertex_count: usize) -> Self {
        Self { seen: vec![false; vertex_count], members: Vec::new(), level_starts: Vec::new() }
    }

    /// Replaces the contents by the vertices within `radius` steps of `center`.
    pub fn grow(&mut self, adjacency: AdjacencyView, center: VertexId, radius: usize) {
        self.members.drain(..).for_each(|member| self.seen[member as usize] = false);
        self.level_starts.clear();
        self.members.push(center);
        self.seen[center as usize] = true;
        let mut start = 0;
        while start < self.members.len() {
            self.level_starts.push(start);
            if self.level_starts.len() > radius {
                break;
            }
            let level = start..self.members.len();
            start = level.end;
            for position in level {
                let known = self.members.len();
                adjacency.neighbors(self.members[position]).for_each(|next| {
                    if !std::mem::replace(&mut self.seen[next as usize], true) {
                        self.members.push(next);
                    }
                });
                if adjacency.indexes().len() > 1 {
                    self.members[known..].sort_unstable();
                }
            }
        }
    }

    #[inline]
    pub fn contains(&self, vertex: VertexId) -> bool {
        self.seen[vertex as usize]
    }

    /// The members that are at least `distance` steps away, nearest first.
    pub fn from_distance(&self, distance: usize) -> &[VertexId] {
        self.level_starts.get(distance).map_or(&[], |&start| &self.members[start..])
    }
}
