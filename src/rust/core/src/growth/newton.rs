//! Newton's method for a convex function of very many parameters. Each step is solved by
//! conjugate gradients, so the Hessian is never formed.

use crate::numeric::linalg::dot;
use crate::runtime::prelude::*;
use crate::{Error, Job, Result};

const MOST_STEPS: usize = 200;
const MOST_ROUNDS: usize = 1000;
/// In log likelihood: the point is then a thousandth of a standard error from the best.
const TOLERANCE: f64 = 1e-6;
/// No parameter moves further in one step, as the quadratic model fails far from the point.
const LONGEST_MOVE: f64 = 3.0;

/// Parameters, with the function's value and gradient there.
pub struct Point<Local> {
    pub parameters: Vec<f64>,
    pub value: f64,
    pub gradient: Vec<f64>,
    /// About the inverse of the Hessian's diagonal; zero for a parameter that must not move.
    pub preconditioner: Vec<f64>,
    /// What products with the Hessian need to know of the point.
    pub local: Local,
}

fn moved(from: &[f64], direction: &[f64], length: f64, job: &Job) -> Result<Vec<f64>> {
    from.iter().zip(direction).map(|(from, direction)| from + length * direction).collect_vec(job)
}

/// A convex function, as Newton's method needs it.
pub trait Convex {
    type Local;

    /// Evaluates the function and its gradient.
    fn at(&self, parameters: Vec<f64>, job: &Job) -> Result<Point<Self::Local>>;

    /// The Hessian times `direction`.
    fn hessian_times(&self, local: &Self::Local, direction: &[f64], job: &Job) -> Result<Vec<f64>>;

    /// The inverse of the Hessian times `target`, until the squared residual has shrunk so much.
    fn solve(
        &self,
        point: &Point<Self::Local>,
        target: &[f64],
        shrink: f64,
        job: &Job,
    ) -> Result<Vec<f64>> {
        let preconditioned = |residual: &[f64]| {
            residual
                .iter()
                .zip(&point.preconditioner)
                .map(|(residual, scale)| residual * scale)
                .collect_vec(job)
        };
        let (mut solution, mut residual) =
            (memory::zeroed(target.len(), job)?, memory::copied(target, job)?);
        let mut direction = preconditioned(&residual)?;
        let mut size = dot(&residual, &direction);
        let goal = shrink * size;
        for _ in 0..MOST_ROUNDS {
            job.check()?;
            let product = self.hessian_times(&point.local, &direction, job)?;
            let curvature = dot(&direction, &product);
            if curvature <= 0.0 {
                // Flat, to the last digit.
                return Ok(solution);
            }
            solution = moved(&solution, &direction, size / curvature, job)?;
            residual = moved(&residual, &product, -size / curvature, job)?;
            let next = preconditioned(&residual)?;
            let before = std::mem::replace(&mut size, dot(&residual, &next));
            if size <= goal {
                return Ok(solution);
            }
            direction = moved(&next, &direction, size / before, job)?;
        }
        Err(failure())
    }

    /// Finds the minimum from `start`, or fails to converge.
    fn minimum(&self, start: Vec<f64>, job: &Job) -> Result<Point<Self::Local>> {
        let mut point = self.at(start, job)?;
        for _ in 0..MOST_STEPS {
            let direction = self.solve(&point, &point.gradient, 1e-4, job)?;
            let gain = dot(&direction, &point.gradient);
            // The value is a long sum, and cannot show a gain below its rounding.
            let noise = 1e-12 * point.value.abs();
            if gain < TOLERANCE + noise {
                return self.at(moved(&point.parameters, &direction, -1.0, job)?, job);
            }
            point = self.line_search(&point, &direction, gain, noise, job)?;
        }
        Err(failure())
    }

    /// Steps against `direction`, and halves the step until it meets Armijo's condition.
    fn line_search(
        &self,
        point: &Point<Self::Local>,
        direction: &[f64],
        gain: f64,
        noise: f64,
        job: &Job,
    ) -> Result<Point<Self::Local>> {
        let longest = direction.iter().fold(LONGEST_MOVE, |most, step| step.abs().max(most));
        for halvings in 0..30 {
            let length = LONGEST_MOVE / longest / f64::from(1 << halvings);
            let next = self.at(moved(&point.parameters, direction, -length, job)?, job)?;
            if next.value.is_finite() && next.value <= point.value - 1e-4 * length * gain + noise {
                return Ok(next);
            }
        }
        Err(failure())
    }
}

fn failure() -> Error {
    Error::NoConvergence("The likelihood has no maximum that can be found for this graph.".into())
}
