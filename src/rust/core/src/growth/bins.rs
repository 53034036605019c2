//! Degrees in bins of equal width on a logarithmic scale. Zero has the first to itself.

use super::history::DegreeInterval;
use super::{Curve, History};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// A grouping of degrees into bins.
#[derive(Debug)]
pub struct Bins {
    /// The least degree of each bin, and then one more than the largest of all.
    pub bounds: Vec<u32>,
    of_degree: Vec<u32>,
}

impl Bins {
    /// Makes at most `count` bins above zero, in O(`max_degree`) time. Narrow ones merge, as
    /// degrees are whole.
    pub fn new(max_degree: u32, count: f64, job: &Job) -> Result<Self> {
        let scale = count.min(1e12) / f64::from(max_degree.max(1) + 1).ln();
        let label = |degree| (f64::from(degree).ln() * scale).floor();
        let mut bounds = vec![0];
        let mut of_degree = memory::zeroed(max_degree as usize + 1, job)?;
        for degree in 1..=max_degree {
            if label(degree) > label(degree - 1) {
                bounds.try_push(degree, job)?;
            }
            of_degree[degree as usize] = bounds.len() as u32 - 1;
        }
        bounds.try_push(max_degree + 1, job)?;
        Ok(Self { bounds, of_degree })
    }

    pub(super) fn count(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline]
    pub(super) fn of(&self, degree: u32) -> usize {
        self.of_degree[degree as usize] as usize
    }

    /// The curve of `value(bin, picks, exposure)`, where `exposure` is summed over the intervals.
    pub(super) fn curve<'a>(
        &self,
        intervals: impl Iterator<Item = (&'a DegreeInterval, f64)>,
        job: &Job,
        value: impl Fn(usize, f64, f64) -> f64,
    ) -> Result<Curve> {
        let mut sums = memory::zeroed::<[f64; 3]>(self.count(), job)?;
        for (index, (interval, exposure)) in intervals.enumerate() {
            job.check_at(index)?;
            let [picks, total, logs] = &mut sums[self.of(interval.degree)];
            *picks += f64::from(interval.picks);
            *total += exposure;
            *logs += exposure * f64::from(interval.degree.max(1)).ln();
        }
        let column = || memory::with_capacity(self.count(), job);
        let mut curve =
            Curve { values: column()?, degrees: column()?, picks: column()?, exposures: column()? };
        for (bin, [picks, exposure, logs]) in sums.into_iter().enumerate() {
            let (least, most) = (self.bounds[bin].into(), (self.bounds[bin + 1] - 1).into());
            curve.values.push(if exposure > 0.0 { value(bin, picks, exposure) } else { f64::NAN });
            curve.degrees.push((logs / exposure).exp().clamp(least, most));
            curve.picks.push(picks);
            curve.exposures.push(exposure);
        }
        Ok(curve)
    }
}

impl History {
    /// Each interval, with the number of picks that were made among all vertices during it.
    pub(super) fn exposures(
        &self,
        job: &Job,
    ) -> Result<impl Iterator<Item = (&DegreeInterval, f64)>> {
        let before = self.picks_before(job)?;
        Ok(self.intervals.iter().map(move |interval| {
            (interval, before[interval.to as usize] - before[interval.from as usize])
        }))
    }
}
