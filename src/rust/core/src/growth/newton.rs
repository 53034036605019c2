//! Newton's method for a convex function of very many parameters. Each step is solved by
//! conjugate gradients, so the Hessian is never formed.

use crate::numeric::linalg::dot;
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
    pub scales: Vec<f64>,
    pub local: Local,
}

fn moved(from: &[f64], way: &[f64], length: f64) -> Vec<f64> {
    from.iter().zip(way).map(|(from, way)| from + length * way).collect()
}

/// A convex function, as Newton's method needs it.
pub trait Convex {
    type Local;

    fn at(&self, parameters: Vec<f64>) -> Point<Self::Local>;

    /// The Hessian times `way`.
    fn curvature(&self, local: &Self::Local, way: &[f64]) -> Vec<f64>;

    /// The inverse of the Hessian times `target`, until the squared residual has shrunk so much.
    fn solve(
        &self,
        point: &Point<Self::Local>,
        target: &[f64],
        shrink: f64,
        job: &Job,
    ) -> Result<Vec<f64>> {
        let scaled = |rest: &[f64]| -> Vec<f64> {
            rest.iter().zip(&point.scales).map(|(rest, scale)| rest * scale).collect()
        };
        let (mut solution, mut rest) = (vec![0.0; target.len()], target.to_vec());
        let mut way = scaled(&rest);
        let mut size = dot(&rest, &way);
        let goal = shrink * size;
        for _ in 0..MOST_ROUNDS {
            job.check()?;
            let bent = self.curvature(&point.local, &way);
            let bend = dot(&way, &bent);
            if bend <= 0.0 {
                // Flat, to the last digit.
                return Ok(solution);
            }
            (solution, rest) =
                (moved(&solution, &way, size / bend), moved(&rest, &bent, -size / bend));
            let next = scaled(&rest);
            let before = std::mem::replace(&mut size, dot(&rest, &next));
            if size <= goal {
                return Ok(solution);
            }
            way = moved(&next, &way, size / before);
        }
        Err(failure())
    }

    fn minimum(&self, start: Vec<f64>, job: &Job) -> Result<Point<Self::Local>> {
        let mut point = self.at(start);
        for _ in 0..MOST_STEPS {
            let way = self.solve(&point, &point.gradient, 1e-4, job)?;
            let gain = dot(&way, &point.gradient);
            // The value is a long sum, and cannot show a gain below its rounding.
            let noise = 1e-12 * point.value.abs();
            if gain < TOLERANCE + noise {
                return Ok(self.at(moved(&point.parameters, &way, -1.0)));
            }
            let longest = way.iter().fold(LONGEST_MOVE, |most, step| step.abs().max(most));
            let lengths = (0..30).map(|halvings| LONGEST_MOVE / longest / f64::from(1 << halvings));
            point = lengths
                .map(|length| (length, self.at(moved(&point.parameters, &way, -length))))
                .find(|(length, next)| {
                    next.value.is_finite()
                        && next.value <= point.value - 1e-4 * length * gain + noise
                })
                .ok_or_else(failure)?
                .1;
        }
        Err(failure())
    }
}

fn failure() -> Error {
    Error::NoConvergence("The likelihood has no maximum that can be found for this graph.".into())
}
