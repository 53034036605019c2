//! Multidimensional scaling: classical (Torgerson 1952), and from a few pivots (Brandes and Pich
//! 2006), which gives the other layouts a start that has the overall shape right.

use super::components::by_components;
use super::{Layout, Point, Rng, WeightedGraph, rng_from};
use crate::numeric::linalg::{End, symmetric_eigenpairs};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;
use rayon::prelude::*;
use std::array::from_fn;

const MDS_PIVOTS: usize = 30;

/// The `dim` columns of coordinates whose inner products best match a square distance matrix.
///
/// Each step of the eigensolver takes O(n²) time.
///
/// # Errors
/// If the eigensolver does not converge.
pub fn classical_mds(distances: &[f64], n: usize, dim: usize, job: &Job) -> Result<Vec<f64>> {
    let mut columns = memory::zeroed(n.saturating_mul(dim), job)?;
    let unit = distances.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let mut centered = memory::zeroed::<f64>(n, job)?;
    let product = |vector: &[f64], image: &mut [f64]| {
        centered.copy_from_slice(vector);
        subtract_mean(&mut centered);
        image.par_iter_mut().zip(distances.par_chunks(n)).with_min_len(64).for_each(
            |(cell, row)| {
                let sum: f64 = row.iter().zip(&centered).map(|(d, x)| d * d * x).sum();
                *cell = -0.5 * sum / (unit * unit).max(f64::MIN_POSITIVE);
            },
        );
        subtract_mean(image);
    };
    let pairs = symmetric_eigenpairs(product, n, dim, End::Largest, job)?;
    for (column, pair) in columns.chunks_mut(n.max(1)).zip(pairs) {
        let scale = pair.value.max(0.0).sqrt() * unit;
        column.iter_mut().zip(pair.vector).for_each(|(cell, value)| *cell = value * scale);
    }
    Ok(columns)
}

fn subtract_mean(values: &mut [f64]) {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    values.iter_mut().for_each(|value| *value -= mean);
}

/// Vertices of a connected graph, each as far as can be from those before it.
pub(super) struct Pivots {
    pub vertices: Vec<usize>,
    /// From each pivot to every vertex.
    pub distances: Vec<Vec<f64>>,
}

impl Pivots {
    /// Chooses up to `count` pivots, the first at random, with a shortest-path search from each.
    pub fn choose(
        weighted: &WeightedGraph,
        count: usize,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<Self> {
        let n = weighted.vertex_count();
        memory::check_bytes(16.0 * n as f64 * count.min(n) as f64)?;
        let mut pivots = Self {
            vertices: memory::with_capacity(count.min(n), job)?,
            distances: memory::with_capacity(count.min(n), job)?,
        };
        let (mut nearest, mut next) =
            (memory::filled(f64::INFINITY, n, job)?, rng.random_range(0..n));
        for _ in 0..count.min(n) {
            job.check()?;
            let row = weighted.distances_from(next, job)?;
            nearest.iter_mut().zip(&row).for_each(|(least, &new)| *least = least.min(new));
            pivots.vertices.push(next);
            pivots.distances.push(row);
            next = (0..n).max_by(|&a, &b| nearest[a].total_cmp(&nearest[b])).unwrap_or(0);
        }
        Ok(pivots)
    }

    /// Positions in the unit of the distances, moved by up to `jitter` so that none coincide.
    pub fn scaling<const D: usize>(
        &self,
        jitter: f64,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<Layout<D>> {
        let rows = &self.distances[..self.distances.len().min(MDS_PIVOTS)];
        let (k, n) = (rows.len(), rows[0].len());
        let centered_squares = |row: &Vec<f64>| -> Result<Vec<f64>> {
            let mut squares = row.iter().map(|d| d * d).collect_vec(job)?;
            subtract_mean(&mut squares);
            Ok(squares)
        };
        let mut centered = rows.iter().map(centered_squares).try_collect_vec(job)?;
        for vertex in 0..n {
            job.check_at(vertex)?;
            let mean = centered.iter().map(|row| row[vertex]).sum::<f64>() / k as f64;
            centered.iter_mut().for_each(|row| row[vertex] -= mean);
        }
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let (mut gram, mut meter) = (memory::with_capacity(k * k, job)?, WorkMeter::default());
        for a in &centered {
            for b in &centered {
                meter.add(n, job)?;
                gram.push(dot(a, b));
            }
        }
        let product = |vector: &[f64], image: &mut [f64]| {
            image.iter_mut().zip(gram.chunks(k)).for_each(|(cell, row)| *cell = dot(row, vector));
        };
        let mut points = memory::filled(Point::ZERO, n, job)?;
        let pairs = symmetric_eigenpairs(product, k, D, End::Largest, job)?;
        for (axis, pair) in pairs.iter().enumerate() {
            // The projection grows as the square of the true extent along its axis.
            let scale = pair.value.max(1e-9 * pairs[0].value).powf(-0.25);
            for (row, &entry) in centered.iter().zip(&pair.vector) {
                meter.add(n, job)?;
                points.iter_mut().zip(row).for_each(|(p, x)| p.0[axis] += x * entry * scale);
            }
        }
        let drawn = points.iter().map(|&point| (point - points[self.vertices[0]]).length());
        let factor = rows[0].iter().sum::<f64>() / drawn.sum::<f64>().max(f64::MIN_POSITIVE);
        points.iter_mut().for_each(|point| *point = *point * factor + Point::random(rng) * jitter);
        Ok(points)
    }
}

/// A quick layout of any graph that ignores weights, with edges about one long.
pub(super) fn pivot_mds<const D: usize>(
    weighted: &WeightedGraph,
    seed: u64,
    job: &Job,
) -> Result<Layout<D>> {
    by_components(&weighted.reweighted(job, |_| 1.0)?, job, |component, ids| {
        let mut rng = rng_from(seed + u64::from(ids[0]));
        if ids.len() == 2 {
            return [-0.5, 0.5]
                .into_iter()
                .map(|x| Point(from_fn(|_| x / (D as f64).sqrt())))
                .collect_vec(job);
        }
        Pivots::choose(component, MDS_PIVOTS, &mut rng, job)?.scaling(0.2, &mut rng, job)
    })
}
