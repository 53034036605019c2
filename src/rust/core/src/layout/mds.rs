//! Multidimensional scaling: classical (Torgerson 1952), and from a few pivots (Brandes and Pich
//! 2006), which gives the other layouts a start that has the overall shape right.

use super::components::by_components;
use super::{Layout, Point, Rng, WeightedGraph, rng_from};
use crate::numeric::linalg::{End, symmetric_eigenpairs};
use crate::runtime::memory;
use crate::{Job, Result};
use rand::RngExt;
use rayon::prelude::*;
use std::array::from_fn;

const SKETCH_PIVOTS: usize = 30;

/// The `dim` columns of coordinates whose inner products best match a square distance matrix.
pub fn classical_mds(distances: &[f64], n: usize, dim: usize, job: &Job) -> Result<Vec<f64>> {
    let mut columns = memory::zeroed(n.saturating_mul(dim))?;
    let unit = distances.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let product = |vector: &[f64], image: &mut [f64]| {
        let mut vector = vector.to_vec();
        subtract_mean(&mut vector);
        image.par_iter_mut().zip(distances.par_chunks(n)).with_min_len(64).for_each(
            |(cell, row)| {
                let sum: f64 = row.iter().zip(&vector).map(|(d, x)| d * d * x).sum();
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
    pub fn choose(
        weighted: &WeightedGraph,
        count: usize,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<Self> {
        let n = weighted.vertex_count();
        memory::check_bytes(16.0 * n as f64 * count.min(n) as f64)?;
        let mut pivots = Self { vertices: Vec::new(), distances: Vec::new() };
        let (mut nearest, mut next) = (vec![f64::INFINITY; n], rng.random_range(0..n));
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

    /// Positions in the unit of the distances, shaken by up to `shake` so that twins part.
    pub fn scaling<const D: usize>(
        &self,
        shake: f64,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<Layout<D>> {
        let rows = &self.distances[..self.distances.len().min(SKETCH_PIVOTS)];
        let (k, n) = (rows.len(), rows[0].len());
        let squares = |row: &Vec<f64>| row.iter().map(|d| d * d).collect::<Vec<_>>();
        let mut centered: Vec<_> = rows.iter().map(squares).collect();
        centered.iter_mut().for_each(|row| subtract_mean(row));
        for vertex in 0..n {
            let mean = centered.iter().map(|row| row[vertex]).sum::<f64>() / k as f64;
            centered.iter_mut().for_each(|row| row[vertex] -= mean);
        }
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let gram: Vec<_> = (0..k * k).map(|at| dot(&centered[at / k], &centered[at % k])).collect();
        let product = |vector: &[f64], image: &mut [f64]| {
            image.iter_mut().zip(gram.chunks(k)).for_each(|(cell, row)| *cell = dot(row, vector));
        };
        let mut points = vec![Point::ZERO; n];
        let pairs = symmetric_eigenpairs(product, k, D, End::Largest, job)?;
        for (axis, pair) in pairs.iter().enumerate() {
            // The projection grows as the square of the true extent along its axis.
            let scale = pair.value.max(1e-9 * pairs[0].value).powf(-0.25);
            for (row, &entry) in centered.iter().zip(&pair.vector) {
                points.iter_mut().zip(row).for_each(|(p, x)| p.0[axis] += x * entry * scale);
            }
        }
        let drawn = points.iter().map(|&point| (point - points[self.vertices[0]]).length());
        let factor = rows[0].iter().sum::<f64>() / drawn.sum::<f64>().max(f64::MIN_POSITIVE);
        Ok(points.into_iter().map(|point| point * factor + Point::random(rng) * shake).collect())
    }
}

/// A quick layout of any graph that ignores weights, with edges about one long.
pub(super) fn sketch<const D: usize>(
    weighted: &WeightedGraph,
    seed: u64,
    job: &Job,
) -> Result<Layout<D>> {
    by_components(&weighted.reweighted(|_| 1.0)?, job, |part, ids| {
        let mut rng = rng_from(seed + u64::from(ids[0]));
        if ids.len() == 2 {
            return Ok([-0.5, 0.5].map(|x| Point(from_fn(|_| x / (D as f64).sqrt()))).to_vec());
        }
        Pivots::choose(part, SKETCH_PIVOTS, &mut rng, job)?.scaling(0.2, &mut rng, job)
    })
}
