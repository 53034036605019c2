//! One graph with given degrees, built deterministically.
//!
//! A chosen vertex is joined to those with the most stubs left (Havel 1955, Hakimi 1962; Kleitman
//! and Wang 1973 for directed graphs). Choosing the smallest first gives a connected graph where
//! there is one (Horvát and Modes 2021).

use super::{Allowed, Degrees, is_graphical};
use crate::runtime::prelude::*;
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

/// A vertex's sort key: falling stubs, then the order in which vertices came to have so many,
/// latest first.
type Rank = (Reverse<[usize; 2]>, i64, VertexId);

/// What a rank takes in a B-tree whose nodes are as empty as they can be.
const TREE_BYTES_PER_RANK: usize = 80;

/// Vertices by their residual degrees: the stubs that they have left.
struct Residuals {
    /// Stubs to be joined to, and in a directed graph, stubs to join from.
    ranks: Vec<Rank>,
    /// Vertices that can be joined to, on each side.
    targets: [BTreeSet<Rank>; 2],
    /// Vertices that can be joined from, unless those are the same as the first targets.
    sources: Option<BTreeSet<Rank>>,
    /// Where the second side of a bipartite graph begins.
    split: Option<u32>,
    /// The position in a rank of the stubs to join from.
    sending: usize,
    clock: i64,
}

impl Residuals {
    fn new(degrees: Degrees, split: Option<u32>, job: &Job) -> Result<Self> {
        let stubs = |v: usize| match degrees.incoming {
            Some(incoming) => [incoming[v], degrees.outgoing[v]],
            None => [degrees.outgoing[v], 0],
        };
        let count = degrees.outgoing.len();
        let ranks = (0..count).map(|v| (Reverse(stubs(v)), v as i64, v as u32)).collect_vec(job)?;
        let targets = Default::default();
        let sources = (degrees.incoming.is_some() || split.is_some()).then(BTreeSet::new);
        let sending = usize::from(degrees.incoming.is_some());
        let with_stubs = |position: usize| (0..count).filter(|&v| stubs(v)[position] > 0).count();
        job.charge_estimate(TREE_BYTES_PER_RANK * (with_stubs(0) + with_stubs(sending)))?;
        let mut residuals = Self { ranks, targets, sources, split, sending, clock: 0 };
        for vertex in 0..count {
            job.check_at(vertex)?;
            residuals.insert(vertex as u32);
        }
        Ok(residuals)
    }

    fn sources(&self) -> &BTreeSet<Rank> {
        self.sources.as_ref().unwrap_or(&self.targets[0])
    }

    fn side(&self, vertex: VertexId) -> usize {
        usize::from(self.split.is_some_and(|split| vertex >= split))
    }

    fn to_send(&self, vertex: VertexId) -> usize {
        self.ranks[vertex as usize].0.0[self.sending]
    }

    fn insert(&mut self, vertex: VertexId) {
        let rank = self.ranks[vertex as usize];
        if rank.0.0[0] > 0 {
            self.targets[self.side(vertex)].insert(rank);
        }
        if let (Some(sources), 1..) = (&mut self.sources, rank.0.0[self.sending]) {
            sources.insert(rank);
        }
    }

    fn use_stubs(&mut self, vertex: VertexId, position: usize, stubs: usize) {
        let side = self.side(vertex);
        let rank = &mut self.ranks[vertex as usize];
        self.targets[side].remove(rank);
        self.sources.iter_mut().for_each(|sources| _ = sources.remove(rank));
        self.clock -= 1;
        (rank.0.0[position], rank.1) = (rank.0.0[position] - stubs, self.clock);
        self.insert(vertex);
    }

    /// Joins one vertex after another to its targets. It stops short, with stubs left, if a vertex
    /// has too few.
    fn join_all(
        &mut self,
        edges: &mut EdgeList,
        allowed: Allowed,
        pick: Pick,
        job: &Job,
    ) -> Result<()> {
        let (mut unfinished, mut chosen) = (0..self.ranks.len() as u32, Vec::new());
        let joins_itself = edges.directed && allowed.loops;
        while let (Some(first), Some(last)) = (self.sources().first(), self.sources().last()) {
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
            memory::reserve(&mut chosen, wanted, job)?;
            chosen.extend(targets.filter(|&target| target != source || joins_itself).take(wanted));
            if chosen.len() < wanted {
                break;
            }
            edges.extend(chosen.iter().map(|&target| (source, target)));
            self.use_stubs(source, self.sending, wanted);
            for (step, target) in chosen.drain(..).rev().enumerate() {
                job.check_at(step)?;
                self.use_stubs(target, 0, 1);
            }
        }
        Ok(())
    }
}

/// Builds a graph with these degrees, in O((n + m) log n) time. In an undirected graph without
/// parallel edges, each loop that is needed takes O(n) more.
///
/// # Errors
/// If no graph with the `allowed` kinds of edges has them.
pub fn realize(degrees: Degrees, allowed: Allowed, pick: Pick, job: &Job) -> Result<EdgeList> {
    let mut edges = degrees.empty_list(allowed, job)?;
    let mut residuals = Residuals::new(degrees, None, job)?;
    if allowed.loops && !allowed.multiple && !edges.directed {
        add_needed_loops(&mut residuals, &mut edges, job)?;
    }
    residuals.join_all(&mut edges, allowed, pick, job)?;
    // Only one vertex can have stubs left, and only where parallel edges are allowed.
    if let Some(&(Reverse([left, _]), _, vertex)) = residuals.sources().first() {
        match allowed.loops {
            true => edges.extend(std::iter::repeat_n((vertex, vertex), left / 2)),
            false => pass_through(&mut edges, vertex, left, job)?,
        }
    }
    Ok(edges)
}

/// Adds loops until the degrees that are left are those of a simple graph. Loops at the largest
/// vertices leave the most even degrees, so they do if any loops do.
fn add_needed_loops(residuals: &mut Residuals, edges: &mut EdgeList, job: &Job) -> Result<()> {
    for vertex in residuals.sources().iter().map(|rank| rank.2).collect_vec(job)? {
        let outgoing = residuals.sources().iter().map(|rank| rank.0.0[0]).collect_vec(job)?;
        if is_graphical(Degrees { outgoing: &outgoing, incoming: None }, Allowed::SIMPLE, job)? {
            break;
        }
        job.check()?;
        residuals.use_stubs(vertex, 0, 2);
        edges.push(vertex, vertex);
    }
    Ok(())
}

/// Uses up so many in-stubs and out-stubs of a vertex, by putting it in the middle of other arcs.
fn pass_through(edges: &mut EdgeList, vertex: VertexId, count: usize, job: &Job) -> Result<()> {
    let is_free = |&edge: &usize| edges.from[edge] != vertex && edges.to[edge] != vertex;
    for edge in (0..edges.edge_count()).filter(is_free).take(count).collect_vec(job)? {
        let head = std::mem::replace(&mut edges.to[edge], vertex);
        edges.push(vertex, head);
    }
    Ok(())
}

/// Builds an undirected bipartite graph with these degrees on its two sides, in O((n + m) log n)
/// time. The vertices of `second` follow those of `first`.
///
/// # Errors
/// If there is no such graph.
pub fn realize_bipartite(
    first: &[usize],
    second: &[usize],
    multiple: bool,
    pick: Pick,
    job: &Job,
) -> Result<EdgeList> {
    let both = first.iter().chain(second).copied().collect_vec(job)?;
    let (mut outgoing, mut incoming) = (memory::copied(&both, job)?, memory::copied(&both, job)?);
    outgoing[first.len()..].fill(0);
    incoming[..first.len()].fill(0);
    let (as_arcs, allowed) = (
        Degrees { outgoing: &outgoing, incoming: Some(&incoming) },
        Allowed { loops: false, multiple },
    );
    let mut edges = EdgeList { directed: false, ..as_arcs.empty_list(allowed, job)? };
    let degrees = Degrees { outgoing: &both, incoming: None };
    Residuals::new(degrees, Some(first.len() as u32), job)?
        .join_all(&mut edges, allowed, pick, job)?;
    Ok(edges)
}
