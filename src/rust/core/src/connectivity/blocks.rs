//! Biconnected components, articulation points and bridges (Hopcroft and Tarjan 1973).
//! Directions and loops are ignored.

use crate::collections::Lists;
use crate::runtime::memory;
use crate::{EdgeId, Graph, Mode, NONE, Result, VertexId};

/// The biconnected components of a graph, and the vertices that they have in common.
#[derive(Debug, Default)]
pub struct Blocks {
    pub vertices: Lists,
    pub edges: Lists,
    /// For each block, the edges of a tree that spans it.
    pub tree_edges: Lists,
    pub articulation_points: Vec<VertexId>,
}

/// Finds the biconnected components, in O(n + m).
pub fn blocks(graph: &Graph) -> Result<Blocks> {
    let index = graph.adjacency(Mode::All)?;
    let mut stamps = memory::filled(NONE, graph.vertex_count())?;
    let mut lows = stamps.clone();
    // A vertex separates the graph once it belongs to a second block.
    let mut block_counts = vec![0u32; graph.vertex_count()];
    let (mut found, mut clock) = (Blocks::default(), 0);
    let (mut open_edges, mut open_steps) = (Vec::new(), Vec::<(VertexId, EdgeId)>::new());
    let mut path = Vec::new();
    for root in graph.vertices() {
        let mut entering = (stamps[root as usize] == NONE).then_some((root, NONE));
        loop {
            if let Some((vertex, edge)) = entering.take() {
                (stamps[vertex as usize], lows[vertex as usize]) = (clock, clock);
                clock += 1;
                path.push((vertex, edge, index.arcs(vertex), open_edges.len(), open_steps.len()));
                if edge != NONE {
                    block_counts[vertex as usize] += 1;
                    open_edges.push(edge);
                    open_steps.push((vertex, edge));
                }
            }
            let Some((vertex, inbound, arcs, ..)) = path.last_mut() else { break };
            let vertex = *vertex as usize;
            entering = arcs.find(|&(next, edge)| {
                if stamps[next as usize] < stamps[vertex] && edge != *inbound {
                    lows[vertex] = lows[vertex].min(stamps[next as usize]);
                    open_edges.push(edge);
                }
                stamps[next as usize] == NONE
            });
            if entering.is_some() {
                continue;
            }
            let (.., first_edge, first_step) = path.pop().expect("the step was just read");
            let Some(&(parent, ..)) = path.last() else { break };
            lows[parent as usize] = lows[parent as usize].min(lows[vertex]);
            if lows[vertex] >= stamps[parent as usize] {
                let (mut vertices, tree): (Vec<_>, Vec<_>) =
                    open_steps.drain(first_step..).rev().unzip();
                vertices.push(parent);
                found.vertices.push(&vertices)?;
                found.tree_edges.push(&tree)?;
                found.edges.push(&open_edges.drain(first_edge..).rev().collect::<Vec<_>>())?;
                block_counts[parent as usize] += 1;
                found
                    .articulation_points
                    .extend((block_counts[parent as usize] == 2).then_some(parent));
            }
        }
    }
    Ok(found)
}

/// The edges whose removal splits a component.
pub fn bridges(graph: &Graph) -> Result<Vec<EdgeId>> {
    Ok(blocks(graph)?.edges.iter().filter(|edges| edges.len() == 1).map(|edges| edges[0]).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::connectivity::weak_components;
    use crate::testing::*;

    #[test]
    fn are_what_removal_shows_them_to_be() {
        for graph in small_graphs() {
            let count = |graph: &Graph| weak_components(graph).unwrap().sizes.len();
            // Removing a vertex's edges leaves the vertex itself as one more component.
            let cuts = |&v: &u32| {
                count(&filtered(&graph, |_, from, to| from != v && to != v)) > count(&graph) + 1
            };
            let splits =
                |&e: &u32| count(&filtered(&graph, |edge, _, _| edge != e)) > count(&graph);
            let (mut found, mut found_bridges) =
                (blocks(&graph).unwrap(), bridges(&graph).unwrap());
            found.articulation_points.sort();
            found_bridges.sort();
            assert_eq!(
                found.articulation_points,
                graph.vertices().filter(cuts).collect::<Vec<_>>()
            );
            assert_eq!(
                found_bridges,
                (0..graph.edge_count() as u32).filter(splits).collect::<Vec<_>>()
            );
            assert_eq!(
                found.edges.item_count(),
                graph.edges().filter(|(from, to)| from != to).count()
            );
            assert_eq!(found.tree_edges.item_count(), graph.vertex_count() - count(&graph));
        }
    }
}
