//! Extreme eigenvalues of a symmetric matrix, by thick-restart Lanczos (Wu and Simon 2000).
//!
//! Several are found one after another, each from a new start and orthogonal to those before.
//! That is slower than finding them together, but cannot miss a repeated eigenvalue.

use super::basis::{combination, orthogonalize, orthonormalize};
use super::{Eigenpair, Operator, TOLERANCE, dense, no_convergence, normalize, residual};
use crate::rng::rng_from;
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;

const BASIS_SIZE: usize = 16;
const KEPT_ON_RESTART: usize = 6;
/// Up to this length, vectors are cheap to keep and to multiply.
const SHORT_VECTOR: usize = 1 << 17;
const MAX_STEPS: usize = 200_000;

/// Which end of the spectrum is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum End {
    Largest,
    Smallest,
    LargestMagnitude,
}

/// The `count` eigenpairs nearest to `end` of an `n` by `n` matrix.
///
/// Each step takes one product and O(n · count) time.
///
/// # Errors
/// If the solver does not converge.
pub fn symmetric_eigenpairs(
    mut matrix: impl Operator,
    n: usize,
    count: usize,
    end: End,
    job: &Job,
) -> Result<Vec<Eigenpair>> {
    // The starts only have to be in general position, so a fixed seed will do.
    let mut rng = rng_from(1);
    let mut found = memory::with_capacity(count.min(n), job)?;
    job.begin(count);
    for _ in 0..count.min(n) {
        let start = (0..n).map(|_| rng.random::<f64>() - 0.5).collect_vec(job)?;
        found.push(symmetric_eigenpair(&mut matrix, start, end, &found, job)?);
        job.advance(1)?;
    }
    Ok(found)
}

/// The eigenpair nearest to `end` among those not orthogonal to `start`, other than `known`.
///
/// Each step takes one product and O(nk) time, for n entries and k known pairs (at least one).
///
/// # Errors
/// If the solver does not converge.
pub fn symmetric_eigenpair(
    mut matrix: impl Operator,
    mut start: Vec<f64>,
    end: End,
    known: &[Eigenpair],
    job: &Job,
) -> Result<Eigenpair> {
    let n = start.len();

    let fixed: Vec<&[f64]> = known.iter().map(|pair| &pair.vector[..]).collect_vec(job)?;
    orthonormalize(&mut start, &fixed, job)?;
    // The improved start leans to one end, so the end must be known beforehand.
    if known.is_empty() && end != End::LargestMagnitude {
        if let Some(pair) = three_term_lanczos(&mut matrix, &mut start, end, job)? {
            return Ok(pair);
        }
    }
    let mut scale = known.iter().fold(0.0, |scale, pair| pair.value.abs().max(scale));
    let mut basis = vec![start];
    // The matrix projected on the basis, by rows of the lower triangle.
    let mut projected: Vec<Vec<f64>> = Vec::new();
    let mut error = f64::NAN;
    for step in 1..=MAX_STEPS {
        job.check()?;
        let mut next = memory::zeroed(n, job)?;
        matrix(&basis[basis.len() - 1], &mut next);
        let all: Vec<&[f64]> =
            fixed.iter().copied().chain(basis.iter().map(Vec::as_slice)).collect_vec(job)?;
        let (coefficients, beta) = orthonormalize(&mut next, &all, job)?;
        projected.push(coefficients[fixed.len()..].to_vec());
        scale = coefficients.iter().fold(scale.max(beta), |scale, x| x.abs().max(scale));
        let can_extend = all.len() < n && beta > 1e-6 * scale;
        let is_due = step <= 4 * BASIS_SIZE && is_worth_solving(n, step);
        if !is_due && basis.len() < BASIS_SIZE && can_extend {
            basis.push(next);
            continue;
        }

        let ritz = ritz_pairs(&projected, end, job)?;
        scale = ritz.iter().fold(scale, |scale, pair| pair.value.abs().max(scale));
        error = beta * ritz[0].vector[basis.len() - 1].abs();
        if error <= TOLERANCE * scale || all.len() == n || !error.is_finite() {
            let vector = combination(&basis, &ritz[0].vector, job)?;
            matrix(&vector, &mut next);
            error = residual(&next, ritz[0].value, &vector);
            if error <= 1e3 * TOLERANCE * scale {
                return Ok(Eigenpair { value: ritz[0].value, vector });
            }
            return Err(no_convergence(step, error));
        }
        if basis.len() == BASIS_SIZE {
            let kept = &ritz[..KEPT_ON_RESTART];
            basis = kept
                .iter()
                .map(|pair| combination(&basis, &pair.vector, job))
                .try_collect_vec(job)?;
            projected = kept
                .iter()
                .enumerate()
                .map(|(row, pair)| [vec![0.0; row], vec![pair.value]].concat())
                .collect();
        }
        basis.push(next);
    }
    Err(no_convergence(MAX_STEPS, error))
}

/// Tries a few steps of Lanczos without reorthogonalisation. If they fail, `start` is improved.
///
/// Where one eigenvalue stands out, as in most networks, it is found before the basis loses its
/// orthogonality.
fn three_term_lanczos(
    matrix: &mut impl Operator,
    start: &mut Vec<f64>,
    end: End,
    job: &Job,
) -> Result<Option<Eigenpair>> {
    let n = start.len();
    let (mut basis, mut projected) = (vec![std::mem::take(start)], Vec::<Vec<f64>>::new());
    // Every step keeps its vector.
    let most_steps = if n > SHORT_VECTOR { BASIS_SIZE + KEPT_ON_RESTART } else { 3 * BASIS_SIZE };
    let mut scale = 0.0;
    loop {
        job.check()?;
        let (mut next, older) = (memory::zeroed(n, job)?, basis.len().saturating_sub(2));
        matrix(&basis[basis.len() - 1], &mut next);
        let recent: Vec<&[f64]> = basis[older..].iter().map(Vec::as_slice).collect();
        projected.push([vec![0.0; older], orthogonalize(&mut next, &recent, job)?].concat());
        let (beta, is_full) = (normalize(&mut next), basis.len() == n.min(most_steps));
        scale = projected[basis.len() - 1].iter().fold(scale, |scale, x| x.abs().max(scale));
        if !is_full && beta > 1e-6 * scale && !is_worth_solving(n, basis.len()) {
            basis.push(next);
            continue;
        }
        let best = ritz_pairs(&projected, end, job)?.swap_remove(0);
        let goal = TOLERANCE * best.value.abs();
        let seems_done = beta * best.vector[basis.len() - 1].abs() <= goal;
        if seems_done || is_full {
            *start = combination(&basis, &best.vector, job)?;
            normalize(start);
            matrix(start, &mut next);
            let is_done = residual(&next, best.value, start) <= 2.0 * goal;
            return Ok(is_done.then(|| Eigenpair { vector: std::mem::take(start), ..best }));
        }
        basis.push(next);
    }
}

/// Whether to solve the projected problem, which for a small matrix costs more than several steps.
fn is_worth_solving(n: usize, step: usize) -> bool {
    n > SHORT_VECTOR
        || step.is_multiple_of(match n {
            ..=1024 => 16,
            1025..=4096 => 8,
            _ => 4,
        })
}

/// The eigenpairs of the projected matrix, from `end` inwards.
fn ritz_pairs(projected: &[Vec<f64>], end: End, job: &Job) -> Result<Vec<Eigenpair>> {
    let mut pairs = dense::symmetric_eigenpairs(projected, job)?;
    pairs.sort_by(|a, b| match end {
        End::Largest => b.value.total_cmp(&a.value),
        End::Smallest => a.value.total_cmp(&b.value),
        End::LargestMagnitude => b.value.abs().total_cmp(&a.value.abs()),
    });
    Ok(pairs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::AdjacencyMatrix;
    use crate::make::{Orientation, ring};
    use crate::testing::assert_close;

    #[test]
    fn finds_the_repeated_eigenvalues_of_a_ring() {
        let job = &Job::default();
        for n in [6, 100] {
            let graph = ring(n, Orientation::Undirected, true, job).unwrap().into_graph().unwrap();
            let matrix = AdjacencyMatrix::new(&graph, crate::Mode::All, None, job).unwrap();
            let expected = [0.0, 1.0, 1.0, 2.0, 2.0]
                .map(|k| 2.0 * (std::f64::consts::TAU * k / n as f64).cos());
            for (end, sign) in [(End::Largest, 1.0), (End::Smallest, -1.0)] {
                let found = symmetric_eigenpairs(
                    |x: &[f64], y: &mut [f64]| matrix.multiply(x, y),
                    n,
                    5,
                    end,
                    job,
                );
                assert_close(
                    &found.unwrap().iter().map(|pair| sign * pair.value).collect::<Vec<_>>(),
                    &expected,
                );
            }
        }
    }
}
