//! Fits of power laws.

use crate::runtime::{Cost, Record, arg, guard, run};
use edgewise_core::power_law;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_fit_power_law(sample: Robj, xmin: Robj, discrete: Robj) -> Robj {
    guard(|| {
        let (sample, xmin, discrete): (&[f64], _, _) =
            (arg(&sample)?, arg(&xmin)?, arg(&discrete)?);
        let fit = run(Cost(30.0 * sample.len() as f64), |job| {
            power_law::fit_power_law(sample, xmin, discrete, job)
        })?;
        Record::new()
            .with("continuous", !discrete)?
            .with("alpha", fit.alpha)?
            .with("xmin", fit.xmin)?
            .with("logLik", fit.log_likelihood)?
            .with("KS.stat", fit.distance)
    })
}

extendr_module! {
    mod power_law;
    fn rs_fit_power_law;
}
