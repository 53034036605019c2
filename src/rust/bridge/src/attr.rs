//! Combining attributes. `targets` gives the group, one of `count`, of each vertex or edge.

use crate::prelude::*;
use crate::runtime::Numeric;
use edgewise_core::attr::{self, Summary};
use extendr_api::CanBeNA;

from_words!(Summary {
    "sum" => Sum, "prod" => Product, "min" => Min, "max" => Max, "mean" => Mean, "median" => Median,
});

#[entry_point]
fn group_members(targets: Ids, count: usize) -> Result<OneBased<Lists>> {
    run(Cost::SERIAL, |job| Lists::group(&targets, count, job)).map(OneBased)
}

#[entry_point]
fn summarize(values: &[f64], targets: Ids, count: usize, summary: Summary) -> Result<Vec<f64>> {
    let missing = f64::na();
    run(Cost(values.len() as f64), |job| {
        attr::summarize(values, &Lists::group(&targets, count, job)?, summary, missing, job)
    })
}

#[entry_point]
fn window_sums(values: &[f64], width: usize) -> Result<Vec<f64>> {
    run(Cost::SERIAL, |job| attr::window_sums(values, width, job))
}

/// A copy of a vector of numbers, without its attributes. It is quicker than R's own for long
/// vectors, since it asks for huge pages.
#[entry_point]
fn copy_numbers(values: Numeric) -> Result<Value> {
    match values {
        Numeric::Doubles(values) => Value::doubles(values.iter().copied()),
        Numeric::Integers(values) => Value::integers(values.iter().copied()),
    }
}

extendr_module! {
    mod attr;
    fn group_members;
    fn summarize;
    fn window_sums;
    fn copy_numbers;
}
