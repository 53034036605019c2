//! Vertex separators and cohesive blocks.

use crate::prelude::*;
use edgewise_core::separators;

#[entry_point]
fn separation(graph: Store, vertices: Ids) -> Result<NamedList> {
    let found = run_on(&graph, 3, |graph, job| separators::separation(graph, &vertices, job))?;
    NamedList::new().with("separates", found.separates)?.with("is_minimal", found.is_minimal)
}

#[entry_point]
fn smallest_separators(graph: Store, limit: usize) -> Result<OneBased<Lists>> {
    run_on(&graph, 10, |graph, job| separators::smallest_separators(graph, limit, job))
        .map(OneBased)
}

#[entry_point]
fn minimal_separators(graph: Store, limit: usize) -> Result<OneBased<Lists>> {
    run_on(&graph, 10, |graph, job| separators::minimal_separators(graph, limit, job)).map(OneBased)
}

#[entry_point]
fn cohesive_blocks(graph: Store) -> Result<NamedList> {
    let found = run_on(&graph, 10, separators::cohesive_blocks)?;
    NamedList::new()
        .with("members", OneBased(found.members))?
        .with("cohesion", Doubles(found.cohesion))?
        .with("parents", OneBased(found.parents))
}

extendr_module! {
    mod separators;
    fn separation;
    fn smallest_separators;
    fn minimal_separators;
    fn cohesive_blocks;
}
