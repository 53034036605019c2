//! Unfolds a graph into a forest by copying a vertex each time a search meets it again.

use crate::{EdgeList, Graph, Mode, Result, VertexId};

/// The forest, and the original of each of its vertices. The originals keep their ids.
pub fn unfold(graph: &Graph, roots: &[VertexId], mode: Mode) -> Result<(EdgeList, Vec<VertexId>)> {
    let index = graph.adjacency(mode)?;
    let mut forest = EdgeList::new(0, graph.is_directed());
    let mut originals: Vec<VertexId> = graph.vertices().collect();
    let (mut seen, mut used) = (vec![false; graph.vertex_count()], vec![false; graph.edge_count()]);
    let mut queue = std::collections::VecDeque::new();
    for &root in roots {
        queue.extend((!std::mem::replace(&mut seen[root as usize], true)).then_some(root));
        while let Some(vertex) = queue.pop_front() {
            for (mut next, edge) in index.arcs(vertex) {
                if std::mem::replace(&mut used[edge as usize], true) {
                    continue;
                }
                if std::mem::replace(&mut seen[next as usize], true) {
                    originals.push(next);
                    next = originals.len() as u32 - 1;
                } else {
                    queue.push_back(next);
                }
                let (from, to) =
                    if graph.ends(edge).0 == vertex { (vertex, next) } else { (next, vertex) };
                forest.push(from, to);
            }
        }
    }
    crate::graph::check_counts(originals.len() as f64, 0.0)?;
    forest.vertex_count = originals.len();
    Ok((forest, originals))
}
