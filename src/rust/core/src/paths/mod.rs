//! Shortest paths. A weight is a length here, and an infinite one is as good as no edge.
//!
//! Every function here panics if it is given an id that is not a vertex, or fewer weights than
//! edges. In costs, a search takes O(n + m) time without weights and O(n + m log m) with them.

mod all_shortest;
mod ball;
mod bellman_ford;
mod bit_parallel;
mod bucket_queue;
mod delta_stepping;
mod dijkstra;
mod distances;
mod efficiency;
mod extremes;
mod hierarchy;
mod hop_matrix;
mod lengths;
mod neighborhoods;
mod pairs;
mod path_counts;
mod profiles;
mod reach_counts;
mod reachability;
mod simple;
mod stepping;
mod tight_arcs;
mod tree;
mod two_steps;
mod voronoi;
mod yen;

pub use all_shortest::all_shortest_paths;
pub use ball::Ball;
pub use bit_parallel::{BATCH, BitSearch, locality_order};
pub use dijkstra::Dijkstra;
pub use distances::distance_matrix;
pub use efficiency::local_efficiency;
pub use extremes::{Extreme, extreme_eccentricity};
pub use lengths::{Lengths, Metric, same_length};
pub(crate) use neighborhoods::check_ball_sizes;
pub use neighborhoods::{distances_within, neighborhood_sizes, neighborhoods};
pub use pairs::{Loads, edge_loads, pair_distances, pair_routes};
pub use profiles::{Profile, distance_histogram, profiles};
pub use reach_counts::reach_counts;
pub use reachability::transitive_closure;
pub use simple::simple_paths;
pub use tight_arcs::TightArcs;
pub use tree::PathTree;
pub use voronoi::voronoi;
pub use yen::k_shortest_paths;

use crate::collections::Lists;
use crate::{EdgeId, Graph, Job, Result, VertexId};

/// Paths or cycles, each by its vertices and by its edges.
#[derive(Debug, Clone, Default)]
pub struct Paths {
    pub vertices: Lists,
    pub edges: Lists,
}

impl Paths {
    /// No paths yet, but capacity for so many, with so many edges in all.
    fn with_capacity(paths: usize, edges: usize, job: &Job) -> Result<Self> {
        Ok(Self {
            vertices: Lists::with_capacity(paths, paths + edges, job)?,
            edges: Lists::with_capacity(paths, edges, job)?,
        })
    }

    /// Adds an empty entry, for two vertices that have no path.
    fn push_missing(&mut self, job: &Job) -> Result<()> {
        self.vertices.push(&[], job)?;
        self.edges.push(&[], job)
    }

    /// Adds the path that leaves `start` along `edges`.
    fn push_from(
        &mut self,
        graph: &Graph,
        start: VertexId,
        edges: &[EdgeId],
        job: &Job,
    ) -> Result<()> {
        self.vertices.push_from(vertices_along(graph, start, edges), job)?;
        self.edges.push(edges, job)
    }
}

/// The vertices of the path that leaves `start` along `edges`.
fn vertices_along(
    graph: &Graph,
    start: VertexId,
    edges: &[EdgeId],
) -> impl Iterator<Item = VertexId> {
    let mut vertex = start;
    std::iter::once(start).chain(edges.iter().map(move |&edge| {
        vertex = graph.other_end(edge, vertex);
        vertex
    }))
}
