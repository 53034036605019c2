//! Kamada and Kawai (1989): a spring joins every pair, as long as their distance in the graph.
//! Each step moves the vertex under the greatest force, by Newton's method.

use super::components::by_components;
use super::point::scaled;
use super::quality::stress_of;
use super::{Layout, LayoutOptions, Point, WeightedGraph};
use crate::runtime::prelude::*;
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
///
/// It takes n shortest-path searches, O(n²) memory, and O(n) time for each move.
pub fn kamada_kawai<const D: usize>(
    weighted: &WeightedGraph,
    settings: KamadaKawai,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, unit) = (weighted.vertex_count(), weighted.mean_weight());
    let weighted = &weighted.reweighted(job, |edge| edge.2 / unit)?;
    // A connected graph is drawn about the square root of its size across.
    let fitted = |longest: f64| (n as f64).sqrt() / longest;
    if !options.is_free() {
        return relax(weighted, settings, options, fitted, job);
    }
    by_components(weighted, job, |component, ids| {
        let moves = (settings.moves as f64 * ids.len() as f64 / n as f64).ceil() as usize;
        let edge_length = |longest| if ids.len() == n { fitted(longest) } else { 1.0 };
        relax(component, KamadaKawai { moves, ..settings }, options, edge_length, job)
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
    let mut longest = 1.0;
    for row in distances.chunks(n.max(1)) {
        job.check()?;
        longest = row.iter().copied().fold(longest, f64::max);
    }
    let unit = edge_length(longest);
    // The work is done in the unit of the distances.
    let start = scaled(options.initial_layout(weighted, unit, job)?, 1.0 / unit);
    let mut best = descend(start, &distances, unit, settings, options, job)?;
    // The paper starts from a circle, which for a small graph often ends in a lower minimum.
    if D == 2 && options.is_free() && n <= TWO_STARTS_LIMIT {
        let circle = (0..n)
            .map(|v| Point::polar(longest / 2.0, TAU * v as f64 / n as f64))
            .collect_vec(job)?;
        let other = descend(circle, &distances, unit, settings, options, job)?;
        if stress_of(&distances, &other) < stress_of(&distances, &best) {
            best = other;
        }
    }
    best.iter().enumerate().map(|(v, &point)| options.confine(v, point * unit)).collect_vec(job)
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
    let gradient_at = |points: &[Point<D>], vertex: usize| -> Point<D> {
        points
            .iter()
            .zip(row(vertex))
            .map(|(&other, &d)| spring_gradient(points[vertex] - other, d))
            .sum()
    };
    let mut gradients = memory::with_capacity(n, job)?;
    for vertex in 0..n {
        job.check()?;
        gradients.push(gradient_at(&points, vertex));
    }
    let confined = |vertex: usize, point: Point<D>| options.confine(vertex, point * unit) / unit;
    let enough = (settings.epsilon / (settings.stiffness * unit)).max(1e-7);
    job.begin(settings.moves);
    for _ in 0..settings.moves {
        // A force that only presses a vertex against its limits does not count.
        let free_gradient = |vertex: usize| match options.limits {
            Some(_) => {
                (confined(vertex, points[vertex] - gradients[vertex]) - points[vertex]).square()
            }
            None => gradients[vertex].square(),
        };
        let steepest = (0..n).map(|vertex| (vertex, free_gradient(vertex)));
        let (vertex, square) = steepest.fold((0, 0.0), |a, b| if b.1 > a.1 { b } else { a });
        if square.sqrt() <= enough {
            break;
        }
        let before = points[vertex];
        let step = newton_step(&points, before, row(vertex), gradients[vertex]);
        let after = confined(vertex, before - step);
        points[vertex] = after;
        let mut own = Point::ZERO;
        for ((total, &other), &d) in gradients.iter_mut().zip(&points).zip(row(vertex)) {
            let new = spring_gradient(other - after, d);
            *total += new - spring_gradient(other - before, d);
            own -= new;
        }
        gradients[vertex] = own;
        job.advance(1)?;
    }
    Ok(points)
}

/// The gradient of one spring's energy at the end that `delta` points to.
#[inline]
fn spring_gradient<const D: usize>(delta: Point<D>, distance: f64) -> Point<D> {
    let length = delta.length().max(1e-12);
    delta * if distance > 0.0 { (length - distance) / (length * distance * distance) } else { 0.0 }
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
        let (delta, stiffness) = (point - other, 1.0 / (distance * distance));
        let square = delta.square().max(1e-24);
        let along = (distance / square.sqrt()).min(0.9);
        diagonal += stiffness * (1.0 - along);
        let bend = delta * (stiffness * along / square);
        (0..D).for_each(|axis| rows[axis] += bend * delta[axis]);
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
