//! Seeded inputs for audits.

use edgewise_core::rng::rng_from;
use edgewise_core::{EdgeList, Graph, VertexId};
use rand::RngExt;

/// Enough vertices for an array of one byte each to be a large block.
pub const VERTICES: usize = 5000;

/// A graph with these edges.
pub fn graph_of(
    vertex_count: usize,
    directed: bool,
    edges: impl IntoIterator<Item = (VertexId, VertexId)>,
) -> Graph {
    let mut list = EdgeList::new(vertex_count, directed);
    list.extend(edges);
    list.into_graph().unwrap()
}

/// A graph whose endpoints are drawn independently, so that loops and parallel edges occur.
pub fn random_graph(vertex_count: usize, edge_count: usize, directed: bool) -> Graph {
    let mut rng = rng_from(1);
    let mut vertex = || rng.random_range(0..vertex_count as u32);
    graph_of(vertex_count, directed, (0..edge_count).map(|_| (vertex(), vertex())))
}

/// A simple, connected graph: a ring, with about `chords` random edges from lower to higher ids.
pub fn ring_with_chords(vertex_count: usize, chords: usize, directed: bool) -> Graph {
    let count = vertex_count as u32;
    let random = random_graph(vertex_count, chords, false);
    let is_chord = |&(from, to): &(u32, u32)| (2..count - 1).contains(&(to - from));
    let chords: std::collections::BTreeSet<_> = random.edges().filter(is_chord).collect();
    graph_of(vertex_count, directed, (0..count).map(|at| (at, (at + 1) % count)).chain(chords))
}

/// A random undirected multigraph of [`VERTICES`] vertices, with three edges for each.
pub fn undirected() -> Graph {
    random_graph(VERTICES, 3 * VERTICES, false)
}

/// A random directed multigraph of [`VERTICES`] vertices, with three edges for each.
pub fn directed() -> Graph {
    random_graph(VERTICES, 3 * VERTICES, true)
}

/// An undirected path of [`VERTICES`] vertices, in which searches are deep.
pub fn path() -> Graph {
    graph_of(VERTICES, false, (1..VERTICES as u32).map(|vertex| (vertex - 1, vertex)))
}

/// So many numbers between 1 and 10.
pub fn weights(count: usize) -> Vec<f64> {
    let mut rng = rng_from(2);
    (0..count).map(|_| rng.random_range(1.0..10.0)).collect()
}

/// So many ids below `limit`, with repeats.
pub fn ids(count: usize, limit: usize) -> Vec<u32> {
    let mut rng = rng_from(3);
    (0..count).map(|_| rng.random_range(0..limit as u32)).collect()
}
