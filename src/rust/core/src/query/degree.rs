//! Degrees. A loop counts once for each of its ends that the mode sees.

use crate::collections::order_by_key;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};

/// The degree of every vertex, in O(n + m). It builds no index.
pub fn degrees(graph: &Graph, mode: Mode, loops: bool, job: &Job) -> Result<Vec<u32>> {
    if loops && graph.is_indexed(mode) {
        let adjacency = graph.adjacency_view(mode, job)?;
        return graph.vertices().map(|vertex| adjacency.degree(vertex) as u32).collect_vec(job);
    }
    tally(graph, mode, loops, job, |_| 1)
}

/// The summed weight of the edges at every vertex; with no weights, the degree. O(n + m).
pub fn strengths(
    graph: &Graph,
    mode: Mode,
    weights: Option<&[f64]>,
    loops: bool,
    job: &Job,
) -> Result<Vec<f64>> {
    match weights {
        Some(weights) => tally(graph, mode, loops, job, |edge| weights[edge]),
        None => degrees(graph, mode, loops, job)?.into_iter().map(f64::from).collect_vec(job),
    }
}

/// For each vertex, the sum of `amount(edge)` over its edges.
fn tally<T: bytemuck::Zeroable + std::ops::AddAssign>(
    graph: &Graph,
    mode: Mode,
    loops: bool,
    job: &Job,
    amount: impl Fn(usize) -> T,
) -> Result<Vec<T>> {
    let mode = if graph.is_directed() { mode } else { Mode::All };
    let mut totals = memory::zeroed(graph.vertex_count(), job)?;
    for (edge, (from, to)) in
        graph.edges().enumerate().filter(|(_, (from, to))| loops || from != to)
    {
        if mode != Mode::In {
            totals[from as usize] += amount(edge);
        }
        if mode != Mode::Out {
            totals[to as usize] += amount(edge);
        }
    }
    Ok(totals)
}

/// The degrees of a few vertices, from the index: O(1) each, or O(log m) without loops.
pub fn degrees_of(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    loops: bool,
    job: &Job,
) -> Result<Vec<u32>> {
    let adjacency = graph.adjacency_view(mode, job)?;
    let loop_ends = |vertex| -> usize {
        adjacency.indexes().iter().map(|index| index.edges_between(vertex, vertex).len()).sum()
    };
    let degree =
        |&vertex: &u32| adjacency.degree(vertex) - if loops { 0 } else { loop_ends(vertex) };
    vertices.iter().map(|vertex| degree(vertex) as u32).collect_vec(job)
}

/// The vertices by decreasing degree, in O(n + m).
pub fn by_degree_descending(graph: &Graph, job: &Job) -> Result<Vec<VertexId>> {
    let degrees = degrees(graph, Mode::All, true, job)?;
    let highest = degrees.iter().copied().max().unwrap_or(0);
    let shortfalls = degrees.into_iter().map(|degree| highest - degree).collect_vec(job)?;
    order_by_key(&shortfalls, job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{MODES, arcs_of, small_graphs};

    #[test]
    fn both_ways_count_the_arcs() {
        for graph in small_graphs() {
            for (mode, loops) in MODES.into_iter().flat_map(|mode| [(mode, true), (mode, false)]) {
                let arcs = arcs_of(&graph, mode);
                let count =
                    |v| arcs.iter().filter(|a| a.0 == v && (loops || a.1 != v)).count() as u32;
                let expected: Vec<_> = graph.vertices().map(count).collect();
                let all: Vec<_> = graph.vertices().collect();
                assert_eq!(degrees(&graph, mode, loops, &Job::default()).unwrap(), expected);
                assert_eq!(
                    degrees_of(&graph, &all, mode, loops, &Job::default()).unwrap(),
                    expected
                );
            }
        }
    }
}
