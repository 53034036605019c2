//! Breadth-first and depth-first search.

use crate::prelude::*;
use edgewise_core::traversal::{self, Traversal};

impl ToR for Traversal {
    fn to_r(self) -> Result<Value> {
        // The mark of an unvisited vertex reads as -1.
        let depths = Value::doubles(self.depths.iter().map(|&depth| (depth as i32).into()));
        NamedList::new()
            .with("order", OneBased(self.order))?
            .with("parents", OneBased(self.parents))?
            .with("depths", depths)?
            .with("finish_order", OneBased(self.finish_order))?
            .to_r()
    }
}

#[entry_point]
fn breadth_first(
    graph: Store,
    roots: Ids,
    mode: Mode,
    allowed: Option<Vec<bool>>,
) -> Result<Traversal> {
    run_on(&graph, 1, |graph, job| {
        traversal::breadth_first(graph, &roots, mode, allowed.as_deref(), job)
    })
}

#[entry_point]
fn depth_first(graph: Store, roots: Ids, mode: Mode) -> Result<Traversal> {
    run_on(&graph, 1, |graph, job| traversal::depth_first(graph, &roots, mode, job))
}

extendr_module! {
    mod traversal;
    fn breadth_first;
    fn depth_first;
}
