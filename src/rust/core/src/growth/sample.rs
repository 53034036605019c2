//! A network that grows by one vertex at each step.

use crate::random::Attachment;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result};

/// A model of growth by preferential attachment and fitness.
pub struct Growth<'a> {
    /// One for each vertex, none negative.
    pub fitness: &'a [f64],
    pub edges_per_step: usize,
    /// `A` for each degree that can occur, from zero up; none is negative.
    pub kernel: &'a [f64],
    /// In a directed graph, only incoming edges count toward a degree.
    pub directed: bool,
    /// Whether a new vertex may pick the same old one again.
    pub multiple: bool,
}

/// Grows a network, in O((n + m) log n) time while some weight is positive. Edges run from each new
/// vertex to those it picks, by their weights before its step. While all weights are zero, all
/// vertices are equally likely.
///
/// # Errors
/// If the weights grow too large to add up.
///
/// # Panics
/// If a degree occurs that the kernel has no value for.
pub fn sample(growth: &Growth, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    let &Growth { fitness, edges_per_step, kernel, directed, multiple } = growth;
    let attachment = Attachment {
        start: &EdgeList::new(fitness.len().min(1), directed),
        brought: &memory::filled(edges_per_step, fitness.len().saturating_sub(1), job)?,
        counts_own: !directed,
        multiple,
        window: None,
        aging: None,
    };
    attachment.by_attractiveness(|vertex, degree| kernel[degree] * fitness[vertex], rng, job)
}
