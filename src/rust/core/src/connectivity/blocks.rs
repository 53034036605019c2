//! Biconnected components, articulation points and bridges (Hopcroft and Tarjan 1973).
//! Directions and loops are ignored.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};

/// The biconnected components of a graph, and the vertices that they have in common.
#[derive(Debug, Default)]
pub struct Blocks {
    /// The vertices of each block.
    pub vertices: Lists,
    /// The edges of each block.
    pub edges: Lists,
    /// For each block, the edges of a tree that spans it.
    pub tree_edges: Lists,
    /// The vertices that lie in more than one block.
    pub articulation_points: Vec<VertexId>,
}

/// Finds the biconnected components, in O(n + m) time.
pub fn blocks(graph: &Graph, job: &Job) -> Result<Blocks> {
    let index = graph.adjacency(Mode::All, job)?;
    let mut stamps = memory::filled(NONE, graph.vertex_count(), job)?;
    let mut lows = memory::copied(&stamps, job)?;
    // A vertex separates the graph once it belongs to a second block.
    let mut block_counts = memory::zeroed::<u32>(graph.vertex_count(), job)?;
    let (mut found, mut clock) = (Blocks::default(), 0);
    // What is met and not yet in a block: edges, and vertices with their tree edge.
    let mut open_edges = memory::with_capacity(graph.edge_count(), job)?;
    let mut open_vertices = memory::with_capacity::<(VertexId, EdgeId)>(graph.vertex_count(), job)?;
    let (mut path, mut step) = (Vec::new(), 0);
    for root in graph.vertices() {
        let mut entering = (stamps[root as usize] == NONE).then_some((root, NONE));
        loop {
            if let Some((vertex, edge)) = entering.take() {
                (stamps[vertex as usize], lows[vertex as usize]) = (clock, clock);
                clock += 1;
                let frame =
                    (vertex, edge, index.arcs(vertex), open_edges.len(), open_vertices.len());
                path.try_push(frame, job)?;
                if edge != NONE {
                    block_counts[vertex as usize] += 1;
                    open_edges.push(edge);
                    open_vertices.push((vertex, edge));
                }
            }
            let Some((vertex, inbound, arcs, ..)) = path.last_mut() else { break };
            job.check_at(step)?;
            step += 1;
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
            let (.., first_edge, first_vertex) = path.pop().expect("the frame was just read");
            let Some(&(parent, ..)) = path.last() else { break };
            lows[parent as usize] = lows[parent as usize].min(lows[vertex]);
            if lows[vertex] >= stamps[parent as usize] {
                let members = open_vertices[first_vertex..].iter().rev();
                found
                    .vertices
                    .push_from(members.clone().map(|member| member.0).chain([parent]), job)?;
                found.tree_edges.push_from(members.map(|member| member.1), job)?;
                found.edges.push_from(open_edges.drain(first_edge..).rev(), job)?;
                open_vertices.truncate(first_vertex);
                block_counts[parent as usize] += 1;
                if block_counts[parent as usize] == 2 {
                    found.articulation_points.try_push(parent, job)?;
                }
            }
        }
    }
    Ok(found)
}

/// Finds the edges whose removal splits a component, in O(n + m) time.
pub fn bridges(graph: &Graph, job: &Job) -> Result<Vec<EdgeId>> {
    let edges = blocks(graph, job)?.edges;
    edges.iter().filter(|block| block.len() == 1).map(|block| block[0]).collect_vec(job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::connectivity::weak_components;
    use crate::testing::*;

    #[test]
    fn are_what_removal_shows_them_to_be() {
        for graph in small_graphs() {
            let count =
                |graph: &Graph| weak_components(graph, &Job::default()).unwrap().sizes.len();
            // Removing a vertex's edges leaves the vertex itself as one more component.
            let cuts = |&v: &u32| {
                count(&filtered(&graph, |_, from, to| from != v && to != v)) > count(&graph) + 1
            };
            let splits =
                |&e: &u32| count(&filtered(&graph, |edge, _, _| edge != e)) > count(&graph);
            let (mut found, mut found_bridges) = (
                blocks(&graph, &Job::default()).unwrap(),
                bridges(&graph, &Job::default()).unwrap(),
            );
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
