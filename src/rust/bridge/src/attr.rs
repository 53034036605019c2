//! Combining attributes. `targets` gives the group, one of `count`, of each vertex or edge.

use crate::from_words;
use crate::runtime::{Cost, Outcome, arg, guard, run};
use edgewise_core::attr::{Summary, summarize, window_sums};
use edgewise_core::graph::Lists;
use extendr_api::{CanBeNA, Robj, extendr, extendr_module};

from_words!(Summary {
    "sum" => Sum, "prod" => Product, "min" => Min, "max" => Max, "mean" => Mean, "median" => Median,
});

#[extendr]
fn rs_group_members(targets: Robj, count: Robj) -> Robj {
    guard(|| groups(&targets, &count))
}

#[extendr]
fn rs_summarize(values: Robj, targets: Robj, count: Robj, summary: Robj) -> Robj {
    guard(|| {
        let (values, summary): (&[f64], _) = (arg(&values)?, arg(&summary)?);
        let (groups, missing) = (groups(&targets, &count)?, f64::na());
        run(Cost(values.len() as f64), |_| {
            Outcome::Ok(summarize(values, &groups, summary, missing))
        })
    })
}

fn groups(targets: &Robj, count: &Robj) -> Outcome<Lists> {
    Ok(Lists::group(&arg::<Vec<u32>>(targets)?, arg(count)?)?)
}

#[extendr]
fn rs_window_sums(values: Robj, width: Robj) -> Robj {
    guard(|| Ok(window_sums(arg(&values)?, arg(&width)?)))
}

extendr_module! {
    mod attr;
    fn rs_group_members;
    fn rs_summarize;
    fn rs_window_sums;
}
