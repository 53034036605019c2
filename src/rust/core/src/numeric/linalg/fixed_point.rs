//! Solves `x = constant + matrix x`.
//!
//! Plain iteration is the cheapest method while it gains quickly. When it slows, BiCGSTAB (van
//! der Vorst 1992) takes over. That can break down, so its result is kept only if it is better,
//! and the solver converges whenever plain iteration would.

use super::{Operator, TOLERANCE, dot, no_convergence};
use crate::runtime::parallel::{sum, update};
use crate::{Job, Result};

/// The steps of one attempt by BiCGSTAB, and of the plain iteration after one that failed.
const ROUND: usize = 100;

/// Plain iteration goes on while each step leaves less than this fraction of the residual.
pub const GOOD_GAIN: f64 = 0.6;
/// The first steps say little about that.
pub const TRIAL_STEPS: usize = 4;

/// Stops when the absolute residuals sum to a tiny share of the absolute values of `x`.
pub fn fixed_point(
    mut matrix: impl Operator,
    constant: &[f64],
    mut x: Vec<f64>,
    max_steps: usize,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut gap = vec![0.0; x.len()];
    let mut error = residual(&mut matrix, constant, &x, &mut gap);
    let (mut steps, mut plain_until, mut is_gaining) = (0, TRIAL_STEPS, true);
    while steps < max_steps && error.is_finite() {
        let goal = TOLERANCE * sum(x.len(), |i| x[i].abs());
        if error <= goal {
            update(&mut x, |i, x| x + gap[i]);
            return Ok(x);
        }
        job.check()?;
        if is_gaining || steps < plain_until {
            update(&mut x, |i, x| x + gap[i]);
            let previous =
                std::mem::replace(&mut error, residual(&mut matrix, constant, &x, &mut gap));
            (is_gaining, steps) = (error < GOOD_GAIN * previous, steps + 1);
            continue;
        }
        let (trial, mut trial_gap) =
            (bicgstab(&mut matrix, &x, &gap, goal, job)?, vec![0.0; x.len()]);
        let trial_error = residual(&mut matrix, constant, &trial, &mut trial_gap);
        steps += ROUND;
        plain_until = if trial_error < 0.5 * error { 0 } else { steps + 2 * ROUND };
        if trial_error < error {
            (x, gap, error) = (trial, trial_gap, trial_error);
        }
    }
    Err(no_convergence(steps, error))
}

/// Sets `gap` to what one plain step would add to `x`, and returns its absolute sum.
fn residual(matrix: &mut impl Operator, constant: &[f64], x: &[f64], gap: &mut [f64]) -> f64 {
    matrix(x, gap);
    update(gap, |i, image| constant[i] + image - x[i]);
    sum(gap.len(), |i| gap[i].abs())
}

fn bicgstab(
    matrix: &mut impl Operator,
    start: &[f64],
    start_gap: &[f64],
    goal: f64,
    job: &Job,
) -> Result<Vec<f64>> {
    let n = start.len();
    let mut system = |vector: &[f64], image: &mut [f64]| {
        matrix(vector, image);
        update(image, |i, image| vector[i] - image);
    };
    let (mut x, mut gap, mut direction) = (start.to_vec(), start_gap.to_vec(), start_gap.to_vec());
    let (mut along, mut across) = (vec![0.0; n], vec![0.0; n]);
    let mut agreement = dot(start_gap, &gap);
    for _ in 0..ROUND / 2 {
        job.check()?;
        system(&direction, &mut along);
        let alpha = agreement / dot(start_gap, &along);
        if !alpha.is_finite() {
            break;
        }
        update(&mut gap, |i, gap| gap - alpha * along[i]);
        system(&gap, &mut across);
        let omega = Some(dot(&across, &gap) / dot(&across, &across))
            .filter(|w| w.is_finite())
            .unwrap_or(0.0);
        update(&mut x, |i, x| x + alpha * direction[i] + omega * gap[i]);
        update(&mut gap, |i, gap| gap - omega * across[i]);
        let previous = std::mem::replace(&mut agreement, dot(start_gap, &gap));
        let beta = agreement / previous * alpha / omega;
        if !beta.is_finite() || sum(n, |i| gap[i].abs()) <= goal / 2.0 {
            break;
        }
        update(&mut direction, |i, direction| gap[i] + beta * (direction - omega * along[i]));
    }
    Ok(x)
}
