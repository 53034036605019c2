//! Vertex connectivity, separators and cohesive blocks.

use crate::runtime::{Counts, Ids, Record, arg, guard, run_on};
use edgewise_core::separators;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_vertex_connectivity(g: Robj) -> Robj {
    guard(|| run_on(&g, 10, separators::vertex_connectivity).map(|count| count as f64))
}

#[extendr]
fn rs_disjoint_path_count(g: Robj, ends: Robj) -> Robj {
    guard(|| {
        let ends = arg(&ends)?;
        run_on(&g, 10, |graph, job| separators::disjoint_path_count(graph, ends, job))
    })
}

#[extendr]
fn rs_separation(g: Robj, vertices: Robj) -> Robj {
    guard(|| {
        let vertices: Vec<u32> = arg(&vertices)?;
        let found = run_on(&g, 3, |graph, _| separators::separation(graph, &vertices))?;
        Record::new().with("separates", found.separates)?.with("is_minimal", found.is_minimal)
    })
}

#[extendr]
fn rs_smallest_separators(g: Robj, limit: Robj) -> Robj {
    guard(|| {
        let limit = arg(&limit)?;
        run_on(&g, 10, |graph, job| separators::smallest_separators(graph, limit, job))
    })
}

#[extendr]
fn rs_minimal_separators(g: Robj, limit: Robj) -> Robj {
    guard(|| {
        let limit = arg(&limit)?;
        run_on(&g, 10, |graph, job| separators::minimal_separators(graph, limit, job))
    })
}

#[extendr]
fn rs_cohesive_blocks(g: Robj) -> Robj {
    guard(|| {
        let found = run_on(&g, 10, separators::cohesive_blocks)?;
        let record = Record::new().with("members", found.members)?;
        record.with("cohesion", Counts(found.cohesion))?.with("parents", Ids(found.parents))
    })
}

extendr_module! {
    mod separators;
    fn rs_vertex_connectivity;
    fn rs_disjoint_path_count;
    fn rs_separation;
    fn rs_smallest_separators;
    fn rs_minimal_separators;
    fn rs_cohesive_blocks;
}
