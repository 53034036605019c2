//! Centrality measures.

use crate::from_words;
use crate::paths::metric;
use crate::runtime::{Store, arg, guard, run_on};
use edgewise_core::centrality::{self, Carrier, Walk};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Carrier { "vertices" => Vertices, "edges" => Edges });

#[extendr]
fn rs_betweenness(g: Robj, carrier: Robj, mode: Robj, weights: Robj, cutoff: Robj) -> Robj {
    guard(|| {
        let (metric, carrier) = (metric(&mode, &weights, &cutoff)?, arg(&carrier)?);
        let sources: Vec<u32> = Store::open(&g)?.vertices().collect();
        run_on(&g, sources.len(), |graph, job| {
            centrality::betweenness(graph, &sources, metric, carrier, job)
        })
    })
}

#[extendr]
fn rs_closeness(
    g: Robj,
    vertices: Robj,
    mode: Robj,
    weights: Robj,
    cutoff: Robj,
    normalized: Robj,
) -> Robj {
    guard(|| {
        let (metric, normalized) = (metric(&mode, &weights, &cutoff)?, arg(&normalized)?);
        let vertices = Store::open(&g)?.chosen_vertices(&vertices)?;
        run_on(&g, vertices.len(), |graph, job| {
            centrality::closeness(graph, &vertices, metric, normalized, job)
        })
    })
}

#[extendr]
fn rs_page_rank(g: Robj, directed: Robj, damping: Robj, restart: Robj, weights: Robj) -> Robj {
    guard(|| {
        let (directed, damping) = (arg(&directed)?, arg(&damping)?);
        let walk = Walk { directed, damping, restart: arg(&restart)?, weights: arg(&weights)? };
        run_on(&g, 2, |graph, job| centrality::page_rank(graph, walk, job))
    })
}

extendr_module! {
    mod centrality;
    fn rs_betweenness;
    fn rs_closeness;
    fn rs_page_rank;
}
