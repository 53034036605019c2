//! Extreme eigenpairs of the adjacency matrix and the Laplacians, in which a weight is a strength
//! and an undirected loop counts twice.

use crate::graph::AdjacencyMatrix;
use crate::numeric::linalg::{Eigenpair, End, symmetric_eigenpairs};
use crate::paths::Metric;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};

/// The matrix `diag(diagonal) + diag(left) A diag(right)`, which covers the Laplacians too.
#[derive(Debug, Clone, Copy)]
pub struct Scaling<'a> {
    pub diagonal: &'a [f64],
    pub left: &'a [f64],
    pub right: &'a [f64],
}

/// Eigenpairs of that matrix `M` if the graph is undirected, and of `M M'` if it is directed.
/// Each product with the matrix takes O(n + m).
///
/// # Errors
/// If a weight is not finite, or the solver does not converge.
///
/// # Panics
/// If there are too few weights, or too few factors in `scaling`.
pub fn eigenpairs(
    graph: &Graph,
    weights: Option<&[f64]>,
    scaling: Scaling,
    count: usize,
    end: End,
    job: &Job,
) -> Result<Vec<Eigenpair>> {
    Metric::new(Mode::Out, weights).require_weights("finite", f64::is_finite)?;
    let n = graph.vertex_count();
    let forward = AdjacencyMatrix::for_many_products(graph, Mode::Out, weights, job)?;
    let backward = graph
        .is_directed()
        .then(|| AdjacencyMatrix::for_many_products(graph, Mode::In, weights, job))
        .transpose()?;
    let (mut scaled, mut halfway) = (memory::zeroed(n, job)?, memory::zeroed(n, job)?);
    let mut apply =
        |adjacency: &AdjacencyMatrix, [outer, inner]: [&[f64]; 2], x: &[f64], y: &mut [f64]| {
            parallel::fill(&mut scaled, |v| inner[v] * x[v]);
            adjacency
                .multiply_then(&scaled, y, |v, sum| scaling.diagonal[v] * x[v] + outer[v] * sum);
        };
    let matrix = |x: &[f64], y: &mut [f64]| match &backward {
        None => apply(&forward, [scaling.left, scaling.right], x, y),
        Some(backward) => {
            apply(backward, [scaling.right, scaling.left], x, &mut halfway);
            apply(&forward, [scaling.left, scaling.right], &halfway, y);
        }
    };
    symmetric_eigenpairs(matrix, n, count, end, job)
}
