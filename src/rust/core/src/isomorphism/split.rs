//! Splits what a partition has not yet told apart into independent components.

use super::labelled::{APART, Labelled, Link};
use super::partition::Partition;
use crate::collections::Lists;
use crate::{NONE, Result, VertexId};

/// What is left to tell apart in a partition, in connected pieces.
pub(super) struct Split {
    pub rest: Labelled,
    pub pieces: Lists,
    /// Of each vertex within its piece.
    pub places: Vec<u32>,
}

impl Split {
    pub fn new(partition: &Partition) -> Result<Self> {
        let (rest, mut pieces) = (telling_links(partition), Lists::default());
        let mut places = vec![NONE; rest.len()];
        for &start in partition.open_cells(0).flat_map(|cell| partition.cell(cell)) {
            if places[start as usize] == NONE {
                pieces.push(&component(&rest, start, &mut places))?;
            }
        }
        Ok(Self { rest, pieces, places })
    }

    /// Whether no piece is more than half of them all.
    pub fn is_even(&self) -> bool {
        self.pieces.iter().all(|piece| 2 * piece.len() <= self.pieces.item_count())
    }
}

/// The vertices that `start` reaches, in increasing order; their places are noted.
fn component(graph: &Labelled, start: VertexId, places: &mut [u32]) -> Vec<VertexId> {
    let (mut vertices, mut done) = (vec![start], 0);
    places[start as usize] = 0;
    while let Some(&vertex) = vertices.get(done) {
        done += 1;
        let is_new = |&to: &VertexId| std::mem::replace(&mut places[to as usize], 0) == NONE;
        vertices.extend(graph.row(vertex).iter().map(|link| link.to).filter(is_new));
    }
    vertices.sort_unstable();
    (0..).zip(&vertices).for_each(|(place, &vertex)| places[vertex as usize] = place);
    vertices
}

/// The graph coloured by cell, without links at lone vertices. Where most pairs between two cells
/// have one label, that label trades places with having no link.
fn telling_links(partition: &Partition) -> Labelled {
    let graph = partition.graph;
    let is_open = |vertex: VertexId| partition.cell(partition.cell_of(vertex)).len() > 1;
    let mut usual = rustc_hash::FxHashMap::default();
    for cell in partition.open_cells(0) {
        let links = graph.row(partition.cell(cell)[0]).iter().filter(|link| is_open(link.to));
        let mut kinds: Vec<_> =
            links.map(|link| (partition.cell_of(link.to), link.label)).collect();
        kinds.sort_unstable();
        let possible = |other: u32| partition.cell(other).len() - usize::from(other == cell);
        let runs = kinds.chunk_by(|a, b| a == b).filter(|run| 2 * run.len() > possible(run[0].0));
        usual.insert(cell, runs.map(|run| run[0]).collect::<Vec<_>>());
    }
    let (mut rest, mut row) = (Labelled::new(), Vec::new());
    for vertex in 0..graph.len() as u32 {
        let cell = partition.cell_of(vertex);
        if let Some(usual) = usual.get(&cell) {
            let is_usual = |link: &Link| {
                usual.binary_search(&(partition.cell_of(link.to), link.label)).is_ok()
            };
            row.extend(graph.row(vertex).iter().filter(|link| is_open(link.to) && !is_usual(link)));
            for &(other, label) in usual {
                let is_apart = |&&to: &&u32| to != vertex && graph.label(vertex, to) == APART;
                row.extend(
                    partition.cell(other).iter().filter(is_apart).map(|&to| Link { to, label }),
                );
            }
            row.sort_unstable();
        }
        rest.push([cell, APART], row.drain(..));
    }
    rest
}
