//! Seeded graphs and brute-force answers that the tests share.

use crate::rng::rng_from;
use crate::{EdgeId, EdgeList, Graph, Mode, VertexId};
use rand::RngExt;

pub const MODES: [Mode; 3] = [Mode::Out, Mode::In, Mode::All];

pub fn graph_of(vertex_count: usize, directed: bool, edges: &[(VertexId, VertexId)]) -> Graph {
    let mut list = EdgeList::new(vertex_count, directed);
    list.extend(edges.iter().copied());
    list.into_graph().unwrap()
}

/// Endpoints are drawn independently, so loops and parallel edges occur.
pub fn random_graph(vertex_count: usize, edge_count: usize, directed: bool, seed: u64) -> Graph {
    let mut rng = rng_from(seed);
    let mut vertex = || rng.random_range(0..vertex_count as u32);
    let edges: Vec<_> = (0..edge_count).map(|_| (vertex(), vertex())).collect();
    graph_of(vertex_count, directed, &edges)
}

/// The empty graph, one vertex, and sparse to dense multigraphs, directed and not.
pub fn small_graphs() -> impl Iterator<Item = Graph> {
    let sizes =
        [(0, 0), (1, 0), (1, 2), (2, 1), (4, 9), (6, 5), (7, 12), (9, 8), (9, 20), (12, 14)];
    sizes.into_iter().flat_map(|(vertices, edges)| {
        (0..12).map(move |seed| random_graph(vertices, edges, seed % 2 == 0, seed))
    })
}

/// Every step that `mode` allows, as `(from, to, edge)`.
pub fn arcs_of(graph: &Graph, mode: Mode) -> Vec<(VertexId, VertexId, EdgeId)> {
    let mut arcs = Vec::new();
    for (edge, (from, to)) in (0..).zip(graph.edges()) {
        if mode != Mode::In || !graph.is_directed() {
            arcs.push((from, to, edge));
        }
        if mode != Mode::Out || !graph.is_directed() {
            arcs.push((to, from, edge));
        }
    }
    arcs
}

/// A seeded choice for each edge.
pub fn random_weights(graph: &Graph, choices: &[f64]) -> Vec<f64> {
    let mut rng = rng_from(graph.tails().iter().map(|&v| u64::from(v)).sum());
    graph.edges().map(|_| choices[rng.random_range(0..choices.len())]).collect()
}

/// All distances; a negative one on the diagonal shows a negative cycle.
pub fn floyd_warshall(graph: &Graph, mode: Mode, weights: Option<&[f64]>) -> Vec<Vec<f64>> {
    let n = graph.vertex_count();
    let mut distance = vec![vec![f64::INFINITY; n]; n];
    (0..n).for_each(|v| distance[v][v] = 0.0);
    for (from, to, edge) in arcs_of(graph, mode) {
        let cell = &mut distance[from as usize][to as usize];
        *cell = cell.min(weights.map_or(1.0, |weights| weights[edge as usize]));
    }
    for via in 0..n {
        let onward = distance[via].clone();
        for row in &mut distance {
            let there = row[via];
            row.iter_mut().zip(&onward).for_each(|(cell, rest)| *cell = cell.min(there + rest));
        }
    }
    distance
}

#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64]) {
    let close = |(a, b): (&f64, &f64)| {
        a == b
            || (a.is_nan() && b.is_nan())
            || (a - b).abs() <= 1e-9 * a.abs().min(b.abs()).max(1.0)
    };
    let agree = found.len() == expected.len() && found.iter().zip(expected).all(close);
    assert!(agree, "found {found:?}\nexpected {expected:?}");
}

pub fn with_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(work)
}

/// Solves a small linear system by Gaussian elimination; the last column is its right side.
pub fn solve(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let n = rows.len();
    for column in 0..n {
        let best =
            (column..n).max_by(|&a, &b| rows[a][column].abs().total_cmp(&rows[b][column].abs()));
        rows.swap(column, best.unwrap());
        let pivot = rows[column].clone();
        for row in (0..n).filter(|&row| row != column) {
            let factor = rows[row][column] / pivot[column];
            rows[row].iter_mut().zip(&pivot).for_each(|(cell, above)| *cell -= factor * above);
        }
    }
    (0..n).map(|row| rows[row][n] / rows[row][row]).collect()
}

/// Every path from `source` that repeats no vertex, as its end and its edges.
pub fn simple_walks(graph: &Graph, mode: Mode, source: VertexId) -> Vec<(VertexId, Vec<EdgeId>)> {
    let arcs = arcs_of(graph, mode);
    let (mut pending, mut walks) = (vec![(vec![source], Vec::new())], Vec::new());
    while let Some((vertices, edges)) = pending.pop() {
        let end = vertices[vertices.len() - 1];
        for &(_, to, edge) in arcs.iter().filter(|arc| arc.0 == end && !vertices.contains(&arc.1)) {
            pending.push(([&vertices[..], &[to]].concat(), [&edges[..], &[edge]].concat()));
        }
        walks.push((end, edges));
    }
    walks
}

pub fn length_of(edges: &[EdgeId], weights: Option<&[f64]>) -> f64 {
    edges.iter().map(|&edge| weights.map_or(1.0, |weights| weights[edge as usize])).sum()
}

pub fn sorted<'a>(lists: impl Iterator<Item = &'a [u32]>) -> Vec<Vec<u32>> {
    let mut lists: Vec<_> = lists.map(<[u32]>::to_vec).collect();
    lists.sort();
    lists
}

/// The same vertices, with only the edges whose id and ends pass the test.
pub fn filtered(graph: &Graph, keep: impl Fn(EdgeId, VertexId, VertexId) -> bool) -> Graph {
    let kept = graph.edges().zip(0..).filter(|&((from, to), edge)| keep(edge, from, to));
    graph_of(
        graph.vertex_count(),
        graph.is_directed(),
        &kept.map(|edge| edge.0).collect::<Vec<_>>(),
    )
}

/// Every set of the graph's vertices, as bits.
pub fn subsets(graph: &Graph) -> std::ops::Range<u32> {
    0..1 << graph.vertex_count()
}

pub fn members(set: u32) -> Vec<VertexId> {
    (0..32).filter(|vertex| set >> vertex & 1 == 1).collect()
}
