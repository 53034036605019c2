//! Which vertices can be reached from which.

use super::{Ball, check_ball_sizes, reach_counts};
use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, Result};

/// The simple graph with an edge wherever this one has a path. It takes a search and a sort for
/// each vertex.
pub fn transitive_closure(graph: &Graph, job: &Job) -> Result<EdgeList> {
    let directed = graph.is_directed();
    if directed {
        let all = graph.vertices().collect_vec(job)?;
        check_ball_sizes(graph.adjacency_view(Mode::Out, job)?, &all, 1..=usize::MAX, 16.0, job)?;
    }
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
