//! The penalised likelihood of a history, with its derivatives, each in one pass over the
//! intervals.
//!
//! The parameters are the exponent, an offset for each bin, and the log fitness of each vertex:
//! `ln weight = exponent * ln max(degree, 1) + offset + log fitness`. In these the problem is
//! convex.

use super::history::DegreeInterval;
use super::newton::{Convex, Point};
use super::{Bins, History};
use crate::Result;
use crate::runtime::escape;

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

/// What the curvature needs to know of a point.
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
        escape::point();
        self.0[interval.from as usize] - self.0[interval.to as usize]
    }
}

impl<'a> Likelihood<'a> {
    pub fn new(history: &'a History, bins: &'a Bins, precisions: Vec<f64>) -> Self {
        let log_degrees =
            (0..bins.bounds[bins.count()]).map(|k| f64::from(k.max(1)).ln()).collect();
        Self { history, bins, log_degrees, precisions, shape: None }
    }

    /// The position of the first vertex's parameter.
    pub fn fitnesses(&self) -> usize {
        OFFSETS + self.bins.count()
    }

    #[inline]
    fn log_weight(&self, interval: &DegreeInterval, parameters: &[f64]) -> f64 {
        escape::point();
        parameters[EXPONENT] * self.log_degrees[interval.degree as usize]
            + parameters[OFFSETS + self.bins.of(interval.degree)]
            + parameters.get(self.fitnesses() + interval.vertex as usize).unwrap_or(&0.0)
    }

    /// Adds to each parameter the `value` of the intervals, times the `power` of its part in them.
    fn scatter(&self, sums: &mut [f64], power: i32, value: impl Fn(usize, &DegreeInterval) -> f64) {
        for (index, interval) in self.history.intervals.iter().enumerate() {
            escape::point();
            let value = value(index, interval);
            sums[EXPONENT] += value * self.log_degrees[interval.degree as usize].powi(power);
            sums[OFFSETS + self.bins.of(interval.degree)] += value;
            if let Some(sum) = sums.get_mut(self.fitnesses() + interval.vertex as usize) {
                *sum += value;
            }
        }
    }

    /// For each step, the sum over the intervals that include it.
    fn by_step(&self, values: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut sums = vec![0.0; self.history.step_count() + 1];
        for (interval, value) in self.history.intervals.iter().zip(values) {
            escape::point();
            sums[interval.from as usize] += value;
            sums[interval.to as usize] -= value;
        }
        (1..sums.len()).for_each(|step| sums[step] += sums[step - 1]);
        sums
    }

    fn onward(&self, per_pick: impl Fn(usize) -> f64) -> SuffixSums {
        let mut sums = vec![0.0; self.history.step_count() + 1];
        for (step, &picks) in self.history.picks.iter().enumerate().rev() {
            sums[step] = sums[step + 1] + if picks > 0.0 { picks * per_pick(step) } else { 0.0 };
        }
        SuffixSums(sums)
    }

    /// What the picks say of each bin's offset, were the others known: the sum of `p (1 - p)`.
    pub fn information(&self, Weights { intervals, totals, .. }: &Weights) -> Result<Vec<f64>> {
        let squares = self.onward(|step| totals[step].powi(-2)).0;
        let [beginning, ending] = self.history.turnover()?;
        let [mut sums, mut weights] = [(); 2].map(|()| vec![0.0; self.bins.count()]);
        let mut since = vec![0; self.bins.count()];
        for step in 0..self.history.step_count() {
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
        Ok(sums.into_iter().map(|sum| sum.max(0.0)).collect())
    }

    fn weigh(&self, parameters: &[f64]) -> (f64, Vec<f64>, Vec<f64>) {
        let mut sum = 0.0;
        let weight = |interval: &DegreeInterval| {
            let log = self.log_weight(interval, parameters);
            sum += if interval.picks > 0 { f64::from(interval.picks) * log } else { 0.0 };
            log.exp()
        };
        let weights: Vec<_> = self.history.intervals.iter().map(weight).collect();
        let totals = self.by_step(weights.iter().copied());
        let steps = self.history.picks.iter().zip(&totals).filter(|step| *step.0 > 0.0);
        (sum - steps.map(|(picks, total)| picks * total.ln()).sum::<f64>(), weights, totals)
    }

    /// The log of the probability of the picks, without the priors.
    pub fn log_chance(&self, parameters: &[f64]) -> f64 {
        self.weigh(parameters).0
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

    fn at(&self, parameters: Vec<f64>) -> Point<Weights> {
        let (log_chance, weights, totals) = self.weigh(&parameters);
        let hazard = self.onward(|step| 1.0 / totals[step]);
        let expect = |(interval, weight)| [weight, weight * hazard.during(interval)];
        let intervals: Vec<_> = self.history.intervals.iter().zip(weights).map(expect).collect();

        let priors: Vec<_> =
            (0..).zip(&parameters).map(|(i, &value)| self.prior(i, value)).collect();
        let [values, mut gradient, priors] =
            [0, 1, 2].map(|order| priors.iter().map(|prior| prior[order]).collect::<Vec<_>>());
        self.scatter(&mut gradient, 1, |index, interval| {
            intervals[index][1] - f64::from(interval.picks)
        });
        let mut scales = priors.clone();
        self.scatter(&mut scales, 2, |index, _| intervals[index][1]);
        for (parameter, scale) in scales.iter_mut().enumerate() {
            *scale = if self.is_held(parameter) { 0.0 } else { scale.recip() };
        }
        let value = values.iter().sum::<f64>() - log_chance;
        Point { parameters, value, gradient, scales, local: Weights { intervals, totals, priors } }
    }

    fn curvature(&self, weights: &Weights, way: &[f64]) -> Vec<f64> {
        let Weights { intervals, totals, priors } = weights;
        let changes: Vec<_> =
            self.history.intervals.iter().map(|s| self.log_weight(s, way)).collect();
        let shifts = self
            .by_step(intervals.iter().zip(&changes).map(|(interval, change)| interval[0] * change));
        let shift = self.onward(|step| shifts[step] / totals[step] / totals[step]);
        let mut product: Vec<_> = priors.iter().zip(way).map(|(prior, way)| prior * way).collect();
        self.scatter(&mut product, 1, |index, interval| {
            let [weight, expected] = intervals[index];
            expected * changes[index] - weight * shift.during(interval)
        });
        product
    }
}
