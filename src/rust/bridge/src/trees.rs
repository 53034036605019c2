//! Trees.

use crate::runtime::{Ids, Record, arg, guard, run_on};
use edgewise_core::trees;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_minimum_spanning_forest(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        run_on(&g, 1, |graph, _| trees::minimum_spanning_forest(graph, weights)).map(Ids)
    })
}

#[extendr]
fn rs_random_spanning_forest(g: Robj, roots: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (roots, seed): (Vec<u32>, f64) = (arg(&roots)?, arg(&seed)?);
        run_on(&g, 1, |graph, job| trees::random_spanning_forest(graph, &roots, seed as u64, job))
            .map(Ids)
    })
}

#[extendr]
fn rs_to_prufer(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| trees::to_prufer(graph)).map(Ids))
}

#[extendr]
fn rs_unfold(g: Robj, roots: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (roots, mode): (Vec<u32>, _) = (arg(&roots)?, arg(&mode)?);
        let (forest, originals) = run_on(&g, 1, |graph, _| trees::unfold(graph, &roots, mode))?;
        Record::new().with("shape", forest)?.with("originals", Ids(originals))
    })
}

extendr_module! {
    mod trees;
    fn rs_minimum_spanning_forest;
    fn rs_random_spanning_forest;
    fn rs_to_prufer;
    fn rs_unfold;
}
