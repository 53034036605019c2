//! What every algorithm runs on: errors, cancellation, memory, threads and the processor.

mod budget;
pub mod error;
mod growable;
pub mod job;
pub mod memory;
pub mod parallel;
pub(crate) mod prefetch;
pub mod schedule;
pub(crate) mod simd;
mod sort;
mod system_memory;
mod work_meter;
pub(crate) mod workspace;

/// Fallible allocation, and cancellable sorts and loops, for `use crate::runtime::prelude::*`.
pub mod prelude {
    pub use super::growable::{TryExtend, TryPush};
    pub use super::memory::{self, CollectVec, ParallelCollectVec};
    pub use super::sort::TrySort;
    pub use super::work_meter::WorkMeter;
}
