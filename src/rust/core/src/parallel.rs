//! Parallel sums whose rounding does not depend on the number of threads.

use crate::{Job, Result};
use rayon::prelude::*;
use std::ops::Range;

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
    sum_tree(0..tasks, tasks.div_ceil(PARTS).max(1), &|range| {
        job.check().and_then(|()| part(range))
    })
}

fn sum_tree(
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
    let block_sum = |block: usize| (block * BLOCK..len.min((block + 1) * BLOCK)).map(&term).sum();
    let sums: Vec<f64> = (0..len.div_ceil(BLOCK)).into_par_iter().map(block_sum).collect();
    sums.iter().fold(0.0, |total, sum| total + sum)
}

/// Sets each item to `value(i)`.
pub fn fill<T: Send>(items: &mut [T], value: impl Fn(usize) -> T + Sync) {
    items.par_chunks_mut(BLOCK).enumerate().for_each(|(block, items)| {
        (block * BLOCK..).zip(items).for_each(|(index, item)| *item = value(index));
    });
}

/// Replaces each item by `value(i, item)`.
pub fn update(items: &mut [f64], value: impl Fn(usize, f64) -> f64 + Sync) {
    items.par_chunks_mut(BLOCK).enumerate().for_each(|(block, items)| {
        (block * BLOCK..).zip(items).for_each(|(index, item)| *item = value(index, *item));
    });
}
