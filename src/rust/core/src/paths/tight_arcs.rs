//! The arcs that lie on shortest paths from a source, which are called tight.
//!
//! Two lengths tie if they differ only by rounding, and never by as much as half the shortest edge.
//! So no edge is too short to count, and tight arcs of positive length form no cycle. Where an edge
//! is so short that sums of doubles would lose it, the search is repeated with twice the digits.

use super::lengths::TOLERANCE;
use super::{Dijkstra, Lengths};
use crate::runtime::prelude::*;
use crate::{EdgeId, Job, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Doubles are enough while the shortest edge is at least this fraction of every distance.
const LEAST_RESOLVED: f64 = 1e-12;

/// A sum as a double and what rounding took from it (Dekker 1971).
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct DoubleDouble(f64, f64);

impl DoubleDouble {
    const INFINITY: Self = Self(f64::INFINITY, 0.0);

    fn plus(self, length: f64) -> Self {
        let sum = self.0 + length;
        let taken = sum - self.0;
        let error = (self.0 - (sum - taken)) + (length - taken) + self.1;
        let rounded = sum + error;
        Self(rounded, error - (rounded - sum))
    }

    /// Integers that sort as nonnegative values do.
    fn key(self) -> (u64, i64) {
        let size = self.1.abs().to_bits() as i64;
        (self.0.to_bits(), if self.1 < 0.0 { -size } else { size })
    }
}

/// The working space of a search for tight arcs.
pub struct TightArcs<'a> {
    lengths: &'a Lengths<'a>,
    search: Dijkstra<'a>,
    /// Empty unless the last search needed the longer sums.
    settled: Vec<VertexId>,
    distances: Vec<DoubleDouble>,
}

impl<'a> TightArcs<'a> {
    /// Prepares for searches that go no farther than `cutoff`, in O(n) time.
    pub fn new(lengths: &'a Lengths<'a>, cutoff: f64, job: &Job) -> Result<Self> {
        let search = Dijkstra::new(lengths, cutoff, job)?;
        Ok(Self { lengths, search, settled: Vec::new(), distances: Vec::new() })
    }

    /// Searches from `source`, in O(m log n) time.
    pub fn run(&mut self, source: VertexId, job: &Job) -> Result<()> {
        self.settled.drain(..).for_each(|at| self.distances[at as usize] = DoubleDouble::INFINITY);
        self.search.run(source, job)?;
        let last = self.search.settled().last().map_or(source, |&last| last);
        let farthest = self.search.distances()[last as usize];
        if self.lengths.shortest() < LEAST_RESOLVED * farthest {
            self.run_precisely(source, job)?;
        }
        Ok(())
    }

    fn run_precisely(&mut self, source: VertexId, job: &Job) -> Result<()> {
        let Self { lengths, search, settled, distances } = self;
        distances.try_resize(lengths.vertex_count(), DoubleDouble::INFINITY, job)?;
        distances[source as usize] = DoubleDouble(0.0, 0.0);
        let mut queue = BinaryHeap::new();
        queue.try_push(Reverse((distances[source as usize].key(), source)), job)?;
        while let Some(Reverse((key, vertex))) = queue.pop() {
            let distance = distances[vertex as usize];
            if key != distance.key() {
                continue;
            }
            job.check_at(settled.len())?;
            settled.try_push(vertex, job)?;
            memory::reserve(&mut queue, lengths.degree(vertex), job)?;
            lengths.for_each_arc(vertex, |to, length| {
                let total = distance.plus(length);
                if total < distances[to as usize] && search.distances()[to as usize].is_finite() {
                    distances[to as usize] = total;
                    queue.push(Reverse((total.key(), to)));
                }
            });
        }
        Ok(())
    }

    /// The vertices that the last search reached, nearest first.
    pub fn settled(&self) -> &[VertexId] {
        if self.settled.is_empty() { self.search.settled() } else { &self.settled }
    }

    /// Calls `visit` with the head and the edge of each arc from `vertex`, and whether it is tight.
    #[inline(always)]
    pub fn for_each_arc(&self, vertex: VertexId, mut visit: impl FnMut(VertexId, EdgeId, bool)) {
        let half_edge = self.lengths.shortest() / 2.0;
        let is_tie =
            |excess: f64, distance: f64| excess.abs() <= (TOLERANCE * distance).min(half_edge);
        if self.settled.is_empty() {
            let distances = self.search.distances();
            let here = distances[vertex as usize];
            self.lengths.for_each_edge(vertex, |to, length, edge| {
                let there = distances[to as usize];
                visit(to, edge, is_tie(here + length - there, there));
            });
        } else {
            self.lengths.for_each_edge(vertex, |to, length, edge| {
                let (total, there) =
                    (self.distances[vertex as usize].plus(length), self.distances[to as usize]);
                visit(to, edge, is_tie((total.0 - there.0) + (total.1 - there.1), there.0));
            });
        }
    }
}
