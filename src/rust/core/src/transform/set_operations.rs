//! Union, intersection and difference of the edge multisets of graphs on the same vertices.

use crate::runtime::prelude::*;
use crate::{EdgeId, EdgeList, Graph, Job, NONE, Result};

/// How the edges of several graphs are combined.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SetOperation {
    /// Each pair is joined as often as in the graph that joins it most often.
    Union,
    /// Each pair is joined as often as in the graph that joins it least often.
    Intersection,
    /// The edges of the first graph that those of the others do not cancel.
    Difference,
}

/// A graph made from several, and where its edges came from.
#[derive(Debug)]
pub struct Combined {
    pub edges: EdgeList,
    /// For each graph, its edge behind each edge of the result, or [`NONE`].
    pub origins: Vec<Vec<EdgeId>>,
}

/// Applies a set operation to the edges of graphs that are all directed or all undirected. Edges
/// come in igraph's order. It sorts all the graphs' edges together, in O(m log m).
pub fn combine(graphs: &[&Graph], operation: SetOperation, job: &Job) -> Result<Combined> {
    let is_difference = operation == SetOperation::Difference;
    let sizing = graphs.iter().take(if is_difference { 1 } else { graphs.len() });
    let vertex_count = sizing.map(|graph| graph.vertex_count()).max().unwrap_or(0);
    let directed = graphs.first().is_none_or(|graph| graph.is_directed());

    let edge_count = graphs.iter().map(|graph| graph.edge_count()).sum();
    let mut entries: Vec<((u32, u32), u32, EdgeId)> = memory::with_capacity(edge_count, job)?;
    for (owner, graph) in (0..).zip(graphs) {
        entries.extend(graph.edges().zip(0..).map(|(ends, edge)| (ends, owner, edge)));
    }
    entries.try_sort_by_key(job, |&((from, to), owner, edge)| {
        (if is_difference { from } else { !from }, !to, owner, edge)
    })?;

    let edges = EdgeList::new(vertex_count, directed);
    let mut result = Combined { edges, origins: memory::filled(Vec::new(), graphs.len(), job)? };
    let mut by_owner = memory::filled(&entries[..0], graphs.len(), job)?;
    for (step, bundle) in entries.chunk_by(|a, b| a.0 == b.0).enumerate() {
        job.check_at(step)?;
        by_owner.fill(&[]);
        bundle.chunk_by(|a, b| a.1 == b.1).for_each(|own| by_owner[own[0].1 as usize] = own);
        let counts = by_owner.iter().map(|own| own.len());
        let copies = match operation {
            SetOperation::Union => counts.max(),
            SetOperation::Intersection => counts.min(),
            SetOperation::Difference => counts.reduce(usize::saturating_sub),
        };
        for copy in 0..copies.unwrap_or(0) {
            result.edges.try_push(bundle[0].0.0, bundle[0].0.1, job)?;
            for (origins, own) in result.origins.iter_mut().zip(&by_owner) {
                origins.try_push(own.get(copy).map_or(NONE, |entry| entry.2), job)?;
            }
        }
    }
    Ok(result)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_graph;

    #[test]
    fn multiplicities_follow_multiset_arithmetic() {
        for seed in 0..20 {
            let [a, b] = [seed, seed + 99].map(|own| random_graph(4, 14, seed % 2 == 0, own));
            let rules = [
                (SetOperation::Union, usize::max as fn(usize, usize) -> usize),
                (SetOperation::Intersection, usize::min),
                (SetOperation::Difference, usize::saturating_sub),
            ];
            for (operation, rule) in rules {
                let result = combine(&[&a, &b], operation, &Job::default())
                    .unwrap()
                    .edges
                    .into_graph()
                    .unwrap();
                for pair in a.edges().chain(b.edges()) {
                    let count = |graph: &Graph| graph.edges().filter(|&ends| ends == pair).count();
                    assert_eq!(count(&result), rule(count(&a), count(&b)));
                }
            }
        }
    }
}
