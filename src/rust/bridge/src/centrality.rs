//! Centrality measures.

use crate::from_words;
use crate::runtime::{Ids, Outcome, Record, Store, ToR, Value, arg, field, guard, run_on};
use edgewise_core::Itinerary;
use edgewise_core::centrality::{self, Carrier, Walk};
use edgewise_core::linalg::{Adjacency, Eigenpair};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Carrier { "vertex" => Vertices, "edge" => Edges });

impl ToR for Eigenpair {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("vector", self.vector)?.with("value", self.value)?.to_r()
    }
}

impl ToR for Itinerary {
    fn to_r(self) -> Outcome<Value> {
        Record::new()
            .with("items", Ids(self.sources))?
            .with("batch", self.batch as f64)?
            .with("part_len", self.part_len as f64)?
            .to_r()
    }
}

/// It may come from a checkpoint, so nothing in it is trusted.
pub fn itinerary_from_r(g: &Robj, itinerary: &Robj) -> Outcome<Itinerary> {
    let size = |name| arg::<usize>(&field(itinerary, name)).map(|size| size.clamp(1, 1 << 31));
    let sources = Store::open(g)?.chosen_vertices(&field(itinerary, "items"))?;
    Ok(Itinerary { sources, batch: size("batch")?, part_len: size("part_len")? })
}

#[extendr]
fn rs_betweenness_itinerary(g: Robj, sources: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (metric, sources) = (arg(&metric)?, Store::open(&g)?.chosen_vertices(&sources)?);
        run_on(&g, 2, |graph, _| centrality::betweenness_itinerary(graph, &sources, metric))
    })
}

#[extendr]
fn rs_betweenness(g: Robj, itinerary: Robj, carrier: Robj, metric: Robj, squares: Robj) -> Robj {
    guard(|| {
        let (metric, carrier, squares) = (arg(&metric)?, arg(&carrier)?, arg(&squares)?);
        let itinerary = itinerary_from_r(&g, &itinerary)?;
        run_on(&g, itinerary.sources.len().max(1), |graph, job| {
            centrality::betweenness_along(graph, &itinerary, metric, carrier, squares, job)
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

extendr_module! {
    mod centrality;
    fn rs_betweenness_itinerary;
    fn rs_betweenness;
    fn rs_convergence_fields;
    fn rs_page_rank;
    fn rs_eigenvector_centrality;
    fn rs_hub_scores;
    fn rs_katz;
    fn rs_neighbor_sums;
}
