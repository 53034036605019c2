//! Subgraph centrality (Estrada and Rodríguez-Velázquez 2005) of a sparse graph, by the Taylor
//! series of `exp(A)`.
//!
//! With `x` for column `i` of `A^k`, the closed walks from `i` number `x'x` of length `2k`, and
//! `x'Ax` of length `2k + 1`, so each product gives two terms. No term is negative, so small scores
//! are as accurate as large ones.

use crate::graph::AdjacencyMatrix;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::runtime::workspace::WorkspacePool;
use crate::{Graph, Job, Mode, Result};
use rayon::prelude::*;
use std::array::from_fn;

/// The vertices whose series are summed together, in the lanes of a vector.
const LANES: usize = 8;
/// `exp()` overflows a little above this.
const LARGEST_EIGENVALUE: f64 = 700.0;

type Lanes = [f64; LANES];

/// The diagonal of `exp(A)`, ignoring directions, for weights of zero or more. A loop counts twice.
///
/// For each vertex it takes a pass over the graph for about every second unit of the leading
/// eigenvalue, and a few dozen more. It gives `None` where that is slower than finding all
/// eigenvectors, or may overflow.
pub fn subgraph_centrality(
    graph: &Graph,
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let (n, matrix) = (graph.vertex_count(), AdjacencyMatrix::new(graph, Mode::All, weights, job)?);
    let bound = eigenvalue_bound(&matrix, n, job)?;
    let steps_per_vertex = (bound / 2.0 + 20.0) * (n + 2 * graph.edge_count()) as f64;
    if bound > LARGEST_EIGENVALUE || steps_per_vertex > 4.0 * (n as f64).powi(2) {
        return Ok(None);
    }
    let (mut scores, workspaces) = (memory::zeroed::<f64>(n, job)?, WorkspacePool::default());
    let new_workspace = || Ok([memory::zeroed(n, job)?, memory::zeroed(n, job)?]);
    job.begin(n);
    scores.par_chunks_mut(LANES).enumerate().try_for_each(|(batch, scores)| {
        let sums = workspaces.with(new_workspace, |vectors| {
            sum_series(&matrix, batch * LANES, bound, vectors, job)
        })?;
        scores.copy_from_slice(&sums[..scores.len()]);
        job.advance(scores.len())
    })?;
    Ok(Some(scores))
}

/// An upper bound on the leading eigenvalue: the most by which the matrix stretches an entry of a
/// positive vector (Collatz and Wielandt), after a few steps of power iteration on `A + I`.
fn eigenvalue_bound(matrix: &AdjacencyMatrix, n: usize, job: &Job) -> Result<f64> {
    let (mut vector, mut product) = (memory::filled(1.0, n, job)?, memory::zeroed(n, job)?);
    let mut bound = f64::INFINITY;
    for _ in 0..20 {
        job.check()?;
        matrix.multiply(&vector, &mut product);
        let stretch = product.iter().zip(&vector).map(|(y, x)| y / x).fold(0.0, f64::max);
        bound = bound.min(stretch);
        vector.iter_mut().zip(&product).for_each(|(x, y)| *x += y);
    }
    Ok(bound)
}

/// The scores of the vertices from `first` on.
fn sum_series(
    matrix: &AdjacencyMatrix,
    first: usize,
    bound: f64,
    [current, next]: &mut [Vec<Lanes>; 2],
    job: &Job,
) -> Result<Lanes> {
    current.fill([0.0; LANES]);
    current[first..].iter_mut().take(LANES).enumerate().for_each(|(lane, x)| x[lane] = 1.0);
    // At each even `length`, `current` holds columns of A^(length / 2) / sqrt(length!).
    let (mut sums, mut length) = ([0.0; LANES], 0.0);
    loop {
        job.check()?;
        let divisor: f64 = (length + 1.0) * (length + 2.0);
        let [even, odd] = simd::widest(
            #[inline(always)]
            || multiply(matrix, current, next, divisor.sqrt().recip()),
        );
        sums = from_fn(|lane| sums[lane] + even[lane] + odd[lane] / (length + 1.0));
        // Later terms fall at least as fast as a geometric series with this ratio.
        let ratio = bound / (length + 1.0);
        let is_done = |lane: usize| even[lane] <= (1.0 - ratio) * f64::EPSILON * sums[lane];
        if ratio < 1.0 && (0..LANES).all(is_done) {
            return Ok(sums);
        }
        std::mem::swap(current, next);
        length += 2.0;
    }
}

/// Sets `next` to `factor * A x`, and returns `x'x` and `x'Ax`.
#[inline(always)]
fn multiply(matrix: &AdjacencyMatrix, x: &[Lanes], next: &mut [Lanes], factor: f64) -> [Lanes; 2] {
    let [mut even, mut odd] = [[0.0; LANES]; 2];
    for ((vertex, own), next) in (0..).zip(x).zip(next) {
        let mut product = [0.0; LANES];
        matrix.for_each_in_row(vertex, |other, weight| {
            product = from_fn(|lane| product[lane] + weight * x[other][lane]);
        });
        even = from_fn(|lane| even[lane] + own[lane] * own[lane]);
        odd = from_fn(|lane| odd[lane] + own[lane] * product[lane]);
        *next = product.map(|sum| factor * sum);
    }
    [even, odd]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::EdgeList;

    #[test]
    fn a_star_has_the_closed_form() {
        let mut edges = EdgeList::new(402, false);
        edges.extend((1..=400).map(|leaf| (0, leaf)));
        let found = subgraph_centrality(&edges.into_graph().unwrap(), None, &Job::default());
        let (found, hub) = (found.unwrap().unwrap(), 20f64.cosh());
        for (vertex, expected) in [(0, hub), (400, 1.0 + (hub - 1.0) / 400.0), (401, 1.0)] {
            assert!((found[vertex] / expected - 1.0).abs() < 1e-12);
        }
    }
}
