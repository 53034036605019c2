//! Strengths, cores, triangles, similarity, mixing and scan statistics.

use crate::prelude::*;
use edgewise_core::measures::{self, Overlap, Triangles};
use edgewise_core::query;
use edgewise_core::runtime::prelude::*;

from_words!(Overlap { "jaccard" => Jaccard, "dice" => Dice });

#[entry_point]
fn strength(graph: Store, mode: Mode, weights: Weights, loops: bool) -> Result<Vec<f64>> {
    run_on(&graph, 1, |graph, job| query::strengths(graph, mode, weights, loops, job))
}

#[entry_point]
fn coreness(graph: Store, mode: Mode) -> Result<Doubles> {
    let graph = graph.graph();
    // Only building the index gains from threads.
    let cost = Cost::lookups(graph, mode.reversed(), 0);
    run(cost, |job| measures::coreness(graph, mode, job)).map(Doubles)
}

#[entry_point]
fn triangle_counts(graph: Store) -> Result<NamedList> {
    let (counts, degrees) = run_on(&graph, 2, |graph, job| {
        let triangles = Triangles::new(graph, job)?;
        Ok((triangles.counts(job)?, triangles.degrees(job)?))
    })?;
    NamedList::new().with("triangles", counts)?.with("neighbors", degrees)
}

/// The corners of each triangle, in turn.
#[entry_point]
fn triangles(graph: Store) -> Result<Ids> {
    let mut corners = Vec::new();
    run_on(&graph, 2, |graph, job| {
        Triangles::new(graph, job)?
            .for_each(job, |triangle| corners.try_extend_from_slice(&triangle, job))
    })?;
    Ok(OneBased(corners))
}

#[entry_point]
fn triangle_sums(graph: Store, weights: &[f64]) -> Result<NamedList> {
    let sums = run_on(&graph, 2, |graph, job| {
        Triangles::new(graph, job)?.weighted_sums(graph, weights, job)
    })?;
    let mut kinds = ["sides", "cycle", "middleman", "in", "out"].into_iter().enumerate();
    kinds.try_fold(NamedList::new(), |list, (kind, name)| {
        list.with(name, Value::doubles(sums.iter().map(|own| own[kind])))
    })
}

#[entry_point]
fn constraint(graph: Store, vertices: Option<Ids>, weights: Weights) -> Result<Vec<f64>> {
    run_from(&graph, vertices, |graph, vertices, job| {
        measures::constraint(graph, vertices, weights, job)
    })
}

/// A column for each of `vertices`, with the total `worth` of its neighbours in common with each
/// vertex.
#[entry_point]
fn common_neighbors(
    graph: Store,
    vertices: Option<Ids>,
    mode: Mode,
    worth: &[f64],
) -> Result<Value> {
    let vertices = graph.vertices_or_all(vertices)?;
    Value::matrix_with(worth.len(), vertices.len(), |matrix| {
        run_on(&graph, vertices.len(), |graph, job| {
            measures::common_neighbors(graph, &vertices, mode, worth, matrix, job)
        })
    })
}

#[entry_point]
fn overlap(
    graph: Store,
    vertices: Ids,
    mode: Mode,
    itself: bool,
    measure: Overlap,
) -> Result<Value> {
    Value::matrix_with(vertices.len(), vertices.len(), |matrix| {
        run_on(&graph, vertices.len(), |graph, job| {
            measures::overlap(graph, &vertices, mode, itself, measure, matrix, job)
        })
    })
}

#[entry_point]
fn assortativity(
    graph: Store,
    at_tails: &[f64],
    at_heads: &[f64],
    directed: bool,
    normalized: bool,
) -> Result<f64> {
    run_on(&graph, 1, |graph, job| {
        measures::assortativity(graph, [at_tails, at_heads], directed, normalized, job)
    })
}

#[entry_point]
fn nominal_assortativity(
    graph: Store,
    categories: Ids,
    directed: bool,
    normalized: bool,
) -> Result<f64> {
    run_on(&graph, 1, |graph, job| {
        measures::nominal_assortativity(graph, &categories, directed, normalized, job)
    })
}

/// For each vertex, the weight of the edges of `them` within its neighbourhood in `us`.
#[entry_point]
fn scan(us: Store, them: Store, mode: Mode, radius: usize, weights: Weights) -> Result<Vec<f64>> {
    let them = them.graph();
    run_on(&us, 10, |us, job| measures::scan(us, them, mode, radius, weights, job))
}

extendr_module! {
    mod measures;
    fn strength;
    fn coreness;
    fn triangle_counts;
    fn triangles;
    fn triangle_sums;
    fn constraint;
    fn common_neighbors;
    fn overlap;
    fn assortativity;
    fn nominal_assortativity;
    fn scan;
}
