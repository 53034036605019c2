//! One graph with given degrees, built deterministically.
//!
//! A chosen vertex is joined to those with the most stubs left (Havel 1955, Hakimi 1962; Kleitman
//! and Wang 1973 for directed graphs). Choosing the smallest first gives a connected graph where
//! there is one (Horvát and Modes 2021).

use super::{Allowed, Degrees, is_graphical};
use crate::runtime::escape;
use crate::{EdgeList, Job, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// Which vertex is joined up next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pick {
    Smallest,
    Largest,
    Index,
}

/// Falling stubs, then the order in which vertices came to have so many, latest first.
type Rank = (Reverse<[usize; 2]>, i64, VertexId);

/// Vertices by the stubs that they have left.
struct Pools {
    /// Stubs to be joined to, and in a directed graph, stubs to join from.
    ranks: Vec<Rank>,
    /// Vertices that can be joined to, on each side.
    targets: [BTreeSet<Rank>; 2],
    sources: BTreeSet<Rank>,
    /// Where the second side of a bipartite graph begins.
    split: Option<u32>,
    /// The position in a rank of the stubs to join from.
    sending: usize,
    clock: i64,
}

impl Pools {
    fn new(degrees: Degrees, split: Option<u32>) -> Self {
        let stubs = |v: usize| match degrees.incoming {
            Some(incoming) => [incoming[v], degrees.outgoing[v]],
            None => [degrees.outgoing[v], 0],
        };
        let count = degrees.outgoing.len();
        let ranks = (0..count).map(|v| (Reverse(stubs(v)), v as i64, v as u32)).collect();
        let (targets, sources) = Default::default();
        let sending = usize::from(degrees.incoming.is_some());
        let mut pools = Self { ranks, targets, sources, split, sending, clock: 0 };
        (0..count as u32).for_each(|vertex| pools.enter(vertex));
        pools
    }

    fn side(&self, vertex: VertexId) -> usize {
        usize::from(self.split.is_some_and(|split| vertex >= split))
    }

    fn to_send(&self, vertex: VertexId) -> usize {
        self.ranks[vertex as usize].0.0[self.sending]
    }

    fn enter(&mut self, vertex: VertexId) {
        escape::point();
        let rank = self.ranks[vertex as usize];
        if rank.0.0[0] > 0 {
            self.targets[self.side(vertex)].insert(rank);
        }
        if self.to_send(vertex) > 0 {
            self.sources.insert(rank);
        }
    }

    fn spend(&mut self, vertex: VertexId, position: usize, stubs: usize) {
        let side = self.side(vertex);
        let rank = &mut self.ranks[vertex as usize];
        self.targets[side].remove(rank);
        self.sources.remove(rank);
        self.clock -= 1;
        (rank.0.0[position], rank.1) = (rank.0.0[position] - stubs, self.clock);
        self.enter(vertex);
    }

    /// Stops short, with stubs left, if a vertex has nobody to join.
    fn join_all(
        &mut self,
        edges: &mut EdgeList,
        allowed: Allowed,
        pick: Pick,
        job: &Job,
    ) -> Result<()> {
        let (mut unfinished, mut chosen) = (0..self.ranks.len() as u32, Vec::new());
        let joins_itself = edges.directed && allowed.loops;
        while let (Some(first), Some(last)) = (self.sources.first(), self.sources.last()) {
            job.check()?;
            while self.to_send(unfinished.start) == 0 {
                unfinished.next();
            }
            let source = match pick {
                Pick::Smallest => last.2,
                Pick::Largest => first.2,
                Pick::Index => unfinished.start,
            };
            // A vertex that alone has in-stubs left must first take those of all others.
            let is_only_target = self.targets[0].len() == 1
                && self.targets[0].contains(&self.ranks[source as usize]);
            let source =
                if edges.directed && allowed.multiple && is_only_target { last.2 } else { source };
            let wanted = if allowed.multiple { 1 } else { self.to_send(source) };
            let side = if self.split.is_some() { 1 - self.side(source) } else { 0 };
            let targets = self.targets[side].iter().map(|rank| rank.2);
            chosen.extend(targets.filter(|&target| target != source || joins_itself).take(wanted));
            if chosen.len() < wanted {
                break;
            }
            edges.extend(chosen.iter().map(|&target| (source, target)));
            self.spend(source, self.sending, wanted);
            chosen.drain(..).rev().for_each(|target| self.spend(target, 0, 1));
        }
        Ok(())
    }
}

/// Builds a graph with these degrees.
///
/// # Errors
/// If no graph with the `allowed` kinds of edges has them.
pub fn realize(degrees: Degrees, allowed: Allowed, pick: Pick, job: &Job) -> Result<EdgeList> {
    let mut edges = degrees.empty_list(allowed)?;
    let mut pools = Pools::new(degrees, None);
    if allowed.loops && !allowed.multiple && !edges.directed {
        add_needed_loops(&mut pools, &mut edges, job)?;
    }
    pools.join_all(&mut edges, allowed, pick, job)?;
    // Only one vertex can have stubs left, and only where parallel edges are allowed.
    if let Some(&(Reverse([left, _]), _, vertex)) = pools.sources.first() {
        match allowed.loops {
            true => edges.extend(std::iter::repeat_n((vertex, vertex), left / 2)),
            false => pass_through(&mut edges, vertex, left),
        }
    }
    Ok(edges)
}

/// Loops at the largest vertices leave the most even degrees, so they do if any loops do.
fn add_needed_loops(pools: &mut Pools, edges: &mut EdgeList, job: &Job) -> Result<()> {
    for (_, _, vertex) in pools.sources.clone() {
        let outgoing: Vec<usize> = pools.sources.iter().map(|rank| rank.0.0[0]).collect();
        if is_graphical(Degrees { outgoing: &outgoing, incoming: None }, Allowed::SIMPLE) {
            break;
        }
        job.check()?;
        pools.spend(vertex, 0, 2);
        edges.push(vertex, vertex);
    }
    Ok(())
}

/// Uses up so many in-stubs and out-stubs of a vertex, by putting it in the middle of other arcs.
fn pass_through(edges: &mut EdgeList, vertex: VertexId, count: usize) {
    let is_free = |&edge: &usize| edges.from[edge] != vertex && edges.to[edge] != vertex;
    for edge in (0..edges.edge_count()).filter(is_free).take(count).collect::<Vec<_>>() {
        let head = std::mem::replace(&mut edges.to[edge], vertex);
        edges.push(vertex, head);
    }
}

/// An undirected graph in which the vertices of `second` follow those of `first`.
pub fn realize_bipartite(
    first: &[usize],
    second: &[usize],
    multiple: bool,
    pick: Pick,
    job: &Job,
) -> Result<EdgeList> {
    let outgoing = [first, &vec![0; second.len()]].concat();
    let incoming = [&vec![0; first.len()], second].concat();
    let (as_arcs, allowed) = (
        Degrees { outgoing: &outgoing, incoming: Some(&incoming) },
        Allowed { loops: false, multiple },
    );
    let mut edges = EdgeList { directed: false, ..as_arcs.empty_list(allowed)? };
    let degrees = Degrees { outgoing: &[first, second].concat(), incoming: None };
    Pools::new(degrees, Some(first.len() as u32)).join_all(&mut edges, allowed, pick, job)?;
    Ok(edges)
}
