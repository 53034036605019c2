//! Shortest paths. A weight is a length here, and an infinite one is as good as no edge.

mod all_shortest;
mod ball;
mod bellman_ford;
mod bfs;
mod bit_parallel;
mod bucket_queue;
mod dijkstra;
mod distances;
mod efficiency;
mod extremes;
mod lengths;
mod neighborhoods;
mod pairs;
mod profiles;
mod reachability;
mod simple;
mod stepping;
mod tree;
mod voronoi;
mod yen;

pub use all_shortest::all_shortest_paths;
pub use ball::Ball;
pub use bfs::hop_counts;
pub use bit_parallel::{BATCH, BitSearch, locality_order};
pub use dijkstra::Dijkstra;
pub use distances::distance_matrix;
pub use efficiency::local_efficiency;
pub use extremes::{Extreme, extreme_eccentricity};
pub use lengths::{Lengths, Metric, same_length};
pub use neighborhoods::{distances_within, neighborhood_sizes, neighborhoods};
pub use pairs::pair_distances;
pub use profiles::{Profile, distance_histogram, profiles};
pub use reachability::{reach_counts, transitive_closure};
pub use simple::simple_paths;
pub use tree::PathTree;
pub use voronoi::voronoi;
pub use yen::k_shortest_paths;

use crate::collections::Lists;
use crate::{EdgeId, Graph, Result, VertexId};

/// Paths or cycles, each by its vertices and by its edges.
#[derive(Debug, Clone, Default)]
pub struct Paths {
    pub vertices: Lists,
    pub edges: Lists,
}

impl Paths {
    /// Adds the path that leaves `start` along `edges`.
    fn push_from(&mut self, graph: &Graph, start: VertexId, edges: &[EdgeId]) -> Result<()> {
        self.vertices.push(&vertices_along(graph, start, edges))?;
        self.edges.push(edges)
    }
}

fn vertices_along(graph: &Graph, start: VertexId, edges: &[EdgeId]) -> Vec<VertexId> {
    let mut vertices = vec![start];
    edges
        .iter()
        .for_each(|&edge| vertices.push(graph.other_end(edge, vertices[vertices.len() - 1])));
    vertices
}
