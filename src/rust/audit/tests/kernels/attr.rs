use edgewise_audit::{audit, inputs::*};
use edgewise_core::Job;
use edgewise_core::attr::*;
use edgewise_core::collections::Lists;

#[test]
fn summaries() {
    let new_values = || weights(VERTICES);
    for count in [2, VERTICES] {
        let groups = Lists::group(&ids(VERTICES, count), count, &Job::default()).unwrap();
        audit(new_values, |values, job| summarize(values, &groups, Summary::Median, 0.0, job));
    }
    audit(new_values, |values, job| window_sums(values, 7, job));
}
