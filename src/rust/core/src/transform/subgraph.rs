//! Subgraphs and renumberings.

use crate::collections::Lists;
use crate::graph::sorted_set;
use crate::runtime::prelude::*;
use crate::{EdgeId, EdgeList, Graph, Job, Mode, NONE, Result, VertexId};

/// A subgraph, and where its edges came from.
#[derive(Debug)]
pub struct Subgraph {
    pub edges: EdgeList,
    /// The original of each edge.
    pub origins: Vec<EdgeId>,
}

impl Subgraph {
    #[inline]
    fn push(&mut self, from: VertexId, to: VertexId, origin: EdgeId, job: &Job) -> Result<()> {
        self.edges.try_push(from, to, job)?;
        self.origins.try_push(origin, job)
    }
}

/// Moves each vertex to `new_ids`, one of `vertex_count`, and drops those sent to [`NONE`].
/// It takes O(m).
pub fn relabel(
    graph: &Graph,
    new_ids: &[VertexId],
    vertex_count: usize,
    job: &Job,
) -> Result<Subgraph> {
    let edges = EdgeList::new(vertex_count, graph.is_directed());
    let mut result = Subgraph { edges, origins: Vec::new() };
    for (edge, (from, to)) in (0..).zip(graph.edges()) {
        let (from, to) = (new_ids[from as usize], new_ids[to as usize]);
        if from != NONE && to != NONE {
            result.push(from, to, edge, job)?;
        }
    }
    Ok(result)
}

/// The subgraph on strictly increasing `vertices`, in time that depends on their degrees
/// alone. Edges are sorted by tail, or by larger end if undirected.
pub fn induced(graph: &Graph, vertices: &[VertexId], job: &Job) -> Result<Subgraph> {
    let index = graph.adjacency(Mode::Out, job)?;
    // A table of new ids beats searching once it is small beside the work.
    let mut table = None;
    if vertices.len() * 64 >= graph.vertex_count() {
        let table = table.insert(memory::filled(NONE, graph.vertex_count(), job)?);
        (0..).zip(vertices).for_each(|(new, &old)| table[old as usize] = new);
    }
    let new_id = |old: VertexId| match &table {
        Some(table) => table[old as usize],
        None => vertices.binary_search(&old).map_or(NONE, |new| new as u32),
    };
    let edges = EdgeList::new(vertices.len(), graph.is_directed());
    let mut result = Subgraph { edges, origins: Vec::new() };
    for (from, &vertex) in (0..).zip(vertices) {
        job.check_at(from as usize)?;
        for (neighbor, edge) in
            index.arcs(vertex).take_while(|arc| graph.is_directed() || arc.0 <= vertex)
        {
            let to = new_id(neighbor);
            if to != NONE && result.origins.last() != Some(&edge) {
                result.push(from, to, edge, job)?;
            }
        }
    }
    Ok(result)
}

/// For each set of vertices, in four lists: the set in order, and the tails, heads and originals
/// of the edges that it induces. Each set costs what [`induced`] does.
pub fn each_induced(graph: &Graph, sets: &Lists, job: &Job) -> Result<[Lists; 4]> {
    let mut all: [Lists; 4] = Default::default();
    job.begin(sets.len());
    for set in sets.iter() {
        let vertices = sorted_set(set, job)?;
        let Subgraph { mut edges, origins } = induced(graph, &vertices, job)?;
        edges.normalize();
        for (lists, own) in all.iter_mut().zip([vertices, edges.from, edges.to, origins]) {
            lists.push(&own, job)?;
        }
        job.advance(1)?;
    }
    Ok(all)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_graph, small_graphs};

    #[test]
    fn both_methods_keep_the_edges_within_the_set() {
        for graph in small_graphs().chain([random_graph(400, 40_000, false, 1)]) {
            let kept: Vec<_> = graph.vertices().filter(|v| v % 3 != 1).take(5).collect();
            let new_id = |v| kept.iter().position(|&k| k == v).map_or(NONE, |id| id as u32);
            let new_ids: Vec<_> = graph.vertices().map(new_id).collect();
            let inside = |&edge: &u32| {
                kept.contains(&graph.ends(edge).0) && kept.contains(&graph.ends(edge).1)
            };
            let expected: Vec<_> = (0..graph.edge_count() as u32).filter(inside).collect();
            assert_eq!(
                relabel(&graph, &new_ids, kept.len(), &Job::default()).unwrap().origins,
                expected
            );
            let mut found = induced(&graph, &kept, &Job::default()).unwrap().origins;
            found.sort();
            assert_eq!(found, expected);
        }
    }
}
