//! Matchings.

use crate::runtime::{Ids, arg, guard, run_on};
use edgewise_core::matching;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_maximum_matching(g: Robj, weights: Robj, tolerance: Robj) -> Robj {
    guard(|| {
        let (weights, tolerance) = (arg(&weights)?, arg(&tolerance)?);
        run_on(&g, 10, |graph, job| matching::maximum_matching(graph, weights, tolerance, job))
            .map(Ids)
    })
}

#[extendr]
fn rs_bipartite_matching(g: Robj, types: Robj) -> Robj {
    guard(|| {
        let types: Vec<bool> = arg(&types)?;
        run_on(&g, 10, |graph, job| matching::bipartite_matching(graph, &types, job)).map(Ids)
    })
}

extendr_module! {
    mod matching;
    fn rs_maximum_matching;
    fn rs_bipartite_matching;
}
