//! Maximum cardinality search and the fill-in of an order (Tarjan and Yannakakis 1984).
//! Directions, loops and parallel edges are ignored.

use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, Result, VertexId};

/// Orders the vertices by maximum cardinality search, in O(n + m) time. The search visits them last
/// to first, each time taking one that has the most visited neighbours.
pub fn max_cardinality_order(graph: &Graph, job: &Job) -> Result<Vec<VertexId>> {
    let index = graph.adjacency(Mode::All, job)?;
    let mut counts: Vec<Option<usize>> = memory::filled(Some(0), graph.vertex_count(), job)?;
    // A vertex is added again when its count grows; its older entries are passed over.
    let mut by_count: Vec<Vec<VertexId>> = vec![graph.vertices().rev().collect_vec(job)?];
    let (mut order, mut step) = (memory::with_capacity(graph.vertex_count(), job)?, 0);
    while let Some(highest) = by_count.last_mut() {
        job.check_at(step)?;
        step += 1;
        let Some(vertex) = highest.pop() else {
            by_count.pop();
            continue;
        };
        if counts[vertex as usize].take().is_none() {
            continue;
        }
        order.push(vertex);
        for next in index.distinct_neighbors(vertex) {
            if let Some(count) = &mut counts[next as usize] {
                *count += 1;
                if by_count.len() <= *count {
                    by_count.try_resize(*count + 1, Vec::new(), job)?;
                }
                by_count[*count].try_push(next, job)?;
            }
        }
    }
    order.reverse();
    Ok(order)
}

/// Lists at most `limit` of the edges that eliminating the vertices in `order` would add. It takes
/// O(n + m + k) time for k such edges.
///
/// # Panics
/// It may, unless `order` is a permutation of the vertices.
pub fn fill_in(graph: &Graph, order: &[VertexId], limit: usize, job: &Job) -> Result<EdgeList> {
    let adjacency = graph.adjacency_view(Mode::All, job)?;
    let mut ranks = memory::zeroed::<usize>(order.len(), job)?;
    order.iter().enumerate().for_each(|(rank, &vertex)| ranks[vertex as usize] = rank);
    // By vertex: its next neighbour in the order, and the last rank that reached it.
    let mut followers = graph.vertices().collect_vec(job)?;
    let mut marks = memory::zeroed::<usize>(order.len(), job)?;
    let mut added = EdgeList::new(graph.vertex_count(), true);
    for (rank, &vertex) in order.iter().enumerate() {
        job.check_at(rank)?;
        let earlier = || adjacency.neighbors(vertex).filter(|&other| ranks[other as usize] < rank);
        earlier().chain([vertex]).for_each(|other| marks[other as usize] = rank);
        for mut other in earlier() {
            while marks[followers[other as usize] as usize] < rank {
                other = followers[other as usize];
                marks[other as usize] = rank;
                if added.edge_count() == limit {
                    return Ok(added);
                }
                job.check_at(added.edge_count())?;
                added.try_push(other, vertex, job)?;
            }
            if followers[other as usize] == other {
                followers[other as usize] = vertex;
            }
        }
    }
    Ok(added)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use std::collections::BTreeSet;

    #[test]
    fn fill_in_is_what_elimination_adds_and_makes_the_graph_chordal() {
        for graph in small_graphs().chain((0..20).map(|seed| random_graph(15, 30, false, seed))) {
            let fill = |graph: &Graph| {
                fill_in(
                    graph,
                    &max_cardinality_order(graph, &Job::default()).unwrap(),
                    usize::MAX,
                    &Job::default(),
                )
                .unwrap()
            };
            let order = max_cardinality_order(&graph, &Job::default()).unwrap();
            let original: BTreeSet<_> =
                arcs_of(&graph, Mode::All).iter().map(|arc| (arc.0, arc.1)).collect();
            let mut joined = original.clone();
            for (rank, &vertex) in order.iter().enumerate() {
                let later: Vec<_> = order[rank + 1..]
                    .iter()
                    .copied()
                    .filter(|&v| joined.contains(&(vertex, v)))
                    .collect();
                joined.extend(
                    later
                        .iter()
                        .flat_map(|&a| later.iter().map(move |&b| (a, b)))
                        .filter(|(a, b)| a != b),
                );
            }
            let found: BTreeSet<_> =
                fill(&graph).edges().flat_map(|(a, b)| [(a, b), (b, a)]).collect();
            assert_eq!(found, &joined - &original);
            assert_eq!(
                fill(&graph_of(graph.vertex_count(), false, &Vec::from_iter(joined))).edge_count(),
                0
            );
        }
    }
}
