//! Strongly connected components, numbered so that every edge leads to the same or a later one.
//!
//! Tarjan's (1972) search, with an explicit stack and the single array of Pearce (2016).

use super::Components;
use crate::prefetch::{AHEAD, prefetch};
use crate::{Graph, Mode, Result, VertexId, memory};

const UNSEEN: u32 = 0;

struct Frame<'a> {
    vertex: VertexId,
    /// When the vertex was entered.
    stamp: u32,
    unexplored: std::slice::Iter<'a, VertexId>,
}

pub fn strong_components(graph: &Graph) -> Result<Components> {
    let index = graph.adjacency(Mode::Out)?;
    // The lowest stamp that an open vertex reaches; for a closed one, its component counted
    // down from the top, which is above every stamp.
    let mut low = memory::filled(UNSEEN, graph.vertex_count())?;
    let (mut path, mut open, mut sizes) = (Vec::<Frame>::new(), Vec::new(), Vec::new());
    let mut clock = 0;
    for root in graph.vertices() {
        let mut entering = (low[root as usize] == UNSEEN).then_some(root);
        loop {
            if let Some(vertex) = entering.take() {
                clock += 1;
                low[vertex as usize] = clock;
                open.push(vertex);
                for &next in index.neighbors(vertex).iter().skip(1).take(AHEAD) {
                    prefetch(&low, next as usize);
                    index.prefetch_range(next);
                }
                path.push(Frame {
                    vertex,
                    stamp: clock,
                    unexplored: index.neighbors(vertex).iter(),
                });
            }
            let Some(frame) = path.last_mut() else { break };
            let mut lowest = low[frame.vertex as usize];
            entering = frame.unexplored.by_ref().copied().find(|&next| {
                index.prefetch_range(next);
                let reached = low[next as usize];
                lowest = lowest.min(reached.wrapping_sub(1).saturating_add(1));
                reached == UNSEEN
            });
            low[frame.vertex as usize] = lowest;
            if entering.is_some() {
                continue;
            }
            let Frame { vertex, stamp, .. } = path.pop().expect("the frame was just read");
            if lowest == stamp {
                let start = open.iter().rposition(|&other| other == vertex).expect("it is open");
                let label = !(sizes.len() as u32);
                sizes.push((open.len() - start) as u32);
                open.drain(start..).for_each(|member| low[member as usize] = label);
            } else if let Some(parent) = path.last() {
                low[parent.vertex as usize] = low[parent.vertex as usize].min(lowest);
            }
        }
    }
    sizes.reverse();
    low.iter_mut().for_each(|label| *label = sizes.len() as u32 - 1 - !*label);
    Ok(Components { membership: low, sizes })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::make::{Arrows, ring};
    use crate::testing::{floyd_warshall, small_graphs};

    #[test]
    fn joins_exactly_the_vertices_that_reach_each_other() {
        for graph in small_graphs() {
            let Components { membership, sizes } = strong_components(&graph).unwrap();
            let distance = floyd_warshall(&graph, Mode::Out, None);
            for a in 0..graph.vertex_count() {
                let mutual = |&b: &usize| (distance[a][b] + distance[b][a]).is_finite();
                let expected: Vec<_> = (0..graph.vertex_count()).filter(mutual).collect();
                assert!(expected.iter().all(|&b| membership[a] == membership[b]));
                assert_eq!(sizes[membership[a] as usize] as usize, expected.len());
            }
            assert!(graph.edges().all(|(a, b)| membership[a as usize] <= membership[b as usize]));
        }
    }

    #[test]
    fn a_long_cycle_does_not_overflow_the_stack() {
        let cycle = ring(1_000_000, Arrows::Out, true).unwrap().into_graph().unwrap();
        assert_eq!(strong_components(&cycle).unwrap().sizes, [1_000_000]);
    }
}
