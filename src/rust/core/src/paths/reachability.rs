//! Which vertices can be reached from which.

use super::{Ball, Metric, profiles};
use crate::connectivity::components;
use crate::{EdgeList, Graph, Job, Mode, Result};

/// By vertex, how many it reaches, itself included. One search serves a strong component.
pub fn reach_counts(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<u32>> {
    let found = components(graph, mode)?;
    let mut counts = found.sizes;
    if graph.is_one_way(mode) {
        let mut members = vec![0; counts.len()];
        (0..).zip(&found.membership).for_each(|(vertex, &label)| members[label as usize] = vertex);
        counts = profiles(graph, &members, Metric::new(mode, None), job)?
            .iter()
            .map(|own| own.reached + 1)
            .collect();
    }
    Ok(found.membership.iter().map(|&label| counts[label as usize]).collect())
}

/// The simple graph with an edge wherever this one has a path.
pub fn transitive_closure(graph: &Graph, job: &Job) -> Result<EdgeList> {
    let directed = graph.is_directed();
    let pairs: f64 =
        reach_counts(graph, Mode::Out, job)?.iter().map(|&count| f64::from(count - 1)).sum();
    let mut list = EdgeList::sized(
        graph.vertex_count() as f64,
        if directed { pairs } else { pairs / 2.0 },
        directed,
    )?;
    let (adjacency, mut ball) = (graph.adjacency_view(Mode::Out)?, Ball::new(graph.vertex_count()));
    job.begin(graph.vertex_count());
    for from in graph.vertices() {
        job.advance(1)?;
        ball.grow(adjacency, from, usize::MAX);
        let start = list.edge_count();
        list.extend(
            ball.from_distance(1).iter().filter(|&&to| directed || from < to).map(|&to| (from, to)),
        );
        list.to[start..].sort_unstable();
    }
    Ok(list)
}
