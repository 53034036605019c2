//! Distances from one vertex of a large small world, by delta-stepping (Meyer and Sanders 2003).
//!
//! Such a search waits for memory, so it reads little of it. A distance's bucket and a length's
//! number of bucket widths take a byte each, and rule out most arcs before their exact length is
//! read. Waiting vertices are found by a scan, which hands them out in the order of their rows.

use super::lengths::{Metric, is_within};
use super::stepping::Relaxation;
use crate::graph::{AdjacencyView, look_ahead};
use crate::numeric::power_of_two_below;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::runtime::workspace::WorkspacePool;
use crate::{EdgeId, Graph, Job, Result, VertexId};
use rayon::prelude::*;

/// With fewer vertices memory is no obstacle, and with fewer arcs each, distances are too long.
const LEAST_VERTICES: usize = 1 << 15;
const LEAST_MEAN_DEGREE: usize = 8;
/// The bucket of all greater distances, and of vertices that are not reached.
const LAST: u8 = 254;
const NOT_WAITING: u8 = 255;
/// The search gives up after the work of so many passes over the graph.
const MAX_PASSES: usize = 3;
/// The arcs that are filtered at a time, and how far ahead of a filter its data are asked for.
const ARCS_PER_BATCH: usize = 4096;
const ARCS_AHEAD: usize = 32;

/// An arc that may shorten a path.
#[derive(Clone, Copy, Default)]
struct Candidate {
    from: VertexId,
    to: VertexId,
    edge: EdgeId,
    /// How many buckets the arc may span and still help.
    slack: i16,
}

struct Search<'a> {
    adjacency: AdjacencyView<'a>,
    lengths: &'a [f64],
    /// A power of two, so that buckets are found without rounding.
    buckets_per_unit: f64,
    /// By edge, the whole bucket widths in its length.
    spans: Vec<u8>,
    distances: Vec<f64>,
    buckets: Vec<u8>,
    /// The bucket of each vertex whose arcs are still to be relaxed.
    waiting: Vec<u8>,
}

/// The distance of each vertex from `source`, the same to the bit as Dijkstra's. `None` if the
/// graph or the lengths do not suit the method, which it notices within a few passes.
pub fn delta_stepping_distances(
    graph: &Graph,
    source: VertexId,
    metric: Metric,
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let (adjacency, n) = (graph.adjacency_view(metric.mode, job)?, graph.vertex_count());
    if n < LEAST_VERTICES || adjacency.arc_count() < LEAST_MEAN_DEGREE * n {
        return Ok(None);
    }
    let mut search = Search::new(adjacency, metric.weights.unwrap_or_default(), job)?;
    search.improve(&[(0.0, source)], metric.cutoff);
    let (mut budget, scratches) =
        (MAX_PASSES * (adjacency.arc_count() + n), WorkspacePool::default());
    let mut taken = Vec::new();
    while let Some(bucket) = search.waiting.iter().copied().min().filter(|&it| it != NOT_WAITING) {
        search.take(bucket, &mut taken, job)?;
        let work = n / 64 + taken.iter().map(|&vertex| adjacency.degree(vertex)).sum::<usize>();
        let Some(left) = budget.checked_sub(work) else { return Ok(None) };
        budget = left;
        let found = taken.par_chunks(taken.len().div_ceil(64).max(64)).map(|vertices| {
            scratches.with(|| Ok(Vec::new()), |scratch| search.relaxations(vertices, scratch, job))
        });
        for relaxations in found.try_collect_vec(job)? {
            job.check()?;
            search.improve(&relaxations, metric.cutoff);
        }
    }
    Ok(Some(search.distances))
}

impl<'a> Search<'a> {
    fn new(adjacency: AdjacencyView<'a>, lengths: &'a [f64], job: &Job) -> Result<Self> {
        let n = adjacency.vertex_count();
        // A vertex should have less than one arc that is shorter than a bucket is wide.
        let sample =
            lengths.iter().step_by(lengths.len() / 2048 + 1).filter(|&&length| length > 0.0);
        let mut sample = sample.copied().chain([f64::MAX]).collect_vec(job)?;
        let rank = sample.len() * n / adjacency.arc_count() / 2;
        let width = *sample.select_nth_unstable_by(rank, f64::total_cmp).1;
        let buckets_per_unit = power_of_two_below(width.clamp(1e-300, 1e300)).recip();
        let mut spans = memory::zeroed::<u8>(lengths.len(), job)?;
        spans.par_chunks_mut(BLOCK).zip(lengths.par_chunks(BLOCK)).for_each(|(spans, lengths)| {
            spans
                .iter_mut()
                .zip(lengths)
                .for_each(|(span, length)| *span = (length * buckets_per_unit) as u8);
        });
        Ok(Self {
            adjacency,
            lengths,
            buckets_per_unit,
            spans,
            distances: memory::filled(f64::INFINITY, n, job)?,
            buckets: memory::filled(LAST, n, job)?,
            waiting: memory::filled(NOT_WAITING, n, job)?,
        })
    }

    /// Lists the vertices that wait in a bucket, which then no longer do.
    fn take(&mut self, bucket: u8, taken: &mut Vec<VertexId>, job: &Job) -> Result<()> {
        const RUN: usize = 32;
        taken.clear();
        for (first, run) in (0..).step_by(RUN).zip(self.waiting.chunks_mut(RUN)) {
            if run.iter().fold(false, |any, &own| any | (own == bucket)) {
                let members =
                    run.iter().rev().fold(0, |set, &own| set << 1 | u64::from(own == bucket));
                memory::reserve(taken, RUN, job)?;
                for place in crate::collections::bits::members([members].into_iter()) {
                    taken.push(first + place);
                    run[place as usize] = NOT_WAITING;
                }
            }
        }
        Ok(())
    }

    /// The paths through `vertices` that the bytes cannot rule out.
    fn relaxations(
        &self,
        vertices: &[VertexId],
        candidates: &mut Vec<Candidate>,
        job: &Job,
    ) -> Result<Vec<Relaxation>> {
        let (mut found, mut count) = (Vec::new(), 0);
        for (position, &from) in vertices.iter().enumerate() {
            look_ahead(self.adjacency.indexes(), &vertices[position..]);
            let most = count + self.adjacency.degree(from);
            if candidates.len() < most {
                candidates.try_resize(most, Candidate::default(), job)?;
            }
            let own = i16::from(self.buckets[from as usize]);
            for index in self.adjacency.indexes() {
                if let Some(&soon) = vertices.get(position + AHEAD) {
                    prefetch(&self.distances, soon as usize);
                    prefetch(index.edges(soon), 0);
                    prefetch(index.edges(soon), 16);
                }
                // To save a branch, each arc is written, and then overwritten unless it may help.
                for (to, edge) in index.arcs(from) {
                    let bucket = self.buckets[to as usize];
                    let slack = if bucket == LAST { i16::MAX } else { i16::from(bucket) - own };
                    candidates[count] = Candidate { from, to, edge, slack };
                    count += usize::from(slack >= 0);
                }
            }
            if count >= ARCS_PER_BATCH || position + 1 == vertices.len() {
                self.add_relaxations(
                    &mut candidates[..std::mem::take(&mut count)],
                    &mut found,
                    job,
                )?;
            }
        }
        Ok(found)
    }

    fn add_relaxations(
        &self,
        candidates: &mut [Candidate],
        found: &mut Vec<Relaxation>,
        job: &Job,
    ) -> Result<()> {
        let mut count = 0;
        for position in 0..candidates.len() {
            if let Some(later) = candidates.get(position + ARCS_AHEAD) {
                prefetch(&self.spans, later.edge as usize);
            }
            let candidate = candidates[position];
            candidates[count] = candidate;
            count += usize::from(i16::from(self.spans[candidate.edge as usize]) <= candidate.slack);
        }
        let candidates = &candidates[..count];
        memory::reserve(found, count, job)?;
        found.extend(candidates.iter().enumerate().map(|(position, arc)| {
            if let Some(later) = candidates.get(position + ARCS_AHEAD) {
                prefetch(self.lengths, later.edge as usize);
            }
            (self.distances[arc.from as usize] + self.lengths[arc.edge as usize], arc.to)
        }));
        job.check()
    }

    /// Keeps the relaxations that do shorten a path.
    fn improve(&mut self, relaxations: &[Relaxation], cutoff: f64) {
        for (position, &(distance, vertex)) in relaxations.iter().enumerate() {
            if let Some(later) = relaxations.get(position + ARCS_AHEAD) {
                prefetch(&self.distances, later.1 as usize);
            }
            let vertex = vertex as usize;
            if distance < self.distances[vertex] && is_within(distance, cutoff) {
                let bucket = LAST.min((distance * self.buckets_per_unit) as u8);
                (self.distances[vertex], self.buckets[vertex], self.waiting[vertex]) =
                    (distance, bucket, bucket);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::{Dijkstra, Lengths};
    use crate::testing::*;

    #[test]
    fn ends_with_the_same_bits_as_dijkstra() {
        let (job, graph) =
            (&Job::default(), random_graph(LEAST_VERTICES, 9 * LEAST_VERTICES, true, 1));
        let even: Vec<_> = (1..256).map(|length| f64::from(length) / 10.0).collect();
        let wide = [0.0, 0.1, 0.2, 0.3, 0.7, 1.1, 5.0, 90.0, 400.0, 1e9, 1e9, f64::INFINITY];
        for (choices, mode) in
            [&even[..], &wide].into_iter().flat_map(|it| MODES.map(|mode| (it, mode)))
        {
            let weights = random_weights(&graph, choices);
            for cutoff in [9.0, f64::INFINITY] {
                let metric = Metric::new(mode, Some(&weights)).with_cutoff(cutoff);
                let lengths = Lengths::new(&graph, metric, job).unwrap();
                let mut search = Dijkstra::new(&lengths, cutoff, job).unwrap();
                search.run(0, job).unwrap();
                let found = delta_stepping_distances(&graph, 0, metric, job).unwrap();
                assert!(found.unwrap() == search.distances());
            }
        }
    }
}
