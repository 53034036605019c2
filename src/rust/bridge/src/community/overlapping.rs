//! Groups that may overlap.

use crate::runtime::{Record, arg, guard, run_on};
use edgewise_core::community;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_clique_percolation(g: Robj, k: Robj) -> Robj {
    guard(|| {
        let k = arg(&k)?;
        run_on(&g, 100, |graph, job| community::clique_percolation(graph, k, job))
    })
}

#[extendr]
fn rs_crosses_groups(g: Robj, groups: Robj) -> Robj {
    guard(|| {
        let groups = arg(&groups)?;
        run_on(&g, 2, |graph, _| Ok(community::crosses_groups(graph, &groups)))
    })
}

#[extendr]
fn rs_graphlet_basis(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        let (cliques, thresholds) =
            run_on(&g, 100, |graph, job| community::graphlet_basis(graph, weights, job))?;
        Record::new().with("cliques", cliques)?.with("thresholds", thresholds)
    })
}

#[extendr]
fn rs_project_graphlets(g: Robj, weights: Robj, cliques: Robj, start: Robj, steps: Robj) -> Robj {
    guard(|| {
        let (weights, cliques, start, steps) =
            (arg(&weights)?, arg(&cliques)?, arg::<&[f64]>(&start)?.to_vec(), arg(&steps)?);
        run_on(&g, steps, |graph, job| {
            community::project_graphlets(graph, weights, &cliques, start, steps, job)
        })
    })
}

extendr_module! {
    mod overlapping;
    fn rs_clique_percolation;
    fn rs_crosses_groups;
    fn rs_graphlet_basis;
    fn rs_project_graphlets;
}
