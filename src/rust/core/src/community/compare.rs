//! How alike two partitions of the same vertices are.

use crate::runtime::prelude::*;
use crate::{Job, Result};

/// The measures of how alike two partitions are.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Agreement {
    /// Meilă's variation of information, in nats.
    pub variation: f64,
    /// Mutual information over the mean of the two entropies.
    pub shared_information: f64,
    /// Van Dongen's distance of each partition from the other.
    pub projections: [f64; 2],
    /// The fraction of pairs of vertices on which the partitions agree.
    pub rand: f64,
    /// Hubert and Arabie's correction of the Rand index for random agreement.
    pub adjusted_rand: f64,
}

/// Compares two partitions of n vertices, in O(n log n) time.
///
/// # Panics
/// If a label is not below the number of vertices.
pub fn compare(first: &[u32], second: &[u32], job: &Job) -> Result<Agreement> {
    let n = first.len() as f64;
    let counts = [first, second].map(|labels| labels.iter().max().map_or(0, |&it| it as usize + 1));
    let zeros = |side: usize| memory::zeroed::<f64>(counts[side], job);
    let (mut sizes, mut overlaps, mut cells) =
        ([zeros(0)?, zeros(1)?], [zeros(0)?, zeros(1)?], Vec::new());
    for (labels, size) in contingency_table(first, second, counts, job)? {
        cells.try_push(size, job)?;
        for (side, label) in labels.into_iter().enumerate() {
            sizes[side][label as usize] += size;
            overlaps[side][label as usize] = overlaps[side][label as usize].max(size);
        }
    }
    let entropy = |counts: &[f64]| {
        counts.iter().filter(|&&x| x > 0.0).fold(0.0, |sum, x| sum + x / n * (n / x).ln())
    };
    let together = |counts: &[f64]| counts.iter().map(|x| x * (x - 1.0) / 2.0).sum::<f64>();
    let (separate, joint) = (entropy(&sizes[0]) + entropy(&sizes[1]), entropy(&cells));
    let [a, b, both, all] = [&sizes[0][..], &sizes[1], &cells, &[n]].map(together);
    // Rounding must not make equal partitions differ.
    let variation = if a == both && b == both { 0.0 } else { 2.0 * joint - separate };
    Ok(Agreement {
        variation,
        shared_information: if variation > 0.0 {
            (1.0 - variation / separate).max(0.0)
        } else {
            1.0
        },
        projections: overlaps.map(|best| n - best.iter().sum::<f64>()),
        rand: 1.0 - (a + b - 2.0 * both) / all,
        adjusted_rand: (both - a * b / all) / ((a + b) / 2.0 - a * b / all),
    })
}

/// Each pair of labels that some vertex has, in order, with the number of those vertices. The
/// labels of each partition are below its count.
fn contingency_table(
    first: &[u32],
    second: &[u32],
    [rows, columns]: [usize; 2],
    job: &Job,
) -> Result<Vec<([u32; 2], f64)>> {
    let pairs = first.iter().zip(second).map(|(&a, &b)| [a, b]);
    if rows.saturating_mul(columns) <= first.len() {
        let mut table = memory::zeroed::<u32>(rows * columns, job)?;
        pairs.for_each(|[a, b]| table[a as usize * columns + b as usize] += 1);
        let labels_at = |cell: usize| [cell / columns, cell % columns].map(|label| label as u32);
        let used = table.into_iter().enumerate().filter(|&(_, size)| size > 0);
        return used.map(|(cell, size)| (labels_at(cell), f64::from(size))).collect_vec(job);
    }
    let mut pairs = pairs.collect_vec(job)?;
    pairs.try_sort_by_key(job, |&[a, b]| u64::from(a) << 32 | u64::from(b))?;
    pairs.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as f64)).collect_vec(job)
}
