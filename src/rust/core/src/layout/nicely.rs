//! The choice of a layout for each component, and the touches that make it easy to read.

use super::components::by_components;
use super::multilevel::{Model, degree_masses, multilevel, relax};
use super::point::{Bounds, centered, scaled};
use super::quality::{crossings, grazes};
use super::repulsion::{Range, repulsion};
use super::stress::{Stress, connected_stress};
use super::tree::tidy;
use super::{Layout, Point, Rng, WeightedGraph, rng_from};
use crate::query::degrees;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use std::f64::consts::TAU;

/// Up to this size, distances are worth showing faithfully; beyond it, clusters are.
const SMALL: usize = 150;

/// The widest hierarchy that is drawn in rows.
const MOST_LEAVES: usize = 40;

const STRESS: Stress = Stress { iterations: 100, pivots: None };

/// Lays out each component by a method that suits its size and shape.
///
/// A large component takes a bounded number of iterations of about O(n log n + m) time each.
/// Weights are strengths. Those that are not positive and finite count as the weakest.
pub fn nicely<const D: usize>(
    graph: &Graph,
    weights: Option<&[f64]>,
    seed: u64,
    job: &Job,
) -> Result<Layout<D>> {
    let lengths = weights.map(|weights| bounded_lengths(weights, job)).transpose()?;
    let weighted = WeightedGraph::lengths(graph, lengths.as_deref(), job)?;
    drop(lengths);
    let entering = degrees(graph, Mode::In, false, job)?;
    let leaving = degrees(graph, Mode::Out, false, job)?;
    by_components(&weighted, job, |component, ids| {
        let root_by = |degrees: &[u32]| {
            let is_hierarchy = ids.iter().all(|&id| degrees[id as usize] <= 1);
            ids.iter().position(|&id| is_hierarchy && degrees[id as usize] == 0)
        };
        let root = root_by(&entering).or_else(|| root_by(&leaving));
        connected(
            component,
            root,
            ids.len() == weighted.vertex_count(),
            &mut rng_from(seed + u64::from(ids[0])),
            job,
        )
    })
}

/// Lengths from 2/3 to 3/2, as weights often span orders of magnitude that no picture can.
fn bounded_lengths(weights: &[f64], job: &Job) -> Result<Vec<f64>> {
    let usable = |weight: &f64| *weight > 0.0 && weight.is_finite();
    let logs = || weights.iter().copied().filter(usable).map(f64::ln);
    let typical = logs().sum::<f64>() / logs().count().max(1) as f64;
    let length = |weight: &f64| match usable(weight) {
        true => ((typical - weight.ln()) / 3.0).exp().clamp(2.0 / 3.0, 1.5),
        false => 1.5,
    };
    weights.iter().map(length).collect_vec(job)
}

/// Lays out a component, with about unit area for each vertex.
fn connected<const D: usize>(
    weighted: &WeightedGraph,
    root: Option<usize>,
    is_alone: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, m) = (weighted.vertex_count(), weighted.iter().len());
    let is_even = weighted.iter().all(|edge| (edge.2 - weighted.arcs(0)[0].1).abs() < 1e-9);
    let has_degree = |degree: usize| (0..n).all(|vertex| weighted.arcs(vertex).len() == degree);
    if n == 2 || (D == 2 && is_even && has_degree(n - 1)) {
        let radius = (n as f64 / TAU).max(0.5);
        return (0..n).map(|v| Point::polar(radius, TAU * v as f64 / n as f64)).collect_vec(job);
    }
    let is_tree = D == 2 && m == n - 1;
    if is_tree && is_alone {
        if let Some(rows) =
            root.map(|root| layered_tree(weighted, root, job)).transpose()?.flatten()
        {
            return Ok(rows);
        }
    }
    let points = if is_tree {
        free_tree(weighted, root.map_or_else(|| weighted.center(job), Ok)?, rng, job)?
    } else if n <= SMALL {
        clearest_stress(weighted, rng, job)?
    } else if is_mesh(weighted, job)? {
        connected_stress(weighted, STRESS, None, rng, job)?
    } else {
        let points = multilevel(
            &weighted.reweighted(job, |edge| edge.2.powi(-2))?,
            if 2 * m < 3 * n { Model::Branches } else { Model::Clusters },
            rng,
            job,
        )?;
        enforce_spacing(compress_outliers(centered(points), job)?, 0.7, job)?
    };
    align_with_axes(weighted, centered(points), job)
}

/// Whether the graph is wide for its size, as lattices, rings and roads are.
fn is_mesh(weighted: &WeightedGraph, job: &Job) -> Result<bool> {
    let n = weighted.vertex_count();
    let radius =
        weighted.breadth_first(weighted.center(job)?, job)?.last().map_or(0, |visit| visit.depth);
    let max_degree = (0..n).map(|vertex| weighted.arcs(vertex).len()).max().unwrap_or(0);
    Ok(radius as f64 >= 0.4 * (n as f64).sqrt() && max_degree * n <= 6 * weighted.iter().len())
}

/// Of several layouts of low stress, the one in which edges cross and graze vertices least.
fn clearest_stress<const D: usize>(
    weighted: &WeightedGraph,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, m) = (weighted.vertex_count(), weighted.iter().len());
    let trials = if n <= 4 || m > 1000 { 1 } else { n.min(600 / n).min(12) };
    let mut best = (usize::MAX, Vec::new());
    for _ in 0..trials {
        let points = connected_stress(weighted, STRESS, None, rng, job)?;
        let side = Bounds::of(points.iter().copied()).size().length() / 2f64.sqrt();
        let spacing = (0.75 * side / (n as f64).sqrt()).min(0.6);
        let points = enforce_spacing(points, spacing, job)?;
        let defects = if trials == 1 {
            0
        } else {
            crossings(weighted, &points, job)? + grazes(weighted, &points, spacing / 4.0)
        };
        if defects < best.0 {
            best = (defects, scaled(points, 0.6 / spacing));
        }
    }
    Ok(best.1)
}

/// A hierarchy from the top down, if it is small enough and branches.
fn layered_tree<const D: usize>(
    weighted: &WeightedGraph,
    root: usize,
    job: &Job,
) -> Result<Option<Layout<D>>> {
    let (n, visits) = (weighted.vertex_count(), weighted.breadth_first(root, job)?);
    let leaves =
        (0..n).filter(|&vertex| vertex != root && weighted.arcs(vertex).len() == 1).count();
    let depth = visits[n - 1].depth;
    if !(2..=MOST_LEAVES).contains(&leaves) || !(2..=12).contains(&depth) {
        return Ok(None);
    }
    let mut parents = memory::filled(NONE, n, job)?;
    visits[1..].iter().for_each(|visit| parents[visit.vertex] = visit.parent as VertexId);
    let points = tidy(&parents, root as VertexId, job)?;
    let row_height = (0.6 * Bounds::of(points.iter().copied()).size()[0] / depth as f64).max(1.0);
    Ok(Some(
        points
            .iter()
            .map(|point| Point::flat(point[0], -point[1] * row_height))
            .collect_vec(job)?,
    ))
}

/// A tree with edges of even length if they then do not cross, and else with its branches pushed
/// apart.
fn free_tree<const D: usize>(
    weighted: &WeightedGraph,
    root: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let start = radial(weighted, root, job)?;
    if start.len() <= SMALL || is_mesh(weighted, job)? {
        let even =
            connected_stress(weighted, STRESS, Some(memory::copied(&start, job)?), rng, job)?;
        if start.len() > SMALL || crossings(weighted, &even, job)? == 0 {
            return enforce_spacing(even, 0.5, job);
        }
    }
    let points = relax(weighted, &degree_masses(weighted, job)?, start, Model::Branches, job)?;
    enforce_spacing(compress_outliers(centered(points), job)?, 0.55, job)
}

/// A radial drawing of a tree.
///
/// Every subtree gets a wedge in proportion to its leaves, and its edge runs down the middle of
/// that wedge (Bachmaier, Brandes and Schlieper 2005). No two edges cross.
fn radial<const D: usize>(weighted: &WeightedGraph, root: usize, job: &Job) -> Result<Layout<D>> {
    let (n, visits) = (weighted.vertex_count(), weighted.breadth_first(root, job)?);
    let mut leaves = memory::zeroed::<f64>(n, job)?;
    for visit in visits[1..].iter().rev() {
        leaves[visit.vertex] = leaves[visit.vertex].max(1.0);
        leaves[visit.parent] += leaves[visit.vertex];
    }
    let mut points = memory::filled(Point::ZERO, n, job)?;
    let mut wedge_start = memory::zeroed::<f64>(n, job)?;
    for (at, visit) in visits[1..].iter().enumerate() {
        job.check_at(at)?;
        let wedge = TAU * leaves[visit.vertex] / leaves[root];
        wedge_start[visit.vertex] = wedge_start[visit.parent];
        wedge_start[visit.parent] += wedge;
        let step = Point::polar(1.0, wedge_start[visit.vertex] + wedge / 2.0);
        points[visit.vertex] = points[visit.parent] + step;
    }
    Ok(points)
}

/// Scales to unit area for each vertex, and pulls in the few outliers that would shrink the rest.
fn compress_outliers<const D: usize>(mut points: Layout<D>, job: &Job) -> Result<Layout<D>> {
    let mut radii: Vec<_> = points.iter().map(|point| point.length()).collect_vec(job)?;
    let bulk = *radii.select_nth_unstable_by(points.len() * 4 / 5, f64::total_cmp).1;
    let radius = 0.6 * (points.len() as f64).powf(1.0 / D as f64);
    let pulled = |fraction: f64| {
        if fraction > 1.0 { 1.0 + 0.5 * (2.0 * fraction - 2.0).atan() } else { fraction }
    };
    for point in &mut points {
        *point = point.unit() * (radius * pulled(point.length() / bulk));
    }
    Ok(points)
}

/// Pushes apart the vertices that are nearer than `spacing`.
fn enforce_spacing<const D: usize>(
    mut points: Layout<D>,
    spacing: f64,
    job: &Job,
) -> Result<Layout<D>> {
    let law = |square: f32| spacing as f32 / square.sqrt() - 1.0;
    for _ in 0..60 {
        job.check()?;
        let pushes = repulsion(&points, None, Range::Within(spacing), job, law)?;
        points
            .iter_mut()
            .zip(&pushes)
            .for_each(|(point, &push)| *point += (push * 0.5).limited(spacing));
        if pushes.iter().all(|push| push.length() < 0.01 * spacing) {
            break;
        }
    }
    Ok(points)
}

/// Rotates the edges of a lattice onto the axes, and anything else so that it is wider than tall.
fn align_with_axes<const D: usize>(
    weighted: &WeightedGraph,
    mut points: Layout<D>,
    job: &Job,
) -> Result<Layout<D>> {
    // Four times its angle is the same for all the edges of a square lattice.
    let mut square = Point::<2>::ZERO;
    for (step, (a, b, _)) in weighted.iter().enumerate() {
        job.check_at(step)?;
        square += Point::polar(1.0, 4.0 * (points[a as usize] - points[b as usize]).angle());
    }
    let long: Point<2> =
        points.iter().map(|p| Point([p[0] * p[0] - p[1] * p[1], 2.0 * p[0] * p[1]])).sum();
    let mut angle = long.angle() / 2.0;
    if square.length() > 0.6 * weighted.iter().len() as f64 {
        let (lattice, quarter) = (square.angle() / 4.0, TAU / 4.0);
        angle = lattice + ((angle - lattice) / quarter).round() * quarter;
    }
    let (sine, cosine) = (-angle).sin_cos();
    for point in &mut points {
        let (x, y) = (point[0], point[1]);
        (point.0[0], point.0[1]) = (x * cosine - y * sine, x * sine + y * cosine);
    }
    Ok(points)
}
