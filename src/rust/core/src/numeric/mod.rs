//! Numerical methods: iterative linear algebra, and linear programs.

pub mod linalg;
pub(crate) mod linear_program;

/// The greatest power of two that is at most `value`, which must be positive and normal. Scaling by
/// one is exact.
pub(crate) fn power_of_two_below(value: f64) -> f64 {
    f64::from_bits(value.to_bits() & f64::INFINITY.to_bits())
}
