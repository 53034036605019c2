//! Fits a power law to the tail of a sample by maximum likelihood, choosing where the tail
//! starts by the Kolmogorov-Smirnov distance (Clauset, Shalizi and Newman 2009).

use crate::runtime::prelude::*;
use crate::{Job, Result, ensure};
use rayon::prelude::*;

/// Smaller samples get a correction for the estimator's bias.
const SMALL_SAMPLE: usize = 50;

/// A fitted power law, with its Kolmogorov-Smirnov distance from the sample.
#[derive(Debug, Clone, Copy)]
pub struct Fit {
    pub alpha: f64,
    pub xmin: f64,
    pub log_likelihood: f64,
    pub distance: f64,
}

/// A distinct value, with the number of values from it upwards and the sum of their logarithms.
#[derive(Clone, Copy)]
struct Tail {
    value: f64,
    log: f64,
    count: f64,
    log_sum: f64,
}

/// Fits a power law to the values from `xmin` upwards, choosing `xmin` if it is not given. Values
/// of zero or less are never part of the tail.
///
/// It takes O(s log s) time for s values, and at most O(d²) more to choose among d distinct ones.
///
/// # Errors
/// If no positive value lies above `xmin`, or without one, above the least positive value.
pub fn fit_power_law(sample: &[f64], xmin: Option<f64>, discrete: bool, job: &Job) -> Result<Fit> {
    let mut values = memory::with_capacity(sample.len(), job)?;
    values.extend(sample.iter().copied().filter(|&x| x > 0.0 && x >= xmin.unwrap_or(0.0)));
    values.try_sort_by(job, f64::total_cmp)?;
    let (mut tails, mut count, mut log_sum) = (Vec::new(), 0.0, 0.0);
    for equal in values.chunk_by(|a, b| a == b).rev() {
        job.check_at(tails.len())?;
        let (value, log) = (equal[0], equal[0].ln());
        (count, log_sum) = (count + equal.len() as f64, log_sum + equal.len() as f64 * log);
        tails.try_push(Tail { value, log, count, log_sum }, job)?;
    }
    tails.reverse();
    ensure!(
        tails.last().is_some_and(|last| last.value > xmin.unwrap_or(tails[0].value)),
        "A power law needs positive values, of which some are above `xmin`."
    );
    let (first, xmin) = match xmin {
        Some(xmin) => (0, xmin),
        None => best_start(&tails, discrete, job).map(|first| (first, tails[first].value))?,
    };
    let law = Law { xmin, discrete };
    let (tail, mut alpha) = (tails[first], law.best_alpha(tails[first]));
    let distance = law.distance(&tails[first..], alpha, f64::INFINITY, job)?;
    if sample.len() < SMALL_SAMPLE {
        alpha = (alpha * (tail.count - 1.0) + 1.0) / tail.count;
    }
    Ok(Fit { alpha, xmin, log_likelihood: law.log_likelihood(tail, alpha), distance })
}

/// The position of the value from which the fit is closest to the sample.
fn best_start(tails: &[Tail], discrete: bool, job: &Job) -> Result<usize> {
    let distance = |first: usize, limit: f64| {
        job.check()?;
        let law = Law { xmin: tails[first].value, discrete };
        law.distance(&tails[first..], law.best_alpha(tails[first]), limit, job)
    };
    // A coarse pass gives a bound at which most of a long full pass can stop early.
    let (start_count, mut bound) = (tails.len() - 1, f64::INFINITY);
    for first in (0..start_count).step_by(tails.len() / 64 + 1).filter(|_| start_count > 256) {
        bound = bound.min(distance(first, bound)?);
    }
    let mut distances = memory::zeroed::<f64>(start_count, job)?;
    distances
        .par_iter_mut()
        .enumerate()
        .try_for_each(|(first, slot)| distance(first, bound).map(|found| *slot = found))?;
    Ok((0..distances.len()).min_by(|&a, &b| distances[a].total_cmp(&distances[b])).unwrap_or(0))
}

#[derive(Clone, Copy)]
struct Law {
    xmin: f64,
    discrete: bool,
}

impl Law {
    fn log_likelihood(self, tail: Tail, alpha: f64) -> f64 {
        let mass =
            if self.discrete { scaled_zeta(alpha, self.xmin) } else { self.xmin / (alpha - 1.0) };
        -alpha * (tail.log_sum - tail.count * self.xmin.ln()) - tail.count * mass.ln()
    }

    fn best_alpha(self, tail: Tail) -> f64 {
        let continuous = 1.0 + tail.count / (tail.log_sum - tail.count * self.xmin.ln());
        if !self.discrete {
            return continuous;
        }
        // The likelihood is concave, and its peak lies below the continuous one.
        let (mut low, mut high) = (1.0, continuous);
        for _ in 0..60 {
            let (middle, step) =
                (f64::midpoint(low, high), 1e-5 * (f64::midpoint(low, high) - 1.0));
            if high - low < 1e-11 * middle {
                break;
            }
            match self.log_likelihood(tail, middle + step)
                > self.log_likelihood(tail, middle - step)
            {
                true => low = middle,
                false => high = middle,
            }
        }
        high
    }

    /// The largest gap between the fitted and the observed fraction of values from some value
    /// upwards; or any gap above `limit`.
    fn distance(self, tails: &[Tail], alpha: f64, limit: f64, job: &Job) -> Result<f64> {
        let (log_xmin, whole) = (self.xmin.ln(), scaled_zeta(alpha, self.xmin));
        let gap = |tail: &Tail| {
            let fitted = match self.discrete {
                true => {
                    (-alpha * (tail.log - log_xmin)).exp() * scaled_zeta(alpha, tail.value) / whole
                }
                false => ((1.0 - alpha) * (tail.log - log_xmin)).exp(),
            };
            (fitted - tail.count / tails[0].count).abs()
        };
        let spread_first = tails.iter().step_by(tails.len() / 32 + 1).chain(tails);
        let mut widest = 0.0;
        for (step, gap) in spread_first.map(gap).enumerate() {
            job.check_at(step)?;
            if gap > limit {
                return Ok(gap);
            }
            widest = gap.max(widest);
        }
        Ok(widest)
    }
}

/// The sum of `(k / start)^-power` over `k = start, start + 1, ...`: Hurwitz's zeta function,
/// scaled so that it cannot underflow. By Euler-Maclaurin summation.
fn scaled_zeta(power: f64, start: f64) -> f64 {
    const TERMS: u32 = 12;
    let term = |k: f64| (k / start).powf(-power);
    let edge = start + f64::from(TERMS);
    let (mut correction, mut factor) = (edge / (power - 1.0) + 0.5, power / edge);
    for (order, bernoulli) in
        (0..).map(f64::from).zip([12.0, -720.0, 30_240.0, -1_209_600.0, 47_900_160.0])
    {
        correction += factor / bernoulli;
        factor *= (power + 2.0 * order + 1.0) * (power + 2.0 * order + 2.0) / (edge * edge);
    }
    (0..TERMS).map(|k| term(start + f64::from(k))).sum::<f64>() + term(edge) * correction
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    #[test]
    fn zeta_has_eulers_values() {
        let found = [super::scaled_zeta(2.0, 1.0), super::scaled_zeta(4.0, 2.0) / 16.0];
        crate::testing::assert_close(&found, &[PI.powi(2) / 6.0, PI.powi(4) / 90.0 - 1.0]);
    }
}
