//! VF2 (Cordella, Foggia, Sansone and Vento 2004).
//!
//! A partial mapping grows by one pair at a time. The terminal set of each graph holds the unmapped
//! neighbours of its mapped vertices. A pair is feasible if its edges to mapped vertices agree, and
//! if the target vertex has enough neighbours in its terminal set and beyond it. Directions are in
//! the labels of links, so each graph has one terminal set. The search needs linear memory, and at
//! worst factorial time.

use super::embedding::{Embedding, Search, SearchTimer};
use super::labelled::Labelled;
use super::pair::GraphPair;
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(super) struct Vf2<'a> {
    request: &'a Embedding<'a>,
    pair: &'a GraphPair,
    /// The pattern's vertices in the order of mapping, each with an earlier neighbour or `NONE`.
    order: Vec<(VertexId, VertexId)>,
    /// The units of work that every step counts for, by the longest rows that it may read.
    step_cost: usize,
}

/// One thread's partial mapping.
pub(super) struct State {
    /// The pattern's half, and the target's.
    cores: [Core; 2],
    /// For each depth that is open, the index of its next candidate.
    next: Vec<usize>,
    timer: SearchTimer,
}

/// One graph's half of a partial mapping.
struct Core {
    /// The other graph's vertex for each mapped vertex, and `NONE` for the rest.
    partners: Vec<VertexId>,
    /// An unmapped vertex is in the terminal set if it has any mapped neighbours.
    mapped_neighbors: Vec<u32>,
}

impl Core {
    fn new(graph: &Labelled, job: &Job) -> Result<Self> {
        let n = graph.len();
        Ok(Self {
            partners: memory::filled(NONE, n, job)?,
            mapped_neighbors: memory::zeroed(n, job)?,
        })
    }

    /// Maps `vertex` to `partner`, or with `NONE` takes that back.
    fn set(&mut self, graph: &Labelled, vertex: VertexId, partner: VertexId) {
        self.partners[vertex as usize] = partner;
        let change = if partner == NONE { -1 } else { 1 };
        for link in graph.row(vertex) {
            let count = &mut self.mapped_neighbors[link.to as usize];
            *count = count.wrapping_add_signed(change);
        }
    }

    /// How many neighbours of `vertex` are in the terminal set, and how many beyond it.
    fn look_ahead(&self, graph: &Labelled, vertex: VertexId) -> [usize; 2] {
        let mut counts = [0; 2];
        for link in graph.row(vertex).iter().filter(|link| self.partners[link.to as usize] == NONE)
        {
            counts[usize::from(self.mapped_neighbors[link.to as usize] == 0)] += 1;
        }
        counts
    }
}

impl<'a> Vf2<'a> {
    /// Orders the pattern's vertices. The next is always the least of the terminal set, or if that
    /// is empty the least unmapped one. That does not depend on the target, so the order is found
    /// once.
    pub fn new(request: &'a Embedding<'a>, pair: &'a GraphPair, job: &Job) -> Result<Self> {
        let pattern = &pair.pattern;
        let mut order = memory::with_capacity(pattern.len(), job)?;
        let mut is_met = memory::zeroed::<bool>(pattern.len(), job)?;
        let mut terminal = BinaryHeap::new();
        for root in 0..pattern.len() as VertexId {
            if !std::mem::replace(&mut is_met[root as usize], true) {
                terminal.try_push(Reverse((root, NONE)), job)?;
            }
            while let Some(Reverse((vertex, neighbor))) = terminal.pop() {
                job.check_at(order.len())?;
                order.push((vertex, neighbor));
                for link in pattern.row(vertex) {
                    if !std::mem::replace(&mut is_met[link.to as usize], true) {
                        terminal.try_push(Reverse((link.to, vertex)), job)?;
                    }
                }
            }
        }
        let longest_domain = request.domains.and_then(|lists| lists.iter().map(<[_]>::len).max());
        let most_read =
            pattern.max_degree() + pair.target.max_degree() + longest_domain.unwrap_or(0);
        Ok(Self { request, pair, order, step_cost: SearchTimer::STEP + most_read / 1024 })
    }

    /// The image to try as the `index`th at this depth. Of the target's terminal set, only the
    /// neighbours of an earlier neighbour's image can be feasible.
    fn candidate(&self, own: &Core, depth: usize, index: usize) -> Option<VertexId> {
        let target = &self.pair.target;
        match self.order[depth].1 {
            NONE => (index < target.len()).then_some(index as VertexId),
            neighbor => target.row(own.partners[neighbor as usize]).get(index).map(|link| link.to),
        }
    }

    /// Whether the feasibility rules allow `vertex` to be mapped to `image`.
    fn is_feasible(&self, [own, theirs]: &[Core; 2], vertex: VertexId, image: VertexId) -> bool {
        let GraphPair { pattern, target, is_induced, .. } = self.pair;
        let is_allowed = |lists: &Lists| lists.get(vertex as usize).contains(&image);
        let edges_agree = || {
            pattern.row(vertex).iter().all(|link| match own.partners[link.to as usize] {
                NONE => true,
                other => self.pair.fits(link.label, target.label(image, other)),
            })
        };
        let has_no_more_edges =
            || own.mapped_neighbors[vertex as usize] == theirs.mapped_neighbors[image as usize];
        let passes_look_ahead = || {
            let (needed, offered) =
                (own.look_ahead(pattern, vertex), theirs.look_ahead(target, image));
            // Unless induced, a vertex beyond the terminal set may go to one in it.
            let spare = offered[0].checked_sub(needed[0]).map(|n| if *is_induced { 0 } else { n });
            spare.is_some_and(|spare| needed[1] <= offered[1] + spare)
        };
        // In an isomorphism, every vertex keeps its degree.
        let is_onto = *is_induced && pattern.len() == target.len();
        theirs.partners[image as usize] == NONE
            && self.pair.is_compatible(vertex, image)
            && (!is_onto || pattern.row(vertex).len() == target.row(image).len())
            && self.request.domains.is_none_or(is_allowed)
            && edges_agree()
            && (!is_induced || has_no_more_edges())
            && passes_look_ahead()
    }

    fn add_pair(&self, [own, theirs]: &mut [Core; 2], vertex: VertexId, image: VertexId) {
        own.set(&self.pair.pattern, vertex, image);
        theirs.set(&self.pair.target, image, vertex);
    }

    fn remove_pair(&self, [own, theirs]: &mut [Core; 2], vertex: VertexId) {
        theirs.set(&self.pair.target, own.partners[vertex as usize], NONE);
        own.set(&self.pair.pattern, vertex, NONE);
    }
}

impl Search for Vf2<'_> {
    type State = State;

    fn task_count(&self) -> usize {
        self.pair.target.len()
    }

    fn new_state(&self, job: &Job) -> Result<State> {
        Ok(State {
            cores: [Core::new(&self.pair.pattern, job)?, Core::new(&self.pair.target, job)?],
            next: memory::with_capacity(self.order.len(), job)?,
            timer: SearchTimer::new(self.request),
        })
    }

    fn run(
        &self,
        State { cores, next, timer }: &mut State,
        task: usize,
        job: &Job,
        mut visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()> {
        next.clear();
        next.push(task);
        while let Some(depth) = next.len().checked_sub(1) {
            timer.add(self.step_cost, job)?;
            let (vertex, index) = (self.order[depth].0, next[depth]);
            if cores[0].partners[vertex as usize] != NONE {
                self.remove_pair(cores, vertex);
            }
            next[depth] += 1;
            let is_in_task = depth > 0 || index == task;
            let Some(image) = self.candidate(&cores[0], depth, index).filter(|_| is_in_task) else {
                next.pop();
                continue;
            };
            if self.is_feasible(cores, vertex, image) {
                self.add_pair(cores, vertex, image);
                if next.len() < self.order.len() {
                    next.push(0);
                } else if !visit(&cores[0].partners)? {
                    break;
                }
            }
        }
        Ok(())
    }
}
