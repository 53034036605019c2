//! Combining the numeric attributes of vertices or edges that are merged into one.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;

/// How the values of a group become one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Summary {
    Sum,
    Product,
    Min,
    Max,
    Mean,
    Median,
}

/// One summary per group of positions. A NaN in a group is passed on as it is, so that a
/// host's mark for "missing" survives; an empty group has no minimum, mean or the like. It takes
/// linear time, or for medians a sort of each group.
pub fn summarize(
    values: &[f64],
    groups: &Lists,
    summary: Summary,
    missing: f64,
    job: &Job,
) -> Result<Vec<f64>> {
    let of_group = |sorted: &mut Vec<f64>, group: usize| {
        let members = groups.get(group).iter().map(|&member| values[member as usize]);
        if let Some(nan) = members.clone().find(|value| value.is_nan()) {
            return Ok(nan);
        }
        let count = members.len();
        Ok(match summary {
            Summary::Sum => members.fold(0.0, |sum, value| sum + value),
            Summary::Product => members.product(),
            _ if count == 0 => missing,
            Summary::Min => members.fold(f64::INFINITY, f64::min),
            Summary::Max => members.fold(f64::NEG_INFINITY, f64::max),
            Summary::Mean => members.sum::<f64>() / count as f64,
            Summary::Median => {
                sorted.clear();
                sorted.try_extend(members, job)?;
                sorted.try_sort_by(job, f64::total_cmp)?;
                sorted[(count - 1) / 2].midpoint(sorted[count / 2])
            }
        })
    };
    let mut summaries = memory::zeroed(groups.len(), job)?;
    summaries.par_iter_mut().enumerate().try_for_each_init(Vec::new, |sorted, (group, slot)| {
        job.check_at(group)?;
        of_group(sorted, group).map(|value| *slot = value)
    })?;
    Ok(summaries)
}

/// The sum of each run of `width` values, in linear time. A run is the end of one block and the
/// start of the next, so nothing is subtracted, and a huge value leaves no trace behind it.
pub fn window_sums(values: &[f64], width: usize, job: &Job) -> Result<Vec<f64>> {
    let mut sums = memory::copied(values, job)?;
    for (number, block) in sums.chunks_exact_mut(width).enumerate() {
        (1..width).rev().for_each(|place| block[place - 1] += block[place]);
        let mut head = 0.0;
        for (sum, value) in block[1..].iter_mut().zip(&values[(number + 1) * width..]) {
            head += value;
            *sum += head;
        }
    }
    sums.truncate(values.len() + 1 - width);
    Ok(sums)
}
