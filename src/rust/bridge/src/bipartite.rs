//! Two-sided graphs and their projections.

use crate::from_words;
use crate::runtime::{Ids, Outcome, Record, Store, arg, field, get, guard, run_on};
use edgewise_core::bipartite::{self, Combine, Projection};
use edgewise_core::{Graph, Job};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Combine { "product" => Product, "sum" => Sum, "min" => Min, "max" => Max });

/// `request` is from R's `projection_request()`.
fn project<T: Send>(
    g: &Robj,
    request: &Robj,
    side: &Robj,
    work: impl FnOnce(Projection, &Graph, &Job) -> edgewise_core::Result<T> + Send,
) -> Outcome<T> {
    let (types, weights) = (get::<Vec<bool>>(request, "types")?, field(request, "weights"));
    let weights = arg::<Option<&[f64]>>(&weights)?.zip(Some(get(request, "combine")?));
    let projection =
        Projection { types: &types, side: arg(side)?, weights, least: get(request, "least")? };
    run_on(g, 20, |graph, job| work(projection, graph, job))
}

#[extendr]
fn rs_two_sides(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| bipartite::two_sides(graph)))
}

#[extendr]
fn rs_projection(g: Robj, request: Robj, side: Robj) -> Robj {
    guard(|| {
        let (edges, weights) =
            project(&g, &request, &side, |one, graph, job| one.build(graph, job))?;
        Record::new().with("shape", edges)?.with("weights", weights)
    })
}

#[extendr]
fn rs_projection_size(g: Robj, request: Robj, side: Robj) -> Robj {
    guard(|| project(&g, &request, &side, |one, graph, job| one.edge_count(graph, job)))
}

/// The edges whose two ends have the same type.
#[extendr]
fn rs_edges_within(g: Robj, types: Robj) -> Robj {
    guard(|| Ok(Ids(bipartite::edges_within(Store::open(&g)?.graph(), arg::<&[i32]>(&types)?))))
}

extendr_module! {
    mod bipartite;
    fn rs_two_sides;
    fn rs_projection;
    fn rs_projection_size;
    fn rs_edges_within;
}
