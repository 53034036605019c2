//! The order of a sum over searches, fixed by the input alone.
//!
//! Batches of sources are halved again and again, down to parts that one thread adds up in turn.
//! Any range that the halving meets can be summed elsewhere, even on another machine, and the
//! total keeps every bit.

use crate::runtime::parallel;
use crate::{Job, Result};

/// The batches in a part, where searches are long enough to pay for so many parts.
const SHORT_PART: usize = 16;
const MOST_PARTS: usize = 1 << 14;
/// The number of searches that tell whether they are long.
const PROBES: usize = 8;

/// The sources of a sum over searches, in the order and the batches in which they are taken.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SourceSchedule {
    pub sources: Vec<u32>,
    /// The number of sources that are searched together.
    pub batch: usize,
    /// The most batches in a part.
    pub part_len: usize,
}

impl SourceSchedule {
    /// `reach` gives the fraction of all vertices that a search from a source finds. Each part
    /// costs a pass over them, so only long searches are cut finely enough for a cluster's threads.
    pub fn new(
        sources: Vec<u32>,
        batch: usize,
        reach: impl FnMut(u32) -> Result<f64>,
    ) -> Result<Self> {
        let batches = sources.len().div_ceil(batch);
        let mut part_len = parallel::usual_part_len(batches);
        if part_len > SHORT_PART {
            let probes = (0..PROBES).map(|probe| sources[probe * sources.len() / PROBES]);
            if probes.map(reach).sum::<Result<f64>>()? >= PROBES as f64 / 4.0 {
                part_len = SHORT_PART.max(batches.div_ceil(MOST_PARTS));
            }
        }
        Ok(Self { sources, batch, part_len })
    }

    /// Adds up the vectors that `part` makes for the sources of each part.
    pub fn sum(
        &self,
        job: &Job,
        part: impl Fn(&[u32]) -> Result<Vec<f64>> + Sync,
    ) -> Result<Vec<f64>> {
        let count = self.sources.len();
        job.begin(count);
        parallel::sum_tree(0..count.div_ceil(self.batch), self.part_len, &|batches| {
            job.check()?;
            part(&self.sources[batches.start * self.batch..count.min(batches.end * self.batch)])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_many_long_searches_are_cut_finely() {
        let part_len = |count: u32, reach: f64| {
            SourceSchedule::new((0..count).collect(), 8, |_| Ok(reach)).unwrap().part_len
        };
        assert_eq!([0, 2048, 2049].map(|count| part_len(count, 1.0)), [1, 1, 2]);
        assert_eq!([0.01, 0.9].map(|reach| part_len(1 << 20, reach)), [512, SHORT_PART]);
        assert_eq!(part_len(1 << 23, 1.0), (1 << 20) / MOST_PARTS);
    }

    #[test]
    fn halves_add_up_to_every_bit_of_the_whole() {
        let whole = SourceSchedule::new((1..=9001).collect(), 8, |_| Ok(1.0)).unwrap();
        let total = |sources: &[u32]| {
            let chunk = SourceSchedule { sources: sources.to_vec(), ..whole.clone() };
            let inverses = |part: &[u32]| part.iter().map(|&v| 1.0 / f64::from(v)).sum();
            chunk.sum(&Job::default(), |part| Ok(vec![inverses(part)])).unwrap()[0]
        };
        let (left, right) = whole.sources.split_at(9001_usize.div_ceil(8) / 2 * 8);
        assert_eq!(total(left) + total(right), total(&whole.sources));
        let harmonic = 9001_f64.ln() + 0.577_215_664_9 + 0.5 / 9001.0;
        assert!((total(&whole.sources) - harmonic).abs() < 1e-8);
    }
}
