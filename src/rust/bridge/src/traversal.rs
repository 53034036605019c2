//! Breadth-first and depth-first search.

use crate::runtime::{Ids, Outcome, Record, ToR, Value, arg, guard, run_on};
use edgewise_core::traversal::{self, Traversal};
use extendr_api::{Robj, extendr, extendr_module};

impl ToR for Traversal {
    fn to_r(self) -> Outcome<Value> {
        // The mark of an unvisited vertex reads as -1.
        let depths = Value::doubles(self.depths.iter().map(|&depth| (depth as i32).into()));
        Record::new()
            .with("order", Ids(self.order))?
            .with("parents", Ids(self.parents))?
            .with("depths", depths)?
            .with("finish_order", Ids(self.finish_order))?
            .to_r()
    }
}

#[extendr]
fn rs_breadth_first(g: Robj, roots: Robj, mode: Robj, allowed: Robj) -> Robj {
    guard(|| {
        let (roots, mode, allowed): (Vec<u32>, _, Option<Vec<bool>>) =
            (arg(&roots)?, arg(&mode)?, arg(&allowed)?);
        run_on(&g, 1, |graph, _| traversal::breadth_first(graph, &roots, mode, allowed.as_deref()))
    })
}

#[extendr]
fn rs_depth_first(g: Robj, roots: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (roots, mode): (Vec<u32>, _) = (arg(&roots)?, arg(&mode)?);
        run_on(&g, 1, |graph, _| traversal::depth_first(graph, &roots, mode))
    })
}

extendr_module! {
    mod traversal;
    fn rs_breadth_first;
    fn rs_depth_first;
}
