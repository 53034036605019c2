//! Growth by preferential attachment: sampling and estimation.

use crate::prelude::*;
use edgewise_core::growth::{self, Bins, Curve, Fit, Fitness, Growth, History};

enum Estimator {
    MaximumLikelihood,
    Jeong,
    Newman,
}

from_words!(Estimator { "mle" => MaximumLikelihood, "jeong" => Jeong, "newman" => Newman });

/// What an estimator finds.
enum Estimate {
    Curve(Curve),
    Fit(Fit),
}

impl ToR for Curve {
    fn to_r(self) -> Result<Value> {
        NamedList::new()
            .with("k", self.degrees)?
            .with("A", self.values)?
            .with("events", self.picks)?
            .with("exposure", self.exposures)?
            .to_r()
    }
}

#[entry_point]
fn sample_growth(
    fitness: &[f64],
    edges_per_step: usize,
    kernel: &[f64],
    directed: bool,
    multiple: bool,
    mut rng: Rng,
) -> Result<EdgeList> {
    let model = Growth { fitness, edges_per_step, kernel, directed, multiple };
    run(Cost(kernel.len() as f64), |job| growth::sample(&model, &mut rng, job))
}

/// Estimates the attachment kernel. The `shape` of the prior of fitness is `NULL` for equal
/// fitness, and zero to have it chosen.
#[entry_point]
fn fit_attachment(
    graph: Store,
    times: &[f64],
    arrivals: &[f64],
    method: Estimator,
    bin_count: f64,
    holdout: f64,
    shape: Option<f64>,
) -> Result<NamedList> {
    let fitness = match shape {
        None => Fitness::Equal,
        Some(0.0) => Fitness::Validated(holdout),
        Some(shape) => Fitness::Shape(shape),
    };
    let (steps, bins, estimate) = run_on(&graph, 100, |graph, job| {
        let history = History::new(graph, times, arrivals, job)?;
        let bins = Bins::new(history.max_degree(), bin_count, job)?;
        let estimate = match method {
            Estimator::Jeong => Estimate::Curve(growth::jeong(&history, &bins, holdout, job)?),
            Estimator::Newman => Estimate::Curve(growth::newman(&history, &bins, job)?),
            Estimator::MaximumLikelihood => {
                Estimate::Fit(growth::maximum_likelihood(&history, &bins, fitness, job)?)
            }
        };
        Ok((history.step_count() as f64, bins, estimate))
    })?;
    let found = NamedList::new().with("steps", steps)?.with("bounds", Doubles(bins.bounds))?;
    let fit = match estimate {
        Estimate::Curve(curve) => return found.with("curve", curve),
        Estimate::Fit(fit) => fit,
    };
    found
        .with("curve", fit.curve)?
        .with("exponent", fit.power_law.exponent)?
        .with("information", fit.information)?
        .with("std_error", fit.power_law.std_error)?
        .with("log_likelihood", fit.power_law.log_likelihood)?
        .with("deviance", fit.deviance)?
        .with("shape", fit.shape)?
        .with("fitness", fit.fitness)
}

#[entry_point]
fn power_laws_by_shape(
    graph: Store,
    times: &[f64],
    arrivals: &[f64],
    shapes: &[f64],
) -> Result<NamedList> {
    let fits = run_on(&graph, 1000, |graph, job| {
        growth::power_laws_by_shape(&History::new(graph, times, arrivals, job)?, shapes, job)
    })?;
    NamedList::new()
        .with("exponent", Value::doubles(fits.iter().map(|fit| fit.exponent)))?
        .with("std_error", Value::doubles(fits.iter().map(|fit| fit.std_error)))?
        .with("log_likelihood", Value::doubles(fits.iter().map(|fit| fit.log_likelihood)))
}

/// `kernel` has a value for each degree that can occur, from zero up.
#[entry_point]
fn replay_growth(
    graph: Store,
    times: &[f64],
    arrivals: &[f64],
    kernel: &[f64],
    fitness: &[f64],
    mut rng: Rng,
) -> Result<EdgeList> {
    let attractiveness = |vertex: usize, degree: usize| kernel[degree] * fitness[vertex];
    run_on(&graph, 10, |graph, job| {
        growth::replay(graph, times, arrivals, attractiveness, &mut rng, job)
    })
}

extendr_module! {
    mod growth;
    fn sample_growth;
    fn replay_growth;
    fn fit_attachment;
    fn power_laws_by_shape;
}
