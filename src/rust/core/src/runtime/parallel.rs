//! Parallel sums and searches whose results do not depend on the number of threads.

use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The number of parts into which tasks are cut, whatever the number of threads.
const PARTS: usize = 256;

/// The number of items that one thread handles at a time in a pass over a long array.
pub const BLOCK: usize = 1 << 13;

/// Cuts `0..tasks` into ranges, and adds up the vectors that `part` makes for them along a
/// fixed binary tree.
pub fn sum_vectors(
    tasks: usize,
    job: &Job,
    part: impl Fn(Range<usize>) -> Result<Vec<f64>> + Sync,
) -> Result<Vec<f64>> {
    sum_tree(0..tasks, usual_part_len(tasks), &|range| job.check().and_then(|()| part(range)))
}

pub(crate) fn usual_part_len(tasks: usize) -> usize {
    tasks.div_ceil(PARTS).max(1)
}

/// Splits a range as every sum does. Checkpoints hold sums over such ranges, so this is part of
/// their format.
pub fn halves(range: Range<usize>) -> [Range<usize>; 2] {
    let middle = range.start.midpoint(range.end);
    [range.start..middle, middle..range.end]
}

pub(crate) fn sum_tree(
    tasks: Range<usize>,
    part_len: usize,
    part: &(impl Fn(Range<usize>) -> Result<Vec<f64>> + Sync),
) -> Result<Vec<f64>> {
    if tasks.len() <= part_len {
        return part(tasks);
    }
    let [left, right] = halves(tasks);
    let (left, right) =
        rayon::join(|| sum_tree(left, part_len, part), || sum_tree(right, part_len, part));
    let (mut sum, other) = (left?, right?);
    sum.iter_mut().zip(other).for_each(|(sum, value)| *sum += value);
    Ok(sum)
}

/// The sum of `term(i)` over `0..len`, in one parallel pass with no check for cancellation.
pub fn sum(len: usize, term: impl Fn(usize) -> f64 + Sync) -> f64 {
    sum_by_blocks(len, |block| block.map(&term).sum())
}

/// Cuts `0..len` into ranges of [`BLOCK`], and adds up their `partial_sum`s in order.
pub(crate) fn sum_by_blocks(len: usize, partial_sum: impl Fn(Range<usize>) -> f64 + Sync) -> f64 {
    let block_sum = |block: usize| partial_sum(block * BLOCK..len.min((block + 1) * BLOCK));
    if len <= BLOCK {
        return 0.0 + block_sum(0);
    }
    // The blocks' sums are held on the stack, a round at a time, so that this cannot fail.
    let (blocks, mut sums) = (len.div_ceil(BLOCK), [0.0; PARTS]);
    (0..blocks).step_by(PARTS).fold(0.0, |total, first| {
        let sums = &mut sums[..PARTS.min(blocks - first)];
        sums.par_iter_mut().enumerate().for_each(|(at, sum)| *sum = block_sum(first + at));
        sums.iter().fold(total, |total, sum| total + sum)
    })
}

/// Sets each item to `value(i)`, in one parallel pass with no check for cancellation.
pub fn fill<T: Send>(items: &mut [T], value: impl Fn(usize) -> T + Sync) {
    each_item(items, |index, item| *item = value(index));
}

/// Replaces each item by `value(i, item)`, in one parallel pass with no check for cancellation.
pub fn update(items: &mut [f64], value: impl Fn(usize, f64) -> f64 + Sync) {
    each_item(items, |index, item| *item = value(index, *item));
}

fn each_item<T: Send>(items: &mut [T], visit: impl Fn(usize, &mut T) + Sync) {
    let visit_block = |(block, items): (usize, &mut [T])| {
        (block * BLOCK..).zip(items).for_each(|(index, item)| visit(index, item));
    };
    match items.len() <= BLOCK {
        true => visit_block((0, items)),
        false => items.par_chunks_mut(BLOCK).enumerate().for_each(visit_block),
    }
}

/// Hands the tasks `0..tasks` to one worker per thread, as each becomes free, and returns the
/// workers. Which of them did what is left to chance, so they must be merged exactly.
pub fn for_each_dynamic<W: Send>(
    tasks: usize,
    job: &Job,
    new_worker: impl Fn() -> Result<W> + Sync,
    work: impl Fn(&mut W, usize) -> Result<()> + Sync,
) -> Result<Vec<W>> {
    for_each_range_dynamic(tasks, job, new_worker, |worker, mut range| {
        range.try_for_each(|task| work(worker, task))
    })
}

/// Like [`for_each_dynamic`], but hands out ranges of tasks.
pub(crate) fn for_each_range_dynamic<W: Send>(
    tasks: usize,
    job: &Job,
    new_worker: impl Fn() -> Result<W> + Sync,
    work: impl Fn(&mut W, Range<usize>) -> Result<()> + Sync,
) -> Result<Vec<W>> {
    // Ranges are short at the start, where the heavy tasks tend to be, and at the end.
    let (next, step) = (AtomicUsize::new(0), |at: usize| (at.min(tasks - at) / 16).clamp(1, 256));
    job.begin(tasks);
    let keep_working = |_| {
        let mut worker = new_worker()?;
        let claim = |start: usize| (start < tasks).then(|| start + step(start));
        while let Ok(start) = next.fetch_update(Relaxed, Relaxed, claim) {
            let outcome = work(&mut worker, start..start + step(start));
            let outcome = outcome.and_then(|()| job.advance(step(start)));
            outcome.inspect_err(|_| next.store(tasks, Relaxed))?;
        }
        Ok(worker)
    };
    let threads = rayon::current_num_threads().min(tasks);
    (0..threads).into_par_iter().with_max_len(1).map(keep_working).try_collect_vec(job)
}
