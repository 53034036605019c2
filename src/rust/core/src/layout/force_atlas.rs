//! ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian 2014): edges pull in proportion to their
//! length, vertices push in proportion to their degrees, and each slows down when it swings.

use super::components::by_components;
use super::multilevel::{Model, degree_masses, multilevel};
use super::point::{centered, scaled};
use super::repulsion::{Range, inverse, repulsion};
use super::{Layout, LayoutOptions, Point, WeightedGraph, rng_from};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;

/// The settings of ForceAtlas2.
#[derive(Debug, Clone, Copy)]
pub struct ForceAtlas {
    pub iterations: usize,
    pub scaling: f64,
    pub gravity: f64,
    pub strong_gravity: bool,
    pub linlog: bool,
    pub dissuade_hubs: bool,
    pub tolerance: f64,
    pub theta: f64,
}

/// Lays a graph out by ForceAtlas2.
///
/// Each iteration takes about O(n log n + m) time, or O(n²) if `theta` is zero.
pub fn force_atlas<const D: usize>(
    weighted: &WeightedGraph,
    settings: ForceAtlas,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let masses = degree_masses(weighted, job)?;
    let mut points = match options.start {
        Some(_) => options.initial_layout(weighted, 1.0, job)?,
        None => {
            let points = by_components(weighted, job, |component, ids| {
                multilevel(
                    component,
                    Model::Clusters,
                    &mut rng_from(options.seed + u64::from(ids[0])),
                    job,
                )
            })?;
            centered(scaled(points, settings.scaling.sqrt()))
        }
    };
    let mut previous = memory::filled(Point::ZERO, points.len(), job)?;
    let mut speed = 1.0f64;
    job.begin(settings.iterations);
    for _ in 0..settings.iterations {
        let forces = forces(weighted, &points, &masses, settings, job)?;
        let (mut swinging, mut traction) = (f64::MIN_POSITIVE, 0.0);
        for ((&now, &before), mass) in forces.iter().zip(&previous).zip(&masses) {
            swinging += mass * (now - before).length();
            traction += mass * (now + before).length() / 2.0;
        }
        speed = (settings.tolerance * traction / swinging).min(1.5 * speed).max(1e-9);
        for ((point, &now), &before) in points.iter_mut().zip(&forces).zip(&previous) {
            let own_speed = 0.1 * speed / (1.0 + speed * (now - before).length().sqrt());
            *point += (now * own_speed).limited(10.0);
        }
        previous = forces;
        job.advance(1)?;
    }
    Ok(points)
}

fn forces<const D: usize>(
    weighted: &WeightedGraph,
    points: &[Point<D>],
    masses: &[f64],
    settings: ForceAtlas,
    job: &Job,
) -> Result<Layout<D>> {
    let mut forces =
        repulsion(points, Some(masses), Range::Approximate(settings.theta), job, inverse)?;
    forces.par_iter_mut().enumerate().with_min_len(1024).for_each(|(vertex, force)| {
        let (pull, _) = weighted.springs(points, vertex, |length, weight| match settings.linlog {
            true => weight * length.ln_1p() / length.max(1e-12),
            false => weight,
        });
        let outward = if settings.strong_gravity { points[vertex] } else { points[vertex].unit() };
        let pull = if settings.dissuade_hubs { pull / masses[vertex] } else { pull };
        *force = *force * settings.scaling + pull - outward * (settings.gravity * masses[vertex]);
    });
    job.check()?;
    Ok(forces)
}
