//! Fruchterman and Reingold (1991): edges pull as the square of their length, all pairs push as
//! one over their distance, and a falling temperature limits each move.

use super::components::by_components;
use super::point::centroid;
use super::repulsion::{Range, inverse, repulsion};
use super::{Layout, LayoutOptions, Point, WeightedGraph};
use crate::collections::slices::as_arrays;
use crate::connectivity::weak_components;
use crate::graph::Row;
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// The most vertices for which [`Reach::Auto`] is exact.
const EXACT_LIMIT: usize = 1000;
/// Pushes are found anew after so many iterations, or once the vertices have moved by this fraction
/// of their distance from the centre.
const LONGEST_HOLD: usize = 16;
const LARGEST_DRIFT: f64 = 0.1;
/// The edges whose pull is found at once.
const LANES: usize = 4;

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
    let (mut before, rows) = (memory::copied(&points, job)?, weighted.packed_rows(LANES, job)?);
    let may_hold = matches!(settings.reach, Reach::Auto) && n > EXACT_LIMIT;
    let mut pushes = Pushes::at(&points, range, job)?;
    job.begin(settings.iterations);
    for iteration in 0..settings.iterations {
        if iteration > 0 && !(may_hold && pushes.hold_for(&points)) {
            pushes = Pushes::at(&points, range, job)?;
        }
        let limit = settings.temperature * (1.0 - iteration as f64 / settings.iterations as f64);
        std::mem::swap(&mut points, &mut before);
        rows.fill(
            &mut points,
            #[inline(always)]
            |row| {
                let (vertex, (pull, stiffness)) = (row.vertex, springs(&row, &before));
                let force =
                    pushes.forces[vertex] + pull + (pushes.center - before[vertex]) * gravity;
                // A step of the whole force would overshoot, and only shake until the end.
                let step = force / (3.5 * stiffness + gravity + 0.5);
                options.confine(vertex, before[vertex] + step.limited(limit))
            },
        );
        job.advance(1)?;
    }
    Ok(points)
}

/// The pushes between all pairs at one moment. They change far more slowly than the pull of the
/// edges, so a large layout keeps them for several iterations (Tuckerman, Berne and Martyna 1992).
struct Pushes<const D: usize> {
    forces: Layout<D>,
    center: Point<D>,
    /// Where a sample of the points was.
    sample: Layout<D>,
    age: usize,
}

impl<const D: usize> Pushes<D> {
    fn at(points: &[Point<D>], range: Range, job: &Job) -> Result<Self> {
        let forces = repulsion(points, None, range, job, inverse)?;
        let sample = Self::sample_of(points).collect_vec(job)?;
        Ok(Self { forces, center: centroid(points), sample, age: 0 })
    }

    fn sample_of(points: &[Point<D>]) -> impl Iterator<Item = Point<D>> {
        points.iter().copied().step_by(points.len() / 256 + 1)
    }

    /// Counts an iteration, and tells whether the forces will do for one more.
    fn hold_for(&mut self, points: &[Point<D>]) -> bool {
        self.age += 1;
        let moves =
            Self::sample_of(points).zip(&self.sample).map(|(now, &then)| (now - then).length());
        let extent = self.sample.iter().map(|&point| (point - self.center).length()).sum::<f64>();
        self.age < LONGEST_HOLD && moves.sum::<f64>() <= LARGEST_DRIFT * extent
    }
}

/// The pull of a vertex's edges, and their stiffness.
#[inline(always)]
fn springs<const D: usize>(row: &Row, points: &[Point<D>]) -> (Point<D>, f64) {
    let (mut pulls, mut stiffnesses) = ([[0.0; LANES]; D], [0.0; LANES]);
    let (own, weights) = (points[row.vertex], as_arrays::<LANES, _>(row.weights).0);
    for (number, group) in as_arrays::<LANES, _>(row.neighbors).0.iter().enumerate() {
        let (mut deltas, mut tensions) = ([[0.0; LANES]; D], [0.0; LANES]);
        for (lane, &other) in group.iter().enumerate() {
            (0..D).for_each(|axis| deltas[axis][lane] = points[other as usize][axis] - own[axis]);
        }
        for delta in &deltas {
            (0..LANES).for_each(|lane| tensions[lane] += delta[lane] * delta[lane]);
        }
        let weights = weights.get(number).unwrap_or(&[1.0; LANES]);
        (0..LANES).for_each(|lane| tensions[lane] = tensions[lane].sqrt() * weights[lane]);
        (0..LANES).for_each(|lane| stiffnesses[lane] += tensions[lane]);
        for (pull, delta) in pulls.iter_mut().zip(&deltas) {
            (0..LANES).for_each(|lane| pull[lane] += delta[lane] * tensions[lane]);
        }
    }
    let total = |[a, b, c, d]: [f64; LANES]| (a + c) + (b + d);
    (Point(std::array::from_fn(|axis| total(pulls[axis]))), total(stiffnesses))
}
