//! Positions whose distances match those in the graph: the least sum of `(drawn / true - 1)²`.
//!
//! Stochastic descent (Zheng, Pawar and Goodman 2018) comes near a good minimum, and
//! majorization (Gansner, Koren and North 2004) reaches it. In a large graph, a few pivots stand in
//! for the vertices near them (Ortmann, Klimenta and Brandes 2016).

use super::components::by_components;
use super::mds::Pivots;
use super::point::{centered, scaled, separate_coincident};
use super::{Layout, LayoutOptions, Point, Rng, WeightedGraph, rng_from};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::seq::SliceRandom;
use rayon::prelude::*;

/// The most vertices for which all pairs are used, unless the caller says otherwise.
const FULL_LIMIT: usize = 1000;
const PIVOTS: usize = 100;
const EPOCHS: usize = 30;

/// The mean move, in edge lengths, at which a layout is at rest.
const AT_REST: f64 = 1e-4;

/// The settings of the stress layout.
#[derive(Debug, Clone, Copy)]
pub struct Stress {
    pub iterations: usize,
    pub pivots: Option<usize>,
}

/// Lays a graph out by minimising stress.
///
/// With k pivots it takes k shortest-path searches, O(nk) memory, and O(nk + m) time for each
/// iteration. Where all pairs are used, k is n.
pub fn stress<const D: usize>(
    weighted: &WeightedGraph,
    settings: Stress,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let unit = weighted.mean_weight();
    let points =
        by_components(&weighted.reweighted(job, |edge| edge.2 / unit)?, job, |component, ids| {
            let mut rng = rng_from(options.seed + u64::from(ids[0]));
            let own = |start: &Layout<D>| {
                let points = ids.iter().map(|&id| start[id as usize] / unit).collect_vec(job)?;
                separate_coincident(points, 1.0, &mut rng, job)
            };
            let start = options.start.as_ref().map(own).transpose()?;
            connected_stress(component, settings, start, &mut rng, job)
        })?;
    Ok(scaled(points, unit))
}

/// Minimises the stress of a connected graph whose lengths are about one.
pub(super) fn connected_stress<const D: usize>(
    weighted: &WeightedGraph,
    settings: Stress,
    start: Option<Layout<D>>,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let n = weighted.vertex_count();
    let pivots = settings.pivots.unwrap_or(if n <= FULL_LIMIT { n } else { PIVOTS });
    if pivots < n {
        let pivots = Pivots::choose(weighted, pivots, rng, job)?;
        let start = start.map_or_else(|| pivots.scaling(0.2, rng, job), Ok)?;
        return sparse_majorization(weighted, pivots, start, settings.iterations, job);
    }
    let distances = weighted.all_distances(job)?;
    let start = start.map_or_else(|| stochastic_descent(&distances, n, rng, job), Ok)?;
    majorization(&distances, start, settings.iterations, job)
}

/// A layout by stochastic gradient descent over all pairs, from random positions.
fn stochastic_descent<const D: usize>(
    distances: &[f64],
    n: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let mut pairs = memory::with_capacity(n * (n - 1) / 2, job)?;
    let (mut longest, mut meter) = (0.0, WorkMeter::default());
    for (a, row) in (0..).zip(distances.chunks(n)) {
        meter.add(n, job)?;
        pairs.extend((0..a).zip(row).map(|(b, &distance): (u32, _)| (a, b, distance as f32)));
        longest = row.iter().copied().fold(longest, f64::max);
    }
    let mut points: Layout<D> = (0..n).map(|_| Point::random(rng) * longest).collect_vec(job)?;
    let (first, last) = (longest * longest, 0.05);
    for epoch in 0..EPOCHS {
        let rate = first * (last / first).powf(epoch as f64 / (EPOCHS - 1) as f64);
        pairs.shuffle(rng);
        for (step, &(a, b, distance)) in pairs.iter().enumerate() {
            job.check_at(step)?;
            let (delta, distance) = (points[a as usize] - points[b as usize], f64::from(distance));
            let fraction = (rate / (distance * distance)).min(1.0);
            let shift = delta * (0.5 * fraction * (1.0 - distance / delta.length().max(1e-12)));
            points[a as usize] -= shift;
            points[b as usize] += shift;
        }
    }
    Ok(points)
}

/// The weighted mean of where each term `(other end, distance, weight)` would put `point`.
#[inline]
fn majorizing_position<const D: usize>(
    point: Point<D>,
    terms: impl Iterator<Item = (Point<D>, f64, f64)>,
) -> Point<D> {
    let (mut sum, mut total) = (Point::ZERO, 0.0);
    terms.for_each(|(other, distance, weight)| {
        let delta = point - other;
        sum += (other + delta * (distance / delta.length().max(1e-12))) * weight;
        total += weight;
    });
    sum / total
}

fn majorization<const D: usize>(
    distances: &[f64],
    mut points: Layout<D>,
    iterations: usize,
    job: &Job,
) -> Result<Layout<D>> {
    let n = points.len();
    job.begin(iterations);
    for _ in 0..iterations {
        let mut moved = 0.0;
        for (vertex, row) in distances.chunks(n).enumerate() {
            if vertex % 64 == 63 {
                job.check()?;
            }
            let others = points.iter().zip(row).filter(|pair| *pair.1 > 0.0);
            let terms = others.map(|(&other, &d)| (other, d, 1.0 / (d * d)));
            let step = majorizing_position(points[vertex], terms) - points[vertex];
            // Any factor below two still lowers the stress, and a high one does so sooner.
            points[vertex] += step * 1.7;
            moved += step.length();
        }
        job.advance(1)?;
        if moved < AT_REST * n as f64 {
            break;
        }
    }
    Ok(centered(points))
}

/// For each vertex, its distance from each pivot and the weight of that term.
fn pivot_terms(weighted: &WeightedGraph, pivots: &Pivots, job: &Job) -> Result<Vec<[f32; 2]>> {
    let (n, k) = (weighted.vertex_count(), pivots.vertices.len());
    let mut regions = memory::filled(Vec::new(), k, job)?;
    let mut meter = WorkMeter::default();
    for vertex in 0..n {
        meter.add(k, job)?;
        let distance = |pivot: usize| pivots.distances[pivot][vertex];
        let closer = |&a: &usize, &b: &usize| {
            distance(a).total_cmp(&distance(b)).then(regions[a].len().cmp(&regions[b].len()))
        };
        let pivot = (0..k).min_by(closer).unwrap_or(0);
        regions[pivot].try_push(distance(pivot), job)?;
    }
    for region in &mut regions {
        meter.add(region.len(), job)?;
        region.try_sort_by(job, f64::total_cmp)?;
    }
    let term = |vertex: usize, pivot: usize| {
        let distance = pivots.distances[pivot][vertex];
        // A pivot stands for the part of its region that is nearer to it than to the vertex.
        let represented = regions[pivot].partition_point(|&member| member <= distance / 2.0);
        let weight = if distance > 0.0 { represented as f64 / (distance * distance) } else { 0.0 };
        [distance as f32, weight as f32]
    };
    let mut terms = memory::zeroed(n * k, job)?;
    terms.par_chunks_mut(k).enumerate().try_for_each(|(vertex, row)| {
        row.iter_mut().enumerate().for_each(|(pivot, cell)| *cell = term(vertex, pivot));
        job.check()
    })?;
    Ok(terms)
}

fn sparse_majorization<const D: usize>(
    weighted: &WeightedGraph,
    pivots: Pivots,
    mut points: Layout<D>,
    iterations: usize,
    job: &Job,
) -> Result<Layout<D>> {
    let (terms, pivots) = (pivot_terms(weighted, &pivots, job)?, pivots.vertices);
    let mut steps = memory::filled(Point::ZERO, points.len(), job)?;
    job.begin(iterations);
    for _ in 0..iterations {
        let anchors: Layout<D> = pivots.iter().map(|&pivot| points[pivot]).collect_vec(job)?;
        let rows = terms.par_chunks(pivots.len()).zip(&mut steps).enumerate().with_min_len(256);
        rows.try_for_each(|(vertex, (row, step))| {
            let near =
                weighted.arcs(vertex).iter().map(|&(v, d)| (points[v as usize], d, 1.0 / (d * d)));
            let far = anchors.iter().zip(row).map(|(&at, &[d, w])| (at, d.into(), w.into()));
            *step = majorizing_position(points[vertex], near.chain(far)) - points[vertex];
            job.check_at(vertex)
        })?;
        // All move at once, so whole steps could swap two neighbours back and forth.
        points.iter_mut().zip(&steps).for_each(|(point, &step)| *point += step * 0.9);
        job.advance(1)?;
        if steps.iter().map(|step| step.length()).sum::<f64>() < 10.0 * AT_REST * steps.len() as f64
        {
            break;
        }
    }
    Ok(centered(points))
}
