//! Random subsets of a range, in time that depends only on the size of the subset.
//!
//! The gaps between numbers that are each kept independently are geometric, so they can be drawn
//! directly (Batagelj and Brandes 2005).

use crate::rng::{Rng, stream};
use crate::runtime::prelude::*;
use crate::{Job, Result, ensure};
use rand::RngExt;
use rand_distr::Exp1;
use rayon::prelude::*;
use std::ops::Range;

/// About so many numbers are drawn by one thread at a time.
const PART: f64 = 65536.0;

/// How the size of a random subset is decided.
#[derive(Debug, Clone, Copy)]
pub enum Amount {
    /// Each number is kept with this probability.
    Probability(f64),
    /// All subsets of this size are equally likely.
    Exactly(u64),
}

impl Amount {
    /// The expected size of a subset of `count` numbers.
    pub fn expected_of(self, count: u64) -> f64 {
        match self {
            Self::Probability(probability) => probability * count as f64,
            Self::Exactly(size) => size as f64,
        }
    }
}

/// Draws some of the numbers below `count`, in increasing order and in time linear in how many.
///
/// # Errors
/// If more than `count` are asked for.
pub fn subset(count: u64, amount: Amount, rng: &mut Rng, job: &Job) -> Result<Vec<u64>> {
    memory::check_bytes(18.0 * amount.expected_of(count))?;
    let size = match amount {
        Amount::Probability(probability) => return keep_each(count, probability, rng, job),
        Amount::Exactly(size) => size,
    };
    ensure!(size <= count, "Cannot choose {size} of {count}.");
    // Given its size, a Bernoulli sample is uniform, and it stays so when it is thinned at random.
    let generous = size as f64 + 3.0 * (size as f64).sqrt();
    loop {
        let mut kept = keep_each(count, (generous / count as f64).min(1.0), rng, job)?;
        if let Some(surplus) = kept.len().checked_sub(size as usize) {
            charge_index_sample(kept.len(), surplus, job)?;
            rand::seq::index::sample(rng, kept.len(), surplus).iter().for_each(|i| kept[i] = count);
            kept.retain(|&number| number < count);
            return Ok(kept);
        }
    }
}

/// Charges the memory that `rand::seq::index::sample` takes to draw `amount` of `len` indices.
pub(super) fn charge_index_sample(len: usize, amount: usize, job: &Job) -> Result<()> {
    // It shuffles all indices unless there are hundreds for each that it draws, and else hashes.
    let amount = amount.min(len);
    job.charge_estimate(4 * len.min(300 * amount) + 40 * amount)
}

/// Keeps each number below `count` with this probability.
fn keep_each(count: u64, probability: f64, rng: &mut Rng, job: &Job) -> Result<Vec<u64>> {
    let part_count = (probability * count as f64 / PART).ceil() as usize;
    if part_count <= 1 {
        return keep_within(0..count, probability, rng, job);
    }
    let (seed, len) = (rng.random(), count.div_ceil(part_count as u64));
    let parts = (0..part_count).into_par_iter().map(|part| {
        let range = part as u64 * len..count.min((part as u64 + 1) * len);
        job.check()?;
        keep_within(range, probability, &mut stream(seed, part), job)
    });
    let parts = parts.try_collect_vec(job)?;
    let mut kept = memory::with_capacity(parts.iter().map(Vec::len).sum(), job)?;
    for part in parts {
        job.check()?;
        kept.extend(part);
    }
    Ok(kept)
}

fn keep_within(
    mut range: Range<u64>,
    probability: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u64>> {
    if probability <= 0.0 {
        return Ok(Vec::new());
    }
    let gaps = Gaps::new(probability);
    std::iter::from_fn(|| range.nth(gaps.draw(rng))).collect_vec(job)
}

/// The geometric distribution: the number of failures before a success.
#[derive(Debug, Clone, Copy)]
pub(super) struct Gaps(f64);

impl Gaps {
    /// For a probability of success above zero.
    pub fn new(probability: f64) -> Self {
        Self(-1.0 / (-probability).ln_1p())
    }

    #[inline]
    pub fn draw(self, rng: &mut Rng) -> usize {
        (rng.sample::<f64, _>(Exp1) * self.0) as usize
    }
}
