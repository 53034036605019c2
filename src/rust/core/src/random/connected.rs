//! A random connected simple graph with given degrees (Viger and Latapy 2005).
//!
//! Edges are switched at random. A short search refuses the switches that cut off a small piece.
//! Now and then the whole graph is searched; if it has fallen apart, the latest switches are
//! undone and the short search is made longer.

use super::rewire::trials_for;
use super::stubs::stubs;
use super::{Allowed, Degrees, Pick, realize};
use crate::rng::Rng;
use crate::{EdgeList, Job, Result, VertexId, ensure, make};
use rand::RngExt;
use rand::seq::SliceRandom;

const FIRST_REACH: usize = 2;
/// The number of full searches, if none fails.
const WINDOWS: usize = 40;

/// Each vertex owns a fixed run of stubs, and a switch only changes which are mates.
struct Wiring {
    starts: Vec<usize>,
    owners: Vec<VertexId>,
    mates: Vec<u32>,
    is_seen: Vec<bool>,
    seen: Vec<VertexId>,
}

pub(super) fn sample(degrees: Degrees, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    let (count, edge_count) = (degrees.outgoing.len(), degrees.edge_count());
    let mut edges = realize(degrees, Allowed::SIMPLE, Pick::Smallest, job)?;
    if count <= 1 {
        return Ok(edges);
    }
    let mut wiring = Wiring::new(&edges, degrees.outgoing);
    ensure!(wiring.reaches(0, count), "No connected graph has these degrees.");
    // Searches are longest in trees, which Prüfer's code gives directly.
    if edge_count + 1 == count {
        let mut code = stubs(&degrees.outgoing.iter().map(|degree| degree - 1).collect::<Vec<_>>());
        code.shuffle(rng);
        return make::from_prufer(&code);
    }
    let (mut reach, mut windows) = (FIRST_REACH, 0);
    job.begin(WINDOWS);
    while windows < WINDOWS {
        let before = wiring.mates.clone();
        for trial in 0..trials_for(edge_count) / WINDOWS {
            if trial % 64 == 63 {
                job.check()?;
            }
            wiring.try_switch(reach.min(count), rng);
        }
        if wiring.reaches(0, count) {
            windows += 1;
            job.advance(1)?;
        } else {
            (wiring.mates, reach) = (before, 2 * reach);
        }
    }
    let first_stubs = (0..wiring.mates.len()).filter(|&stub| stub < wiring.mates[stub] as usize);
    (edges.from, edges.to) =
        first_stubs.map(|stub| (wiring.owners[stub], wiring.across(stub))).unzip();
    Ok(edges)
}

impl Wiring {
    fn new(edges: &EdgeList, degrees: &[usize]) -> Self {
        let mut starts = vec![0];
        degrees.iter().for_each(|degree| starts.push(starts[starts.len() - 1] + degree));
        let (mut free, mates) = (starts.clone(), vec![0; 2 * edges.edge_count()]);
        let is_seen = vec![false; degrees.len()];
        let mut wiring = Self { starts, owners: stubs(degrees), mates, is_seen, seen: Vec::new() };
        for (from, to) in edges.edges() {
            wiring.join(free[from as usize], free[to as usize]);
            free[from as usize] += 1;
            free[to as usize] += 1;
        }
        wiring
    }

    fn stubs_of(&self, vertex: VertexId) -> std::ops::Range<usize> {
        self.starts[vertex as usize]..self.starts[vertex as usize + 1]
    }

    fn across(&self, stub: usize) -> VertexId {
        self.owners[self.mates[stub] as usize]
    }

    fn join(&mut self, a: usize, b: usize) {
        (self.mates[a], self.mates[b]) = (b as u32, a as u32);
    }

    fn can_join(&self, a: usize, b: usize) -> bool {
        let mut sides = [a, b].map(|stub| self.stubs_of(self.owners[stub]));
        sides.sort_by_key(ExactSizeIterator::len);
        let [few, many] = sides;
        few != many && !self.mates[few].iter().any(|&mate| many.contains(&(mate as usize)))
    }

    fn try_switch(&mut self, reach: usize, rng: &mut Rng) {
        let [a, c] = [(); 2].map(|()| rng.random_range(0..self.mates.len()));
        let (b, d) = (self.mates[a] as usize, self.mates[c] as usize);
        if self.can_join(a, d) && self.can_join(c, b) {
            self.join(a, d);
            self.join(c, b);
            if !(self.reaches(self.owners[a], reach) && self.reaches(self.owners[c], reach)) {
                self.join(a, b);
                self.join(c, d);
            }
        }
    }

    /// Whether the piece that holds `start` has at least `size` vertices.
    fn reaches(&mut self, start: VertexId, size: usize) -> bool {
        self.seen.push(start);
        self.is_seen[start as usize] = true;
        let (mut next, mut is_large) = (0, false);
        while !is_large && next < self.seen.len() {
            let vertex = self.seen[next];
            for stub in self.stubs_of(vertex).take(size) {
                let other = self.across(stub);
                if !std::mem::replace(&mut self.is_seen[other as usize], true) {
                    self.seen.push(other);
                }
            }
            (next, is_large) = (next + 1, self.seen.len() >= size);
        }
        self.seen.drain(..).for_each(|vertex| self.is_seen[vertex as usize] = false);
        is_large
    }
}
