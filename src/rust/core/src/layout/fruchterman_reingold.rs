//! Fruchterman and Reingold (1991): edges pull as the square of their length, all pairs push as
//! one over their distance, and a falling temperature limits each move.

use super::components::by_components;
use super::point::centroid;
use super::repulsion::{Range, inverse, repulsion};
use super::{Layout, LayoutOptions, WeightedGraph};
use crate::connectivity::weak_components;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// The most vertices for which [`Reach::Auto`] is exact.
const EXACT_LIMIT: usize = 1000;

/// Which pairs push each other.
#[derive(Debug, Clone, Copy)]
pub enum Reach {
    /// All, with far ones approximated in a large graph.
    Auto,
    /// The paper's grid variant: those within two ideal lengths.
    Near,
    All,
}

/// The settings of the Fruchterman-Reingold layout.
#[derive(Debug, Clone, Copy)]
pub struct FruchtermanReingold {
    pub iterations: usize,
    pub temperature: f64,
    pub reach: Reach,
}

/// Lays a graph out by the Fruchterman-Reingold method.
///
/// Each iteration takes O(n²) time where all pairs push exactly, and else about O(n log n + m).
pub fn fruchterman_reingold<const D: usize>(
    weighted: &WeightedGraph,
    settings: FruchtermanReingold,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    if !options.is_free() {
        return relax(weighted, settings, options, job);
    }
    by_components(weighted, job, |component, ids| {
        relax(component, settings, &LayoutOptions::seeded(options.seed + u64::from(ids[0])), job)
    })
}

fn relax<const D: usize>(
    weighted: &WeightedGraph,
    settings: FruchtermanReingold,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let n = weighted.vertex_count();
    let range = match settings.reach {
        Reach::Near => Range::Within(2.0),
        Reach::Auto if n > EXACT_LIMIT => Range::Approximate(1.0),
        _ => Range::Approximate(0.0),
    };
    // Nothing else would keep components from drifting apart.
    let gravity = if weak_components(weighted.graph(), job)?.sizes.len() > 1 { 0.3 } else { 0.0 };
    let mut points = options.initial_layout(weighted, 1.0, job)?;
    job.begin(settings.iterations);
    for iteration in 0..settings.iterations {
        let limit = settings.temperature * (1.0 - iteration as f64 / settings.iterations as f64);
        let (pushes, center) = (repulsion(&points, None, range, job, inverse)?, centroid(&points));
        let before = memory::copied(&points, job)?;
        parallel::fill(&mut points, |vertex| {
            let (pull, stiffness) =
                weighted.springs(&before, vertex, |length, weight| length * weight);
            let force = pushes[vertex] + pull + (center - before[vertex]) * gravity;
            // A step of the whole force would overshoot, and only shake until the end.
            let step = force / (3.5 * stiffness + gravity + 0.5);
            options.confine(vertex, before[vertex] + step.limited(limit))
        });
        job.advance(1)?;
    }
    Ok(points)
}
