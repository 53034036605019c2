//! A random connected simple graph with given degrees (Viger and Latapy 2005).
//!
//! Edges are switched at random. A short search refuses the switches that cut off a small
//! component. Now and then the whole graph is searched; if it is disconnected, the latest switches
//! are undone and the short search is made longer.

use super::rewire::trials_for;
use super::stubs::stubs;
use super::{Allowed, Degrees, Pick, realize};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId, ensure, make};
use rand::RngExt;
use rand::seq::SliceRandom;

/// The number of vertices that the short search must reach at first.
const FIRST_REACH: usize = 2;
/// The number of full searches, if none fails.
const WINDOWS: usize = 40;

/// A graph as a pairing of stubs. Each vertex owns a fixed run of stubs, and a switch only changes
/// which are mates.
struct Pairing {
    starts: Vec<usize>,
    owners: Vec<VertexId>,
    mates: Vec<u32>,
    is_seen: Vec<bool>,
    seen: Vec<VertexId>,
}

/// Draws a connected simple graph with these degrees, or fails if there is none.
pub(super) fn sample(degrees: Degrees, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    let (count, edge_count) = (degrees.outgoing.len(), degrees.edge_count());
    let mut edges = realize(degrees, Allowed::SIMPLE, Pick::Smallest, job)?;
    if count <= 1 {
        return Ok(edges);
    }
    let mut pairing = Pairing::new(&edges, degrees.outgoing, job)?;
    ensure!(pairing.reaches(0, count, job)?, "No connected graph has these degrees.");
    // Searches are longest in trees, which Prüfer's code gives directly.
    if edge_count + 1 == count {
        let mentions = degrees.outgoing.iter().map(|degree| degree - 1).collect_vec(job)?;
        let mut code = stubs(&mentions, job)?;
        code.shuffle(rng);
        return make::from_prufer(&code, job);
    }
    let (mut reach, mut windows) = (FIRST_REACH, 0);
    job.begin(WINDOWS);
    while windows < WINDOWS {
        let before = memory::copied(&pairing.mates, job)?;
        for trial in 0..trials_for(edge_count) / WINDOWS {
            if trial % 64 == 63 {
                job.check()?;
            }
            pairing.try_switch(reach.min(count), rng, job)?;
        }
        if pairing.reaches(0, count, job)? {
            windows += 1;
            job.advance(1)?;
        } else {
            (pairing.mates, reach) = (before, 2 * reach);
        }
    }
    let first_stubs = (0..pairing.mates.len()).filter(|&stub| stub < pairing.mates[stub] as usize);
    edges.from.clear();
    edges.to.clear();
    for stub in first_stubs {
        job.check_at(edges.edge_count())?;
        edges.push(pairing.owners[stub], pairing.neighbor_at(stub));
    }
    Ok(edges)
}

impl Pairing {
    fn new(edges: &EdgeList, degrees: &[usize], job: &Job) -> Result<Self> {
        let mut starts = memory::with_capacity(degrees.len() + 1, job)?;
        starts.push(0);
        degrees.iter().for_each(|degree| starts.push(starts[starts.len() - 1] + degree));
        let mut free = memory::copied(&starts, job)?;
        let mut pairing = Self {
            starts,
            owners: stubs(degrees, job)?,
            mates: memory::zeroed(2 * edges.edge_count(), job)?,
            is_seen: memory::zeroed(degrees.len(), job)?,
            seen: memory::with_capacity(degrees.len(), job)?,
        };
        for (edge, (from, to)) in edges.edges().enumerate() {
            job.check_at(edge)?;
            pairing.join(free[from as usize], free[to as usize]);
            free[from as usize] += 1;
            free[to as usize] += 1;
        }
        Ok(pairing)
    }

    fn stubs_of(&self, vertex: VertexId) -> std::ops::Range<usize> {
        self.starts[vertex as usize]..self.starts[vertex as usize + 1]
    }

    fn neighbor_at(&self, stub: usize) -> VertexId {
        self.owners[self.mates[stub] as usize]
    }

    fn join(&mut self, a: usize, b: usize) {
        (self.mates[a], self.mates[b]) = (b as u32, a as u32);
    }

    fn can_join(&self, a: usize, b: usize) -> bool {
        let mut runs = [a, b].map(|stub| self.stubs_of(self.owners[stub]));
        runs.sort_by_key(ExactSizeIterator::len);
        let [few, many] = runs;
        few != many && !self.mates[few].iter().any(|&mate| many.contains(&(mate as usize)))
    }

    fn try_switch(&mut self, reach: usize, rng: &mut Rng, job: &Job) -> Result<()> {
        let [a, c] = [(); 2].map(|()| rng.random_range(0..self.mates.len()));
        let (b, d) = (self.mates[a] as usize, self.mates[c] as usize);
        if self.can_join(a, d) && self.can_join(c, b) {
            self.join(a, d);
            self.join(c, b);
            if !(self.reaches(self.owners[a], reach, job)?
                && self.reaches(self.owners[c], reach, job)?)
            {
                self.join(a, b);
                self.join(c, d);
            }
        }
        Ok(())
    }

    /// Whether the component that holds `start` has at least `size` vertices.
    fn reaches(&mut self, start: VertexId, size: usize, job: &Job) -> Result<bool> {
        self.seen.push(start);
        self.is_seen[start as usize] = true;
        let (mut next, mut is_large) = (0, false);
        while !is_large && next < self.seen.len() {
            job.check_at(next)?;
            let vertex = self.seen[next];
            for stub in self.stubs_of(vertex).take(size) {
                let other = self.neighbor_at(stub);
                if !std::mem::replace(&mut self.is_seen[other as usize], true) {
                    self.seen.push(other);
                }
            }
            (next, is_large) = (next + 1, self.seen.len() >= size);
        }
        self.seen.drain(..).for_each(|vertex| self.is_seen[vertex as usize] = false);
        Ok(is_large)
    }
}
