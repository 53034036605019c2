//! Numerical methods: iterative linear algebra, and linear programs.

pub mod linalg;
pub(crate) mod linear_program;
