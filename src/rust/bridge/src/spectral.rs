//! Eigenvalues and eigenvectors.

use crate::prelude::*;
use edgewise_core::numeric::linalg::End;
use edgewise_core::spectral::{self, Scaling};

from_words!(End { "la" => Largest, "sa" => Smallest, "lm" => LargestMagnitude });

/// Eigenpairs of a scaled adjacency matrix. `scaling` has the diagonal, the left factors and the
/// right factors.
#[entry_point]
fn eigenpairs(
    graph: Store,
    weights: Weights,
    scaling: [&[f64]; 3],
    count: usize,
    end: End,
) -> Result<Value> {
    let [diagonal, left, right] = scaling;
    let pairs = run_on(&graph, 2 * count.max(1), |graph, job| {
        spectral::eigenpairs(graph, weights, Scaling { diagonal, left, right }, count, end, job)
    })?;
    Value::list(pairs.into_iter())
}

extendr_module! {
    mod spectral;
    fn eigenpairs;
}
