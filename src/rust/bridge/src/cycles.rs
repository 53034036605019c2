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

extendr_module! {
    mod cycles;
    fn rs_topological_order;
    fn rs_find_cycle;
    fn rs_shortest_cycle;
    fn rs_eulerian_trail;
    fn rs_simple_cycles;
}
