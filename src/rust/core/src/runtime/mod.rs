//! What every algorithm runs on: errors, cancellation, memory, threads and the processor.

pub mod error;
pub mod escape;
pub mod job;
pub mod memory;
pub mod parallel;
pub(crate) mod prefetch;
pub mod schedule;
pub(crate) mod simd;
