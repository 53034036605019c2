//! Which vertices can be reached from which.

use super::{Ball, Metric, profiles};
use crate::connectivity::components;
use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, Result};

/// Counts the vertices that each vertex reaches, itself included. It takes O(n + m) time for each
/// strong component, or in all if directions are ignored.
pub fn reach_counts(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<u32>> {
    let found = components(graph, mode, job)?;
    let mut counts = found.sizes;
    if graph.is_one_way(mode) {
        let mut members = memory::zeroed(counts.len(), job)?;
        (0..).zip(&found.membership).for_each(|(vertex, &label)| members[label as usize] = vertex);
        counts = profiles(graph, &members, Metric::new(mode, None), job)?
            .iter()
            .map(|own| own.reached + 1)
            .collect_vec(job)?;
    }
    found.membership.iter().map(|&label| counts[label as usize]).collect_vec(job)
}

/// The simple graph with an edge wherever this one has a path. It takes a search and a sort for
/// each vertex.
pub fn transitive_closure(graph: &Graph, job: &Job) -> Result<EdgeList> {
    let directed = graph.is_directed();
    let pairs: f64 =
        reach_counts(graph, Mode::Out, job)?.iter().map(|&count| f64::from(count - 1)).sum();
    let mut list = EdgeList::sized(
        graph.vertex_count() as f64,
        if directed { pairs } else { pairs / 2.0 },
        directed,
        job,
    )?;
    let (adjacency, mut ball) =
        (graph.adjacency_view(Mode::Out, job)?, Ball::new(graph.vertex_count(), job)?);
    job.begin(graph.vertex_count());
    for from in graph.vertices() {
        job.advance(1)?;
        ball.grow(adjacency, from, usize::MAX, job)?;
        let start = list.edge_count();
        list.extend(
            ball.from_distance(1).iter().filter(|&&to| directed || from < to).map(|&to| (from, to)),
        );
        list.to[start..].try_sort(job)?;
    }
    Ok(list)
}
