use edgewise_audit::{audit, inputs::*};
use edgewise_core::power_law::fit_power_law;

/// Draws from a Pareto distribution, by inversion.
fn pareto(count: usize) -> Vec<f64> {
    weights(count).into_iter().map(|weight| 9.0 / (weight - 1.0)).collect()
}

#[test]
fn fits() {
    let whole = || pareto(VERTICES).into_iter().map(f64::floor).collect::<Vec<_>>();
    for xmin in [None, Some(2.0)] {
        audit(|| pareto(1500), |sample, job| fit_power_law(sample, xmin, false, job));
        audit(whole, |sample, job| fit_power_law(sample, xmin, true, job));
    }
}
