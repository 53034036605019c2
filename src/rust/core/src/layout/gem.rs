//! GEM (Frick, Ludwig and Mehldau 1995): vertices move one at a time, each by its own temperature,
//! which falls when the vertex oscillates or rotates, and rises when it keeps its direction.

use super::point::centroid;
use super::{Layout, LayoutOptions, Point, WeightedGraph, rng_from};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::seq::SliceRandom;

const EDGE_LENGTH: f64 = 128.0;
const GRAVITY: f64 = 1.0 / 16.0;
const DISTURBANCE: f64 = 32.0;
const OSCILLATION_SENSITIVITY: f64 = 1.0 / 3.0;

/// The sine of a turn that counts as rotation: one within 30 degrees of a right angle.
const ROTATION: f64 = 0.866;

/// The settings of the GEM layout.
#[derive(Debug, Clone, Copy)]
pub struct Gem {
    pub moves: usize,
    pub hottest: f64,
    pub coldest: f64,
    pub temperature: f64,
}

#[derive(Clone, Copy)]
struct Motion {
    heading: Point<2>,
    temperature: f64,
    skew: f64,
}

/// Lays a graph out by the GEM method, in O(n) time for each move.
pub fn gem(
    weighted: &WeightedGraph,
    settings: Gem,
    options: &LayoutOptions<2>,
    job: &Job,
) -> Result<Layout<2>> {
    let (n, mut rng) = (weighted.vertex_count(), rng_from(options.seed));
    let mut points = options.initial_layout(weighted, 2.0 * EDGE_LENGTH, job)?;
    let first = Motion { heading: Point::ZERO, temperature: settings.temperature, skew: 0.0 };
    let (mut motions, mut order) = (memory::filled(first, n, job)?, (0..n).collect_vec(job)?);
    let (mut moves_left, mut hottest) = (settings.moves, settings.hottest);
    let heat = |motions: &[Motion]| motions.iter().map(|motion| motion.temperature).sum::<f64>();
    while moves_left > 0 && heat(&motions) > settings.coldest * n as f64 {
        order.shuffle(&mut rng);
        let mut center = centroid(&points);
        for &vertex in order.iter().take(moves_left) {
            job.check()?;
            let (point, motion) = (points[vertex], &mut motions[vertex]);
            let mass = 1.0 + weighted.arcs(vertex).len() as f64 / 2.0;
            let push = |&other: &Point<2>| (point - other) / (point - other).square().max(1e-12);
            let impulse = (center - point) * (GRAVITY * mass)
                + Point::random(&mut rng) * DISTURBANCE
                + points.iter().map(push).sum::<Point<2>>() * EDGE_LENGTH.powi(2)
                + weighted
                    .springs(&points, vertex, |length, w| w * (length / EDGE_LENGTH).powi(2))
                    .0
                    / mass;
            let heading = impulse.unit();
            points[vertex] += heading * motion.temperature;
            center += heading * (motion.temperature / n as f64);

            let (cosine, sine) = (motion.heading.dot(heading), motion.heading.cross(heading));
            if sine.abs() >= ROTATION {
                motion.skew = (motion.skew + sine.signum() / (2 * n) as f64).clamp(-0.5, 0.5);
            }
            let factor = (1.0 + OSCILLATION_SENSITIVITY * cosine) * (1.0 - motion.skew.abs());
            motion.temperature = (motion.temperature * factor).min(hottest);
            motion.heading = heading;
        }
        moves_left = moves_left.saturating_sub(n);
        // The forces need not sum to zero, and a drawing that drifts as a whole would never cool.
        hottest *= 0.99;
    }
    Ok(points)
}
