//! Motifs and censuses.

use crate::runtime::Ids;
use crate::runtime::{Outcome, Record, SEARCH_PASSES, Value, arg, field, get, guard, run_on};
use edgewise_core::motifs::{self, Classes, Motifs};
use edgewise_core::{Graph, Job};
use extendr_api::{Robj, extendr, extendr_module};

/// `request` is from R's `motif_request()`.
fn search<T: Send>(
    g: &Robj,
    request: &Robj,
    work: impl FnOnce(Motifs, &Graph, &Job) -> edgewise_core::Result<T> + Send,
) -> Outcome<T> {
    let (chances, roots) = (field(request, "chances"), get::<Option<Vec<u32>>>(request, "roots")?);
    let seed = get::<Option<usize>>(request, "seed")?.map(|seed| seed as u64);
    let cuts = arg::<Option<&[f64]>>(&chances)?.zip(seed);
    let motifs = Motifs { size: get(request, "size")?, cuts, roots: roots.as_deref() };
    run_on(g, SEARCH_PASSES, |graph, job| work(motifs, graph, job))
}

#[extendr]
fn rs_motif_census(g: Robj, request: Robj) -> Robj {
    guard(|| search(&g, &request, |motifs, graph, job| motifs.census(graph, job)))
}

#[extendr]
fn rs_motif_count(g: Robj, request: Robj) -> Robj {
    guard(|| search(&g, &request, |motifs, graph, job| motifs.count(graph, job)))
}

#[extendr]
fn rs_motif_list(g: Robj, request: Robj, limit: Robj) -> Robj {
    guard(|| {
        let (limit, size) = (arg(&limit)?, get::<usize>(&request, "size")?);
        let found = search(&g, &request, |motifs, graph, job| motifs.list(graph, limit, job))?;
        edgewise_core::memory::check_bytes(100.0 * found.len() as f64)?;
        Record::new()
            .with("vertices", Value::list(found.iter().map(|motif| Ids(&motif[..size]))))?
            .with("classes", Value::doubles(found.iter().map(|motif| motif[size].into())))
    })
}

#[extendr]
fn rs_dyad_census(g: Robj) -> Robj {
    guard(|| Ok(run_on(&g, 3, |graph, _| motifs::dyad_census(graph))?.map(|n| n as f64).to_vec()))
}

#[extendr]
fn rs_triad_census(g: Robj) -> Robj {
    guard(|| run_on(&g, 20, motifs::triad_census))
}

#[extendr]
fn rs_isomorphism_class(g: Robj, vertices: Robj) -> Robj {
    guard(|| {
        let vertices: Vec<u32> = arg(&vertices)?;
        run_on(&g, 0, |graph, _| Classes::class_of(graph, &vertices)).map(f64::from)
    })
}

#[extendr]
fn rs_class_example(size: Robj, class: Robj, directed: Robj) -> Robj {
    guard(|| Ok(Classes::of(arg(&size)?, arg(&directed)?)?.example(arg(&class)?)))
}

extendr_module! {
    mod motifs;
    fn rs_motif_census;
    fn rs_motif_count;
    fn rs_motif_list;
    fn rs_dyad_census;
    fn rs_triad_census;
    fn rs_isomorphism_class;
    fn rs_class_example;
}
