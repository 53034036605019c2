//! The exponent, the attachment function and the fitnesses, by maximum likelihood.
//!
//! The likeliest power law, with `A(0)` free, comes first. The function then gets a factor of its
//! own in each bin, and keeps that power law's slope within the bin.

use super::likelihood::{EXPONENT, Likelihood, OFFSETS, Weights};
use super::newton::{Convex, Point};
use super::{Bins, Curve, History};
use crate::runtime::prelude::*;
use crate::{Error, Job, Result};
use rayon::prelude::*;

/// The precision of a prior too weak to move an estimate, which keeps one finite where the data
/// do not.
const WEAK_PRECISION: f64 = 1e-4;

/// The priors on the offsets, to try in turn. A narrow bin that only one hub ever was in has no
/// likeliest offset, and then needs a firmer one.
const OFFSET_PRECISIONS: [f64; 3] = [WEAK_PRECISION, 1e-2, 1.0];

/// The shapes that are tried are so many, each half the one before.
const SHAPES: i32 = 13;
const LARGEST_SHAPE: f64 = 1024.0;

/// The model of the vertices' fitness.
#[derive(Debug, Clone, Copy)]
pub enum Fitness {
    Equal,
    /// With a gamma prior of mean one and this shape.
    Shape(f64),
    /// With the shape that best predicts this last fraction of the picks from the rest.
    Validated(f64),
}

/// The likeliest power law, at one shape of the prior on fitness or without fitness.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PowerLawFit {
    pub exponent: f64,
    pub std_error: f64,
    /// With fitness integrated out.
    pub log_likelihood: f64,
}

/// The estimates of an attachment function and of fitness.
#[derive(Debug, Clone, PartialEq)]
pub struct Fit {
    pub power_law: PowerLawFit,
    /// Twice the log of how much likelier the curve is than that power law.
    pub deviance: f64,
    pub curve: Curve,
    /// About the inverse variance of the log of each value.
    pub information: Vec<f64>,
    pub shape: Option<f64>,
    /// Empty without a shape.
    pub fitness: Vec<f64>,
}

/// The likelihood of a power law, in which only the exponent and the offset of degree zero are
/// free.
fn power_law<'a>(
    history: &'a History,
    bins: &'a Bins,
    shape: Option<f64>,
    job: &Job,
) -> Result<Likelihood<'a>> {
    let mut precisions = memory::filled(f64::INFINITY, OFFSETS + bins.count(), job)?;
    (precisions[EXPONENT], precisions[OFFSETS]) = (WEAK_PRECISION, WEAK_PRECISION);
    let mut likelihood = Likelihood::new(history, bins, precisions, job)?;
    likelihood.shape = shape;
    Ok(likelihood)
}

/// The shape of the prior on fitness under which the early picks best predict the late ones.
fn validated_shape(history: &History, bins: &Bins, late_fraction: f64, job: &Job) -> Result<f64> {
    let split = history.split(late_fraction, job)?;
    let early = history.part(0..split, job, |_| true)?;
    // Real networks are full of vertices that have left for good. Foreseeing that those stay
    // silent would pass for knowledge of fitness, so only vertices with a record are scored.
    let has_record = early.picked(job)?;
    let late = history.part(split..history.step_count() as u32, job, |v| has_record[v as usize])?;
    let held_out = power_law(&late, bins, None, job)?;
    let mut start = power_law(&early, bins, None, job)?
        .minimum(memory::zeroed(held_out.first_fitness(), job)?, job)?
        .parameters;
    start.try_resize(start.len() + history.vertex_count, 0.0, job)?;
    job.begin(SHAPES as usize);
    let score = |halvings| {
        let shape = LARGEST_SHAPE / f64::from(1 << halvings);
        let best = power_law(&early, bins, Some(shape), job)?
            .minimum(memory::copied(&start, job)?, job)?;
        job.advance(1)?;
        Result::Ok((held_out.log_likelihood(&best.parameters, job)?, shape))
    };
    let scores = (0..SHAPES).into_par_iter().map(score).try_collect_vec(job)?;
    Ok(scores.into_iter().reduce(|a, b| if b.0 > a.0 { b } else { a }).map_or(1.0, |best| best.1))
}

/// What turns the greatest penalised log likelihood into the marginal one. With a gamma prior the
/// two differ by a term that depends on the shape and on each vertex's picks alone (Therneau,
/// Grambsch and Pankratz 2003).
fn marginal_correction(history: &History, shape: f64, job: &Job) -> Result<f64> {
    let mut picks = memory::zeroed::<u32>(history.vertex_count, job)?;
    history.intervals.iter().for_each(|interval| picks[interval.vertex as usize] += interval.picks);
    let term = |count: u32| {
        let total = shape + f64::from(count);
        let rising: f64 = (0..count).map(|j| ((shape + f64::from(j)) / total).ln()).sum();
        rising + shape * (shape / total).ln() + f64::from(count)
    };
    Ok(picks.into_iter().map(term).sum())
}

fn best_power_law(
    history: &History,
    likelihood: &Likelihood,
    job: &Job,
) -> Result<(PowerLawFit, Point<Weights>)> {
    let count = likelihood.first_fitness() + likelihood.shape.map_or(0, |_| history.vertex_count);
    let best = likelihood.minimum(memory::zeroed(count, job)?, job)?;
    let mut unit = memory::zeroed(count, job)?;
    unit[EXPONENT] = 1.0;
    let std_error = likelihood.solve(&best, &unit, 1e-12, job)?[EXPONENT].sqrt();
    let correction =
        likelihood.shape.map_or(Ok(0.0), |shape| marginal_correction(history, shape, job))?;
    let (exponent, log_likelihood) = (best.parameters[EXPONENT], correction - best.value);
    Ok((PowerLawFit { exponent, std_error, log_likelihood }, best))
}

/// Fits the offsets at a fixed exponent, under the weakest of their priors that gives a minimum.
fn best_offsets(likelihood: &mut Likelihood, start: &[f64], job: &Job) -> Result<Point<Weights>> {
    let mut minimum_under = |precision| {
        likelihood.precisions.fill(precision);
        likelihood.precisions[EXPONENT] = f64::INFINITY;
        likelihood.minimum(memory::copied(start, job)?, job)
    };
    let [weaker @ .., firmest] = OFFSET_PRECISIONS;
    for precision in weaker {
        match minimum_under(precision) {
            Err(Error::NoConvergence(_)) => {}
            found => return found,
        }
    }
    minimum_under(firmest)
}

/// Fits the likeliest power law at each of these shapes of the prior on fitness. Each iteration of
/// conjugate gradients takes O(n + m) time.
///
/// # Errors
/// If no maximum of the likelihood is found.
pub fn power_laws_by_shape(
    history: &History,
    shapes: &[f64],
    job: &Job,
) -> Result<Vec<PowerLawFit>> {
    let bins = Bins::new(history.max_degree(), 1.0, job)?;
    job.begin(shapes.len());
    let fit = |&shape: &f64| {
        let found = best_power_law(history, &power_law(history, &bins, Some(shape), job)?, job)?.0;
        job.advance(1).map(|()| found)
    };
    shapes.par_iter().map(fit).try_collect_vec(job)
}

/// Estimates the attachment function, and the fitnesses if the model has them. Each iteration of
/// conjugate gradients takes O(n + m) time.
///
/// # Errors
/// If no maximum of the likelihood is found.
///
/// # Panics
/// If the bins end below the largest degree of the history.
pub fn maximum_likelihood(
    history: &History,
    bins: &Bins,
    fitness: Fitness,
    job: &Job,
) -> Result<Fit> {
    let shape = match fitness {
        Fitness::Equal => None,
        Fitness::Shape(shape) => Some(shape),
        Fitness::Validated(fraction) => Some(validated_shape(history, bins, fraction, job)?),
    };
    let mut likelihood = power_law(history, bins, shape, job)?;
    let (power_law, start) = best_power_law(history, &likelihood, job)?;
    let (exponent, misfit) = (power_law.exponent, start.value);

    let mut curve = bins.curve(history.exposures(job)?, job, |_, picks, _| picks.min(1.0))?;
    let best = best_offsets(&mut likelihood, &start.parameters, job)?;
    let deviance = 2.0 * (misfit - best.value);
    let (parameters, information) = (best.parameters, likelihood.information(&best.local, job)?);
    for (bin, value) in curve.values.iter_mut().enumerate() {
        *value *= parameters[OFFSETS + bin].exp() * curve.degrees[bin].max(1.0).powf(exponent);
    }
    let fitness =
        parameters[likelihood.first_fitness()..].iter().map(|log| log.exp()).collect_vec(job)?;
    Ok(Fit { power_law, deviance, curve, information, shape, fitness })
}
