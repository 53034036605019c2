//! Centrality measures and spectra.

use crate::from_words;
use crate::runtime::{Outcome, Record, ToR, Value, arg, guard, run_from, run_on};
use edgewise_core::centrality::{self, Carrier, Scaling, Walk};
use edgewise_core::linalg::{Adjacency, Eigenpair, End};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Carrier { "vertex" => Vertices, "edge" => Edges });
from_words!(End { "la" => Largest, "sa" => Smallest, "lm" => LargestMagnitude });

impl ToR for Eigenpair {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("vector", self.vector)?.with("value", self.value)?.to_r()
    }
}

#[extendr]
fn rs_betweenness(g: Robj, sources: Robj, carrier: Robj, metric: Robj, squares: Robj) -> Robj {
    guard(|| {
        let (metric, carrier, squares) = (arg(&metric)?, arg(&carrier)?, arg(&squares)?);
        run_from(&g, &sources, |graph, sources, job| {
            centrality::betweenness(graph, sources, metric, carrier, squares, job)
        })
    })
}

#[extendr]
fn rs_convergence_fields(g: Robj) -> Robj {
    guard(|| run_on(&g, 100, centrality::convergence_fields))
}

#[extendr]
fn rs_page_rank(g: Robj, directed: Robj, damping: Robj, restart: Robj, weights: Robj) -> Robj {
    guard(|| {
        let (directed, damping) = (arg(&directed)?, arg(&damping)?);
        let walk = Walk { directed, damping, restart: arg(&restart)?, weights: arg(&weights)? };
        run_on(&g, 2, |graph, job| centrality::page_rank(graph, walk, job))
    })
}

#[extendr]
fn rs_eigenvector_centrality(g: Robj, mode: Robj, weights: Robj) -> Robj {
    guard(|| {
        let (mode, weights) = (arg(&mode)?, arg(&weights)?);
        run_on(&g, 2, |graph, job| centrality::eigenvector_centrality(graph, mode, weights, job))
    })
}

#[extendr]
fn rs_hub_scores(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        run_on(&g, 2, |graph, job| centrality::hub_scores(graph, weights, job))
    })
}

#[extendr]
fn rs_katz(g: Robj, mode: Robj, weights: Robj, alpha: Robj, constant: Robj) -> Robj {
    guard(|| {
        let (mode, weights, alpha, constant) =
            (arg(&mode)?, arg(&weights)?, arg(&alpha)?, arg(&constant)?);
        run_on(&g, 2, |graph, job| centrality::katz(graph, mode, weights, alpha, constant, job))
    })
}

/// For each vertex, the weighted sum of `values` over the arcs of `mode`.
#[extendr]
fn rs_neighbor_sums(g: Robj, mode: Robj, weights: Robj, values: Robj) -> Robj {
    guard(|| {
        let (mode, weights, values): (_, _, &[f64]) = (arg(&mode)?, arg(&weights)?, arg(&values)?);
        Value::doubles_with(values.len(), |sums| {
            run_on(&g, 1, |graph, _| {
                Adjacency::new(graph, mode, weights).map(|matrix| matrix.multiply(values, sums))
            })
        })
    })
}

/// `scaling` is a list of the diagonal, the left factors and the right factors.
#[extendr]
fn rs_eigenpairs(g: Robj, weights: Robj, scaling: Robj, count: Robj, end: Robj) -> Robj {
    guard(|| {
        let (weights, parts, count, end) =
            (arg(&weights)?, arg::<Vec<Robj>>(&scaling)?, arg(&count)?, arg(&end)?);
        let scaling =
            Scaling { diagonal: arg(&parts[0])?, left: arg(&parts[1])?, right: arg(&parts[2])? };
        let pairs = run_on(&g, 2, |graph, job| {
            centrality::decompose(graph, weights, scaling, count, end, job)
        })?;
        Value::list(pairs.into_iter())
    })
}

extendr_module! {
    mod centrality;
    fn rs_betweenness;
    fn rs_convergence_fields;
    fn rs_page_rank;
    fn rs_eigenvector_centrality;
    fn rs_hub_scores;
    fn rs_katz;
    fn rs_neighbor_sums;
    fn rs_eigenpairs;
}
