//! Distances and shortest paths.

use crate::runtime::{Cost, Outcome, Store, Value, arg, guard, run};
use edgewise_core::paths::{self, Metric};
use extendr_api::{Robj, extendr, extendr_module};

pub fn metric<'a>(mode: &Robj, weights: &'a Robj, cutoff: &Robj) -> Outcome<Metric<'a>> {
    Ok(Metric::new(arg(mode)?, arg(weights)?).with_cutoff(arg(cutoff)?))
}

#[extendr]
fn rs_distances(g: Robj, from: Robj, to: Robj, mode: Robj, weights: Robj, cutoff: Robj) -> Robj {
    guard(|| {
        let (store, metric) = (Store::open(&g)?, metric(&mode, &weights, &cutoff)?);
        let (graph, from, to) =
            (store.graph(), store.chosen_vertices(&from)?, store.chosen_vertices(&to)?);
        Value::matrix_with(from.len(), to.len(), |matrix| {
            let cost = Cost::passes(graph, from.len().min(to.len()));
            run(cost, |job| paths::distance_matrix(graph, &from, &to, metric, matrix, job))
        })
    })
}

extendr_module! {
    mod paths;
    fn rs_distances;
}
