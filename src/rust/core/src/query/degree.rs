//! Degrees. A loop counts once for each of its ends that the mode sees.

use crate::collections::Lists;
use crate::runtime::memory;
use crate::{Graph, Mode, Result, VertexId};

/// The degree of every vertex, counted from the edge list so that no index is built.
pub fn degrees(graph: &Graph, mode: Mode, loops: bool) -> Result<Vec<u32>> {
    if loops && graph.is_indexed(mode) {
        let adjacency = graph.adjacency_view(mode)?;
        return Ok(graph.vertices().map(|vertex| adjacency.degree(vertex) as u32).collect());
    }
    tally(graph, mode, loops, |_| 1)
}

/// The summed weight of the edges at every vertex; with no weights, the degree.
pub fn strengths(
    graph: &Graph,
    mode: Mode,
    weights: Option<&[f64]>,
    loops: bool,
) -> Result<Vec<f64>> {
    match weights {
        Some(weights) => tally(graph, mode, loops, |edge| weights[edge]),
        None => Ok(degrees(graph, mode, loops)?.into_iter().map(f64::from).collect()),
    }
}

fn tally<T: Copy + Default + std::ops::AddAssign>(
    graph: &Graph,
    mode: Mode,
    loops: bool,
    amount: impl Fn(usize) -> T,
) -> Result<Vec<T>> {
    let mode = if graph.is_directed() { mode } else { Mode::All };
    let mut totals = memory::zeroed(graph.vertex_count())?;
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

/// The degrees of a few vertices, from the index.
pub fn degrees_of(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    loops: bool,
) -> Result<Vec<u32>> {
    let adjacency = graph.adjacency_view(mode)?;
    let loop_ends = |vertex| -> usize {
        adjacency.indexes().iter().map(|index| index.edges_between(vertex, vertex).len()).sum()
    };
    let degree =
        |&vertex: &u32| adjacency.degree(vertex) - if loops { 0 } else { loop_ends(vertex) };
    Ok(vertices.iter().map(|vertex| degree(vertex) as u32).collect())
}

/// The vertices by falling degree.
pub fn by_degree_descending(graph: &Graph) -> Result<Vec<VertexId>> {
    let degrees = degrees(graph, Mode::All, true)?;
    let highest = degrees.iter().copied().max().unwrap_or(0);
    let shortfalls: Vec<u32> = degrees.into_iter().map(|degree| highest - degree).collect();
    Ok(Lists::group(&shortfalls, highest as usize + 1)?.onward(0).to_vec())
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
                assert_eq!(degrees(&graph, mode, loops).unwrap(), expected);
                assert_eq!(degrees_of(&graph, &all, mode, loops).unwrap(), expected);
            }
        }
    }
}
