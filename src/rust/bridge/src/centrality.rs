//! Centrality measures.

use crate::prelude::*;
use crate::schedule::Sources;
use edgewise_core::SourceSchedule;
use edgewise_core::centrality::{self, Target, Walk};
use edgewise_core::graph::AdjacencyMatrix;
use edgewise_core::numeric::linalg::Eigenpair;
use edgewise_core::paths::Metric;

from_words!(Target { "vertex" => Vertices, "edge" => Edges });

impl ToR for Eigenpair {
    fn to_r(self) -> Result<Value> {
        NamedList::new().with("vector", self.vector)?.with("value", self.value)?.to_r()
    }
}

/// The betweenness of each vertex or edge, summed over `sources`. With `squares`, the sums of the
/// squared dependencies follow.
#[entry_point]
fn betweenness(
    graph: Store,
    sources: Sources,
    target: Target,
    metric: Metric,
    squares: bool,
) -> Result<Vec<f64>> {
    run_on(&graph, sources.count(&graph).max(1), |graph, job| {
        let schedule = sources.scheduled(graph, job, |ids| {
            centrality::betweenness_schedule(graph, ids, metric, job)
        })?;
        centrality::scheduled_betweenness(graph, &schedule, metric, target, squares, job)
    })
}

/// The order in which `betweenness` takes its sources, for a sum that is split among workers.
#[entry_point]
fn betweenness_schedule(
    graph: Store,
    sources: Option<Ids>,
    metric: Metric,
) -> Result<SourceSchedule> {
    let sources = graph.vertices_or_all(sources)?;
    run_on(&graph, 2, |graph, job| centrality::betweenness_schedule(graph, &sources, metric, job))
}

#[entry_point]
fn convergence_fields(graph: Store) -> Result<Vec<f64>> {
    run_on(&graph, 100, centrality::convergence_fields)
}

#[entry_point]
fn page_rank(
    graph: Store,
    directed: bool,
    damping: f64,
    restart: Option<&[f64]>,
    weights: Weights,
) -> Result<Vec<f64>> {
    let walk = Walk { directed, damping, restart, weights };
    run_on(&graph, 2, |graph, job| centrality::page_rank(graph, walk, job))
}

#[entry_point]
fn eigenvector_centrality(graph: Store, mode: Mode, weights: Weights) -> Result<Eigenpair> {
    run_on(&graph, 2, |graph, job| centrality::eigenvector_centrality(graph, mode, weights, job))
}

#[entry_point]
fn hub_scores(graph: Store, weights: Weights) -> Result<Eigenpair> {
    run_on(&graph, 2, |graph, job| centrality::hub_scores(graph, weights, job))
}

#[entry_point]
fn katz(
    graph: Store,
    mode: Mode,
    weights: Weights,
    alpha: f64,
    constant: &[f64],
) -> Result<Vec<f64>> {
    run_on(&graph, 2, |graph, job| centrality::katz(graph, mode, weights, alpha, constant, job))
}

/// `NULL` unless substitution solves the equations.
#[entry_point]
fn katz_if_acyclic(
    graph: Store,
    mode: Mode,
    weights: Weights,
    alpha: f64,
    constant: &[f64],
) -> Result<Option<Vec<f64>>> {
    run_on(&graph, 2, |graph, job| {
        centrality::katz_if_acyclic(graph, mode, weights, alpha, constant, job)
    })
}

/// `NULL` unless the series is the better method.
#[entry_point]
fn subgraph_centrality(graph: Store, weights: Weights) -> Result<Option<Vec<f64>>> {
    let passes = graph.graph().vertex_count();
    run_on(&graph, passes, |graph, job| centrality::subgraph_centrality(graph, weights, job))
}

/// For each vertex, the weighted sum of `values` over the arcs of `mode`.
#[entry_point]
fn neighbor_sums(graph: Store, mode: Mode, weights: Weights, values: &[f64]) -> Result<Value> {
    Value::doubles_with(values.len(), |sums| {
        run_on(&graph, 1, |graph, job| {
            AdjacencyMatrix::new(graph, mode, weights, job)
                .map(|matrix| matrix.multiply(values, sums))
        })
    })
}

extendr_module! {
    mod centrality;
    fn betweenness;
    fn betweenness_schedule;
    fn convergence_fields;
    fn page_rank;
    fn eigenvector_centrality;
    fn hub_scores;
    fn katz;
    fn katz_if_acyclic;
    fn subgraph_centrality;
    fn neighbor_sums;
}
