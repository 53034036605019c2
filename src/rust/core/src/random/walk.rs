//! A random walk.

use crate::graph::AdjacencyView;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId, ensure};
use rand::RngExt;
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

/// The vertices and the edges of a walk.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Walk {
    /// The start, and the end of each step.
    pub vertices: Vec<VertexId>,
    pub edges: Vec<EdgeId>,
}

/// Walks at random from `start`, and stops early at a vertex with no way out.
///
/// Once the graph is indexed, a step takes O(1) time. With weights it takes O(log d) at a vertex of
/// degree d, and O(d) on the first visit.
///
/// # Errors
/// If the weights at a vertex are too large to add up.
///
/// # Panics
/// If `start` is not a vertex, or an edge has no weight.
pub fn walk(
    graph: &Graph,
    start: VertexId,
    steps: usize,
    mode: Mode,
    weights: Option<&[f64]>,
    rng: &mut Rng,
    job: &Job,
) -> Result<Walk> {
    memory::check_bytes(16.0 * steps as f64)?;
    let view = graph.adjacency_view(mode, job)?;
    let mut running_sums: FxHashMap<VertexId, Vec<f64>> = FxHashMap::default();
    let (mut walk, mut vertex) = (Walk { vertices: vec![start], edges: Vec::new() }, start);
    for step in 0..steps {
        job.check_at(step)?;
        let degree = view.degree(vertex);
        let mut choice = match weights {
            None => rng.random_range(0..degree.max(1)),
            Some(weights) => {
                memory::reserve(&mut running_sums, 1, job)?;
                let sums = match running_sums.entry(vertex) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => new.insert(running_sums_at(view, vertex, weights, job)?),
                };
                let total = sums.last().copied().unwrap_or(0.0);
                ensure!(total.is_finite(), "The weights at vertex {} are too large.", vertex + 1);
                let draw = rng.random::<f64>() * total;
                sums.partition_point(|&sum| sum <= draw)
            }
        };
        if choice >= degree {
            break;
        }
        let mut index = view.indexes()[0];
        if choice >= index.degree(vertex) {
            (choice, index) = (choice - index.degree(vertex), view.indexes()[1]);
        }
        walk.edges.try_push(index.edges(vertex)[choice], job)?;
        vertex = index.neighbors(vertex)[choice];
        walk.vertices.try_push(vertex, job)?;
    }
    Ok(walk)
}

/// The cumulative weights of the arcs of a vertex.
fn running_sums_at(
    view: AdjacencyView,
    vertex: VertexId,
    weights: &[f64],
    job: &Job,
) -> Result<Vec<f64>> {
    let (mut sums, mut sum) = (memory::with_capacity(view.degree(vertex), job)?, 0.0);
    for (_, edge) in view.arcs(vertex) {
        sum += weights[edge as usize];
        sums.push(sum);
    }
    Ok(sums)
}
