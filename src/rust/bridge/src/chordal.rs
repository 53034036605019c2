//! Chordality.

use crate::prelude::*;
use edgewise_core::chordal;

#[entry_point]
fn max_cardinality_order(graph: Store) -> Result<Ids> {
    run_on(&graph, 1, chordal::max_cardinality_order).map(OneBased)
}

#[entry_point]
fn fill_in(graph: Store, order: Ids, limit: usize) -> Result<EdgeList> {
    run_on(&graph, 1, |graph, job| chordal::fill_in(graph, &order, limit, job))
}

extendr_module! {
    mod chordal;
    fn max_cardinality_order;
    fn fill_in;
}
