//! Edge lengths, checked and laid out beside the adjacency.

use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{Csr, EdgeId, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// Sums of lengths that differ by less than this fraction count as equal.
pub(super) const TOLERANCE: f64 = 1e-10;

/// Whether two path lengths differ by no more than rounding can explain.
#[inline]
pub fn same_length(a: f64, b: f64) -> bool {
    (a - b).abs() <= TOLERANCE * a.abs().min(b.abs())
}

/// Whether a path of this length is considered, as it is if only rounding puts it beyond.
#[inline]
pub fn is_within(length: f64, cutoff: f64) -> bool {
    length <= cutoff || same_length(length, cutoff)
}

/// What "distance" means for one call.
#[derive(Debug, Clone, Copy)]
pub struct Metric<'a> {
    pub mode: Mode,
    /// By edge; `None` gives every edge length one.
    pub weights: Option<&'a [f64]>,
    /// Longer paths are not considered.
    pub cutoff: f64,
}

impl<'a> Metric<'a> {
    /// Distances along `mode`, with no cutoff.
    pub fn new(mode: Mode, weights: Option<&'a [f64]>) -> Self {
        Self { mode, weights, cutoff: f64::INFINITY }
    }

    /// The same metric with another cutoff.
    pub fn with_cutoff(self, cutoff: f64) -> Self {
        Self { cutoff, ..self }
    }

    /// The same metric along reversed edges.
    pub fn reversed(self) -> Self {
        Self { mode: self.mode.reversed(), ..self }
    }

    /// The cutoff as a number of steps.
    pub fn hop_limit(self) -> u32 {
        self.cutoff as u32
    }

    /// The distance itself, or infinity if it is beyond the cutoff.
    #[inline]
    pub fn cut_off(self, distance: f64) -> f64 {
        if is_within(distance, self.cutoff) { distance } else { f64::INFINITY }
    }

    /// Whether any weight is below zero, in O(m) time.
    pub fn has_negative_weights(self) -> bool {
        // No early exit within a block, so that the loop is vectorised.
        let has_negative =
            |block: &[f64]| block.iter().fold(false, |any, &weight| any | (weight < 0.0));
        self.weights.unwrap_or_default().par_chunks(8 * BLOCK).any(has_negative)
    }

    /// Tests every weight, in O(m) time. `what` describes those that are `allowed`.
    ///
    /// # Errors
    /// If one is not; the message names its edge.
    pub fn require_weights(self, what: &str, allowed: impl Fn(f64) -> bool) -> Result<()> {
        for (edge, &weight) in (1..).zip(self.weights.unwrap_or_default()) {
            if !allowed(weight) {
                let problem =
                    format!("Weights must be {what}, but edge {edge} has weight {weight}.");
                return Err(crate::Error::InvalidWeight(problem));
            }
        }
        Ok(())
    }
}

/// The arcs of a mode with their lengths, in the order in which they are read.
pub struct Lengths<'a> {
    adjacency: Vec<(&'a Csr, Vec<f64>)>,
    shortest: f64,
    longest: f64,
    greatest_degree: usize,
}

impl<'a> Lengths<'a> {
    /// Lays out lengths of zero or more, in O(n + m) time.
    ///
    /// # Errors
    /// If a weight is negative or NaN.
    pub fn new(graph: &'a Graph, metric: Metric, job: &Job) -> Result<Self> {
        metric.require_weights("zero or more", |weight| weight >= 0.0)?;
        Self::of_any_sign(graph, metric, job)
    }

    /// Like [`Self::new`], but allows finite negative lengths.
    pub(super) fn of_any_sign(graph: &'a Graph, metric: Metric, job: &Job) -> Result<Self> {
        metric.require_weights("above -Inf", |weight| weight > f64::NEG_INFINITY)?;
        let lay_out = |&index: &&'a Csr| match metric.weights {
            Some(weights) => Ok((index, index.per_arc(weights, job)?)),
            None => Ok((index, memory::filled(1.0, index.arc_count(), job)?)),
        };
        let finite = metric.weights.unwrap_or(&[1.0]).iter().filter(|weight| weight.is_finite());
        let adjacency = graph.adjacency_view(metric.mode, job)?;
        Ok(Self {
            greatest_degree: graph
                .vertices()
                .map(|vertex| adjacency.degree(vertex))
                .max()
                .unwrap_or(0),
            adjacency: adjacency.indexes().iter().map(lay_out).collect::<Result<_>>()?,
            shortest: finite
                .clone()
                .filter(|&&weight| weight > 0.0)
                .fold(f64::MAX, |least, &weight| weight.min(least)),
            longest: finite.fold(0.0, |longest, &weight| weight.max(longest)),
        })
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.adjacency[0].0.vertex_count()
    }

    /// The least length above zero.
    pub fn shortest(&self) -> f64 {
        self.shortest
    }

    /// The greatest finite length.
    pub fn longest(&self) -> f64 {
        self.longest
    }

    /// The number of arcs that leave a vertex.
    #[inline]
    pub fn degree(&self, vertex: VertexId) -> usize {
        self.adjacency.iter().map(|(index, _)| index.degree(vertex)).sum()
    }

    /// The most arcs that leave any vertex.
    pub fn greatest_degree(&self) -> usize {
        self.greatest_degree
    }

    /// Calls `visit` with each neighbour and the length of the arc to it.
    #[inline(always)]
    pub fn for_each_arc(&self, vertex: VertexId, mut visit: impl FnMut(VertexId, f64)) {
        for (index, lengths) in &self.adjacency {
            for (&to, &length) in index.neighbors(vertex).iter().zip(&lengths[index.range(vertex)])
            {
                visit(to, length);
            }
        }
    }

    /// Like [`Self::for_each_arc`], with the edge as well.
    #[inline(always)]
    pub fn for_each_edge(&self, vertex: VertexId, mut visit: impl FnMut(VertexId, f64, EdgeId)) {
        for (index, lengths) in &self.adjacency {
            for ((to, edge), &length) in index.arcs(vertex).zip(&lengths[index.range(vertex)]) {
                visit(to, length, edge);
            }
        }
    }
}
