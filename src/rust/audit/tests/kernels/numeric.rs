use edgewise_audit::{audit, inputs::*};
use edgewise_core::numeric::linalg::{
    End, fixed_point, rightmost_eigenpair, symmetric_eigenpair, symmetric_eigenpairs,
};
use edgewise_core::runtime::prelude::*;

/// Enough entries for a vector to be a large block.
const SIZE: usize = 600;

/// The product with a diagonal matrix that has so many distinct entries between zero and one.
fn diagonal(distinct: usize) -> impl Fn(&[f64], &mut [f64]) {
    move |vector, image| {
        for (at, (cell, x)) in image.iter_mut().zip(vector).enumerate() {
            *cell = x * (at % distinct) as f64 / distinct as f64;
        }
    }
}

#[test]
fn symmetric_eigenproblems() {
    // Thirty distinct eigenvalues need a restart.
    for (distinct, end) in [(5, End::Largest), (30, End::LargestMagnitude)] {
        audit(|| SIZE, |&size, job| symmetric_eigenpairs(diagonal(distinct), size, 2, end, job));
    }
    audit(
        || weights(SIZE),
        |start, job| {
            symmetric_eigenpair(diagonal(5), memory::copied(start, job)?, End::Largest, &[], job)
        },
    );
}

#[test]
fn rightmost_eigenproblem() {
    audit(
        || weights(SIZE),
        |start, job| rightmost_eigenpair(diagonal(12), memory::copied(start, job)?, job),
    );
}

#[test]
fn linear_system() {
    audit(
        || weights(VERTICES),
        |constant, job| {
            fixed_point(diagonal(12), constant, memory::copied(constant, job)?, 999, job)
        },
    );
}
