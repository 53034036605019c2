//! Kamada and Kawai (1989): a spring joins every pair, as long as their distance in the graph.
//! Each step moves the vertex under the greatest force, by Newton's method.

use super::components::by_components;
use super::point::scaled;
use super::quality::stress_of;
use super::{Layout, LayoutOptions, Point, WeightedGraph};
use crate::{Job, Result};
use std::f64::consts::TAU;

const TWO_STARTS_LIMIT: usize = 100;

/// The settings of the Kamada-Kawai layout.
#[derive(Debug, Clone, Copy)]
pub struct KamadaKawai {
    /// Single moves, which components share in proportion to their size.
    pub moves: usize,
    /// The force at which to stop.
    pub epsilon: f64,
    pub stiffness: f64,
}

/// Lays a graph out by the Kamada-Kawai method, which keeps the distances of all pairs in a
/// component.
pub fn kamada_kawai<const D: usize>(
    weighted: &WeightedGraph,
    settings: KamadaKawai,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, unit) = (weighted.vertex_count(), weighted.mean_weight());
    let weighted = &weighted.reweighted(|edge| edge.2 / unit)?;
    // A connected graph is drawn about the square root of its size across.
    let fitted = |longest: f64| (n as f64).sqrt() / longest;
    if !options.is_free() {
        return relax(weighted, settings, options, fitted, job);
    }
    by_components(weighted, job, |part, ids| {
        let moves = (settings.moves as f64 * ids.len() as f64 / n as f64).ceil() as usize;
        let edge_length = |longest| if ids.len() == n { fitted(longest) } else { 1.0 };
        relax(part, KamadaKawai { moves, ..settings }, options, edge_length, job)
    })
}

fn relax<const D: usize>(
    weighted: &WeightedGraph,
    settings: KamadaKawai,
    options: &LayoutOptions<D>,
    edge_length: impl Fn(f64) -> f64,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, distances) = (weighted.vertex_count(), weighted.all_distances(job)?);
    let longest = distances.iter().copied().fold(1.0, f64::max);
    let unit = edge_length(longest);
    // The work is done in the unit of the distances.
    let sketch = scaled(options.start_or_sketch(weighted, unit, job)?, 1.0 / unit);
    let mut best = descend(sketch, &distances, unit, settings, options, job)?;
    // The paper starts from a circle, which for a small graph often ends in a deeper valley.
    if D == 2 && options.is_free() && n <= TWO_STARTS_LIMIT {
        let circle =
            (0..n).map(|v| Point::polar(longest / 2.0, TAU * v as f64 / n as f64)).collect();
        let other = descend(circle, &distances, unit, settings, options, job)?;
        if stress_of(&distances, &other) < stress_of(&distances, &best) {
            best = other;
        }
    }
    Ok(best.into_iter().enumerate().map(|(v, point)| options.confine(v, point * unit)).collect())
}

fn descend<const D: usize>(
    mut points: Layout<D>,
    distances: &[f64],
    unit: f64,
    settings: KamadaKawai,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let n = points.len();
    let row = |vertex: usize| &distances[vertex * n..][..n];
    let slope_at = |points: &[Point<D>], vertex: usize| -> Point<D> {
        points.iter().zip(row(vertex)).map(|(&other, &d)| slope(points[vertex] - other, d)).sum()
    };
    let mut slopes = Vec::with_capacity(n);
    for vertex in 0..n {
        job.check()?;
        slopes.push(slope_at(&points, vertex));
    }
    let confined = |vertex: usize, point: Point<D>| options.confine(vertex, point * unit) / unit;
    let enough = (settings.epsilon / (settings.stiffness * unit)).max(1e-7);
    job.begin(settings.moves);
    for _ in 0..settings.moves {
        // A force that only presses a vertex against its limits does not count.
        let free_slope = |vertex: usize| match options.limits {
            Some(_) => {
                (confined(vertex, points[vertex] - slopes[vertex]) - points[vertex]).square()
            }
            None => slopes[vertex].square(),
        };
        let steepest = (0..n).map(|vertex| (vertex, free_slope(vertex)));
        let (vertex, square) = steepest.fold((0, 0.0), |a, b| if b.1 > a.1 { b } else { a });
        if square.sqrt() <= enough {
            break;
        }
        let before = points[vertex];
        let step = newton_step(&points, before, row(vertex), slopes[vertex]);
        let after = confined(vertex, before - step);
        points[vertex] = after;
        let mut own = Point::ZERO;
        for ((total, &other), &d) in slopes.iter_mut().zip(&points).zip(row(vertex)) {
            let new = slope(other - after, d);
            *total += new - slope(other - before, d);
            own -= new;
        }
        slopes[vertex] = own;
        job.advance(1)?;
    }
    Ok(points)
}

/// The gradient of one spring's energy at the end that `way` points to.
#[inline]
fn slope<const D: usize>(way: Point<D>, distance: f64) -> Point<D> {
    let length = way.length().max(1e-12);
    way * if distance > 0.0 { (length - distance) / (length * distance * distance) } else { 0.0 }
}

/// Solves for the step. Compressed springs get no sideways curvature, which keeps the matrix
/// positive definite, and so the step downhill.
fn newton_step<const D: usize>(
    points: &[Point<D>],
    point: Point<D>,
    distances: &[f64],
    mut gradient: Point<D>,
) -> Point<D> {
    let (mut rows, mut diagonal) = ([Point::<D>::ZERO; D], 0.0);
    for (&other, &distance) in points.iter().zip(distances).filter(|pair| *pair.1 > 0.0) {
        let (way, stiffness) = (point - other, 1.0 / (distance * distance));
        let square = way.square().max(1e-24);
        let along = (distance / square.sqrt()).min(0.9);
        diagonal += stiffness * (1.0 - along);
        let bend = way * (stiffness * along / square);
        (0..D).for_each(|axis| rows[axis] += bend * way[axis]);
    }
    (0..D).for_each(|axis| rows[axis].0[axis] += diagonal);
    for pivot in 0..D {
        for row in (0..D).filter(|&row| row != pivot) {
            let (factor, above) = (rows[row][pivot] / rows[pivot][pivot], rows[pivot]);
            rows[row] -= above * factor;
            gradient.0[row] -= gradient[pivot] * factor;
        }
    }
    Point(std::array::from_fn(|axis| gradient[axis] / rows[axis][axis]))
}
