//! The nearest of several generators to each vertex.

use super::{Dijkstra, Lengths, Metric, same_length};
use crate::runtime::prelude::*;
use crate::{Graph, Job, NONE, Result, VertexId};

/// Finds for each vertex the position of the first nearest generator or [`NONE`], and its
/// distance, by one search.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn voronoi(
    graph: &Graph,
    generators: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<(Vec<u32>, Vec<f64>)> {
    let lengths = Lengths::new(graph, metric, job)?;
    let mut search = Dijkstra::new(&lengths, f64::INFINITY, job)?;
    search.run_until(generators, job, |_| false)?;
    let distances = search.distances();
    // Each generator in turn claims what is still free along the arcs of shortest paths.
    let mut cells = memory::filled(NONE, graph.vertex_count(), job)?;
    generators
        .iter()
        .enumerate()
        .rev()
        .for_each(|(cell, &vertex)| cells[vertex as usize] = cell as u32);
    let mut pending = memory::with_capacity(graph.vertex_count(), job)?;
    let mut meter = WorkMeter::default();
    for (cell, &generator) in (0..).zip(generators) {
        pending.push(generator);
        while let Some(from) = pending.pop() {
            meter.add(1 + lengths.degree(from), job)?;
            lengths.for_each_arc(from, |to, length| {
                if cells[to as usize] == NONE
                    && same_length(distances[from as usize] + length, distances[to as usize])
                {
                    cells[to as usize] = cell;
                    pending.push(to);
                }
            });
        }
    }
    Ok((cells, memory::copied(distances, job)?))
}
