//! Growth by preferential attachment: sampling and estimation.

use crate::runtime::{Cost, Counts, Outcome, Record, ToR, Value, arg, guard, run, run_on};
use edgewise_core::growth::{self, Bins, Curve, Fitness, Growth, History};
use extendr_api::{Robj, extendr, extendr_module};

impl ToR for Curve {
    fn to_r(self) -> Outcome<Value> {
        Record::new()
            .with("k", self.degrees)?
            .with("A", self.values)?
            .with("events", self.picks)?
            .to_r()
    }
}

#[extendr]
fn rs_sample_growth(
    fitness: Robj,
    m: Robj,
    kernel: Robj,
    directed: Robj,
    multiple: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let growth = Growth {
            fitness: arg(&fitness)?,
            edges_per_step: arg(&m)?,
            kernel: arg(&kernel)?,
            directed: arg(&directed)?,
            multiple: arg(&multiple)?,
        };
        let rng = &mut arg(&seed)?;
        run(Cost(growth.kernel.len() as f64), |job| growth::sample(&growth, rng, job))
    })
}

/// `shape` is `NULL` for equal fitness, and zero to have it chosen.
#[extendr]
fn rs_fit_attachment(
    g: Robj,
    times: Robj,
    arrivals: Robj,
    method: Robj,
    bins: Robj,
    holdout: Robj,
    shape: Robj,
) -> Robj {
    guard(|| {
        let (times, arrivals, method) = (arg(&times)?, arg(&arrivals)?, arg::<String>(&method)?);
        let (bin_count, holdout) = (arg(&bins)?, arg(&holdout)?);
        let fitness = match arg(&shape)? {
            None => Fitness::Equal,
            Some(0.0) => Fitness::Validated(holdout),
            Some(shape) => Fitness::Shape(shape),
        };
        let (steps, bins, curve, fit) = run_on(&g, 100, |graph, job| {
            let history = History::new(graph, times, arrivals)?;
            let bins = Bins::new(history.max_degree(), bin_count);
            let (curve, fit) = match method.as_str() {
                "jeong" => (growth::jeong(&history, &bins, holdout), None),
                "newman" => (growth::newman(&history, &bins)?, None),
                _ => growth::maximum_likelihood(&history, &bins, fitness, job)
                    .map(|fit| (fit.curve.clone(), Some(fit)))?,
            };
            Ok((history.step_count() as f64, bins, curve, fit))
        })?;
        let found = Record::new().with("steps", steps)?.with("bounds", Counts(bins.bounds))?;
        let found = found.with("curve", curve)?;
        let Some(fit) = fit else { return Ok(found) };
        found
            .with("exponent", fit.power_law.exponent)?
            .with("information", fit.information)?
            .with("std_error", fit.power_law.std_error)?
            .with("log_likelihood", fit.power_law.log_likelihood)?
            .with("deviance", fit.deviance)?
            .with("shape", fit.shape)?
            .with("fitness", fit.fitness)
    })
}

#[extendr]
fn rs_power_laws_by_shape(g: Robj, times: Robj, arrivals: Robj, shapes: Robj) -> Robj {
    guard(|| {
        let (times, arrivals, shapes) = (arg(&times)?, arg(&arrivals)?, arg(&shapes)?);
        let fits = run_on(&g, 1000, |graph, job| {
            growth::power_laws_by_shape(&History::new(graph, times, arrivals)?, shapes, job)
        })?;
        Record::new()
            .with("exponent", Value::doubles(fits.iter().map(|fit| fit.exponent)))?
            .with("std_error", Value::doubles(fits.iter().map(|fit| fit.std_error)))?
            .with("log_likelihood", Value::doubles(fits.iter().map(|fit| fit.log_likelihood)))
    })
}

extendr_module! {
    mod growth;
    fn rs_sample_growth;
    fn rs_fit_attachment;
    fn rs_power_laws_by_shape;
}
