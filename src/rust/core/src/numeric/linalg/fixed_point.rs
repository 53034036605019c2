//! Solves `x = constant + matrix x`.
//!
//! Plain iteration is the cheapest method while it gains quickly. When it slows, BiCGSTAB (van
//! der Vorst 1992) takes over. That can break down, so its result is kept only if it is better,
//! and the solver converges whenever plain iteration would.

use super::{Operator, TOLERANCE, dot, no_convergence};
use crate::runtime::parallel::{sum, update};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// The steps of one attempt by BiCGSTAB, and of the plain iteration after one that failed.
const ROUND: usize = 100;

/// Plain iteration goes on while each step leaves less than this fraction of the residual.
pub const GOOD_GAIN: f64 = 0.6;
/// The number of plain steps that are taken whatever they gain, as the first say little.
pub const TRIAL_STEPS: usize = 4;

/// Solves `x = constant + matrix x`, from a starting `x` of n entries.
///
/// It stops when the 1-norm of the residual is a tiny fraction of that of `x`. Each step takes one
/// product and O(n) time.
///
/// # Errors
/// If it has not converged after `max_steps`.
pub fn fixed_point(
    mut matrix: impl Operator,
    constant: &[f64],
    mut x: Vec<f64>,
    max_steps: usize,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut residual = memory::zeroed::<f64>(x.len(), job)?;
    let mut error = update_residual(&mut matrix, constant, &x, &mut residual);
    let (mut steps, mut plain_until, mut is_gaining) = (0, TRIAL_STEPS, true);
    while steps < max_steps && error.is_finite() {
        let goal = TOLERANCE * sum(x.len(), |i| x[i].abs());
        if error <= goal {
            update(&mut x, |i, x| x + residual[i]);
            return Ok(x);
        }
        job.check()?;
        if is_gaining || steps < plain_until {
            update(&mut x, |i, x| x + residual[i]);
            let previous = std::mem::replace(
                &mut error,
                update_residual(&mut matrix, constant, &x, &mut residual),
            );
            (is_gaining, steps) = (error < GOOD_GAIN * previous, steps + 1);
            continue;
        }
        let (trial, mut trial_residual) = (
            bicgstab(&mut matrix, &x, &residual, goal, job)?,
            memory::zeroed::<f64>(x.len(), job)?,
        );
        let trial_error = update_residual(&mut matrix, constant, &trial, &mut trial_residual);
        steps += ROUND;
        plain_until = if trial_error < 0.5 * error { 0 } else { steps + 2 * ROUND };
        if trial_error < error {
            (x, residual, error) = (trial, trial_residual, trial_error);
        }
    }
    Err(no_convergence(steps, error))
}

/// Sets `residual` to what one plain step would add to `x`, and returns its 1-norm.
fn update_residual(
    matrix: &mut impl Operator,
    constant: &[f64],
    x: &[f64],
    residual: &mut [f64],
) -> f64 {
    matrix(x, residual);
    update(residual, |i, image| constant[i] + image - x[i]);
    sum(residual.len(), |i| residual[i].abs())
}

/// Improves `start` by one round of BiCGSTAB, or until the 1-norm of the residual is below `goal`.
fn bicgstab(
    matrix: &mut impl Operator,
    start: &[f64],
    start_residual: &[f64],
    goal: f64,
    job: &Job,
) -> Result<Vec<f64>> {
    let n = start.len();
    let mut system = |vector: &[f64], image: &mut [f64]| {
        matrix(vector, image);
        update(image, |i, image| vector[i] - image);
    };
    let mut x = memory::copied(start, job)?;
    let (mut residual, mut direction) =
        (memory::copied(start_residual, job)?, memory::copied(start_residual, job)?);
    let (mut direction_image, mut residual_image) =
        (memory::zeroed::<f64>(n, job)?, memory::zeroed::<f64>(n, job)?);
    let mut rho = dot(start_residual, &residual);
    for _ in 0..ROUND / 2 {
        job.check()?;
        system(&direction, &mut direction_image);
        let alpha = rho / dot(start_residual, &direction_image);
        if !alpha.is_finite() {
            break;
        }
        update(&mut residual, |i, residual| residual - alpha * direction_image[i]);
        job.check()?;
        system(&residual, &mut residual_image);
        let omega = Some(dot(&residual_image, &residual) / dot(&residual_image, &residual_image))
            .filter(|w| w.is_finite())
            .unwrap_or(0.0);
        update(&mut x, |i, x| x + alpha * direction[i] + omega * residual[i]);
        update(&mut residual, |i, residual| residual - omega * residual_image[i]);
        let previous = std::mem::replace(&mut rho, dot(start_residual, &residual));
        let beta = rho / previous * alpha / omega;
        if !beta.is_finite() || sum(n, |i| residual[i].abs()) <= goal / 2.0 {
            break;
        }
        update(&mut direction, |i, direction| {
            residual[i] + beta * (direction - omega * direction_image[i])
        });
    }
    Ok(x)
}
