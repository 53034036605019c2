//! The order and the extent of times.

use crate::collections::order_by_key;
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;

/// An integer that sorts as the time does.
#[inline]
pub fn time_key(time: f64) -> u64 {
    // Adding zero turns -0 into 0.
    let bits = (time + 0.0).to_bits();
    if time < 0.0 { !bits } else { bits | 1 << 63 }
}

/// The least and the greatest of the finite times, in one pass.
pub fn finite_range(times: &[f64]) -> Option<(f64, f64)> {
    // Plain comparisons in separate lanes become vector instructions; `min` and `max` would not.
    const LANES: usize = 8;
    let (mut least, mut most) = ([f64::INFINITY; LANES], [f64::NEG_INFINITY; LANES]);
    let mut include = |times: &[f64]| {
        for ((least, most), &time) in least.iter_mut().zip(&mut most).zip(times) {
            let time = if time.abs() < f64::INFINITY { time } else { f64::NAN };
            *least = if time < *least { time } else { *least };
            *most = if time > *most { time } else { *most };
        }
    };
    let mut chunks = times.chunks_exact(LANES);
    chunks.by_ref().for_each(&mut include);
    include(chunks.remainder());
    let least = least.into_iter().fold(f64::INFINITY, f64::min);
    let most = most.into_iter().fold(f64::NEG_INFINITY, f64::max);
    (least <= most).then_some((least, most))
}

/// The rows in order of their keys and ties in their own order; `None` if they already are.
/// It takes O(k log k) time for k rows.
pub fn time_order(keys: &[u64], job: &Job) -> Result<Option<Vec<u32>>> {
    if keys.is_sorted() {
        return Ok(None);
    }
    // Days and whole seconds differ in few bits. Then they can be counted, or else key and row
    // share one word, which sorts much faster than a pair.
    let least = keys.iter().copied().min().unwrap_or_default();
    let varying = keys.iter().fold(0, |bits, key| bits | (key - least));
    let shift = varying.trailing_zeros();
    if varying >> shift < keys.len() as u64 {
        let ranks = keys.par_iter().map(|key| ((key - least) >> shift) as u32).collect_vec(job)?;
        return order_by_key(&ranks, job).map(Some);
    }
    let row_bits = usize::BITS - keys.len().leading_zeros();
    if (varying >> shift).leading_zeros() >= row_bits {
        let pack = |(row, key): (usize, &u64)| (key - least) >> shift << row_bits | row as u64;
        let mut packed = keys.par_iter().enumerate().map(pack).collect_vec(job)?;
        packed.try_sort(job)?;
        let row = |word: &u64| (word & ((1 << row_bits) - 1)) as u32;
        return packed.par_iter().map(row).collect_vec(job).map(Some);
    }
    let mut pairs = keys.iter().copied().zip(0..).collect_vec(job)?;
    pairs.try_sort(job)?;
    pairs.into_iter().map(|pair| pair.1).collect_vec(job).map(Some)
}

/// The rows in order of their times, and ties in their own order.
pub fn rows_by_time(times: &[f64], job: &Job) -> Result<Vec<u32>> {
    let keys = times.iter().map(|&time| time_key(time)).collect_vec(job)?;
    time_order(&keys, job)?.map_or_else(|| (0..times.len() as u32).collect_vec(job), Ok)
}
