//! Fits of power laws.

use crate::prelude::*;
use edgewise_core::power_law;

#[entry_point]
fn fit_power_law(sample: &[f64], xmin: Option<f64>, discrete: bool) -> Result<NamedList> {
    let cost = Cost(30.0 * sample.len() as f64);
    let fit = run(cost, |job| power_law::fit_power_law(sample, xmin, discrete, job))?;
    NamedList::new()
        .with("continuous", !discrete)?
        .with("alpha", fit.alpha)?
        .with("xmin", fit.xmin)?
        .with("logLik", fit.log_likelihood)?
        .with("KS.stat", fit.distance)
}

extendr_module! {
    mod power_law;
    fn fit_power_law;
}
