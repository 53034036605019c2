//! A force layout for large connected graphs, from coarse to fine (Walshaw 2003; Hu 2005).
//!
//! Neighbours are merged until few vertices are left, and each level starts where the coarser one
//! ended.

use super::point::{centered, scaled};
use super::repulsion::{Range, inverse, repulsion};
use super::weighted_graph::WeightedEdge;
use super::{Layout, Point, Rng, WeightedGraph};
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result};
use rand::seq::SliceRandom;
use rayon::prelude::*;

const COARSEST: usize = 8;

/// The fraction of its last step that a vertex keeps.
const MOMENTUM: f64 = 0.8;

/// One more than the degree of each vertex.
pub(super) fn degree_masses(weighted: &WeightedGraph, job: &Job) -> Result<Vec<f64>> {
    (0..weighted.vertex_count())
        .map(|vertex| 1.0 + weighted.arcs(vertex).len() as f64)
        .collect_vec(job)
}

/// The laws of attraction and repulsion.
#[derive(Debug, Clone, Copy)]
pub(super) enum Model {
    /// The forces of ForceAtlas2, which open dense cores and show clusters.
    Clusters,
    /// A pull that grows and a push that falls as the square, which keep sparse graphs even.
    Branches,
}

impl Model {
    fn pushes<const D: usize>(
        self,
        points: &[Point<D>],
        masses: &[f64],
        job: &Job,
    ) -> Result<Layout<D>> {
        let range = Range::Approximate(1.2);
        match self {
            Self::Clusters => repulsion(points, Some(masses), range, job, inverse),
            Self::Branches => {
                repulsion(points, Some(masses), range, job, |square| 1.0 / (square * square.sqrt()))
            }
        }
    }

    /// The pull of an edge for each unit of its length.
    #[inline]
    fn tension(self, length: f64, weight: f64) -> f64 {
        match self {
            Self::Clusters => weight,
            Self::Branches => weight * length,
        }
    }
}

struct Level {
    weighted: WeightedGraph,
    masses: Vec<f64>,
    /// The vertex of this level that each one of the finer level went into.
    groups: Vec<u32>,
}

/// Lays out a connected graph, level by level.
pub(super) fn multilevel<const D: usize>(
    weighted: &WeightedGraph,
    model: Model,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let masses = degree_masses(weighted, job)?;
    let mut levels: Vec<Level> = Vec::new();
    loop {
        let (weighted, masses) =
            levels.last().map_or((weighted, &masses), |last| (&last.weighted, &last.masses));
        if weighted.vertex_count() <= COARSEST {
            break;
        }
        let coarser = coarsen(weighted, masses, rng, job)?;
        levels.try_push(coarser, job)?;
    }
    let coarsest = levels.last().map_or(masses.len(), |level| level.masses.len());
    let mut points: Layout<D> = (0..coarsest).map(|_| Point::random(rng)).collect_vec(job)?;
    for level in levels.iter().rev() {
        points = relax(&level.weighted, &level.masses, points, model, job)?;
        let jitter = 0.05 * level.weighted.mean_drawn_length(&points);
        let split = |&group: &u32| points[group as usize] + Point::random(rng) * jitter;
        points = level.groups.iter().map(split).collect_vec(job)?;
    }
    relax(weighted, &masses, points, model, job)
}

/// Matches each vertex along its strongest edge for the masses, and pairs up those left over that
/// share a neighbour, without which a star would lose one leaf a level.
fn coarsen(weighted: &WeightedGraph, masses: &[f64], rng: &mut Rng, job: &Job) -> Result<Level> {
    let n = weighted.vertex_count();
    let mut order: Vec<usize> = (0..n).collect_vec(job)?;
    order.shuffle(rng);
    let (mut groups, mut waiting, mut count) =
        (memory::filled(NONE, n, job)?, memory::filled(NONE, n, job)?, 0);
    for (step, vertex) in order.into_iter().enumerate() {
        job.check_at(step)?;
        if groups[vertex] != NONE {
            continue;
        }
        let strength = |arc: &(u32, f64)| arc.1 / masses[arc.0 as usize];
        let by_strength = |a: &&(u32, f64), b: &&(u32, f64)| strength(a).total_cmp(&strength(b));
        let arcs = weighted.arcs(vertex).iter();
        if let Some(free) =
            arcs.clone().filter(|arc| groups[arc.0 as usize] == NONE).max_by(by_strength)
        {
            groups[free.0 as usize] = count;
        } else if let Some(&(hub, _)) = arcs.max_by(by_strength) {
            groups[vertex] = std::mem::replace(&mut waiting[hub as usize], NONE);
            if groups[vertex] != NONE {
                continue;
            }
            waiting[hub as usize] = count;
        }
        groups[vertex] = count;
        count += 1;
    }
    let mut merged = memory::zeroed::<f64>(count as usize, job)?;
    groups.iter().zip(masses).for_each(|(&group, mass)| merged[group as usize] += mass);
    let between =
        weighted.iter().map(|(a, b, weight)| (groups[a as usize], groups[b as usize], weight));
    Ok(Level {
        weighted: WeightedGraph::new(count as usize, between, job, |a, b| a + b)?,
        masses: merged,
        groups,
    })
}

/// Moves the points towards a balance of forces, by steps that get shorter.
pub(super) fn relax<const D: usize>(
    weighted: &WeightedGraph,
    masses: &[f64],
    points: Layout<D>,
    model: Model,
    job: &Job,
) -> Result<Layout<D>> {
    let n = points.len();
    let iterations = (1e4 / (n as f64).sqrt()).clamp(50.0, 250.0) as usize;
    let mut points = at_best_scale(weighted, masses, centered(points), model, job)?;
    let mut steps = memory::filled(Point::ZERO, n, job)?;
    let length = weighted.mean_drawn_length(&points);
    job.begin(iterations);
    for iteration in 0..iterations {
        let limit = length * (1.0 - iteration as f64 / iterations as f64).powi(2);
        let pushes = model.pushes(&points, masses, job)?;
        steps.par_iter_mut().enumerate().with_min_len(2048).for_each(|(vertex, step)| {
            let (pull, stiffness) =
                weighted.springs(&points, vertex, |length, weight| model.tension(length, weight));
            let force = pushes[vertex] + pull;
            // A vertex that has overshot starts afresh.
            let kept = if step.dot(force) > 0.0 { MOMENTUM } else { 0.0 };
            *step = (*step * kept + force * (0.4 / stiffness.max(1e-300))).limited(limit);
        });
        points.iter_mut().zip(&steps).for_each(|(point, &step)| *point += step);
        job.advance(1)?;
    }
    Ok(points)
}

/// Scales the layout so that repulsion and attraction do equal work when it expands.
fn at_best_scale<const D: usize>(
    weighted: &WeightedGraph,
    masses: &[f64],
    points: Layout<D>,
    model: Model,
    job: &Job,
) -> Result<Layout<D>> {
    let push: f64 = model
        .pushes(&points, masses, job)?
        .iter()
        .zip(&points)
        .map(|(push, &at)| push.dot(at))
        .sum();
    let work =
        |(length, edge): (f64, WeightedEdge)| model.tension(length, edge.2) * length * length;
    let pull: f64 = weighted.drawn_lengths(&points).zip(weighted.iter()).map(work).sum();
    let order = match model {
        Model::Clusters => 2.0,
        Model::Branches => 4.0,
    };
    // Rounding between points that nearly coincide can spoil the sum, which is only a first guess.
    let factor = (push / pull).powf(1.0 / order);
    Ok(scaled(points, if factor.is_normal() { factor } else { 1.0 }))
}
