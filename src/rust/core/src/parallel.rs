//! Parallel sums and searches whose results do not depend on the number of threads.

use crate::graph::Lists;
use crate::{Job, Result, escape};
use rayon::prelude::*;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The number of parts into which tasks are cut, whatever the number of threads.
const PARTS: usize = 256;

/// Items that one thread handles at a time in a pass over a long array.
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

pub(crate) fn sum_tree(
    tasks: Range<usize>,
    part_len: usize,
    part: &(impl Fn(Range<usize>) -> Result<Vec<f64>> + Sync),
) -> Result<Vec<f64>> {
    if tasks.len() <= part_len {
        return part(tasks);
    }
    let middle = tasks.start.midpoint(tasks.end);
    let (left, right) = rayon::join(
        || sum_tree(tasks.start..middle, part_len, part),
        || sum_tree(middle..tasks.end, part_len, part),
    );
    let (mut sum, other) = (left?, right?);
    sum.iter_mut().zip(other).for_each(|(sum, value)| *sum += value);
    Ok(sum)
}

/// The sum of `term(i)` over `0..len`.
pub fn sum(len: usize, term: impl Fn(usize) -> f64 + Sync) -> f64 {
    let block_sum =
        |block: usize| -> f64 { (block * BLOCK..len.min((block + 1) * BLOCK)).map(&term).sum() };
    if len <= BLOCK {
        return 0.0 + block_sum(0);
    }
    let sums: Vec<f64> = (0..len.div_ceil(BLOCK)).into_par_iter().map(block_sum).collect();
    sums.iter().fold(0.0, |total, sum| total + sum)
}

/// Sets each item to `value(i)`.
pub fn fill<T: Send>(items: &mut [T], value: impl Fn(usize) -> T + Sync) {
    each_item(items, |index, item| *item = value(index));
}

/// Replaces each item by `value(i, item)`.
pub fn update(items: &mut [f64], value: impl Fn(usize, f64) -> f64 + Sync) {
    each_item(items, |index, item| *item = value(index, *item));
}

fn each_item<T: Send>(items: &mut [T], visit: impl Fn(usize, &mut T) + Sync) {
    let visit_block = |(block, items): (usize, &mut [T])| {
        escape::point();
        (block * BLOCK..).zip(items).for_each(|(index, item)| visit(index, item));
    };
    match items.len() <= BLOCK {
        true => visit_block((0, items)),
        false => items.par_chunks_mut(BLOCK).enumerate().for_each(visit_block),
    }
}

/// Hands the tasks `0..tasks` to one worker per thread, as each becomes free, and returns the
/// workers. Which of them did what is left to chance, so they must be merged exactly.
pub fn share_out<W: Send>(
    tasks: usize,
    job: &Job,
    new_worker: impl Fn() -> Result<W> + Sync,
    work: impl Fn(&mut W, usize) -> Result<()> + Sync,
) -> Result<Vec<W>> {
    share_ranges(tasks, job, new_worker, |worker, mut range| {
        range.try_for_each(|task| work(worker, task))
    })
}

fn share_ranges<W: Send>(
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
    (0..threads).into_par_iter().with_max_len(1).map(keep_working).collect()
}

/// The lists that tasks add, in the order of the tasks. A task stops adding at `limit`; unless
/// that is `usize::MAX`, tasks run in turn, so that none does more than is wanted.
pub fn collect_lists<W: Send>(
    tasks: usize,
    limit: usize,
    job: &Job,
    new_worker: impl Fn() -> Result<W> + Sync,
    work: impl Fn(&mut W, usize, &mut Lists) -> Result<()> + Sync,
) -> Result<Lists> {
    let mut all = Lists::default();
    if limit < usize::MAX {
        let mut worker = new_worker()?;
        for task in 0..tasks {
            if all.len() < limit {
                job.check().and_then(|()| work(&mut worker, task, &mut all))?;
            }
        }
        return Ok(all);
    }
    let new_worker = || Ok((new_worker()?, Vec::new()));
    let workers = share_ranges(tasks, job, new_worker, |(worker, parts), range| {
        let mut found = Lists::default();
        range.clone().try_for_each(|task| work(worker, task, &mut found))?;
        parts.push((range.start, found));
        Ok(())
    })?;
    let mut parts: Vec<_> = workers.into_iter().flat_map(|worker| worker.1).collect();
    parts.sort_unstable_by_key(|part| part.0);
    parts.into_iter().try_for_each(|part| all.append(&part.1))?;
    Ok(all)
}
