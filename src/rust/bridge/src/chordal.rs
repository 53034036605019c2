//! Chordality.

use crate::runtime::{Ids, arg, guard, run_on};
use edgewise_core::chordal;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_max_cardinality_order(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| chordal::max_cardinality_order(graph)).map(Ids))
}

#[extendr]
fn rs_fill_in(g: Robj, order: Robj, limit: Robj) -> Robj {
    guard(|| {
        let (order, limit): (Vec<u32>, _) = (arg(&order)?, arg(&limit)?);
        run_on(&g, 1, |graph, job| chordal::fill_in(graph, &order, limit, job))
    })
}

extendr_module! {
    mod chordal;
    fn rs_max_cardinality_order;
    fn rs_fill_in;
}
