//! The rightmost eigenvalue of a matrix that need not be symmetric, when that one is real, as
//! it is for a matrix with no negative entry.
//!
//! Power iteration runs for as long as it gains quickly, and restarted Arnoldi (1951) after.
//! Restarts can wander off on nearly periodic matrices, so a round that gains nothing is replaced
//! by shifted power steps, which are slow but sure.

use super::basis::{combination, orthonormalize};
use super::{Eigenpair, Operator, TOLERANCE, dot, no_convergence, normalize, residual};
use crate::runtime::{memory, parallel};
use crate::{Job, Result};

const BASIS_SIZE: usize = 30;
const MAX_ROUNDS: usize = 400;

/// The rightmost eigenpair of a matrix, from a starting `vector`.
///
/// # Errors
/// If the solver does not converge.
pub fn rightmost_eigenpair(
    mut matrix: impl Operator,
    mut vector: Vec<f64>,
    job: &Job,
) -> Result<Eigenpair> {
    memory::check_bytes(8.0 * vector.len() as f64 * BASIS_SIZE as f64)?;
    let mut image = vec![0.0; vector.len()];
    let (mut error, mut is_gaining) = (f64::INFINITY, true);
    for round in 0..MAX_ROUNDS {
        job.check()?;
        let (value, residual) = assess(&mut matrix, &mut vector, &mut image);
        let previous = std::mem::replace(&mut error, residual);
        if error <= TOLERANCE * value.abs() {
            return Ok(Eigenpair { value, vector });
        }
        is_gaining &= round < 4 || error < 0.75 * previous;
        if is_gaining {
            std::mem::swap(&mut vector, &mut image);
            continue;
        }
        let mut refined = refine(&mut matrix, vector.clone(), job)?;
        if assess(&mut matrix, &mut refined, &mut image).1 < error {
            vector = refined;
            continue;
        }
        for _ in 0..BASIS_SIZE {
            job.check()?;
            let shift = assess(&mut matrix, &mut vector, &mut image).0.abs();
            parallel::update(&mut vector, |i, x| image[i] + shift * x);
        }
    }
    Err(no_convergence(MAX_ROUNDS * BASIS_SIZE, error))
}

/// Scales `vector` to length one, sets its `image`, and returns its value and residual.
fn assess(matrix: &mut impl Operator, vector: &mut [f64], image: &mut [f64]) -> (f64, f64) {
    normalize(vector);
    matrix(vector, image);
    let value = dot(vector, image);
    (value, residual(image, value, vector))
}

/// The best vector in the Krylov space of `start`.
fn refine(matrix: &mut impl Operator, start: Vec<f64>, job: &Job) -> Result<Vec<f64>> {
    let n = start.len();
    let (mut basis, mut columns) = (vec![start], Vec::new());
    loop {
        job.check()?;
        let mut next = vec![0.0; n];
        matrix(&basis[basis.len() - 1], &mut next);
        let (mut parts, rest) =
            orthonormalize(&mut next, &basis.iter().map(Vec::as_slice).collect::<Vec<_>>());
        let is_closed = rest <= 1e-15 * parts.iter().map(|part| part.abs()).sum::<f64>();
        parts.push(rest);
        columns.push(parts);
        if is_closed || basis.len() == BASIS_SIZE.min(n) {
            return Ok(combination(&basis, &rightmost_vector(&columns)));
        }
        basis.push(next);
    }
}

/// Squares the shifted small matrix until only its rightmost eigenvector is left in it.
fn rightmost_vector(columns: &[Vec<f64>]) -> Vec<f64> {
    let size = columns.len();
    let largest =
        |matrix: &[Vec<f64>]| matrix.iter().flatten().fold(0.0, |largest, x| x.abs().max(largest));
    let shift = largest(columns);
    let entry = |row: usize, column: usize| {
        columns[column].get(row).unwrap_or(&0.0) + shift * f64::from(row == column)
    };
    let mut power: Vec<Vec<f64>> =
        (0..size).map(|column| (0..size).map(|row| entry(row, column)).collect()).collect();
    for _ in 0..40 {
        let scale = largest(&power);
        power.iter_mut().flatten().for_each(|x| *x /= scale);
        let times = |column: &Vec<f64>| {
            (0..size).map(|row| (0..size).map(|k| power[k][row] * column[k]).sum()).collect()
        };
        power = power.iter().map(times).collect();
    }
    power.swap_remove(0)
}
