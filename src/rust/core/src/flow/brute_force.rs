//! Vertex connectivity by trying every set of vertices, for tests. Sets are bits.

use crate::testing::*;
use crate::{Graph, Mode};

/// Graphs that are small enough for this.
pub fn graphs() -> impl Iterator<Item = Graph> {
    let dense = (0..150).map(|seed| random_graph(8, 14 + seed as usize / 3, seed % 3 == 0, seed));
    small_graphs().filter(|graph| graph.vertex_count() < 10).chain(dense)
}

/// By set of kept vertices and by vertex, the set that it reaches.
pub fn reach(graph: &Graph, mode: Mode) -> Vec<Vec<u32>> {
    let arcs = arcs_of(graph, mode);
    let from = |kept: u32, start: u32| {
        let step = |set: u32, arc: &(u32, u32, u32)| set | ((set >> arc.0 & 1) << arc.1 & kept);
        graph.vertices().fold(1 << start & kept, |set, _| arcs.iter().fold(set, step))
    };
    subsets(graph).map(|kept| graph.vertices().map(|start| from(kept, start)).collect()).collect()
}

/// The vertex connectivity of the subgraph on `set`.
pub fn connectivity_of(set: u32, reach: &[Vec<u32>]) -> u32 {
    let falls_apart = |&kept: &u32| {
        kept.count_ones() < 2
            || members(kept).iter().any(|&v| reach[kept as usize][v as usize] != kept)
    };
    let subsets = (0..=set).filter(|kept| kept & !set == 0).filter(falls_apart);
    subsets.map(|kept| (set ^ kept).count_ones()).min().unwrap()
}
