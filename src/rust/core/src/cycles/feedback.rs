//! An order of the vertices in which little weight points backwards.
//!
//! Eades, Lin and Smyth (1993): sinks go last and sources first; when there are none, the vertex
//! with the greatest surplus of outgoing weight goes first.

use crate::trees::minimum_spanning_forest;
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Edges without which there is no cycle: those that do not point forwards in [`forward_order`].
/// In an undirected graph they are the lightest such set, all but a heaviest spanning forest.
pub fn feedback_edges(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<EdgeId>> {
    let edges = 0..graph.edge_count() as u32;
    if !graph.is_directed() {
        let negated = weights.map(|weights| weights.iter().map(|w| -w).collect::<Vec<_>>());
        let mut kept = minimum_spanning_forest(graph, negated.as_deref())?.into_iter().peekable();
        return Ok(edges.filter(|edge| kept.next_if_eq(edge).is_none()).collect());
    }
    let places = crate::graph::inverse(&forward_order(graph, weights, job)?);
    // An edge between two strong components is on no cycle, whichever way it points.
    let parts = crate::connectivity::strong_components(graph)?.membership;
    let points_back = |(from, to): (u32, u32)| {
        places[from as usize] >= places[to as usize] && parts[from as usize] == parts[to as usize]
    };
    Ok(edges.filter(|&edge| points_back(graph.ends(edge))).collect())
}

/// A topological order, if the graph has one. Loops play no part.
pub fn forward_order(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<VertexId>> {
    let (n, indexes) =
        (graph.vertex_count(), [graph.adjacency(Mode::Out)?, graph.adjacency(Mode::In)?]);
    let weight = |edge: u32| weights.map_or(1.0, |weights| weights[edge as usize]);
    let mut left = vec![Remaining::default(); n];
    for (edge, (from, to)) in (0..).zip(graph.edges()).filter(|(_, ends)| ends.0 != ends.1) {
        left[from as usize].change(0, 1, weight(edge));
        left[to as usize].change(1, 1, weight(edge));
    }
    let entry =
        |left: &[Remaining], vertex: VertexId| (left[vertex as usize].priority(), Reverse(vertex));
    let mut queue: BinaryHeap<_> = graph.vertices().map(|vertex| entry(&left, vertex)).collect();
    let (mut first, mut last, mut is_placed) = (Vec::new(), Vec::new(), vec![false; n]);
    while let Some((priority, Reverse(vertex))) = queue.pop() {
        if is_placed[vertex as usize] || priority != left[vertex as usize].priority() {
            continue;
        }
        job.check_at(first.len() + last.len())?;
        is_placed[vertex as usize] = true;
        if left[vertex as usize].degrees[0] == 0 { &mut last } else { &mut first }.push(vertex);
        for (side, index) in indexes.iter().enumerate() {
            for (other, edge) in index.arcs(vertex).filter(|arc| !is_placed[arc.0 as usize]) {
                left[other as usize].change(1 - side, -1, weight(edge));
                queue.push(entry(&left, other));
            }
        }
    }
    first.extend(last.into_iter().rev());
    Ok(first)
}

/// A vertex's edges to and from those not yet placed.
#[derive(Clone, Copy, Default)]
struct Remaining {
    degrees: [i64; 2],
    surplus: f64,
}

impl Remaining {
    fn change(&mut self, side: usize, count: i64, weight: f64) {
        self.degrees[side] += count;
        self.surplus += [1.0, -1.0][side] * count as f64 * weight;
    }

    fn priority(self) -> (bool, i64) {
        // Integers that sort as the floats do.
        let bits = self.surplus.to_bits() as i64;
        (self.degrees.contains(&0), if bits < 0 { bits ^ i64::MAX } else { bits })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{filtered, graph_of, small_graphs};

    fn backward(graph: &Graph, weights: Option<&[f64]>) -> Vec<usize> {
        let order = forward_order(graph, weights, &Job::default()).unwrap();
        assert_eq!(order.len(), graph.vertex_count());
        let place = |vertex| order.iter().position(|&other| other == vertex);
        graph.edges().enumerate().filter(|(_, (a, b))| place(*a) > place(*b)).map(|e| e.0).collect()
    }

    #[test]
    fn at_most_half_of_the_edges_point_back_and_none_without_cycles() {
        for graph in small_graphs().filter(Graph::is_directed) {
            assert!(2 * backward(&graph, None).len() <= graph.edge_count());
            assert!(backward(&filtered(&graph, |_, a, b| a >= b), None).is_empty());
        }
    }

    #[test]
    fn a_cycle_breaks_at_its_lightest_edge() {
        let ring = graph_of(3, true, &[(0, 1), (1, 2), (2, 0)]);
        assert_eq!(backward(&ring, Some(&[5.0, 1.0, 5.0])), [1]);
    }
}
