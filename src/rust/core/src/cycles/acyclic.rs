//! An order that shows a graph has no cycle, or a cycle that shows it has.

use super::Trail;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// Sorts the vertices so that each precedes those it leads to (Kahn 1962), in O(n + m) time.
/// Vertices on or behind a cycle are left out. Loops are ignored.
pub fn topological_order(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<VertexId>> {
    let view = graph.adjacency_view(mode, job)?;
    let mut in_degrees = crate::query::degrees(graph, mode.reversed(), false, job)?;
    let mut order = memory::with_capacity(graph.vertex_count(), job)?;
    order.extend(graph.vertices().filter(|&vertex| in_degrees[vertex as usize] == 0));
    let mut done = 0;
    while let Some(&vertex) = order.get(done) {
        job.check_at(done)?;
        done += 1;
        for next in view.neighbors(vertex).filter(|&next| next != vertex) {
            in_degrees[next as usize] -= 1;
            order.extend((in_degrees[next as usize] == 0).then_some(next));
        }
    }
    Ok(order)
}

/// Finds some cycle, or else gives an empty trail, in O(n + m) time. Loops and pairs of parallel
/// edges count.
pub fn find_cycle(graph: &Graph, mode: Mode, job: &Job) -> Result<Trail> {
    const FINISHED: u32 = NONE - 1;
    let follows_directions = graph.is_one_way(mode) == graph.is_directed();
    if follows_directions && graph.known.is_acyclic.get() == Some(&true) {
        return Ok(Trail::default());
    }
    let view = graph.adjacency_view(mode, job)?;
    let mut depths = memory::filled(NONE, graph.vertex_count(), job)?;
    let (mut path, mut step) = (Vec::new(), 0);
    for root in graph.vertices() {
        if depths[root as usize] == NONE {
            path.try_push((root, NONE, view.arcs(root)), job)?;
        }
        while let Some(depth) = path.len().checked_sub(1) {
            job.check_at(step)?;
            step += 1;
            let (vertex, inbound, arcs) = &mut path[depth];
            depths[*vertex as usize] = depth as u32;
            match arcs.find(|&(next, edge)| edge != *inbound && depths[next as usize] != FINISHED) {
                Some((next, edge)) if depths[next as usize] == NONE => {
                    path.try_push((next, edge, view.arcs(next)), job)?;
                }
                Some((next, edge)) => {
                    let cycle = &path[depths[next as usize] as usize..];
                    let edges =
                        cycle[1..].iter().map(|frame| frame.1).chain([edge]).collect_vec(job)?;
                    return Ok(Trail {
                        vertices: cycle.iter().map(|frame| frame.0).collect_vec(job)?,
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
    // A graph with no cycle either way has none along its directions.
    graph.known.is_acyclic.get_or_init(|| true);
    Ok(Trail::default())
}
