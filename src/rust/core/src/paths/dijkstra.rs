//! Dijkstra's (1959) method, with working space that is reused from source to source.

use super::bucket_queue::BucketQueue;
use super::lengths::{Lengths, is_within};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// The working space of Dijkstra's method.
pub struct Dijkstra<'a> {
    lengths: &'a Lengths<'a>,
    cutoff: f64,
    queue: BucketQueue,
    distances: Vec<f64>,
    settled: Vec<VertexId>,
    /// Arcs that shorten a path, gathered without branching.
    relaxations: Vec<(VertexId, f64)>,
}

impl<'a> Dijkstra<'a> {
    /// Prepares for searches that go no farther than `cutoff`, in O(n) time.
    pub fn new(lengths: &'a Lengths<'a>, cutoff: f64, job: &Job) -> Result<Self> {
        Ok(Self {
            lengths,
            cutoff,
            queue: BucketQueue::new(lengths.longest(), job)?,
            distances: memory::filled(f64::INFINITY, lengths.vertex_count(), job)?,
            settled: memory::with_capacity(lengths.vertex_count(), job)?,
            relaxations: memory::zeroed(lengths.greatest_degree() + 1, job)?,
        })
    }

    /// The arcs that are searched.
    pub fn lengths(&self) -> &'a Lengths<'a> {
        self.lengths
    }

    /// The distance of each vertex in the last search; infinite if it was not reached.
    pub fn distances(&self) -> &[f64] {
        &self.distances
    }

    /// The vertices that the last search reached, nearest first.
    pub fn settled(&self) -> &[VertexId] {
        &self.settled
    }

    /// Does `work` as if `vertex` were not in the graph.
    pub fn without<T>(&mut self, vertex: VertexId, work: impl FnOnce(&mut Self) -> T) -> T {
        self.settled.drain(..).for_each(|vertex| self.distances[vertex as usize] = f64::INFINITY);
        // No path is shorter than this, so none enters.
        self.distances[vertex as usize] = f64::NEG_INFINITY;
        let result = work(self);
        self.distances[vertex as usize] = f64::INFINITY;
        result
    }

    /// Searches until all of the sorted, distinct `targets` are settled.
    pub fn run_to(&mut self, source: VertexId, targets: &[VertexId], job: &Job) -> Result<()> {
        let mut missing = targets.len();
        let wants_all = missing == self.distances.len();
        self.run_until(&[source], job, |vertex| {
            missing -= usize::from(wants_all || targets.binary_search(&vertex).is_ok());
            missing == 0
        })
    }

    /// Searches until every vertex in reach is settled, in O(m log n) time.
    pub fn run(&mut self, source: VertexId, job: &Job) -> Result<()> {
        self.run_until(&[source], job, |_| false)
    }

    /// Searches from the nearest of `sources` until `is_last` holds for a settled vertex.
    /// It takes O(a log a) time for the `a` arcs that it reads.
    pub fn run_until(
        &mut self,
        sources: &[VertexId],
        job: &Job,
        mut is_last: impl FnMut(VertexId) -> bool,
    ) -> Result<()> {
        let Self { lengths, cutoff, queue, distances, settled, relaxations } = self;
        settled.drain(..).for_each(|vertex| distances[vertex as usize] = f64::INFINITY);
        queue.reserve(sources.len(), job)?;
        for &source in sources {
            if std::mem::replace(&mut distances[source as usize], 0.0) > 0.0 {
                queue.push(0.0, source);
            }
        }
        let mut outcome = job.check();
        while let Some((distance, vertex)) =
            queue.pop(|key, vertex| distances[vertex as usize] == key)
        {
            settled.push(vertex);
            outcome = outcome.and_then(|()| job.check_at(settled.len()));
            if outcome.is_err() || is_last(vertex) {
                break;
            }
            let mut count = 0;
            lengths.for_each_arc(vertex, |to, length| {
                relaxations[count] = (to, distance + length);
                count += usize::from(distance + length < distances[to as usize]);
            });
            if let Err(error) = queue.reserve(count, job) {
                outcome = Err(error);
                break;
            }
            for &(to, total) in &relaxations[..count] {
                if total < distances[to as usize] && is_within(total, *cutoff) {
                    distances[to as usize] = total;
                    queue.push(total, to);
                }
            }
        }
        // An early stop leaves tentative distances behind.
        queue.clear(|key, vertex| {
            if distances[vertex as usize] == key {
                distances[vertex as usize] = f64::INFINITY;
            }
        });
        outcome
    }
}
