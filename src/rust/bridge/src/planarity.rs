//! Planarity.

use crate::runtime::{guard, run_on};
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_is_planar(g: Robj) -> Robj {
    guard(|| run_on(&g, 3, edgewise_core::planarity::is_planar))
}

extendr_module! {
    mod planarity;
    fn rs_is_planar;
}
