//! The rightmost eigenvalue of a matrix that need not be symmetric, when that one is real, as
//! it is for a matrix with no negative entry.
//!
//! Power iteration runs for as long as it gains quickly, and restarted Arnoldi (1951) after.
//! Restarts can wander off on nearly periodic matrices, so a round that gains nothing is replaced
//! by shifted power steps, which are slow but sure.

use super::basis::{combination, orthonormalize};
use super::{Eigenpair, Operator, TOLERANCE, dense, dot, no_convergence, normalize, residual};
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Job, Result};

const BASIS_SIZE: usize = 30;
const MAX_ROUNDS: usize = 400;

/// The rightmost eigenpair of a matrix, from a starting `vector`.
///
/// Each step takes one product and O(n) time, for a vector of n entries.
///
/// # Errors
/// If the solver does not converge.
pub fn rightmost_eigenpair(
    mut matrix: impl Operator,
    mut vector: Vec<f64>,
    job: &Job,
) -> Result<Eigenpair> {
    let mut image = memory::zeroed(vector.len(), job)?;
    let (mut error, mut is_gaining) = (f64::INFINITY, true);
    for round in 0..MAX_ROUNDS {
        job.check()?;
        let (value, residual) = rayleigh_quotient(&mut matrix, &mut vector, &mut image);
        let previous = std::mem::replace(&mut error, residual);
        if error <= TOLERANCE * value.abs() {
            return Ok(Eigenpair { value, vector });
        }
        is_gaining &= round < 4 || error < 0.75 * previous;
        if is_gaining {
            std::mem::swap(&mut vector, &mut image);
            continue;
        }
        let mut refined = ritz_vector(&mut matrix, memory::copied(&vector, job)?, job)?;
        if rayleigh_quotient(&mut matrix, &mut refined, &mut image).1 < error {
            vector = refined;
            continue;
        }
        for _ in 0..BASIS_SIZE {
            job.check()?;
            let shift = rayleigh_quotient(&mut matrix, &mut vector, &mut image).0.abs();
            parallel::update(&mut vector, |i, x| image[i] + shift * x);
        }
    }
    Err(no_convergence(MAX_ROUNDS * BASIS_SIZE, error))
}

/// Scales `vector` to length one, sets its `image`, and returns its Rayleigh quotient and residual.
fn rayleigh_quotient(
    matrix: &mut impl Operator,
    vector: &mut [f64],
    image: &mut [f64],
) -> (f64, f64) {
    normalize(vector);
    matrix(vector, image);
    let value = dot(vector, image);
    (value, residual(image, value, vector))
}

/// The rightmost Ritz vector in the Krylov space of `start`, or `start` if none is real.
fn ritz_vector(matrix: &mut impl Operator, start: Vec<f64>, job: &Job) -> Result<Vec<f64>> {
    let n = start.len();
    let (mut basis, mut columns) = (vec![start], Vec::new());
    loop {
        job.check()?;
        let mut next = memory::zeroed(n, job)?;
        matrix(&basis[basis.len() - 1], &mut next);
        let (mut coefficients, subdiagonal) =
            orthonormalize(&mut next, &basis.iter().map(Vec::as_slice).collect::<Vec<_>>(), job)?;
        let is_invariant = subdiagonal <= 1e-15 * coefficients.iter().map(|x| x.abs()).sum::<f64>();
        coefficients.push(subdiagonal);
        columns.push(coefficients);
        if is_invariant || basis.len() == BASIS_SIZE.min(n) {
            return match dense::rightmost_eigenvector(&columns, job)? {
                Some(coefficients) => combination(&basis, &coefficients, job),
                None => Ok(basis.swap_remove(0)),
            };
        }
        basis.push(next);
    }
}
