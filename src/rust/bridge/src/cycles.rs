//! Cycles.

use crate::runtime::{Ids, Outcome, Record, ToR, Value, arg, guard, run_on};
use edgewise_core::cycles::{self, Trail};
use extendr_api::{Robj, extendr, extendr_module};

impl ToR for Trail {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("vertices", Ids(self.vertices))?.with("edges", Ids(self.edges))?.to_r()
    }
}

#[extendr]
fn rs_topological_order(g: Robj, mode: Robj) -> Robj {
    guard(|| {
        let mode = arg(&mode)?;
        run_on(&g, 1, |graph, _| cycles::topological_order(graph, mode)).map(Ids)
    })
}

#[extendr]
fn rs_find_cycle(g: Robj, mode: Robj) -> Robj {
    guard(|| {
        let mode = arg(&mode)?;
        run_on(&g, 1, |graph, _| cycles::find_cycle(graph, mode))
    })
}

#[extendr]
fn rs_shortest_cycle(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, cycles::shortest_cycle).map(Ids))
}

#[extendr]
fn rs_eulerian_trail(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| cycles::eulerian_trail(graph)))
}

#[extendr]
fn rs_simple_cycles(g: Robj, mode: Robj, shortest: Robj, longest: Robj, max_results: Robj) -> Robj {
    guard(|| {
        let (mode, lengths, limit) =
            (arg(&mode)?, arg(&shortest)?..=arg(&longest)?, arg(&max_results)?);
        run_on(&g, 1, |graph, job| cycles::simple_cycles(graph, mode, lengths, limit, job))
    })
}

#[extendr]
fn rs_feedback_edges(g: Robj, weights: Robj, is_exact: Robj) -> Robj {
    guard(|| {
        let (weights, is_exact) = (arg(&weights)?, arg::<bool>(&is_exact)?);
        let found = run_on(&g, 10, |graph, job| match is_exact && graph.is_directed() {
            true => cycles::lightest_feedback_edges(graph, weights, job),
            false => cycles::feedback_edges(graph, weights, job),
        });
        found.map(Ids)
    })
}

#[extendr]
fn rs_feedback_vertices(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        run_on(&g, 10, |graph, job| cycles::lightest_feedback_vertices(graph, weights, job))
            .map(Ids)
    })
}

extendr_module! {
    mod cycles;
    fn rs_topological_order;
    fn rs_find_cycle;
    fn rs_shortest_cycle;
    fn rs_eulerian_trail;
    fn rs_simple_cycles;
    fn rs_feedback_edges;
    fn rs_feedback_vertices;
}
