//! Convergence degree (Négyessy et al. 2008): whether the shortest paths along an edge come
//! from more vertices than they lead to.

use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::traversal::hop_counts;
use crate::{Graph, Job, Mode, NONE, Result};

/// Counts for each edge the vertices from which a shortest path takes it, and then for each edge
/// those to which one does. It takes O(n(n + m)) time.
pub fn convergence_fields(graph: &Graph, job: &Job) -> Result<Vec<f64>> {
    let (m, directed) = (graph.edge_count(), graph.is_directed());
    graph.adjacency_view(Mode::All, job)?;
    job.begin(graph.vertex_count());
    parallel::sum_vectors(graph.vertex_count(), job, |part| {
        let mut counts = memory::zeroed::<f64>(2 * m, job)?;
        for vertex in part {
            let outward = hop_counts(graph, vertex as u32, Mode::Out, NONE, job)?;
            let inward = directed
                .then(|| hop_counts(graph, vertex as u32, Mode::In, NONE, job))
                .transpose()?;
            let is_step = |hops: &[u32], near: u32, far: u32| {
                hops[near as usize].checked_add(1) == Some(hops[far as usize])
            };
            for (edge, (from, to)) in graph.edges().enumerate() {
                job.check_at(edge)?;
                counts[edge] += f64::from(is_step(&outward, from, to));
                counts[m + edge] +=
                    f64::from(is_step(inward.as_ref().unwrap_or(&outward), to, from));
            }
            job.advance(1)?;
        }
        Ok(counts)
    })
}
