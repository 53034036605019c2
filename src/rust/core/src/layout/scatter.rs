//! The directions in which the edges of a layout run.

use crate::numeric::linalg::sum_over_pairs;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Result};

/// The scatter matrix of the edges as vectors, in O(m) time for each pair of axes. `coordinates`
/// holds one axis after another.
pub fn edge_scatter(graph: &Graph, coordinates: &[f64], job: &Job) -> Result<Vec<f64>> {
    let axes = coordinates.chunks_exact(graph.vertex_count().max(1));
    let dimensions = axes.len();
    let mut scatter = memory::zeroed(dimensions * dimensions, job)?;
    for (i, x) in axes.clone().enumerate() {
        for (j, y) in axes.clone().enumerate().take(i + 1) {
            job.check()?;
            let sum = sum_over_pairs(graph.tails(), graph.heads(), |tail, head| {
                (x[head as usize] - x[tail as usize]) * (y[head as usize] - y[tail as usize])
            });
            (scatter[i * dimensions + j], scatter[j * dimensions + i]) = (sum, sum);
        }
    }
    Ok(scatter)
}
