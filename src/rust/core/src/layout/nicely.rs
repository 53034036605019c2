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
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use std::f64::consts::TAU;

/// Up to this size, distances are worth showing faithfully; beyond it, clusters are.
const SMALL: usize = 150;

/// The widest hierarchy that is drawn in rows.
const MOST_LEAVES: usize = 40;

const STRESS: Stress = Stress { iterations: 100, pivots: None };

/// Weights are strengths. Those that are not positive and finite count as the weakest.
pub fn nicely<const D: usize>(
    graph: &Graph,
    weights: Option<&[f64]>,
    seed: u64,
    job: &Job,
) -> Result<Layout<D>> {
    let weighted = WeightedGraph::lengths(graph, weights.map(mild_lengths).as_deref())?;
    let (entering, leaving) = (degrees(graph, Mode::In, false)?, degrees(graph, Mode::Out, false)?);
    by_components(&weighted, job, |part, ids| {
        let root_by = |degrees: &[u32]| {
            let is_hierarchy = ids.iter().all(|&id| degrees[id as usize] <= 1);
            ids.iter().position(|&id| is_hierarchy && degrees[id as usize] == 0)
        };
        let root = root_by(&entering).or_else(|| root_by(&leaving));
        connected(
            part,
            root,
            ids.len() == weighted.vertex_count(),
            &mut rng_from(seed + u64::from(ids[0])),
            job,
        )
    })
}

/// Lengths from 2/3 to 3/2, as weights often span orders of magnitude that no picture can.
fn mild_lengths(weights: &[f64]) -> Vec<f64> {
    let usable = |weight: &f64| *weight > 0.0 && weight.is_finite();
    let logs = || weights.iter().copied().filter(usable).map(f64::ln);
    let typical = logs().sum::<f64>() / logs().count().max(1) as f64;
    let length = |weight: &f64| match usable(weight) {
        true => ((typical - weight.ln()) / 3.0).exp().clamp(2.0 / 3.0, 1.5),
        false => 1.5,
    };
    weights.iter().map(length).collect()
}

/// A component, with about unit area for each vertex.
fn connected<const D: usize>(
    weighted: &WeightedGraph,
    root: Option<usize>,
    is_alone: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let (n, m) = (weighted.vertex_count(), weighted.iter().len());
    let is_even = weighted.iter().all(|edge| (edge.2 - weighted.of(0)[0].1).abs() < 1e-9);
    let has_degree = |degree: usize| (0..n).all(|vertex| weighted.of(vertex).len() == degree);
    if n == 2 || (D == 2 && is_even && has_degree(n - 1)) {
        let radius = (n as f64 / TAU).max(0.5);
        return Ok((0..n).map(|v| Point::polar(radius, TAU * v as f64 / n as f64)).collect());
    }
    let is_tree = D == 2 && m == n - 1;
    if is_tree && is_alone {
        if let Some(rows) = root.map(|root| in_rows(weighted, root)).transpose()?.flatten() {
            return Ok(rows);
        }
    }
    let points = if is_tree {
        branches(weighted, root.unwrap_or_else(|| weighted.center()), rng, job)?
    } else if n <= SMALL {
        clearest_stress(weighted, rng, job)?
    } else if is_mesh(weighted) {
        connected_stress(weighted, STRESS, None, rng, job)?
    } else {
        let points = multilevel(
            &weighted.reweighted(|edge| edge.2.powi(-2))?,
            if 2 * m < 3 * n { Model::Branches } else { Model::Clusters },
            rng,
            job,
        )?;
        spread(drawn_in(centered(points)), 0.7, job)?
    };
    Ok(upright(weighted, centered(points)))
}

/// Whether the graph is wide for its size, as lattices, rings and roads are.
fn is_mesh(weighted: &WeightedGraph) -> bool {
    let n = weighted.vertex_count();
    let radius = weighted.levels_from(weighted.center()).last().map_or(0, |visit| visit.depth);
    let max_degree = (0..n).map(|vertex| weighted.of(vertex).len()).max().unwrap_or(0);
    radius as f64 >= 0.4 * (n as f64).sqrt() && max_degree * n <= 6 * weighted.iter().len()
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
        let points = spread(points, spacing, job)?;
        let faults = if trials == 1 {
            0
        } else {
            crossings(weighted, &points) + grazes(weighted, &points, spacing / 4.0)
        };
        if faults < best.0 {
            best = (faults, scaled(points, 0.6 / spacing));
        }
    }
    Ok(best.1)
}

/// A hierarchy from the top down, if it is small enough and branches.
fn in_rows<const D: usize>(weighted: &WeightedGraph, root: usize) -> Result<Option<Layout<D>>> {
    let (n, visits) = (weighted.vertex_count(), weighted.levels_from(root));
    let leaves = (0..n).filter(|&vertex| vertex != root && weighted.of(vertex).len() == 1).count();
    let depth = visits[n - 1].depth;
    if !(2..=MOST_LEAVES).contains(&leaves) || !(2..=12).contains(&depth) {
        return Ok(None);
    }
    let mut parents = vec![NONE; n];
    visits[1..].iter().for_each(|visit| parents[visit.vertex] = visit.parent as VertexId);
    let points = tidy(&parents, root as VertexId)?;
    let drop = (0.6 * Bounds::of(points.iter().copied()).size()[0] / depth as f64).max(1.0);
    Ok(Some(points.iter().map(|point| Point::flat(point[0], -point[1] * drop)).collect()))
}

/// A tree with edges of even length if they then do not cross, and else with its branches pushed
/// apart.
fn branches<const D: usize>(
    weighted: &WeightedGraph,
    root: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let start = radial(weighted, root);
    if start.len() <= SMALL || is_mesh(weighted) {
        let even = connected_stress(weighted, STRESS, Some(start.clone()), rng, job)?;
        if start.len() > SMALL || crossings(weighted, &even) == 0 {
            return spread(even, 0.5, job);
        }
    }
    let points = relax(weighted, &degree_masses(weighted), start, Model::Branches, job)?;
    spread(drawn_in(centered(points)), 0.55, job)
}

/// Every subtree gets a wedge in proportion to its leaves, and its edge runs down the middle of
/// that wedge (Bachmaier, Brandes and Schlieper 2005). No two edges cross.
fn radial<const D: usize>(weighted: &WeightedGraph, root: usize) -> Layout<D> {
    let (n, visits) = (weighted.vertex_count(), weighted.levels_from(root));
    let mut leaves = vec![0.0f64; n];
    for visit in visits[1..].iter().rev() {
        leaves[visit.vertex] = leaves[visit.vertex].max(1.0);
        leaves[visit.parent] += leaves[visit.vertex];
    }
    let (mut points, mut wedge_start) = (vec![Point::ZERO; n], vec![0.0; n]);
    for visit in &visits[1..] {
        let wedge = TAU * leaves[visit.vertex] / leaves[root];
        wedge_start[visit.vertex] = wedge_start[visit.parent];
        wedge_start[visit.parent] += wedge;
        let step = Point::polar(1.0, wedge_start[visit.vertex] + wedge / 2.0);
        points[visit.vertex] = points[visit.parent] + step;
    }
    points
}

/// Scales to unit area for each vertex, and draws in the few far ones that would shrink the rest.
fn drawn_in<const D: usize>(points: Layout<D>) -> Layout<D> {
    let mut radii: Vec<_> = points.iter().map(|point| point.length()).collect();
    let bulk = *radii.select_nth_unstable_by(points.len() * 4 / 5, f64::total_cmp).1;
    let radius = 0.6 * (points.len() as f64).powf(1.0 / D as f64);
    let pulled = |fraction: f64| {
        if fraction > 1.0 { 1.0 + 0.5 * (2.0 * fraction - 2.0).atan() } else { fraction }
    };
    points
        .into_iter()
        .map(|point| point.unit() * (radius * pulled(point.length() / bulk)))
        .collect()
}

/// Pushes apart the vertices that are nearer than `spacing`.
fn spread<const D: usize>(mut points: Layout<D>, spacing: f64, job: &Job) -> Result<Layout<D>> {
    let law = |square: f32| spacing as f32 / square.sqrt() - 1.0;
    for _ in 0..60 {
        job.check()?;
        let pushes = repulsion(&points, None, Range::Within(spacing), law);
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

/// Turns the edges of a lattice onto the axes, and anything else onto its long side.
fn upright<const D: usize>(weighted: &WeightedGraph, points: Layout<D>) -> Layout<D> {
    let ways = weighted.iter().map(|(a, b, _)| points[a as usize] - points[b as usize]);
    let square: Point<2> = ways.map(|way| Point::polar(1.0, 4.0 * way.angle())).sum();
    let long: Point<2> =
        points.iter().map(|p| Point([p[0] * p[0] - p[1] * p[1], 2.0 * p[0] * p[1]])).sum();
    let mut angle = long.angle() / 2.0;
    if square.length() > 0.6 * weighted.iter().len() as f64 {
        let (lattice, quarter) = (square.angle() / 4.0, TAU / 4.0);
        angle = lattice + ((angle - lattice) / quarter).round() * quarter;
    }
    let (sine, cosine) = (-angle).sin_cos();
    let turned = |mut point: Point<D>| {
        let (x, y) = (point[0], point[1]);
        (point.0[0], point.0[1]) = (x * cosine - y * sine, x * sine + y * cosine);
        point
    };
    points.into_iter().map(turned).collect()
}
