//! Degrees in bins of equal width on a logarithmic scale. Zero has the first to itself.

use super::history::DegreeInterval;
use super::{Curve, History};

/// A grouping of degrees into bins.
pub struct Bins {
    /// The least degree of each bin, and then one more than the largest of all.
    pub bounds: Vec<u32>,
    of_degree: Vec<u32>,
}

impl Bins {
    /// At most `count` bins above zero; narrow ones merge, as degrees are whole.
    pub fn new(max_degree: u32, count: f64) -> Self {
        let scale = count.min(1e12) / f64::from(max_degree.max(1) + 1).ln();
        let label = |degree| (f64::from(degree).ln() * scale).floor();
        let (mut bounds, mut of_degree) = (vec![0], vec![0]);
        for degree in 1..=max_degree {
            if label(degree) > label(degree - 1) {
                bounds.push(degree);
            }
            of_degree.push(bounds.len() as u32 - 1);
        }
        bounds.push(max_degree + 1);
        Self { bounds, of_degree }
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
        value: impl Fn(usize, f64, f64) -> f64,
    ) -> Curve {
        let mut sums = vec![[0.0; 3]; self.count()];
        for (interval, exposure) in intervals {
            let [picks, total, logs] = &mut sums[self.of(interval.degree)];
            *picks += f64::from(interval.picks);
            *total += exposure;
            *logs += exposure * f64::from(interval.degree.max(1)).ln();
        }
        let mut curve = Curve { values: Vec::new(), degrees: Vec::new(), picks: Vec::new() };
        for (bin, [picks, exposure, logs]) in sums.into_iter().enumerate() {
            let (least, most) = (self.bounds[bin].into(), (self.bounds[bin + 1] - 1).into());
            curve.values.push(if exposure > 0.0 { value(bin, picks, exposure) } else { f64::NAN });
            curve.degrees.push((logs / exposure).exp().clamp(least, most));
            curve.picks.push(picks);
        }
        curve
    }
}

impl History {
    /// Each interval, with the number of picks that were made among all vertices during it.
    pub(super) fn exposures(&self) -> impl Iterator<Item = (&DegreeInterval, f64)> {
        let before = self.picks_before();
        self.intervals.iter().map(move |interval| {
            (interval, before[interval.to as usize] - before[interval.from as usize])
        })
    }
}
