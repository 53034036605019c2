//! Cuts a clique search into one for each vertex, among its later neighbours in a degeneracy
//! order. None has more of those than the highest coreness (Eppstein, Löffler and Strash 2010).

use super::{Search, Wanted};
use crate::graph::{Lists, Sides, inverse};
use crate::measures::peel;
use crate::{Graph, Mode, NONE, Result, VertexId, memory};

pub(super) struct Neighborhoods<'a> {
    sides: Sides<'a>,
    later: Lists,
    pub owners: Vec<VertexId>,
}

/// One thread's view of one neighbourhood after another.
pub(super) struct Local<'a> {
    all: &'a Neighborhoods<'a>,
    pub search: Search,
    pub members: Members,
    places: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Members {
    pub owner: VertexId,
    pub candidates: Vec<VertexId>,
    sorted: Vec<VertexId>,
}

impl Members {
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
    pub fn new(graph: &'a Graph, wanted: &Wanted) -> Result<Self> {
        let (sides, order) = (graph.sides(Mode::All)?, peel(graph, Mode::All)?.order);
        let ranks = inverse(&order);
        let (mut later, mut list) = (Lists::default(), Vec::<VertexId>::new());
        let rank = |vertex: &VertexId| -> u32 { ranks[*vertex as usize] };
        for vertex in graph.vertices() {
            list.clear();
            list.extend(sides.neighbors(vertex).filter(|other| rank(other) > rank(&vertex)));
            // The innermost first, which is the order in which greedy colouring does best.
            list.sort_unstable_by_key(|other| !rank(other));
            list.dedup();
            later.push(&list)?;
        }
        let owners = wanted.owners.map_or_else(|| order.into_iter().rev().collect(), Vec::from);
        Ok(Self { sides, later, owners })
    }

    pub fn candidates(&self, task: usize) -> &[VertexId] {
        self.later.get(self.owners[task] as usize)
    }

    pub fn local(&'a self) -> Result<Local<'a>> {
        let places = memory::filled(NONE, self.later.len())?;
        Ok(Local { all: self, search: Search::default(), members: Members::default(), places })
    }
}

impl Local<'_> {
    /// Prepares the search of one owner. Its earlier neighbours matter only to maximality.
    pub fn load(&mut self, task: usize, with_earlier: bool) -> Result<()> {
        let Neighborhoods { sides, later, owners } = self.all;
        let (owner, candidates) = (owners[task], self.all.candidates(task));
        self.members.owner = owner;
        candidates.clone_into(&mut self.members.candidates);
        self.search.reset(candidates.len(), if with_earlier { sides.degree(owner) } else { 0 })?;
        (0..).zip(candidates).for_each(|(place, &vertex)| self.places[vertex as usize] = place);
        let places = &self.places;
        let joined = |vertex: VertexId| {
            let onward = later.get(vertex as usize).iter().map(|&other| places[other as usize]);
            onward.filter(|&place| place != NONE)
        };
        for (place, &vertex) in (0..).zip(candidates) {
            joined(vertex).for_each(|other| self.search.join(place, other));
        }
        if with_earlier {
            let is_earlier = |&other: &VertexId| other != owner && places[other as usize] == NONE;
            sides.neighbors(owner).filter(is_earlier).for_each(|v| self.search.exclude(joined(v)));
        }
        candidates.iter().for_each(|&vertex| self.places[vertex as usize] = NONE);
        Ok(())
    }
}
