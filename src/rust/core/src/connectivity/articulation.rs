//! Articulation points alone (Hopcroft and Tarjan 1973), which is quicker than listing the blocks.

use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// A vertex on the path of the depth-first search.
struct Frame {
    vertex: VertexId,
    /// The place in the index of the next arc to try.
    arc: u32,
    /// The earliest stamp among the neighbours of the vertex and of its descendants.
    low: u32,
    /// The blocks that the vertex is known to be in.
    blocks: u32,
}

/// Finds the vertices whose removal splits a component, in O(n + m) time and in the order of
/// [`blocks`](super::blocks()). Directions are ignored.
pub fn articulation_points(graph: &Graph, job: &Job) -> Result<Vec<VertexId>> {
    let index = graph.adjacency(Mode::All, job)?;
    let mut stamps = memory::filled(NONE, graph.vertex_count(), job)?;
    let (mut points, mut path, mut clock) = (Vec::new(), Vec::new(), 0);
    let mut enter = |vertex: VertexId, blocks: u32, stamps: &mut [u32]| {
        stamps[vertex as usize] = clock;
        clock += 1;
        let frame = Frame { vertex, arc: index.range(vertex).start as u32, low: NONE, blocks };
        job.check_at(clock as usize).map(|()| frame)
    };
    for root in graph.vertices() {
        if stamps[root as usize] != NONE {
            continue;
        }
        let mut top = enter(root, 0, &mut stamps)?;
        loop {
            let untried = &index.all_neighbors()[top.arc as usize..index.range(top.vertex).end];
            let child = untried.iter().position(|&next| {
                top.low = top.low.min(stamps[next as usize]);
                stamps[next as usize] == NONE
            });
            if let Some(place) = child {
                top.arc += place as u32 + 1;
                let entered = enter(untried[place], 1, &mut stamps)?;
                path.try_push(std::mem::replace(&mut top, entered), job)?;
                continue;
            }
            let Some(parent) = path.pop() else { break };
            let low = std::mem::replace(&mut top, parent).low;
            top.low = top.low.min(low);
            if low >= stamps[top.vertex as usize] {
                top.blocks += 1;
                if top.blocks == 2 {
                    points.try_push(top.vertex, job)?;
                }
            }
        }
    }
    Ok(points)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_graph, small_graphs};

    #[test]
    fn are_those_that_blocks_share() {
        let job = &Job::default();
        for graph in small_graphs().chain([random_graph(500, 600, true, 1)]) {
            let expected = crate::connectivity::blocks(&graph, job).unwrap().articulation_points;
            assert_eq!(articulation_points(&graph, job).unwrap(), expected);
        }
    }
}
