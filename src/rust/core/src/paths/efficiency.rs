//! Local efficiency (Latora and Marchiori 2001): the mean inverse distance between the
//! neighbours of a vertex, when paths may not pass through it.

use super::{Dijkstra, Lengths, Metric, sorted_set};
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// `neighborhood` says which neighbours count, and `metric` how paths between them run.
pub fn local_efficiency(
    graph: &Graph,
    vertices: &[VertexId],
    neighborhood: Mode,
    metric: Metric,
    job: &Job,
) -> Result<Vec<f64>> {
    let (sides, lengths) = (graph.sides(neighborhood)?, Lengths::new(graph, metric)?);
    job.begin(vertices.len());
    let efficiency = |search: &mut Result<Dijkstra>, &vertex: &VertexId| {
        job.advance(1)?;
        let others =
            sorted_set(&sides.neighbors(vertex).filter(|&to| to != vertex).collect::<Vec<_>>());
        if others.len() < 2 {
            return Ok(0.0);
        }
        search.as_mut().map_err(|error| error.clone())?.without(vertex, |search| {
            let mut sum = 0.0;
            for &from in &others {
                search.run_to(from, &others, job)?;
                let targets = others.iter().filter(|&&to| to != from);
                sum += targets.map(|&to| search.distances()[to as usize].recip()).sum::<f64>();
            }
            Ok(sum / (others.len() * (others.len() - 1)) as f64)
        })
    };
    vertices.par_iter().map_init(|| Dijkstra::new(&lengths, f64::INFINITY), efficiency).collect()
}
