//! Iterative solvers that see a matrix only through its product with a vector.
//!
//! Each one checks the residual of its answer, and sums in an order that does not depend on the
//! number of threads.

mod arnoldi;
mod basis;
mod dense;
mod fixed_point;
mod lanczos;

pub use arnoldi::rightmost_eigenpair;
pub(crate) use basis::{dot, sum_over_pairs};
pub use fixed_point::{GOOD_GAIN, TRIAL_STEPS, fixed_point};
pub use lanczos::{End, symmetric_eigenpair, symmetric_eigenpairs};

use crate::Error;
use crate::runtime::parallel;

/// The residual at which a solver stops, relative to the size of the problem.
pub(crate) const TOLERANCE: f64 = 1e-12;

/// Writes the product of a matrix and its first argument into its second. The solvers check their
/// job between products.
pub trait Operator: FnMut(&[f64], &mut [f64]) {}

impl<T: FnMut(&[f64], &mut [f64])> Operator for T {}

/// An eigenvalue, and an eigenvector of length one.
#[derive(Debug, Clone)]
pub struct Eigenpair {
    pub value: f64,
    pub vector: Vec<f64>,
}

/// Scales a vector to length one, unless it is zero, and returns its former length.
fn normalize(vector: &mut [f64]) -> f64 {
    let length = dot(vector, vector).sqrt();
    if length > 0.0 {
        let scale = length.recip();
        parallel::update(vector, |_, x| x * scale);
    }
    length
}

/// The length of `image - value * vector`.
fn residual(image: &[f64], value: f64, vector: &[f64]) -> f64 {
    parallel::sum(image.len(), |i| (image[i] - value * vector[i]).powi(2)).sqrt()
}

fn no_convergence(steps: usize, residual: f64) -> Error {
    Error::NoConvergence(format!(
        "The solver did not converge: after {steps} steps its residual is {residual:.1e}."
    ))
}
