//! Cuts a clique search into one for each vertex, among its later neighbours in a degeneracy
//! order. None has more of those than the highest coreness (Eppstein, Löffler and Strash 2010).

use super::{CliqueQuery, Search, keep_if};
use crate::collections::{Lists, collect_lists};
use crate::graph::{AdjacencyView, inverse};
use crate::measures::peel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// The later neighbours of each vertex, and the owner that each task searches from.
pub(super) struct Neighborhoods<'a> {
    adjacency: AdjacencyView<'a>,
    later: Lists,
    pub owners: Vec<VertexId>,
}

/// One thread's working space, which holds one neighbourhood at a time.
pub(super) struct Local<'a> {
    all: &'a Neighborhoods<'a>,
    pub search: Search,
    pub members: Members,
    /// The number of each vertex among the candidates, or [`NONE`].
    places: Vec<u32>,
    earlier: Vec<VertexId>,
}

/// Translates a neighbourhood's numbers to the graph's vertices.
#[derive(Default)]
pub(super) struct Members {
    owner: VertexId,
    candidates: Vec<VertexId>,
    sorted: Vec<VertexId>,
}

impl Members {
    fn reset(&mut self, owner: VertexId, candidates: &[VertexId], job: &Job) -> Result<()> {
        self.owner = owner;
        self.candidates.clear();
        self.candidates.try_extend_from_slice(candidates, job)?;
        self.sorted.clear();
        memory::reserve(&mut self.sorted, candidates.len() + 1, job)
    }

    /// The owner and the chosen candidates, in increasing order.
    pub fn of(&mut self, chosen: &[u32]) -> &[VertexId] {
        self.sorted.clear();
        self.sorted.extend(chosen.iter().map(|&place| self.candidates[place as usize]));
        self.sorted.push(self.owner);
        self.sorted.sort_unstable();
        &self.sorted
    }
}

impl<'a> Neighborhoods<'a> {
    /// Orders the vertices, and lists the later neighbours of each.
    pub fn new(graph: &'a Graph, query: &CliqueQuery, job: &Job) -> Result<Self> {
        let (adjacency, order) =
            (graph.adjacency_view(Mode::All, job)?, peel(graph, Mode::All, job)?.order);
        let ranks = inverse(&order, job)?;
        let later = collect_lists(
            order.len(),
            usize::MAX,
            job,
            || Ok(Vec::new()),
            |list, vertex, later| {
                list.clear();
                for index in adjacency.indexes() {
                    let is_later = |other: u32| ranks[other as usize] > ranks[vertex];
                    keep_if(list, index.neighbors(vertex as u32), job, is_later)?;
                }
                list.iter_mut().for_each(|other| *other = ranks[*other as usize]);
                list.sort_unstable();
                list.dedup();
                // The highest cores first, which is the order in which greedy colouring does best.
                later.push_from(list.iter().rev().map(|&rank| order[rank as usize]), job)
            },
        )?;
        let owners = match query.owners {
            Some(owners) => memory::copied(owners, job)?,
            None => order.into_iter().rev().collect_vec(job)?,
        };
        Ok(Self { adjacency, later, owners })
    }

    /// The later neighbours of a task's owner.
    pub fn candidates(&self, task: usize) -> &[VertexId] {
        self.later.get(self.owners[task] as usize)
    }

    /// Makes the working space for one thread.
    pub fn local(&'a self, job: &Job) -> Result<Local<'a>> {
        let places = memory::filled(NONE, self.later.len(), job)?;
        Ok(Local {
            all: self,
            search: Search::default(),
            members: Members::default(),
            places,
            earlier: Vec::new(),
        })
    }
}

impl Local<'_> {
    /// Prepares the search of one owner. Its earlier neighbours matter only to maximality.
    pub fn load_task(&mut self, task: usize, with_earlier: bool, job: &Job) -> Result<()> {
        let Neighborhoods { adjacency, later, owners } = self.all;
        let (owner, candidates) = (owners[task], self.all.candidates(task));
        self.members.reset(owner, candidates, job)?;
        let most_excluded = if with_earlier { adjacency.degree(owner) } else { 0 };
        self.search.work.add(candidates.len(), job)?;
        self.search.reset(candidates.len(), most_excluded, job)?;
        (0..).zip(candidates).for_each(|(place, &vertex)| self.places[vertex as usize] = place);
        let places = &self.places;
        // Candidates come later than the owner, and so before it in any list that has it.
        let joined = |vertex: VertexId| {
            let onward = later.get(vertex as usize).iter().take_while(|&&other| other != owner);
            onward.map(|&other| places[other as usize])
        };
        for (place, &vertex) in (0..).zip(candidates).skip(1) {
            self.search.join(place, joined(vertex));
        }
        self.search.mirror();
        for index in adjacency.indexes().iter().filter(|_| with_earlier) {
            let earlier = &mut self.earlier;
            earlier.clear();
            keep_if(earlier, index.neighbors(owner), job, |v| {
                (v != owner) & (places[v as usize] == NONE)
            })?;
            self.search.work.add(earlier.len(), job)?;
            for (done, &other) in earlier.iter().enumerate() {
                job.check_at(done)?;
                later.look_ahead(&earlier[done..]);
                self.search.exclude(joined(other));
            }
        }
        candidates.iter().for_each(|&vertex| self.places[vertex as usize] = NONE);
        Ok(())
    }
}
