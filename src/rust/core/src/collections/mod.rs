//! Containers for ids, and helpers for slices.

pub(crate) mod bits;
pub(crate) mod disjoint_sets;
mod lists;
mod parallel_lists;
pub(crate) mod ranked;
pub mod slices;

pub use lists::Lists;
pub(crate) use lists::order_by_key;
pub(crate) use parallel_lists::collect_lists;

/// Stands for "no vertex" or "no edge" in arrays of ids.
pub const NONE: u32 = u32::MAX;
