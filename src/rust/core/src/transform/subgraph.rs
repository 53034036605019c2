//! Subgraphs by renumbering the vertices.

use crate::runtime::prelude::*;
use crate::{EdgeId, EdgeList, Graph, Job, NONE, Result, VertexId};

/// A subgraph, and where its edges came from.
#[derive(Debug)]
pub struct Subgraph {
    pub edges: EdgeList,
    /// The original of each edge.
    pub origins: Vec<EdgeId>,
}

/// Moves each vertex to `new_ids`, one of `vertex_count`, and drops those sent to [`NONE`].
/// It takes O(m).
pub fn relabel(
    graph: &Graph,
    new_ids: &[VertexId],
    vertex_count: usize,
    job: &Job,
) -> Result<Subgraph> {
    let m = graph.edge_count();
    let [from, to, origins] = [(); 3].map(|()| memory::zeroed::<u32>(m, job));
    let (mut from, mut to, mut origins, mut count) = (from?, to?, origins?, 0);
    // To save a branch, each edge is written, and then overwritten unless it is kept.
    for (edge, (tail, head)) in (0..).zip(graph.edges()) {
        let (tail, head) = (new_ids[tail as usize], new_ids[head as usize]);
        (from[count], to[count], origins[count]) = (tail, head, edge);
        count += usize::from((tail != NONE) & (head != NONE));
    }
    [&mut from, &mut to, &mut origins].into_iter().for_each(|ids| ids.truncate(count));
    Ok(Subgraph {
        edges: EdgeList { vertex_count, directed: graph.is_directed(), from, to },
        origins,
    })
}
