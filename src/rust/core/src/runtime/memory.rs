//! Allocation that is charged to a job, and fails with an error where Rust's own would abort.
//!
//! Every buffer whose size follows the input comes from here or grows through the traits of
//! [`prelude`](super::prelude). Each allocation is also a check for cancellation, so a short
//! series of passes that each fill a new array needs no other check.

use super::budget::{free_bytes_for, reclaim_for, spare_after, too_large};
pub use super::budget::{reclaim_with, set_exhausted};
pub use super::growable::{Growable, reserve};
use super::growable::{TryExtend, TryPush};
use super::job::Charge;
pub use super::system_memory::free_bytes;
use crate::{Job, Result};
use bytemuck::Zeroable;
use rayon::prelude::*;

/// So little is soon computed, and then refused when it is allocated.
const UNCHECKED_BYTES: f64 = 64e6;

/// Fails unless `bytes` more bytes would fit in memory, and takes nothing.
///
/// It refuses a result that is too large before the work for it starts. The size is a float so
/// that callers can multiply without overflow.
pub fn check_bytes(bytes: f64) -> Result<()> {
    if bytes < UNCHECKED_BYTES {
        return Ok(());
    }
    spare_after(bytes, free_bytes_for(bytes))?;
    Vec::<u8>::new().try_reserve_exact(bytes as usize).map_err(|_| too_large(bytes, None))
}

/// As [`check_bytes`], for a result with `count` parts of up to `most_bytes` whose sizes only the
/// work shows. It works out `bytes_of` a few parts, and refuses only if even a cautious estimate
/// does not fit: one without the largest of those, and then halved.
pub fn check_by_sample(
    count: usize,
    most_bytes: f64,
    mut bytes_of: impl FnMut(usize) -> Result<f64>,
) -> Result<()> {
    const MOST_SAMPLED: usize = 128;
    if count as f64 * most_bytes < UNCHECKED_BYTES {
        return Ok(());
    }
    let mut sizes = Vec::new();
    for taken in 1..=MOST_SAMPLED.min(count / 64) {
        // Multiples of the golden ratio spread evenly, and follow no period of the graph.
        let place = (taken as f64 * 0.618_033_988_749_895).fract();
        sizes.push(bytes_of((place * count as f64) as usize)?);
        if taken >= 8 && taken.is_power_of_two() {
            sizes.sort_by(f64::total_cmp);
            let mean = sizes[..taken - 4].iter().sum::<f64>() / taken as f64;
            check_bytes(mean * count as f64 / 2.0)?;
        }
    }
    Ok(())
}

/// Charges a block of `len` items, and makes it with `allocate`.
#[inline]
fn charged<T>(len: usize, job: &Job, allocate: impl Fn() -> Option<Vec<T>>) -> Result<Vec<T>> {
    let bytes = len.saturating_mul(size_of::<T>());
    if bytes > 0 {
        job.charge(Charge::Block(bytes))?;
    }
    allocate().map_or_else(|| retried(bytes as f64, allocate), Ok)
}

/// Tries once more what the allocator has refused. Outside Linux, that is the only sign of a shortage.
#[cold]
pub(super) fn retried<T>(bytes: f64, allocate: impl FnOnce() -> Option<T>) -> Result<T> {
    reclaim_for(bytes);
    allocate().ok_or_else(|| too_large(bytes, None))
}

/// An empty vector that holds `capacity` items without growing.
#[inline]
pub fn with_capacity<T>(capacity: usize, job: &Job) -> Result<Vec<T>> {
    charged(capacity, job, || {
        let mut items = Vec::new();
        items.try_reserve_exact(capacity).ok().map(|()| items)
    })
}

/// A vector of `len` copies of `value`.
#[inline]
pub fn filled<T: Clone>(value: T, len: usize, job: &Job) -> Result<Vec<T>> {
    // The system takes a second to provide a few gigabytes of new memory.
    let block = (4_usize << 20).div_ceil(size_of::<T>().max(1));
    let mut items = with_capacity(len, job)?;
    while len - items.len() > block {
        job.check()?;
        items.resize(items.len() + block, value.clone());
    }
    items.resize(len, value);
    Ok(items)
}

/// A vector of `len` zeros, or of `false`. The system provides only the pages that get used.
#[inline]
pub fn zeroed<T: Zeroable>(len: usize, job: &Job) -> Result<Vec<T>> {
    charged(len, job, || bytemuck::allocation::try_zeroed_vec(len).ok())
}

/// A copy of the items.
#[inline]
pub fn copied<T: Clone>(items: &[T], job: &Job) -> Result<Vec<T>> {
    let mut copy = with_capacity(items.len(), job)?;
    copy.extend_from_slice(items);
    Ok(copy)
}

/// Fallible `collect`.
pub trait CollectVec: Iterator + Sized {
    /// Collects the items. It checks for cancellation only when it allocates, so items that take
    /// long to make belong in [`Self::try_collect_vec`].
    #[inline]
    fn collect_vec(self, job: &Job) -> Result<Vec<Self::Item>> {
        let mut items = with_capacity(self.size_hint().0, job)?;
        items.try_extend(self, job)?;
        Ok(items)
    }

    /// Collects the values up to the first error, with a check for cancellation every 4,096.
    #[inline]
    fn try_collect_vec<T, E: From<crate::Error>>(self, job: &Job) -> std::result::Result<Vec<T>, E>
    where
        Self: Iterator<Item = std::result::Result<T, E>>,
    {
        let mut items = with_capacity(self.size_hint().0, job)?;
        for item in self {
            job.check_at(items.len())?;
            items.try_push(item?, job)?;
        }
        Ok(items)
    }
}

impl<I: Iterator> CollectVec for I {}

/// Fallible `collect` for parallel iterators whose length is known.
pub trait ParallelCollectVec: IndexedParallelIterator {
    /// Collects the items, with one check for cancellation beforehand.
    fn collect_vec(self, job: &Job) -> Result<Vec<Self::Item>> {
        let mut items = with_capacity(self.len(), job)?;
        self.collect_into_vec(&mut items);
        Ok(items)
    }

    /// Collects the values, or returns the first error. Meant for a few large items, such as the
    /// results of blocks of work: every item is made, even after an error.
    fn try_collect_vec<T: Send, E: From<crate::Error> + Send>(
        self,
        job: &Job,
    ) -> std::result::Result<Vec<T>, E>
    where
        Self: IndexedParallelIterator<Item = std::result::Result<T, E>>,
    {
        self.collect_vec(job)?.into_iter().try_collect_vec(job)
    }
}

impl<I: IndexedParallelIterator> ParallelCollectVec for I {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    #[test]
    fn refuses_what_no_machine_holds() {
        let job = &Job::default();
        assert!(matches!(filled(0u64, 1 << 50, job), Err(Error::TooLarge(_))));
        assert!(matches!(zeroed::<u64>(1 << 50, job), Err(Error::TooLarge(_))));
        assert!(matches!((0..usize::MAX).collect_vec(job), Err(Error::TooLarge(_))));
        assert!(matches!(with_capacity::<u64>(usize::MAX, job), Err(Error::TooLarge(_))));
        assert!(matches!(check_bytes(1e18), Err(Error::TooLarge(_))));
    }

    #[test]
    fn a_sample_refuses_what_is_large_throughout_but_not_for_a_few_large_parts() {
        let check = |size: fn(usize) -> f64| check_by_sample(100_000, 1e15, |part| Ok(size(part)));
        assert!(matches!(check(|_| 1e10), Err(Error::TooLarge(_))));
        assert_eq!(check(|part| if part % 1000 == 803 { 1e15 } else { 1.0 }), Ok(()));
    }

    #[test]
    fn grants_ordinary_sizes() {
        let job = &Job::default();
        assert_eq!(filled(7, 3, job), Ok(vec![7, 7, 7]));
        assert!(filled(7u8, (8 << 20) + 1, job) == Ok(vec![7; (8 << 20) + 1]));
        assert_eq!(zeroed(2, job), Ok(vec![0.0, 0.0]));
        assert_eq!((1..40).filter(|item| item % 13 == 0).collect_vec(job), Ok(vec![13, 26, 39]));
        assert_eq!((1..4).into_par_iter().collect_vec(job), Ok(vec![1, 2, 3]));
    }

    #[test]
    fn collecting_results_gives_the_first_error() {
        let job = &Job::default();
        let item = |at: u32| if at < 2 { Ok(at) } else { Err(Error::Invalid(at.to_string())) };
        assert_eq!((0..9).map(item).try_collect_vec(job), item(2).map(|_| vec![]));
        assert_eq!((0..9).into_par_iter().map(item).try_collect_vec(job), item(2).map(|_| vec![]));
    }
}
