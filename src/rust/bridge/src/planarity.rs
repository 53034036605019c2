//! Planarity.

use crate::prelude::*;

#[entry_point]
fn is_planar(graph: Store) -> Result<bool> {
    run_on(&graph, 3, edgewise_core::planarity::is_planar)
}

extendr_module! {
    mod planarity;
    fn is_planar;
}
