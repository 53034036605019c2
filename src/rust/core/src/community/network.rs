//! A weighted graph without loops, in the form that is quickest to scan and to coarsen.

use super::tally::Tally;
use crate::collections::Lists;
use crate::collections::slices::as_arrays_mut;
use crate::rng::Rng;
use crate::runtime::prefetch::prefetch;
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Graph, Job, Mode, Result, VertexId};
use rand::seq::SliceRandom;
use rayon::prelude::*;

/// About so many arcs are written by one thread at a time.
const PART_ARCS: usize = 1 << 15;
/// Vertices that are visited one after another in a large network.
const RUN: usize = 16;
/// A network with more arcs than this does not fit in the cache.
const LARGE_ARCS: usize = 1 << 20;
/// In a network with fewer arcs than this, every gain is worth its time.
const SMALL_ARCS: usize = 1 << 17;
/// The least fraction of the total weight that a pass over any other must gain.
const LEAST_GAIN: f64 = 5e-4;

/// Adjacency lists with the weights beside the neighbours.
#[derive(Debug)]
pub(super) struct Network {
    /// Where each vertex's arcs start and end. Gaps between them spare a copy when coarsening.
    spans: Vec<[u32; 2]>,
    neighbors: Vec<VertexId>,
    /// `None` if all are one.
    weights: Option<Vec<f64>>,
    arc_count: usize,
}

/// Writes the arcs of one vertex after another.
struct Writer<'a> {
    neighbors: &'a mut [VertexId],
    weights: &'a mut [f64],
    len: usize,
}

impl Writer<'_> {
    #[inline]
    fn push(&mut self, neighbor: VertexId, weight: f64) {
        self.neighbors[self.len] = neighbor;
        if let Some(place) = self.weights.get_mut(self.len) {
            *place = weight;
        }
        self.len += 1;
    }
}

impl Network {
    /// Copies the arcs that `mode` follows, except loops.
    pub fn new(graph: &Graph, mode: Mode, weights: Option<&[f64]>, job: &Job) -> Result<Self> {
        let view = graph.adjacency_view(mode, job)?;
        let bounds = graph.vertices().map(|vertex| view.degree(vertex)).collect_vec(job)?;
        let write = |(): &mut (), vertex, out: &mut Writer| {
            view.arcs(vertex).filter(|arc| arc.0 != vertex).for_each(|(other, edge)| {
                out.push(other, weights.map_or(1.0, |weights| weights[edge as usize]));
            });
            Ok(())
        };
        Self::build(&bounds, weights.is_some(), job, || Ok(()), write)
    }

    /// The network with one vertex for each group, and the sums of the weights between groups.
    pub fn coarsened(&self, labels: &[u32], count: usize, job: &Job) -> Result<Self> {
        let groups = Lists::group(labels, count, job)?;
        let mut bounds = memory::zeroed::<usize>(count, job)?;
        (0..).zip(labels).for_each(|(v, &label)| bounds[label as usize] += self.degree(v));
        bounds.iter_mut().for_each(|bound| *bound = count.min(*bound));
        let write = |tally: &mut Tally, group: u32, out: &mut Writer| {
            let upcoming = groups.items_from(group as usize);
            for (place, &member) in groups.get(group as usize).iter().enumerate() {
                job.check_at(upcoming.len() - place)?;
                self.look_ahead(&upcoming[place..], labels);
                self.tally_arcs(member, tally, job, |other| labels[other as usize])?;
            }
            tally.take(group);
            tally.drain(|other, weight| out.push(other, weight));
            Ok(())
        };
        Self::build(&bounds, true, job, || Tally::new(count, job), write)
    }

    /// The same vertices, with only the arcs inside groups.
    pub fn within_groups(&self, labels: &[u32], job: &Job) -> Result<Self> {
        let bounds = self.vertices().map(|vertex| self.degree(vertex)).collect_vec(job)?;
        let write = |(): &mut (), vertex: u32, out: &mut Writer| {
            // Writing every arc and then stepping back avoids a branch that cannot be predicted.
            self.each_arc(vertex, |other, weight| {
                out.push(other, weight);
                out.len -= usize::from(labels[other as usize] != labels[vertex as usize]);
            });
            Ok(())
        };
        Self::build(&bounds, self.weights.is_some(), job, || Ok(()), write)
    }

    /// Builds a network in parallel. `write` gives each vertex at most as many arcs as its bound.
    fn build<Scratch>(
        bounds: &[usize],
        is_weighted: bool,
        job: &Job,
        new_scratch: impl Fn() -> Result<Scratch> + Sync + Send,
        write: impl Fn(&mut Scratch, VertexId, &mut Writer) -> Result<()> + Sync,
    ) -> Result<Self> {
        let capacity = bounds.iter().sum();
        let mut spans = memory::zeroed::<[u32; 2]>(bounds.len(), job)?;
        let mut neighbors = memory::zeroed(capacity, job)?;
        let mut weights = memory::zeroed(if is_weighted { capacity } else { 0 }, job)?;
        let mut rest = (&mut spans[..], &mut neighbors[..], &mut weights[..]);
        let (mut parts, mut first, mut len) = (Vec::new(), 0, 0);
        for (vertex, bound) in bounds.iter().enumerate() {
            len += bound;
            if len >= PART_ARCS || vertex + 1 == bounds.len() {
                let (start, weighted) =
                    (capacity - rest.1.len(), if is_weighted { len } else { 0 });
                let neighbors = rest.1.split_off_mut(..len).expect("the parts add up to the arcs");
                let weights =
                    rest.2.split_off_mut(..weighted).expect("the parts add up to the arcs");
                let spans = rest.0.split_off_mut(..vertex + 1 - first).expect("and the vertices");
                let writer = Writer { neighbors, weights, len: 0 };
                parts.try_push((first as u32, start, spans, writer), job)?;
                (first, len) = (vertex + 1, 0);
            }
        }
        let parts = parts.into_par_iter();
        for_each_with_workspace(parts, new_scratch, |scratch, (first, start, spans, mut out)| {
            for (vertex, span) in (first..).zip(spans) {
                span[0] = (start + out.len) as u32;
                write(scratch, vertex, &mut out)?;
                span[1] = (start + out.len) as u32;
            }
            job.check()
        })?;
        let arc_count = spans.iter().map(|[start, end]| (end - start) as usize).sum();
        Ok(Self { spans, neighbors, weights: is_weighted.then_some(weights), arc_count })
    }

    pub fn vertex_count(&self) -> usize {
        self.spans.len()
    }

    pub fn vertices(&self) -> std::ops::Range<VertexId> {
        0..self.spans.len() as u32
    }

    pub fn arc_count(&self) -> usize {
        self.arc_count
    }

    pub fn is_large(&self) -> bool {
        self.arc_count > LARGE_ARCS
    }

    /// Shuffles vertices that are in order. In a large network short runs of them stay together,
    /// so that their arcs and values are read in sequence.
    pub fn shuffle(&self, vertices: &mut [VertexId], rng: &mut Rng) {
        if self.is_large() && vertices.len() > 256 * RUN {
            as_arrays_mut::<RUN, _>(vertices).shuffle(rng);
        } else {
            vertices.shuffle(rng);
        }
    }

    /// The gain per arc read below which moving vertices is no longer worth its time.
    pub fn min_gain_per_arc(&self, total_weight: f64) -> f64 {
        let is_small = self.arc_count < SMALL_ARCS;
        if is_small { 0.0 } else { LEAST_GAIN * total_weight / self.arc_count as f64 }
    }

    #[inline]
    fn range(&self, vertex: VertexId) -> std::ops::Range<usize> {
        let [start, end] = self.spans[vertex as usize];
        start as usize..end as usize
    }

    #[inline]
    pub fn degree(&self, vertex: VertexId) -> usize {
        self.range(vertex).len()
    }

    #[inline]
    pub fn neighbors(&self, vertex: VertexId) -> &[VertexId] {
        &self.neighbors[self.range(vertex)]
    }

    #[inline(always)]
    pub fn each_arc(&self, vertex: VertexId, mut visit: impl FnMut(VertexId, f64)) {
        let neighbors = self.neighbors(vertex).iter();
        match &self.weights {
            None => neighbors.for_each(|&other| visit(other, 1.0)),
            Some(weights) => {
                neighbors.zip(&weights[self.range(vertex)]).for_each(|(&v, &w)| visit(v, w));
            }
        }
    }

    /// Prefetches for a loop that reads `values` at the neighbours of each of `upcoming` in turn.
    #[inline(always)]
    pub fn look_ahead<T>(&self, upcoming: &[VertexId], values: &[T]) {
        if let Some(&[_, _, soon, _, _, _, later, _, _, _, last]) = upcoming.first_chunk() {
            prefetch(&self.spans, last as usize);
            let start = self.range(later).start;
            prefetch(&self.neighbors, start);
            prefetch(&self.neighbors, start + 16);
            if let Some(weights) = &self.weights {
                (0..4).for_each(|line| prefetch(weights, start + 8 * line));
            }
            if size_of_val(values) > 1 << 19 {
                self.neighbors(soon).iter().take(32).for_each(|&v| prefetch(values, v as usize));
            }
        }
    }

    /// Adds the weight of each arc of a vertex to the label of its neighbour.
    #[inline]
    pub fn tally_arcs(
        &self,
        vertex: VertexId,
        tally: &mut Tally,
        job: &Job,
        label_of: impl Fn(VertexId) -> u32,
    ) -> Result<()> {
        let most = tally.len + self.degree(vertex);
        if tally.labels.len() < most {
            tally.labels.try_resize(most, 0, job)?;
        }
        let (sums, met, mut len) = (&mut tally.sums[..], &mut tally.labels[..], tally.len);
        self.each_arc(vertex, |other, weight| {
            let label = label_of(other);
            let sum = &mut sums[label as usize];
            met[len] = label;
            len += usize::from(sum.to_bits() == 0);
            *sum += weight;
        });
        tally.len = len;
        Ok(())
    }
}
