//! Bipartite graphs and their projections.

use crate::prelude::*;
use edgewise_core::bipartite::{self, Combine, Projection};

from_words!(Combine { "product" => Product, "sum" => Sum, "min" => Min, "max" => Max });

/// What R's `projection_request()` makes.
struct Request<'a> {
    types: Vec<bool>,
    weights: Weights<'a>,
    combine: Combine,
    least: f64,
}

from_fields!(Request<'a> { types, weights, combine, least });

impl Request<'_> {
    fn onto(&self, side: bool) -> Projection<'_> {
        let weights = self.weights.map(|weights| (weights, self.combine));
        Projection { types: &self.types, side, weights, least: self.least }
    }
}

#[entry_point]
fn two_sides(graph: Store) -> Result<Option<Vec<bool>>> {
    run_on(&graph, 1, bipartite::two_sides)
}

#[entry_point]
fn projection(graph: Store, request: Request, side: bool) -> Result<NamedList> {
    let (edges, weights) = run_on(&graph, 20, |graph, job| request.onto(side).build(graph, job))?;
    NamedList::new().with("topology", edges)?.with("weights", weights)
}

#[entry_point]
fn projection_size(graph: Store, request: Request, side: bool) -> Result<f64> {
    run_on(&graph, 20, |graph, job| request.onto(side).edge_count(graph, job))
}

/// The edges whose two ends have the same type.
#[entry_point]
fn edges_within(graph: Store, types: &[i32]) -> Result<Ids> {
    run_on(&graph, 1, |graph, job| bipartite::edges_within(graph, types, job)).map(OneBased)
}

extendr_module! {
    mod bipartite;
    fn two_sides;
    fn projection;
    fn projection_size;
    fn edges_within;
}
