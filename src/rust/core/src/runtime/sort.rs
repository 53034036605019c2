//! A parallel sort that can be cancelled.
//!
//! Quicksort splits a long slice into pieces, with a check of the job before each split, and the
//! standard library sorts the pieces. The splits depend on the items alone, so ties end up in the
//! same order at any number of threads.

use crate::{Job, Result};
use std::cmp::Ordering;

/// The longest slice that one thread sorts without a check.
const PIECE: usize = 1 << 13;
/// The number of items whose median is the pivot.
const SAMPLE: usize = 31;

/// Unstable sorts in place, in O(n log n) time. After an error, the order is unspecified.
pub trait TrySort<T> {
    /// Sorts with a comparison.
    fn try_sort_by(&mut self, job: &Job, compare: impl Fn(&T, &T) -> Ordering + Sync)
    -> Result<()>;

    /// Sorts by a key, which is computed anew for each comparison.
    fn try_sort_by_key<K: Ord>(&mut self, job: &Job, key: impl Fn(&T) -> K + Sync) -> Result<()> {
        self.try_sort_by(job, |a, b| key(a).cmp(&key(b)))
    }

    /// Sorts in increasing order.
    fn try_sort(&mut self, job: &Job) -> Result<()>
    where
        T: Ord,
    {
        self.try_sort_by(job, T::cmp)
    }
}

impl<T: Send> TrySort<T> for [T] {
    fn try_sort_by(
        &mut self,
        job: &Job,
        compare: impl Fn(&T, &T) -> Ordering + Sync,
    ) -> Result<()> {
        quicksort(self, 2 * self.len().max(1).ilog2(), job, &compare)
    }
}

/// Sorts with at most `depth` further levels of splits, a limit that only contrived input reaches.
fn quicksort<T: Send>(
    items: &mut [T],
    depth: u32,
    job: &Job,
    compare: &(impl Fn(&T, &T) -> Ordering + Sync),
) -> Result<()> {
    if items.len() <= PIECE || depth == 0 {
        items.sort_unstable_by(compare);
        return Ok(());
    }
    job.check()?;
    if items.is_sorted_by(|a, b| compare(a, b).is_le()) {
        return Ok(());
    }
    let mut sample: [usize; SAMPLE] = std::array::from_fn(|at| at * items.len() / SAMPLE);
    sample.sort_unstable_by(|&a, &b| compare(&items[a], &items[b]));
    let median = sample[SAMPLE / 2];
    let is_repeated = compare(&items[median], &items[sample[SAMPLE / 2 + 1]]).is_eq();

    items.swap(0, median);
    let (pivot, rest) = items.split_first_mut().expect("the slice is longer than a piece");
    let less = partition(rest, |item| compare(item, pivot).is_lt());
    let equal = match is_repeated {
        true => partition(&mut rest[less..], |item| compare(item, pivot).is_le()),
        false => 0,
    };
    items.swap(0, less);
    let (left, right) = items.split_at_mut(less);
    let (left, right) = rayon::join(
        || quicksort(left, depth - 1, job, compare),
        || quicksort(&mut right[1 + equal..], depth - 1, job, compare),
    );
    left.and(right)
}

/// Moves the items that pass `test` to the front, and counts them. It has no branch to mispredict.
fn partition<T>(items: &mut [T], test: impl Fn(&T) -> bool) -> usize {
    let mut passed = 0;
    for at in 0..items.len() {
        let passes = test(&items[at]);
        items.swap(passed, at);
        passed += usize::from(passes);
    }
    passed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;
    use crate::testing::with_threads;

    fn scrambled(len: u64, distinct: u64) -> Vec<u64> {
        (0..len).map(|at| (at.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 20) % distinct).collect()
    }

    #[test]
    fn agrees_with_the_standard_sort() {
        let ordered = [(0..50_000).collect(), (0..50_000).rev().collect(), vec![]];
        let random = [1, 2, 7, 1000, u64::MAX].map(|distinct| scrambled(50_000, distinct));
        for mut items in ordered.into_iter().chain(random) {
            let mut expected = items.clone();
            expected.sort();
            items.try_sort(&Job::default()).unwrap();
            assert!(items == expected);
        }
    }

    #[test]
    fn ties_do_not_depend_on_the_threads() {
        let sorted = |threads| {
            let mut items = scrambled(50_000, u64::MAX);
            with_threads(threads, || items.try_sort_by_key(&Job::default(), |item| item % 100))
                .map(|()| items)
        };
        assert!(sorted(1) == sorted(4));
    }

    #[test]
    fn stops_when_cancelled() {
        let job = Job::default();
        job.cancel();
        assert_eq!(scrambled(50_000, 99).try_sort(&job), Err(Error::Interrupted));
    }
}
