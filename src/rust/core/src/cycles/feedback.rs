//! An order of the vertices in which little weight points backwards.
//!
//! Eades, Lin and Smyth (1993): sinks go last and sources first; when there are none, the vertex
//! with the greatest surplus of outgoing weight goes first.

use crate::runtime::prelude::*;
use crate::trees::minimum_spanning_forest;
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Finds edges without which there is no cycle, in O((n + m) log(n + m)) time: those that do not
/// point forwards in [`forward_order`]. In an undirected graph they are the lightest such set, all
/// but a heaviest spanning forest.
///
/// # Panics
/// Unless there is a weight for each edge.
pub fn feedback_edges(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<EdgeId>> {
    let edges = 0..graph.edge_count() as u32;
    if !graph.is_directed() {
        let negated =
            weights.map(|weights| weights.iter().map(|w| -w).collect_vec(job)).transpose()?;
        let mut kept =
            minimum_spanning_forest(graph, negated.as_deref(), job)?.into_iter().peekable();
        return edges.filter(|edge| kept.next_if_eq(edge).is_none()).collect_vec(job);
    }
    let places = crate::graph::inverse(&forward_order(graph, weights, job)?, job)?;
    // An edge between two strong components is on no cycle, whichever way it points.
    let membership = crate::connectivity::strong_components(graph, job)?.membership;
    let points_back = |(from, to): (u32, u32)| {
        places[from as usize] >= places[to as usize]
            && membership[from as usize] == membership[to as usize]
    };
    edges.filter(|&edge| points_back(graph.ends(edge))).collect_vec(job)
}

/// Orders the vertices so that little weight points backwards, in O((n + m) log(n + m)) time. The
/// order is topological if the graph has no cycle. Loops play no part.
///
/// # Panics
/// If an edge has no weight.
pub fn forward_order(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<VertexId>> {
    let (n, indexes) =
        (graph.vertex_count(), [graph.adjacency(Mode::Out, job)?, graph.adjacency(Mode::In, job)?]);
    let weight = |edge: u32| weights.map_or(1.0, |weights| weights[edge as usize]);
    let mut remaining = memory::filled(Remaining::default(), n, job)?;
    for (edge, (from, to)) in (0..).zip(graph.edges()) {
        job.check_at(edge as usize)?;
        if from == to {
            continue;
        }
        remaining[from as usize].change(0, 1, weight(edge));
        remaining[to as usize].change(1, 1, weight(edge));
    }
    let entry = |remaining: &[Remaining], vertex: VertexId| {
        (remaining[vertex as usize].priority(), Reverse(vertex))
    };
    let mut queue = BinaryHeap::from(
        graph.vertices().map(|vertex| entry(&remaining, vertex)).collect_vec(job)?,
    );
    let (mut first, mut last) = (memory::with_capacity(n, job)?, memory::with_capacity(n, job)?);
    let (mut is_placed, mut step) = (memory::zeroed::<bool>(n, job)?, 0);
    while let Some((priority, Reverse(vertex))) = queue.pop() {
        job.check_at(step)?;
        step += 1;
        if is_placed[vertex as usize] || priority != remaining[vertex as usize].priority() {
            continue;
        }
        is_placed[vertex as usize] = true;
        if remaining[vertex as usize].degrees[0] == 0 { &mut last } else { &mut first }
            .push(vertex);
        for (direction, index) in indexes.iter().enumerate() {
            memory::reserve(&mut queue, index.degree(vertex), job)?;
            for (other, edge) in index.arcs(vertex).filter(|arc| !is_placed[arc.0 as usize]) {
                remaining[other as usize].change(1 - direction, -1, weight(edge));
                queue.push(entry(&remaining, other));
            }
        }
    }
    first.extend(last.into_iter().rev());
    Ok(first)
}

/// A vertex's edges to and from those not yet placed.
#[derive(Clone, Copy, Default)]
struct Remaining {
    /// The out-degree and the in-degree.
    degrees: [i64; 2],
    /// The outgoing weight less the incoming.
    surplus: f64,
}

impl Remaining {
    fn change(&mut self, direction: usize, count: i64, weight: f64) {
        self.degrees[direction] += count;
        self.surplus += [1.0, -1.0][direction] * count as f64 * weight;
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
