//! A force layout for large connected graphs, from coarse to fine (Walshaw 2003; Hu 2005).
//!
//! Neighbours are merged until few vertices are left, and each level starts where the coarser one
//! ended. The forces are those of ForceAtlas2, which open dense cores and show clusters.

use super::point::{centered, scaled};
use super::repulsion::{Range, inverse, repulsion};
use super::{Layout, Point, Rng, Ties};
use crate::{Job, NONE, Result};
use rand::seq::SliceRandom;
use rayon::prelude::*;

const COARSEST: usize = 8;

/// The share of its last step that a vertex keeps.
const MOMENTUM: f64 = 0.8;

pub(super) fn degree_masses(ties: &Ties) -> Vec<f64> {
    (0..ties.vertex_count()).map(|vertex| 1.0 + ties.of(vertex).len() as f64).collect()
}

struct Level {
    ties: Ties,
    masses: Vec<f64>,
    /// The vertex of this level that each one of the finer level went into.
    groups: Vec<u32>,
}

pub(super) fn multilevel<const D: usize>(
    ties: &Ties,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let masses = degree_masses(ties);
    let mut levels: Vec<Level> = Vec::new();
    loop {
        let (ties, masses) =
            levels.last().map_or((ties, &masses), |last| (&last.ties, &last.masses));
        if ties.vertex_count() <= COARSEST {
            break;
        }
        job.check()?;
        levels.push(coarsen(ties, masses, rng)?);
    }
    let coarsest = levels.last().map_or(masses.len(), |level| level.masses.len());
    let mut points: Layout<D> = (0..coarsest).map(|_| Point::random(rng)).collect();
    for level in levels.iter().rev() {
        points = relax(&level.ties, &level.masses, points, job)?;
        let shake = 0.05 * level.ties.mean_span(&points);
        let split = |&group: &u32| points[group as usize] + Point::random(rng) * shake;
        points = level.groups.iter().map(split).collect();
    }
    relax(ties, &masses, points, job)
}

/// Matches each vertex along its strongest tie for the masses, and pairs up those left over that
/// share a neighbour, without which a star would lose one leaf a level.
fn coarsen(ties: &Ties, masses: &[f64], rng: &mut Rng) -> Result<Level> {
    let n = ties.vertex_count();
    let mut order: Vec<usize> = (0..n).collect();
    order.shuffle(rng);
    let (mut groups, mut waiting, mut count) = (vec![NONE; n], vec![NONE; n], 0);
    for vertex in order {
        if groups[vertex] != NONE {
            continue;
        }
        let bond = |arc: &(u32, f64)| arc.1 / masses[arc.0 as usize];
        let firmer = |a: &&(u32, f64), b: &&(u32, f64)| bond(a).total_cmp(&bond(b));
        let arcs = ties.of(vertex).iter();
        if let Some(free) = arcs.clone().filter(|arc| groups[arc.0 as usize] == NONE).max_by(firmer)
        {
            groups[free.0 as usize] = count;
        } else if let Some(&(hub, _)) = arcs.max_by(firmer) {
            groups[vertex] = std::mem::replace(&mut waiting[hub as usize], NONE);
            if groups[vertex] != NONE {
                continue;
            }
            waiting[hub as usize] = count;
        }
        groups[vertex] = count;
        count += 1;
    }
    let mut merged = vec![0.0; count as usize];
    groups.iter().zip(masses).for_each(|(&group, mass)| merged[group as usize] += mass);
    let between =
        ties.iter().map(|(a, b, weight)| (groups[a as usize], groups[b as usize], weight));
    Ok(Level { ties: Ties::new(count as usize, between, |a, b| a + b)?, masses: merged, groups })
}

fn relax<const D: usize>(
    ties: &Ties,
    masses: &[f64],
    points: Layout<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let n = points.len();
    let iterations = (2e4 / (n as f64).sqrt()).clamp(50.0, 300.0) as usize;
    let mut points = at_best_scale(ties, masses, centered(points));
    let mut steps = vec![Point::ZERO; n];
    let span = ties.mean_span(&points);
    job.begin(iterations);
    for iteration in 0..iterations {
        let limit = span * (1.0 - iteration as f64 / iterations as f64).powi(2);
        let pushes = repulsion(&points, Some(masses), Range::Approximate(1.2), inverse);
        steps.par_iter_mut().enumerate().with_min_len(1024).for_each(|(vertex, step)| {
            let force = pushes[vertex] + ties.pull(&points, vertex, |_, weight| weight);
            let stiffness: f64 = ties.of(vertex).iter().map(|arc| arc.1).sum();
            // A vertex that has overshot starts afresh.
            let kept = if step.dot(force) > 0.0 { MOMENTUM } else { 0.0 };
            *step = (*step * kept + force * (0.4 / stiffness)).limited(limit);
        });
        points.iter_mut().zip(&steps).for_each(|(point, &step)| *point += step);
        job.advance(1)?;
    }
    Ok(points)
}

/// The energy of a scaled layout has its least value in closed form.
fn at_best_scale<const D: usize>(ties: &Ties, masses: &[f64], points: Layout<D>) -> Layout<D> {
    let total: f64 = masses.iter().sum();
    let push = masses.iter().map(|mass| mass * (total - mass)).sum::<f64>() / 2.0;
    let pull: f64 =
        ties.spans(&points).zip(ties.iter()).map(|(span, tie)| tie.2 * span * span).sum();
    scaled(points, (push / pull).sqrt())
}
