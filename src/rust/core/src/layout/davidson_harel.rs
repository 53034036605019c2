//! Davidson and Harel (1996): simulated annealing on a sum of five costs of a drawing, and then
//! a fine tuning that only goes downhill.

use super::quality::segments_cross;
use super::{Bounds, Layout, LayoutOptions, Point, WeightedGraph, rng_from};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;
use rand::seq::SliceRandom;
use std::f64::consts::TAU;

/// Moves that each vertex tries in a round.
const TRIALS: usize = 30;

/// The settings of the Davidson-Harel layout.
#[derive(Debug, Clone, Copy)]
pub struct DavidsonHarel {
    pub rounds: usize,
    pub fine_rounds: usize,
    pub cooling: f64,
    pub crowding: f64,
    pub border: f64,
    pub length: f64,
    pub crossing: f64,
    /// The cost of a vertex near an edge, which counts in the fine tuning alone.
    pub grazing: f64,
}

/// Lays a graph out by Davidson and Harel's simulated annealing.
///
/// Each round takes O((n + m)²) time.
pub fn davidson_harel(
    weighted: &WeightedGraph,
    settings: DavidsonHarel,
    options: &LayoutOptions<2>,
    job: &Job,
) -> Result<Layout<2>> {
    let (n, mut rng) = (weighted.vertex_count(), rng_from(options.seed));
    let mut points = options.initial_layout(weighted, 4.0, job)?;
    let half = 5.0 * (n as f64).sqrt();
    let drawn = Bounds::of(points.iter().copied());
    let frame = Bounds { low: drawn.low - Point([1.0; 2]), high: drawn.high + Point([1.0; 2]) }
        .with(Bounds::of([-half, half].map(|side| drawn.middle() + Point([side; 2]))));

    let mut order = (0..n).collect_vec(job)?;
    let rounds = settings.rounds.saturating_add(settings.fine_rounds);
    job.begin(rounds.saturating_mul(n));
    for round in 0..rounds {
        let (is_fine, cooled) = (round >= settings.rounds, settings.cooling.powf(round as f64));
        let (radius, temperature) =
            if is_fine { (1.0, 0.0) } else { (half * cooled / 2.0, 0.2 * cooled) };
        let costs =
            DavidsonHarel { grazing: if is_fine { settings.grazing } else { 0.0 }, ..settings };
        order.shuffle(&mut rng);
        for &vertex in &order {
            let mut drawing = Drawing::around(vertex, weighted, &points, frame, costs, job)?;
            let (mut point, mut energy) =
                (points[vertex], drawing.energy(points[vertex], f64::INFINITY, job)?);
            for _ in 0..TRIALS {
                job.check()?;
                let step = Point::polar(radius * rng.random::<f64>(), TAU * rng.random::<f64>());
                let trial = frame.nearest(point + step);
                // Drawing the threshold first lets a hopeless sum stop early.
                let allowed = energy - temperature * (1.0 - rng.random::<f64>()).ln();
                let found = drawing.energy(trial, allowed, job)?;
                if found < allowed {
                    (point, energy) = (trial, found);
                }
            }
            points[vertex] = point;
            job.advance(1)?;
        }
    }
    Ok(points)
}

/// All of a drawing but one vertex and its edges.
struct Drawing {
    neighbors: Layout<2>,
    non_neighbors: Layout<2>,
    edges: Vec<[Point<2>; 2]>,
    /// A buffer that can hold all of `edges`.
    near_edges: Vec<[Point<2>; 2]>,
    frame: Bounds<2>,
    costs: DavidsonHarel,
}

impl Drawing {
    fn around(
        vertex: usize,
        weighted: &WeightedGraph,
        points: &[Point<2>],
        frame: Bounds<2>,
        costs: DavidsonHarel,
        job: &Job,
    ) -> Result<Self> {
        let own = weighted.arcs(vertex);
        let is_non_neighbor = |&other: &usize| {
            other != vertex && own.binary_search_by_key(&other, |arc| arc.0 as usize).is_err()
        };
        let ends = weighted.iter().map(|(a, b, _)| [a as usize, b as usize]);
        let neighbors = own.iter().map(|arc| points[arc.0 as usize]).collect_vec(job)?;
        let mut non_neighbors = memory::with_capacity(points.len(), job)?;
        non_neighbors.extend((0..points.len()).filter(is_non_neighbor).map(|other| points[other]));
        let mut edges = memory::with_capacity(ends.len(), job)?;
        let other_edges = ends.filter(|ends| !ends.contains(&vertex));
        edges.extend(other_edges.map(|ends| ends.map(|end| points[end])));
        let near_edges = memory::with_capacity(edges.len(), job)?;
        Ok(Self { neighbors, non_neighbors, edges, near_edges, frame, costs })
    }

    /// The terms that depend on the vertex, were it at `point`; or a part that exceeds `enough`.
    fn energy(&mut self, point: Point<2>, enough: f64, job: &Job) -> Result<f64> {
        let Self { neighbors, non_neighbors, edges, near_edges, frame, costs } = self;
        let (neighbors, non_neighbors) = (&*neighbors, &*non_neighbors);
        let nearness = |square: f64| 1.0 / square.max(1e-9);
        let others = || neighbors.iter().chain(non_neighbors);
        let sides = [point - frame.low, frame.high - point].into_iter().flat_map(|delta| delta.0);
        let mut energy = costs.border * sides.map(|side| nearness(side * side)).sum::<f64>()
            + costs.length * neighbors.iter().map(|&end| (end - point).square()).sum::<f64>()
            + costs.crowding
                * others().map(|&other| nearness((other - point).square())).sum::<f64>();
        // An edge away from the box of the vertex and its neighbours cannot cross theirs.
        let reach = Bounds::of(neighbors.iter().copied().chain([point]));
        near_edges.clear();
        near_edges.extend(edges.iter().filter(|&&ends| Bounds::of(ends).square_to(reach) == 0.0));
        let mut meter = WorkMeter::default();
        for &end in neighbors {
            if energy > enough {
                return Ok(energy);
            }
            meter.add(near_edges.len(), job)?;
            let crossings =
                near_edges.iter().filter(|&&edge| segments_cross([point, end], edge)).count();
            energy += costs.crossing * crossings as f64;
        }
        if costs.grazing > 0.0 && energy <= enough {
            let mut grazing: f64 =
                edges.iter().map(|&[a, b]| nearness(point.square_to_segment(a, b))).sum();
            for &end in neighbors {
                meter.add(neighbors.len() + non_neighbors.len(), job)?;
                let third = others().filter(|&&other| other != end);
                grazing +=
                    third.map(|other| nearness(other.square_to_segment(point, end))).sum::<f64>();
            }
            energy += costs.grazing * grazing;
        }
        Ok(energy)
    }
}
