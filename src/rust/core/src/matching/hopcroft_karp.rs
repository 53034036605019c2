//! A maximum bipartite matching (Hopcroft and Karp 1973).
//!
//! Each phase layers the graph from the unmatched vertices of the left side, and then augments
//! disjoint paths along the layers. It takes longer paths too, which saves phases (Duff and Wiberg
//! 1988).

use crate::runtime::prelude::*;
use crate::{Csr, EdgeId, Graph, Job, Mode, NONE, Result, VertexId};

/// Finds the edges of a maximum matching, in O((n + m) √n) time. Every edge must join a vertex of
/// type `false`, on the left, to one of type `true`.
///
/// # Panics
/// If a vertex has no type.
pub fn bipartite_matching(graph: &Graph, types: &[bool], job: &Job) -> Result<Vec<EdgeId>> {
    let index = graph.adjacency(Mode::All, job)?;
    let left_side = || graph.vertices().filter(|&vertex| !types[vertex as usize]);
    let mut unmatched = left_side().collect_vec(job)?;
    let mut search = Search {
        index: &index,
        mates: memory::filled(NONE, types.len(), job)?,
        depths: memory::filled(NONE, types.len(), job)?,
        queue: memory::with_capacity(types.len(), job)?,
        path: Vec::new(),
        steps: 0,
    };
    loop {
        job.check()?;
        let mut kept = 0;
        for at in 0..unmatched.len() {
            if !search.augment(unmatched[at], job)? {
                unmatched[kept] = unmatched[at];
                kept += 1;
            }
        }
        unmatched.truncate(kept);
        if !search.build_layers(&unmatched, job)? {
            break;
        }
    }
    let mates = search.mates;
    let matched = left_side().filter(|&vertex| mates[vertex as usize] != NONE);
    let edges = matched.map(|v| index.edges_between(v, mates[v as usize])[0]).collect_vec(job)?;
    crate::graph::sorted_set(&edges, job)
}

struct Search<'a> {
    index: &'a Csr,
    mates: Vec<VertexId>,
    /// The layer of each left vertex that this phase has yet to try.
    depths: Vec<u32>,
    queue: Vec<VertexId>,
    /// The left vertices of the alternating path, each with its untried neighbours.
    path: Vec<(VertexId, std::slice::Iter<'a, VertexId>)>,
    steps: usize,
}

impl Search<'_> {
    /// Gives depths to the left vertices that alternating paths reach, and tells whether there is
    /// an augmenting path.
    fn build_layers(&mut self, unmatched: &[VertexId], job: &Job) -> Result<bool> {
        let (index, mates, depths) = (self.index, &self.mates[..], &mut self.depths[..]);
        depths.fill(NONE);
        unmatched.iter().for_each(|&root| depths[root as usize] = 0);
        let (queue, mut done, mut can_augment) = (&mut self.queue, 0, false);
        queue.clear();
        queue.extend_from_slice(unmatched);
        while let Some(&left) = queue.get(done) {
            job.check_at(done)?;
            done += 1;
            for &right in index.neighbors(left) {
                let mate = mates[right as usize];
                if mate == NONE {
                    can_augment = true;
                } else if depths[mate as usize] == NONE {
                    depths[mate as usize] = depths[left as usize] + 1;
                    queue.push(mate);
                }
            }
        }
        Ok(can_augment)
    }

    /// Augments a path from `root` to an unmatched vertex, if the layers have one.
    #[inline]
    fn augment(&mut self, root: VertexId, job: &Job) -> Result<bool> {
        let (mates, depths, path) = (&mut self.mates[..], &mut self.depths[..], &mut self.path);
        let mut left = root;
        loop {
            job.check_at(self.steps)?;
            self.steps += 1;
            depths[left as usize] = NONE;
            let neighbors = self.index.neighbors(left).iter();
            path.try_push((left, neighbors.clone()), job)?;
            if let Some(&end) = neighbors.clone().find(|&&right| mates[right as usize] == NONE) {
                path.drain(..).rev().fold(end, |right, (left, _)| {
                    mates[right as usize] = left;
                    std::mem::replace(&mut mates[left as usize], right)
                });
                return Ok(true);
            }
            left = loop {
                let depth = path.len() as u32;
                let Some((_, untried)) = path.last_mut() else { return Ok(false) };
                let mut onward = untried.map(|&right| mates[right as usize]);
                match onward.find(|&mate| depths[mate as usize] == depth) {
                    Some(mate) => break mate,
                    None => path.pop(),
                };
            };
        }
    }
}
