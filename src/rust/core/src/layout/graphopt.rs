//! Schmuhl's graphopt: vertices are charged masses under Coulomb's law, and edges are springs
//! under Hooke's. There is no cooling.

use super::repulsion::{Range, repulsion};
use super::{Layout, LayoutOptions, Point, WeightedGraph};
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Job, Result};

const COULOMB: f64 = 8.9875e9;

/// Charges farther apart do not act on each other.
const REACH: f64 = 500.0;

/// The settings of the graphopt layout.
#[derive(Debug, Clone, Copy)]
pub struct Graphopt {
    pub iterations: usize,
    pub charge: f64,
    pub mass: f64,
    pub spring_length: f64,
    pub spring_constant: f64,
    /// The longest step along one axis.
    pub longest_step: f64,
}

/// Lays a graph out by the graphopt method.
///
/// Each iteration takes O(n log n + m) time, plus that for the pairs within reach of each other.
pub fn graphopt(
    weighted: &WeightedGraph,
    settings: Graphopt,
    options: &LayoutOptions<2>,
    job: &Job,
) -> Result<Layout<2>> {
    let Graphopt { spring_length, spring_constant, longest_step, .. } = settings;
    let mut points = options.initial_layout(weighted, spring_length.max(40.0), job)?;
    let strength = COULOMB * settings.charge * settings.charge;
    job.begin(settings.iterations);
    for _ in 0..settings.iterations {
        let law = |square: f32| 1.0 / (square * square.sqrt());
        let pushes = repulsion(&points, None, Range::Within(REACH), job, law)?;
        let before = memory::copied(&points, job)?;
        parallel::fill(&mut points, |vertex| {
            // Each end takes half of a spring's force.
            let (pull, _) = weighted.springs(&before, vertex, |length, count| {
                0.5 * count * spring_constant * (1.0 - spring_length / length.max(1e-12))
            });
            let step = (pushes[vertex] * strength + pull) / settings.mass;
            before[vertex] + Point(step.0.map(|part| part.clamp(-longest_step, longest_step)))
        });
        job.advance(1)?;
    }
    Ok(points)
}
