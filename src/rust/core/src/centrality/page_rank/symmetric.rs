//! PageRank where edges have no direction, by conjugate gradients (Hestenes and Stiefel 1952).
//!
//! With `S` the diagonal matrix of strengths, the ranks are a multiple of `S y`, where
//! `(S - damping A) y = restart`. That matrix is symmetric and positive definite.

use crate::graph::AdjacencyMatrix;
use crate::numeric::linalg::{TOLERANCE, dot};
use crate::runtime::parallel::{BLOCK, update};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;

const MAX_STEPS: usize = 2000;

/// Ranks that sum to one, whose residual is still to be checked. `None` if the method breaks down.
/// The damping must be below one.
pub(super) fn estimate_ranks(
    adjacency: &AdjacencyMatrix,
    strengths: &[f64],
    restart: &[f64],
    damping: f64,
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let n = strengths.len();
    // A vertex without edges keeps its restarts, as it does with any diagonal.
    let diagonal = strengths.iter().map(|&it| if it > 0.0 { it } else { 1.0 }).collect_vec(job)?;
    let inverse = diagonal.iter().map(|it| it.recip()).collect_vec(job)?;
    let (mut y, mut image) = (memory::zeroed::<f64>(n, job)?, memory::zeroed::<f64>(n, job)?);
    let mut residual = memory::copied(restart, job)?;
    let mut direction = residual.iter().zip(&inverse).map(|(r, s)| r * s).collect_vec(job)?;
    let mut energy = dot(&residual, &direction);
    let linked: f64 = restart.iter().zip(strengths).filter(|it| *it.1 > 0.0).map(|it| it.0).sum();
    let total = linked / (1.0 - damping) + (1.0 - linked);
    for _ in 0..MAX_STEPS {
        job.check()?;
        adjacency.multiply_then(&direction, &mut image, |v, sum| {
            diagonal[v] * direction[v] - damping * sum
        });
        let step = energy / dot(&direction, &image);
        let advance = |(block, (y, residual)): (usize, (&mut [f64], &mut [f64]))| {
            let (first, mut sums) = (block * BLOCK, [0.0; 2]);
            let fixed = direction[first..].iter().zip(&image[first..]).zip(&inverse[first..]);
            for ((y, residual), ((direction, image), inverse)) in
                y.iter_mut().zip(residual).zip(fixed)
            {
                *y += step * direction;
                *residual -= step * image;
                sums = [sums[0] + residual.abs(), sums[1] + *residual * *residual * inverse];
            }
            sums
        };
        let blocks = y.par_chunks_mut(BLOCK).zip(residual.par_chunks_mut(BLOCK));
        let sums = blocks.enumerate().map(advance).collect_vec(job)?;
        let [error, next_energy] =
            [0, 1].map(|which| sums.iter().map(|sums| sums[which]).sum::<f64>());
        if error <= 0.4 * TOLERANCE * total || !error.is_finite() {
            break;
        }
        let kept = next_energy / std::mem::replace(&mut energy, next_energy);
        update(&mut direction, |v, old| residual[v] * inverse[v] + kept * old);
    }
    let total = dot(&y, &diagonal);
    update(&mut y, |v, y| y * diagonal[v] / total);
    Ok((total.is_finite() && total > 0.0).then_some(y))
}
