//! The penalised likelihood of a history, with its derivatives, each in one pass over the
//! intervals.
//!
//! The parameters are the exponent, an offset for each bin, and the log fitness of each vertex:
//! `ln weight = exponent * ln max(degree, 1) + offset + log fitness`. In these the problem is
//! convex.

use super::history::DegreeInterval;
use super::newton::{Convex, Point};
use super::{Bins, History};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{Job, Result};

pub const EXPONENT: usize = 0;
pub const OFFSETS: usize = 1;

/// The objective that the estimate of attachment minimises.
pub struct Likelihood<'a> {
    history: &'a History,
    bins: &'a Bins,
    log_degrees: Vec<f64>,
    /// The precision of a normal prior at zero for the exponent and each offset. Infinity holds a
    /// parameter where it is.
    pub precisions: Vec<f64>,
    /// The shape and rate of the gamma prior on fitness; `None` for no such parameters.
    pub shape: Option<f64>,
}

/// What a product with the Hessian needs to know of a point.
pub struct Weights {
    /// For each interval, its weight and the number of picks that it should get.
    intervals: Vec<[f64; 2]>,
    /// The sum of the weights at each step.
    totals: Vec<f64>,
    /// The curvature of the priors.
    priors: Vec<f64>,
}

/// Sums over the picks from each step on. They run from the end, as late terms are the smallest.
struct SuffixSums(Vec<f64>);

impl SuffixSums {
    #[inline]
    fn during(&self, interval: &DegreeInterval) -> f64 {
        self.0[interval.from as usize] - self.0[interval.to as usize]
    }
}

impl<'a> Likelihood<'a> {
    pub fn new(
        history: &'a History,
        bins: &'a Bins,
        precisions: Vec<f64>,
        job: &Job,
    ) -> Result<Self> {
        let log_degrees =
            (0..bins.bounds[bins.count()]).map(|k| f64::from(k.max(1)).ln()).collect_vec(job)?;
        Ok(Self { history, bins, log_degrees, precisions, shape: None })
    }

    /// The position of the first vertex's parameter.
    pub fn first_fitness(&self) -> usize {
        OFFSETS + self.bins.count()
    }

    #[inline]
    fn log_weight(&self, interval: &DegreeInterval, parameters: &[f64]) -> f64 {
        parameters[EXPONENT] * self.log_degrees[interval.degree as usize]
            + parameters[OFFSETS + self.bins.of(interval.degree)]
            + parameters.get(self.first_fitness() + interval.vertex as usize).unwrap_or(&0.0)
    }

    /// The `value` of each interval, which also gets its position.
    fn per_interval<T>(
        &self,
        job: &Job,
        mut value: impl FnMut(usize, &DegreeInterval) -> T,
    ) -> Result<Vec<T>> {
        let mut values = memory::with_capacity(self.history.intervals.len(), job)?;
        for block in self.history.intervals.chunks(BLOCK) {
            job.check()?;
            let start = values.len();
            values
                .extend(block.iter().enumerate().map(|(at, interval)| value(start + at, interval)));
        }
        Ok(values)
    }

    /// Adds to each parameter the `value` of the intervals, times the `power` of its part in them.
    fn scatter(
        &self,
        sums: &mut [f64],
        power: i32,
        job: &Job,
        value: impl Fn(usize, &DegreeInterval) -> f64,
    ) -> Result<()> {
        for (index, interval) in self.history.intervals.iter().enumerate() {
            job.check_at(index)?;
            let value = value(index, interval);
            sums[EXPONENT] += value * self.log_degrees[interval.degree as usize].powi(power);
            sums[OFFSETS + self.bins.of(interval.degree)] += value;
            if let Some(sum) = sums.get_mut(self.first_fitness() + interval.vertex as usize) {
                *sum += value;
            }
        }
        Ok(())
    }

    /// For each step, the sum over the intervals that include it.
    fn by_step(&self, values: impl Iterator<Item = f64>, job: &Job) -> Result<Vec<f64>> {
        let mut sums = memory::zeroed::<f64>(self.history.step_count() + 1, job)?;
        for (index, (interval, value)) in self.history.intervals.iter().zip(values).enumerate() {
            job.check_at(index)?;
            sums[interval.from as usize] += value;
            sums[interval.to as usize] -= value;
        }
        (1..sums.len()).for_each(|step| sums[step] += sums[step - 1]);
        Ok(sums)
    }

    fn suffix_sums(&self, job: &Job, per_pick: impl Fn(usize) -> f64) -> Result<SuffixSums> {
        let mut sums = memory::zeroed::<f64>(self.history.step_count() + 1, job)?;
        for (step, &picks) in self.history.picks.iter().enumerate().rev() {
            sums[step] = sums[step + 1] + if picks > 0.0 { picks * per_pick(step) } else { 0.0 };
        }
        Ok(SuffixSums(sums))
    }

    /// The Fisher information of each bin's offset, were the others known: the sum of `p (1 - p)`.
    pub fn information(
        &self,
        Weights { intervals, totals, .. }: &Weights,
        job: &Job,
    ) -> Result<Vec<f64>> {
        let squares = self.suffix_sums(job, |step| totals[step].powi(-2))?.0;
        let [beginning, ending] = self.history.intervals_by_step(job)?;
        let per_bin = || memory::zeroed::<f64>(self.bins.count(), job);
        let (mut sums, mut weights) = (per_bin()?, per_bin()?);
        let mut since = memory::zeroed(self.bins.count(), job)?;
        for step in 0..self.history.step_count() {
            job.check()?;
            for (changed, at, sign) in [(&beginning, step, 1.0), (&ending, step + 1, -1.0)] {
                for interval in changed.get(step).iter().map(|&interval| interval as usize) {
                    let (bin, [weight, expected]) = (
                        self.bins.of(self.history.intervals[interval].degree),
                        intervals[interval],
                    );
                    let span = squares[std::mem::replace(&mut since[bin], at)] - squares[at];
                    sums[bin] += expected / 2.0 - weights[bin] * weights[bin] * span;
                    weights[bin] += sign * weight;
                }
            }
        }
        sums.into_iter().map(|sum| sum.max(0.0)).collect_vec(job)
    }

    /// The log likelihood, the weight of each interval, and the total weight at each step.
    fn weigh(&self, parameters: &[f64], job: &Job) -> Result<(f64, Vec<f64>, Vec<f64>)> {
        let mut sum = 0.0;
        let weights = self.per_interval(job, |_, interval| {
            let log = self.log_weight(interval, parameters);
            sum += if interval.picks > 0 { f64::from(interval.picks) * log } else { 0.0 };
            log.exp()
        })?;
        let totals = self.by_step(weights.iter().copied(), job)?;
        let steps = self.history.picks.iter().zip(&totals).filter(|step| *step.0 > 0.0);
        Ok((sum - steps.map(|(picks, total)| picks * total.ln()).sum::<f64>(), weights, totals))
    }

    /// The log of the probability of the picks, without the priors.
    pub fn log_likelihood(&self, parameters: &[f64], job: &Job) -> Result<f64> {
        Ok(self.weigh(parameters, job)?.0)
    }

    fn is_held(&self, parameter: usize) -> bool {
        self.precisions.get(parameter) == Some(&f64::INFINITY)
    }

    /// The negative log of a parameter's prior, and two derivatives.
    fn prior(&self, parameter: usize, value: f64) -> [f64; 3] {
        match (self.precisions.get(parameter), self.shape) {
            (Some(&precision), _) if precision.is_finite() => {
                [precision * value * value / 2.0, precision * value, precision]
            }
            (None, Some(shape)) => {
                let excess = value.exp_m1();
                [shape * (excess - value), shape * excess, shape * (excess + 1.0)]
            }
            _ => [0.0; 3],
        }
    }
}

impl Convex for Likelihood<'_> {
    type Local = Weights;

    fn at(&self, parameters: Vec<f64>, job: &Job) -> Result<Point<Weights>> {
        let (log_likelihood, weights, totals) = self.weigh(&parameters, job)?;
        let hazard = self.suffix_sums(job, |step| 1.0 / totals[step])?;
        let intervals = self.per_interval(job, move |index, interval| {
            [weights[index], weights[index] * hazard.during(interval)]
        })?;

        let priors = parameters.iter().enumerate().map(|(i, &value)| self.prior(i, value));
        let priors = priors.collect_vec(job)?;
        let derivative = |order: usize| priors.iter().map(move |prior| prior[order]);
        let value = derivative(0).sum::<f64>() - log_likelihood;
        let (mut gradient, priors) =
            (derivative(1).collect_vec(job)?, derivative(2).collect_vec(job)?);
        self.scatter(&mut gradient, 1, job, |index, interval| {
            intervals[index][1] - f64::from(interval.picks)
        })?;
        let mut preconditioner = memory::copied(&priors, job)?;
        self.scatter(&mut preconditioner, 2, job, |index, _| intervals[index][1])?;
        for (parameter, scale) in preconditioner.iter_mut().enumerate() {
            *scale = if self.is_held(parameter) { 0.0 } else { scale.recip() };
        }
        let local = Weights { intervals, totals, priors };
        Ok(Point { parameters, value, gradient, preconditioner, local })
    }

    fn hessian_times(&self, weights: &Weights, direction: &[f64], job: &Job) -> Result<Vec<f64>> {
        let Weights { intervals, totals, priors } = weights;
        let changes = self.per_interval(job, |_, interval| self.log_weight(interval, direction))?;
        let weighted =
            intervals.iter().zip(&changes).map(|(interval, change)| interval[0] * change);
        let shifts = self.by_step(weighted, job)?;
        let shift = self.suffix_sums(job, |step| shifts[step] / totals[step] / totals[step])?;
        let mut product =
            priors.iter().zip(direction).map(|(prior, x)| prior * x).collect_vec(job)?;
        self.scatter(&mut product, 1, job, |index, interval| {
            let [weight, expected] = intervals[index];
            expected * changes[index] - weight * shift.during(interval)
        })?;
        Ok(product)
    }
}
