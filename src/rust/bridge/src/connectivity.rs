//! Components, blocks, dominators and reach.

use crate::runtime::{Counts, Ids, Record, Value, arg, guard, run_on};
use edgewise_core::connectivity;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_components(g: Robj, mode: Robj) -> Robj {
    guard(|| {
        let mode = arg(&mode)?;
        let found = run_on(&g, 1, |graph, _| connectivity::components(graph, mode))?;
        let membership =
            Value::doubles(found.membership.iter().map(|&label| f64::from(label) + 1.0));
        let count = found.sizes.len() as f64;
        Record::new()
            .with("membership", membership)?
            .with("csize", Counts(found.sizes))?
            .with("no", count)
    })
}

#[extendr]
fn rs_blocks(g: Robj) -> Robj {
    guard(|| {
        let found = run_on(&g, 1, |graph, _| connectivity::blocks(graph))?;
        Record::new()
            .with("vertices", found.vertices)?
            .with("edges", found.edges)?
            .with("tree_edges", found.tree_edges)?
            .with("articulation_points", Ids(found.articulation_points))
    })
}

#[extendr]
fn rs_articulation_points(g: Robj) -> Robj {
    guard(|| Ok(Ids(run_on(&g, 1, |graph, _| connectivity::blocks(graph))?.articulation_points)))
}

#[extendr]
fn rs_bridges(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| connectivity::bridges(graph)).map(Ids))
}

#[extendr]
fn rs_dominators(g: Robj, root: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (root, mode) = (arg(&root)?, arg(&mode)?);
        run_on(&g, 1, |graph, _| connectivity::dominators(graph, root, mode)).map(Ids)
    })
}

#[extendr]
fn rs_reach_counts(g: Robj, mode: Robj) -> Robj {
    guard(|| {
        let mode = arg(&mode)?;
        run_on(&g, 100, |graph, job| connectivity::reach_counts(graph, mode, job)).map(Counts)
    })
}

#[extendr]
fn rs_transitive_closure(g: Robj) -> Robj {
    guard(|| run_on(&g, 100, connectivity::transitive_closure))
}

extendr_module! {
    mod connectivity;
    fn rs_components;
    fn rs_blocks;
    fn rs_articulation_points;
    fn rs_bridges;
    fn rs_dominators;
    fn rs_reach_counts;
    fn rs_transitive_closure;
}
