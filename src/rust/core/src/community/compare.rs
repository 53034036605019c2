//! How alike two partitions of the same vertices are.

use crate::runtime::escape::LongSort;

/// The measures of how alike two partitions are.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Agreement {
    /// Meilă's variation of information, in nats.
    pub variation: f64,
    /// Mutual information over the mean of the two entropies.
    pub shared_information: f64,
    /// Van Dongen's distance of each partition from the other.
    pub projections: [f64; 2],
    pub rand: f64,
    pub adjusted_rand: f64,
}

/// Labels are below the number of vertices.
pub fn compare(first: &[u32], second: &[u32]) -> Agreement {
    let mut pairs: Vec<[u32; 2]> = first.iter().zip(second).map(|(&a, &b)| [a, b]).collect();
    pairs.long_sort();
    let n = pairs.len() as f64;
    let mut sizes = [vec![0.0; pairs.len()], vec![0.0; pairs.len()]];
    let (mut overlaps, mut cells) = (sizes.clone(), Vec::new());
    for run in pairs.chunk_by(|a, b| a == b) {
        cells.push(run.len() as f64);
        for (side, label) in run[0].into_iter().enumerate() {
            sizes[side][label as usize] += run.len() as f64;
            overlaps[side][label as usize] =
                f64::max(overlaps[side][label as usize], run.len() as f64);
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
    Agreement {
        variation,
        shared_information: if variation > 0.0 {
            (1.0 - variation / separate).max(0.0)
        } else {
            1.0
        },
        projections: overlaps.map(|best| n - best.iter().sum::<f64>()),
        rand: 1.0 - (a + b - 2.0 * both) / all,
        adjusted_rand: (both - a * b / all) / ((a + b) / 2.0 - a * b / all),
    }
}
