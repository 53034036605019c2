//! Motifs and censuses.

use crate::prelude::*;
use edgewise_core::motifs::{self, Classes, Motifs};

/// What R's `motif_request()` makes.
struct Request<'a> {
    size: usize,
    probabilities: Option<&'a [f64]>,
    seed: Option<u64>,
    roots: Option<Ids>,
}

from_fields!(Request<'a> { size, probabilities, seed, roots });

impl Request<'_> {
    fn motifs(&self) -> Motifs<'_> {
        let (cuts, roots) = (self.probabilities.zip(self.seed), Ids::optional(&self.roots));
        Motifs { size: self.size, cuts, roots }
    }
}

#[entry_point]
fn motif_census(graph: Store, request: Request) -> Result<Vec<f64>> {
    run_on(&graph, SEARCH_PASSES, |graph, job| request.motifs().census(graph, job))
}

#[entry_point]
fn motif_count(graph: Store, request: Request) -> Result<f64> {
    run_on(&graph, SEARCH_PASSES, |graph, job| request.motifs().count(graph, job))
}

#[entry_point]
fn motif_list(graph: Store, request: Request, limit: usize) -> Result<NamedList> {
    let found =
        run_on(&graph, SEARCH_PASSES, |graph, job| request.motifs().list(graph, limit, job))?;
    edgewise_core::runtime::memory::check_bytes(100.0 * found.len() as f64)?;
    let size = request.size;
    NamedList::new()
        .with("vertices", Value::list(found.iter().map(|motif| OneBased(&motif[..size]))))?
        .with("classes", Value::doubles(found.iter().map(|motif| motif[size].into())))
}

#[entry_point]
fn dyad_census(graph: Store) -> Result<Vec<f64>> {
    Ok(run_on(&graph, 3, motifs::dyad_census)?.map(|count| count as f64).to_vec())
}

#[entry_point]
fn triad_census(graph: Store) -> Result<Vec<f64>> {
    run_on(&graph, 20, motifs::triad_census)
}

#[entry_point]
fn isomorphism_class(graph: Store, vertices: Ids) -> Result<f64> {
    run_on(&graph, 0, |graph, job| Classes::class_of(graph, &vertices, job)).map(f64::from)
}

#[entry_point]
fn class_example(size: usize, class: usize, directed: bool) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| Classes::of(size, directed, job)?.example(class))
}

extendr_module! {
    mod motifs;
    fn motif_census;
    fn motif_count;
    fn motif_list;
    fn dyad_census;
    fn triad_census;
    fn isomorphism_class;
    fn class_example;
}
