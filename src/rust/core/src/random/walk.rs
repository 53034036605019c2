//! A random walk.

use crate::rng::Rng;
use crate::runtime::memory;
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId, ensure};
use rand::RngExt;
use rustc_hash::FxHashMap;

/// The vertices and the edges of a walk.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Walk {
    /// The start, and the end of each step.
    pub vertices: Vec<VertexId>,
    pub edges: Vec<EdgeId>,
}

/// Stops early at a vertex with no way out. Only the weights that the walk meets are added up.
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
    let adjacency = graph.adjacency_view(mode)?;
    let mut running_sums: FxHashMap<VertexId, Vec<f64>> = FxHashMap::default();
    let (mut walk, mut vertex) = (Walk { vertices: vec![start], edges: Vec::new() }, start);
    for step in 0..steps {
        job.check_at(step)?;
        let degree = adjacency.degree(vertex);
        let mut choice = match weights {
            None => rng.random_range(0..degree.max(1)),
            Some(weights) => {
                let sums = running_sums.entry(vertex).or_insert_with(|| {
                    let add = |sum: &mut f64, (_, edge): (VertexId, EdgeId)| {
                        *sum += weights[edge as usize];
                        Some(*sum)
                    };
                    adjacency.arcs(vertex).scan(0.0, add).collect()
                });
                let total = sums.last().copied().unwrap_or(0.0);
                ensure!(total.is_finite(), "The weights at vertex {} are too large.", vertex + 1);
                let draw = rng.random::<f64>() * total;
                sums.partition_point(|&sum| sum <= draw)
            }
        };
        if choice >= degree {
            break;
        }
        let mut index = adjacency.indexes()[0];
        if choice >= index.degree(vertex) {
            (choice, index) = (choice - index.degree(vertex), adjacency.indexes()[1]);
        }
        walk.edges.push(index.edges(vertex)[choice]);
        vertex = index.neighbors(vertex)[choice];
        walk.vertices.push(vertex);
    }
    Ok(walk)
}
