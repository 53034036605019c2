//! Positions whose distances match those in the graph: the least sum of `(drawn / true - 1)²`.
//!
//! Stochastic descent (Zheng, Pawar and Goodman 2018) finds a good valley, and majorization
//! (Gansner, Koren and North 2004) its floor. In a large graph, a few pivots stand in for the
//! vertices near them (Ortmann, Klimenta and Brandes 2016).

use super::components::by_components;
use super::mds::Pivots;
use super::point::{centered, parted, scaled};
use super::{Layout, LayoutOptions, Point, Rng, WeightedGraph, rng_from};
use crate::runtime::memory;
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
pub fn stress<const D: usize>(
    weighted: &WeightedGraph,
    settings: Stress,
    options: &LayoutOptions<D>,
    job: &Job,
) -> Result<Layout<D>> {
    let unit = weighted.mean_weight();
    let points = by_components(&weighted.reweighted(|edge| edge.2 / unit)?, job, |part, ids| {
        let mut rng = rng_from(options.seed + u64::from(ids[0]));
        let own = |start: &Layout<D>| ids.iter().map(|&id| start[id as usize] / unit).collect();
        let start = options.start.as_ref().map(|start| parted(own(start), 1.0, &mut rng));
        connected_stress(part, settings, start, &mut rng, job)
    })?;
    Ok(scaled(points, unit))
}

/// For a connected graph whose lengths are about one.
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
    let start = start.map_or_else(|| descend(&distances, n, rng, job), Ok)?;
    majorization(&distances, start, settings.iterations, job)
}

fn descend<const D: usize>(
    distances: &[f64],
    n: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let mut pairs = memory::with_capacity(n * (n - 1) / 2)?;
    for a in 0..n {
        pairs.extend((0..a).map(|b| (a as u32, b as u32, distances[a * n + b] as f32)));
    }
    let longest = distances.iter().copied().fold(0.0, f64::max);
    let mut points: Layout<D> = (0..n).map(|_| Point::random(rng) * longest).collect();
    let (first, last) = (longest * longest, 0.05);
    for epoch in 0..EPOCHS {
        let rate = first * (last / first).powf(epoch as f64 / (EPOCHS - 1) as f64);
        pairs.shuffle(rng);
        for (step, &(a, b, distance)) in pairs.iter().enumerate() {
            job.check_at(step)?;
            let (way, distance) = (points[a as usize] - points[b as usize], f64::from(distance));
            let fraction = (rate / (distance * distance)).min(1.0);
            let shift = way * (0.5 * fraction * (1.0 - distance / way.length().max(1e-12)));
            points[a as usize] -= shift;
            points[b as usize] += shift;
        }
    }
    Ok(points)
}

/// The weighted mean of where each term `(other end, distance, weight)` would put `point`.
#[inline]
fn vote<const D: usize>(
    point: Point<D>,
    terms: impl Iterator<Item = (Point<D>, f64, f64)>,
) -> Point<D> {
    let (mut sum, mut total) = (Point::ZERO, 0.0);
    terms.for_each(|(other, distance, weight)| {
        let way = point - other;
        sum += (other + way * (distance / way.length().max(1e-12))) * weight;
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
            let step = vote(points[vertex], terms) - points[vertex];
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
fn pivot_terms(weighted: &WeightedGraph, pivots: &Pivots) -> Vec<(f32, f32)> {
    let (n, k) = (weighted.vertex_count(), pivots.vertices.len());
    let mut regions = vec![Vec::new(); k];
    for vertex in 0..n {
        let distance = |pivot: usize| pivots.distances[pivot][vertex];
        let closer = |&a: &usize, &b: &usize| {
            distance(a).total_cmp(&distance(b)).then(regions[a].len().cmp(&regions[b].len()))
        };
        let pivot = (0..k).min_by(closer).unwrap_or(0);
        regions[pivot].push(distance(pivot));
    }
    regions.iter_mut().for_each(|region| region.sort_by(f64::total_cmp));
    let term = |at: usize| {
        let (vertex, pivot) = (at / k, at % k);
        let distance = pivots.distances[pivot][vertex];
        // A pivot speaks for the part of its region that is nearer to it than to the vertex.
        let voices = regions[pivot].partition_point(|&member| member <= distance / 2.0);
        let weight = if distance > 0.0 { voices as f64 / (distance * distance) } else { 0.0 };
        (distance as f32, weight as f32)
    };
    (0..n * k).into_par_iter().map(term).collect()
}

fn sparse_majorization<const D: usize>(
    weighted: &WeightedGraph,
    pivots: Pivots,
    mut points: Layout<D>,
    iterations: usize,
    job: &Job,
) -> Result<Layout<D>> {
    let (terms, pivots) = (pivot_terms(weighted, &pivots), pivots.vertices);
    job.begin(iterations);
    for _ in 0..iterations {
        let anchors: Layout<D> = pivots.iter().map(|&pivot| points[pivot]).collect();
        let rows = terms.par_chunks(pivots.len()).enumerate().with_min_len(256);
        let steps = rows.map(|(vertex, row)| {
            let near =
                weighted.of(vertex).iter().map(|&(v, d)| (points[v as usize], d, 1.0 / (d * d)));
            let far = anchors.iter().zip(row).map(|(&at, &(d, w))| (at, d.into(), w.into()));
            vote(points[vertex], near.chain(far)) - points[vertex]
        });
        let steps: Layout<D> = steps.collect();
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
