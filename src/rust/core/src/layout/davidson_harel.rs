//! Davidson and Harel (1996): simulated annealing on a sum of five faults of a drawing, and then
//! a fine tuning that only goes downhill.

use super::quality::segments_cross;
use super::{Bounds, Given, Layout, Point, Ties, rng_from};
use crate::{Job, Result};
use rand::RngExt;
use rand::seq::SliceRandom;
use std::f64::consts::TAU;

/// Moves that each vertex tries in a round.
const TRIALS: usize = 30;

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

pub fn davidson_harel(
    ties: &Ties,
    settings: DavidsonHarel,
    given: &Given<2>,
    job: &Job,
) -> Result<Layout<2>> {
    let (n, mut rng) = (ties.vertex_count(), rng_from(given.seed));
    let mut points = given.start_or_sketch(ties, 4.0, job)?;
    let half = 5.0 * (n as f64).sqrt();
    let drawn = Bounds::of(points.iter().copied());
    let frame = Bounds { low: drawn.low - Point([1.0; 2]), high: drawn.high + Point([1.0; 2]) }
        .with(Bounds::of([-half, half].map(|side| drawn.middle() + Point([side; 2]))));
    let edges: Vec<_> = ties.iter().map(|(a, b, _)| (a as usize, b as usize)).collect();
    let mut order: Vec<_> = (0..n).collect();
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
            let drawing = Drawing { ties, edges: &edges, points: &points, frame, costs };
            let (mut point, mut energy) =
                (points[vertex], drawing.energy(vertex, points[vertex], f64::INFINITY));
            for _ in 0..TRIALS {
                job.check()?;
                let step = Point::polar(radius * rng.random::<f64>(), TAU * rng.random::<f64>());
                let trial = frame.nearest(point + step);
                // Drawing the threshold first lets a hopeless sum stop early.
                let allowed = energy - temperature * (1.0 - rng.random::<f64>()).ln();
                let found = drawing.energy(vertex, trial, allowed);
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

struct Drawing<'a> {
    ties: &'a Ties,
    edges: &'a [(usize, usize)],
    points: &'a [Point<2>],
    frame: Bounds<2>,
    costs: DavidsonHarel,
}

impl Drawing<'_> {
    /// The terms that depend on `vertex`, were it at `point`; or a part that exceeds `enough`.
    fn energy(&self, vertex: usize, point: Point<2>, enough: f64) -> f64 {
        let Self { ties, edges, points, frame, costs } = *self;
        let nearness = |square: f64| 1.0 / square.max(1e-9);
        let others = || points.iter().enumerate().filter(|other| other.0 != vertex);
        let apart = || edges.iter().filter(|&&(a, b)| a != vertex && b != vertex);
        let sides = [point - frame.low, frame.high - point].into_iter().flat_map(|way| way.0);
        let stretch = |arc: &(u32, f64)| (points[arc.0 as usize] - point).square();
        let mut energy = costs.border * sides.map(|side| nearness(side * side)).sum::<f64>()
            + costs.length * ties.of(vertex).iter().map(stretch).sum::<f64>()
            + costs.crowding * others().map(|(_, &p)| nearness((p - point).square())).sum::<f64>();
        if costs.grazing > 0.0 {
            let near =
                apart().map(|&(a, b)| nearness(point.square_to_segment(points[a], points[b])));
            energy += costs.grazing * near.sum::<f64>();
        }
        for &(neighbor, _) in ties.of(vertex) {
            if energy > enough {
                break;
            }
            let (neighbor, end) = (neighbor as usize, points[neighbor as usize]);
            if costs.crossing > 0.0 {
                let crosses = |&&(a, b): &&(usize, usize)| {
                    segments_cross([point, end], [points[a], points[b]])
                };
                energy += costs.crossing * apart().filter(crosses).count() as f64;
            }
            if costs.grazing > 0.0 {
                let third = others().filter(|other| other.0 != neighbor);
                let near = third.map(|(_, other)| nearness(other.square_to_segment(point, end)));
                energy += costs.grazing * near.sum::<f64>();
            }
        }
        energy
    }
}
