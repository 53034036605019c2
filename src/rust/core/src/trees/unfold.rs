//! Unfolds a graph into a forest by copying a vertex each time a search meets it again.

use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, Result, VertexId};

/// Unfolds what a breadth-first search from `roots` reaches, in O(n + m) time. Returns the forest
/// and the original of each of its vertices. The originals keep their ids.
///
/// # Errors
/// If the forest would have too many vertices.
///
/// # Panics
/// If a root is not a vertex.
pub fn unfold(
    graph: &Graph,
    roots: &[VertexId],
    mode: Mode,
    job: &Job,
) -> Result<(EdgeList, Vec<VertexId>)> {
    let index = graph.adjacency(mode, job)?;
    let mut forest = EdgeList::new(0, graph.is_directed());
    let mut originals: Vec<VertexId> = graph.vertices().collect_vec(job)?;
    let mut seen = memory::zeroed::<bool>(graph.vertex_count(), job)?;
    let mut used = memory::zeroed::<bool>(graph.edge_count(), job)?;
    let mut queue = std::collections::VecDeque::new();
    for &root in roots {
        if !std::mem::replace(&mut seen[root as usize], true) {
            queue.try_push(root, job)?;
        }
        while let Some(vertex) = queue.pop_front() {
            for (mut next, edge) in index.arcs(vertex) {
                if std::mem::replace(&mut used[edge as usize], true) {
                    continue;
                }
                if std::mem::replace(&mut seen[next as usize], true) {
                    originals.try_push(next, job)?;
                    next = originals.len() as u32 - 1;
                } else {
                    queue.try_push(next, job)?;
                }
                let (from, to) =
                    if graph.ends(edge).0 == vertex { (vertex, next) } else { (next, vertex) };
                job.check_at(forest.edge_count())?;
                forest.try_push(from, to, job)?;
            }
        }
    }
    crate::graph::check_counts(originals.len() as f64, 0.0)?;
    forest.vertex_count = originals.len();
    Ok((forest, originals))
}
