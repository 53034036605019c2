//! Centralities from the eigenvectors of the adjacency matrix, in which a weight
//! is a strength and an undirected loop counts twice.

use crate::graph::{AdjacencyMatrix, in_own_unit};
use crate::numeric::linalg::{Eigenpair, End, rightmost_eigenpair, symmetric_eigenpair};
use crate::paths::Metric;
use crate::query::strengths;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};

/// The leading eigenvalue, and scores that are passed on along `mode`, the largest being one.
/// A directed graph must have a cycle, or every eigenvalue is zero. Each iteration takes O(n + m).
///
/// # Errors
/// If a weight is not finite, or the solver does not converge.
pub fn eigenvector_centrality(
    graph: &Graph,
    mode: Mode,
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Eigenpair> {
    let (weights, unit) = in_own_unit(weights, job)?;
    let weights = weights.as_deref();
    let start = start_vector(graph, mode.reversed(), weights, job)?;
    let inflow = AdjacencyMatrix::for_many_products(graph, mode.reversed(), weights, job)?;
    let matrix = |x: &[f64], y: &mut [f64]| inflow.multiply(x, y);
    let pair = match graph.is_one_way(mode) {
        true => rightmost_eigenpair(matrix, start, job)?,
        false => symmetric_eigenpair(matrix, start, End::Largest, &[], job)?,
    };
    Ok(as_scores(pair, weights, unit))
}

/// Kleinberg's (1999) hub scores: the leading eigenpair of `A A'`, the largest score being one.
/// Each iteration takes O(n + m).
///
/// # Errors
/// If a weight is not finite, or the solver does not converge.
pub fn hub_scores(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Eigenpair> {
    let (weights, unit) = in_own_unit(weights, job)?;
    let weights = weights.as_deref();
    let start = start_vector(graph, Mode::Out, weights, job)?;
    let (forward, backward) = (
        AdjacencyMatrix::for_many_products(graph, Mode::Out, weights, job)?,
        AdjacencyMatrix::for_many_products(graph, Mode::In, weights, job)?,
    );
    let mut authorities = memory::zeroed(graph.vertex_count(), job)?;
    let matrix = |hubs: &[f64], next: &mut [f64]| {
        backward.multiply(hubs, &mut authorities);
        forward.multiply(&authorities, next);
    };
    Ok(as_scores(symmetric_eigenpair(matrix, start, End::Largest, &[], job)?, weights, unit * unit))
}

/// The vector from which the solver starts. Strengths are close to the answer, and treat alike
/// the components that share the leading eigenvalue.
fn start_vector(graph: &Graph, mode: Mode, weights: Option<&[f64]>, job: &Job) -> Result<Vec<f64>> {
    let metric = Metric::new(mode, weights);
    metric.require_weights("finite", f64::is_finite)?;
    match metric.has_negative_weights() {
        // With mixed signs, the answer may be orthogonal to anything regular.
        true => graph
            .vertices()
            .map(|vertex| 1.0 + (f64::from(vertex) + 1.0).sin() / 2.0)
            .collect_vec(job),
        false => strengths(graph, mode, weights, true, job),
    }
}

/// Puts the eigenvalue in the unit of the given weights, and scales the largest score to one.
fn as_scores(mut pair: Eigenpair, weights: Option<&[f64]>, unit: f64) -> Eigenpair {
    pair.value *= unit;
    let peak =
        pair.vector.iter().fold(0.0, |peak: f64, &x| if x.abs() > peak.abs() { x } else { peak });
    let floor = if Metric::new(Mode::All, weights).has_negative_weights() { -1.0 } else { 0.0 };
    pair.vector.iter_mut().for_each(|x| *x = (*x / peak).max(floor));
    pair
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn periodic_graphs_have_their_closed_forms() {
        // Around a directed cycle, the eigenvalue is the geometric mean of the weights.
        let edges: Vec<_> = (0..60).map(|v| (v, (v + 1) % 60)).collect();
        let weights: Vec<_> = (0..60).map(|edge| if edge < 30 { 1.1 } else { 1.0 }).collect();
        let cycle = eigenvector_centrality(
            &graph_of(60, true, &edges),
            Mode::Out,
            Some(&weights),
            &Job::default(),
        )
        .unwrap();
        assert_close(
            &[cycle.value, cycle.vector[30], cycle.vector[0]],
            &[1.1f64.sqrt(), 1.0, 1.1f64.powi(-15)],
        );
        // A path is bipartite, and its eigenvector is half a sine wave.
        let path = eigenvector_centrality(
            &graph_of(60, false, &edges[..58]),
            Mode::Out,
            None,
            &Job::default(),
        )
        .unwrap();
        let wave: Vec<_> =
            (1..=60).map(|v| (std::f64::consts::PI * f64::from(v) / 60.0).sin()).collect();
        assert_close(&path.vector, &wave);
    }
}
