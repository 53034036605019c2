//! The order and the extent of times.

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

/// The least and the greatest of the finite times.
pub fn finite_range(times: &[f64]) -> Option<(f64, f64)> {
    let finite = times.iter().filter(|time| time.is_finite());
    // Plain comparisons are much faster than `min` and `max`, which must mind NaN.
    let (least, most) = finite.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), &time| {
        (if time < least { time } else { least }, if time > most { time } else { most })
    });
    (least <= most).then_some((least, most))
}

/// The rows in order of their keys and ties in their own order; `None` if they already are.
/// It takes O(k log k) time for k rows.
pub fn time_order(keys: &[u64], job: &Job) -> Result<Option<Vec<u32>>> {
    if keys.is_sorted() {
        return Ok(None);
    }
    // Days and whole seconds differ in few bits. Then key and row share one word, which sorts
    // much faster than a pair.
    let least = keys.iter().copied().min().unwrap_or_default();
    let varying = keys.iter().fold(0, |bits, key| bits | (key - least));
    let shift = varying.trailing_zeros();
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
