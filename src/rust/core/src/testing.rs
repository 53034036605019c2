//! Seeded graphs and brute-force answers that the tests share.

use crate::{EdgeId, EdgeList, Graph, Mode, VertexId};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub const MODES: [Mode; 3] = [Mode::Out, Mode::In, Mode::All];

pub fn graph_of(vertex_count: usize, directed: bool, edges: &[(VertexId, VertexId)]) -> Graph {
    let mut list = EdgeList::new(vertex_count, directed);
    list.extend(edges.iter().copied());
    list.into_graph().unwrap()
}

/// Endpoints are drawn independently, so loops and parallel edges occur.
pub fn random_graph(vertex_count: usize, edge_count: usize, directed: bool, seed: u64) -> Graph {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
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
