//! The nearest of several generators to each vertex.

use super::{Dijkstra, Lengths, Metric, same_length};
use crate::{Graph, Job, NONE, Result, VertexId};

/// By vertex, the position of the first nearest generator or [`NONE`], and its distance.
pub fn voronoi(
    graph: &Graph,
    generators: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<(Vec<u32>, Vec<f64>)> {
    let lengths = Lengths::new(graph, metric)?;
    let mut search = Dijkstra::new(&lengths, f64::INFINITY)?;
    search.run_until(generators, job, |_| false)?;
    let distances = search.distances();
    // Each generator in turn claims what is still free along the arcs of shortest paths.
    let mut cells = vec![NONE; graph.vertex_count()];
    generators
        .iter()
        .enumerate()
        .rev()
        .for_each(|(cell, &vertex)| cells[vertex as usize] = cell as u32);
    for (cell, &generator) in (0..).zip(generators) {
        let mut pending = vec![generator];
        while let Some(from) = pending.pop() {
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
    Ok((cells, distances.to_vec()))
}
