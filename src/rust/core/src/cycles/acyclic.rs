//! An order that shows a graph has no cycle, or a cycle that shows it has.

use super::Trail;
use crate::{Graph, Mode, NONE, Result, VertexId};

/// Kahn's (1962) order, in which each vertex precedes those it leads to. Vertices on or behind
/// a cycle are left out. Loops are ignored.
pub fn topological_order(graph: &Graph, mode: Mode) -> Result<Vec<VertexId>> {
    let adjacency = graph.adjacency_view(mode)?;
    let mut waiting = crate::query::degrees(graph, mode.reversed(), false)?;
    let mut order: Vec<_> =
        graph.vertices().filter(|&vertex| waiting[vertex as usize] == 0).collect();
    let mut done = 0;
    while let Some(&vertex) = order.get(done) {
        done += 1;
        for next in adjacency.neighbors(vertex).filter(|&next| next != vertex) {
            waiting[next as usize] -= 1;
            order.extend((waiting[next as usize] == 0).then_some(next));
        }
    }
    Ok(order)
}

/// Some cycle, or an empty trail. Loops and pairs of parallel edges count.
pub fn find_cycle(graph: &Graph, mode: Mode) -> Result<Trail> {
    const FINISHED: u32 = NONE - 1;
    let adjacency = graph.adjacency_view(mode)?;
    let mut depths = crate::runtime::memory::filled(NONE, graph.vertex_count())?;
    let mut path = Vec::new();
    for root in graph.vertices() {
        path.extend((depths[root as usize] == NONE).then(|| (root, NONE, adjacency.arcs(root))));
        while let Some(depth) = path.len().checked_sub(1) {
            let (vertex, inbound, arcs) = &mut path[depth];
            depths[*vertex as usize] = depth as u32;
            match arcs.find(|&(next, edge)| edge != *inbound && depths[next as usize] != FINISHED) {
                Some((next, edge)) if depths[next as usize] == NONE => {
                    path.push((next, edge, adjacency.arcs(next)))
                }
                Some((next, edge)) => {
                    let cycle = &path[depths[next as usize] as usize..];
                    let edges = cycle[1..].iter().map(|step| step.1).chain([edge]).collect();
                    return Ok(Trail {
                        vertices: cycle.iter().map(|step| step.0).collect(),
                        edges,
                    });
                }
                None => {
                    depths[*vertex as usize] = FINISHED;
                    path.pop();
                }
            }
        }
    }
    Ok(Trail::default())
}
