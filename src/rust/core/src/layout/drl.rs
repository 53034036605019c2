//! DrL, also called OpenOrd (Martin, Brown, Klavans and Boyack 2011).
//!
//! Each vertex in turn compares a jump towards the mean of its neighbours with a random jump from
//! there, and takes the one with less energy: the pull of its edges, plus the density of vertices
//! where it lands. Stages change the balance, and long edges are cut so that clusters can separate.

use super::{Layout, LayoutOptions, Point, WeightedGraph, rng_from};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use std::array::from_fn;

/// The side of a cell of the density field, before the last stage and in it.
const CELL: f64 = 20.0;
const FINE_CELL: f64 = 4.0;

const LIQUID: usize = 1;
const EXPANSION: usize = 2;
const COOLDOWN: usize = 3;
const SIMMER: usize = 5;

/// The settings of one stage of DrL.
#[derive(Debug, Clone, Copy)]
pub struct DrlStage {
    pub iterations: usize,
    pub temperature: f64,
    pub attraction: f64,
    /// The fraction of the way to its neighbours that a vertex jumps.
    pub damping: f64,
}

/// Lays a graph out by DrL, in O(n + m) time for each iteration.
///
/// `stages` are the initial, liquid, expansion, cooldown, crunch and simmer stages.
pub fn drl<const D: usize>(
    weighted: &WeightedGraph,
    stages: &[DrlStage],
    edge_cut: f64,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, mut rng) = (weighted.vertex_count(), rng_from(options.seed));
    let mut points = options.initial_layout(weighted, CELL, job)?;
    let unit = weighted.mean_weight();

    let own_arcs = |vertex| {
        weighted.arcs(vertex).iter().map(|&(v, w)| (v as usize, w / unit)).collect_vec(job)
    };
    let mut arcs: Vec<Vec<(usize, f64)>> = (0..n).map(own_arcs).try_collect_vec(job)?;
    job.begin(stages.iter().fold(0, |sum, stage| stage.iterations.saturating_add(sum)));
    for (number, &stage) in stages.iter().enumerate() {
        let mut density =
            Density::new(&points, if number == SIMMER { FINE_CELL } else { CELL }, job)?;
        for iteration in 0..stage.iterations {
            let progress = iteration as f64 / stage.iterations as f64;
            let now = stage.at(number, progress);
            density.shift(&points, Point::random(&mut rng), job)?;
            let cutting = Cutting::at(number, progress, edge_cut);
            for vertex in 0..n {
                job.check_at(vertex)?;
                density.add(points[vertex], -1.0);
                let total: f64 = arcs[vertex].iter().map(|arc| arc.1).sum();
                let deltas =
                    arcs[vertex].iter().map(|&(v, w)| (points[v] - points[vertex]) * (w / total));
                let delta: Point<D> = deltas.sum();
                if let Some(cutting) = cutting {
                    cutting.apply(&mut arcs[vertex], &points, points[vertex] + delta);
                }
                let energy = |point: Point<D>| {
                    let pull = |&(other, weight): &(usize, f64)| {
                        let square = (point - points[other]).square() / (CELL * CELL);
                        weight * if number <= LIQUID { square * square } else { square }
                    };
                    now.attraction.powi(2) * arcs[vertex].iter().map(pull).sum::<f64>()
                        + density.at(point).powi(2)
                };
                let near = points[vertex] + delta * now.damping;
                let far = near + Point::random(&mut rng) * (0.01 * now.temperature);
                points[vertex] = if energy(far) < energy(near) { far } else { near };
                density.add(points[vertex], 1.0);
            }
            job.advance(1)?;
        }
    }
    Ok(points)
}

impl DrlStage {
    /// The settings part of the way through the stage with this number.
    fn at(self, number: usize, progress: f64) -> Self {
        let falling = |from: f64, to: f64| from + (to.min(from) - from) * progress;
        match number {
            EXPANSION => Self {
                attraction: falling(self.attraction, 1.0),
                damping: falling(self.damping, 0.1),
                ..self
            },
            COOLDOWN | SIMMER => Self { temperature: falling(self.temperature, 50.0), ..self },
            _ => self,
        }
    }
}

/// The rule for cutting edges: a vertex with more than `fewest` drops its longest, if that is
/// beyond `length`.
#[derive(Clone, Copy)]
struct Cutting {
    fewest: f64,
    length: f64,
}

impl Cutting {
    fn at(number: usize, progress: f64, edge_cut: f64) -> Option<Self> {
        let done = match number {
            EXPANSION => progress / 2.0,
            COOLDOWN => 0.5 + progress / 2.0,
            _ => return None,
        };
        let length = 10.0 * CELL * ((1.0 - edge_cut) / edge_cut).sqrt() * (2.0 - done);
        Some(Self { fewest: 20.0 - 19.0 * done, length })
    }

    fn apply<const D: usize>(
        self,
        arcs: &mut Vec<(usize, f64)>,
        points: &[Point<D>],
        mean: Point<D>,
    ) {
        if arcs.len() as f64 <= self.fewest {
            return;
        }
        let squares = arcs.iter().map(|arc| (points[arc.0] - mean).square()).enumerate();
        let (longest, square) = squares.fold((0, 0.0), |a, b| if b.1 > a.1 { b } else { a });
        if square > self.length * self.length {
            arcs.swap_remove(longest);
        }
    }
}

/// The density of vertices, interpolated linearly on a grid that wraps around.
struct Density<const D: usize> {
    values: Vec<f64>,
    side: usize,
    cell: f64,
    origin: Point<D>,
}

impl<const D: usize> Density<D> {
    fn new(points: &[Point<D>], cell: f64, job: &Job) -> Result<Self> {
        let cells = 64.0 * (points.len() + 1000) as f64;
        let side = (cells.powf(1.0 / D as f64) as usize).next_power_of_two();
        let mut density = Self {
            values: memory::zeroed(side.pow(D as u32), job)?,
            side,
            cell,
            origin: Point::ZERO,
        };
        density.add_all(points, 1.0, job)?;
        Ok(density)
    }

    /// Moves the grid, at whose corners vertices would otherwise gather.
    fn shift(&mut self, points: &[Point<D>], origin: Point<D>, job: &Job) -> Result<()> {
        self.add_all(points, -1.0, job)?;
        self.origin = origin;
        self.add_all(points, 1.0, job)
    }

    fn add_all(&mut self, points: &[Point<D>], mass: f64, job: &Job) -> Result<()> {
        for (step, &point) in points.iter().enumerate() {
            job.check_at(step)?;
            self.add(point, mass);
        }
        Ok(())
    }

    /// The corners around a point, each with its fraction.
    #[inline]
    fn corners(&self, point: Point<D>) -> impl Iterator<Item = (usize, f64)> + use<D> {
        let (at, side) = (point / self.cell - self.origin, self.side);
        let low: [f64; D] = from_fn(|axis| at[axis].floor());
        (0..1usize << D).map(move |corner| {
            (0..D).fold((0, 1.0), |(index, fraction), axis| {
                let (up, part) = (corner >> axis & 1, at[axis] - low[axis]);
                let step = (low[axis] as i64 as usize).wrapping_add(up) & (side - 1);
                (index * side + step, fraction * if up == 1 { part } else { 1.0 - part })
            })
        })
    }

    fn add(&mut self, point: Point<D>, mass: f64) {
        self.corners(point).for_each(|(index, fraction)| self.values[index] += mass * fraction);
    }

    fn at(&self, point: Point<D>) -> f64 {
        self.corners(point).map(|(index, fraction)| self.values[index] * fraction).sum()
    }
}
