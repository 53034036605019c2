//! Splits the vertices of the non-singleton cells of a partition into independent pieces.

use super::labelled::{Labelled, Link, NO_EDGE};
use super::partition::Partition;
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

/// The reduced graph of an equitable partition, and its connected pieces without singleton cells.
pub(super) struct Split {
    pub reduced: Labelled,
    pub pieces: Lists,
    /// The place of each vertex within its piece.
    pub places: Vec<u32>,
}

impl Split {
    pub fn new(partition: &Partition, job: &Job) -> Result<Self> {
        let (reduced, mut pieces) = (reduced_graph(partition, job)?, Lists::default());
        let mut places = memory::filled(NONE, reduced.len(), job)?;
        let mut component = memory::with_capacity(reduced.len(), job)?;
        for (step, &start) in
            partition.nonsingleton_cells(0).flat_map(|cell| partition.cell(cell)).enumerate()
        {
            job.check_at(step)?;
            if places[start as usize] == NONE {
                find_component(&reduced, start, &mut component, &mut places, job)?;
                pieces.push(&component, job)?;
            }
        }
        Ok(Self { reduced, pieces, places })
    }

    /// Whether no piece has more than half of the pieces' vertices.
    pub fn is_balanced(&self) -> bool {
        self.pieces.iter().all(|piece| 2 * piece.len() <= self.pieces.item_count())
    }
}

/// Makes `vertices` those that `start` reaches, in increasing order, and notes their places. It
/// must have the capacity for them.
fn find_component(
    graph: &Labelled,
    start: VertexId,
    vertices: &mut Vec<VertexId>,
    places: &mut [u32],
    job: &Job,
) -> Result<()> {
    vertices.clear();
    vertices.push(start);
    let mut done = 0;
    places[start as usize] = 0;
    while let Some(&vertex) = vertices.get(done) {
        job.check_at(done)?;
        done += 1;
        let is_new = |&to: &VertexId| std::mem::replace(&mut places[to as usize], 0) == NONE;
        vertices.extend(graph.row(vertex).iter().map(|link| link.to).filter(is_new));
    }
    vertices.try_sort(job)?;
    (0..).zip(vertices.iter()).for_each(|(place, &vertex)| places[vertex as usize] = place);
    Ok(())
}

/// The graph coloured by cell, without the links of singleton cells. Where most pairs between two
/// cells have one label, that label is exchanged with having no link.
fn reduced_graph(partition: &Partition, job: &Job) -> Result<Labelled> {
    let graph = partition.graph;
    let shares_cell = |vertex: VertexId| partition.cell(partition.cell_of(vertex)).len() > 1;
    let mut majority = rustc_hash::FxHashMap::default();
    let (mut kinds, mut work) = (Vec::new(), WorkMeter::default());
    for cell in partition.nonsingleton_cells(0) {
        let row = graph.row(partition.cell(cell)[0]);
        work.add(1 + row.len(), job)?;
        let links = row.iter().filter(|link| shares_cell(link.to));
        kinds.clear();
        kinds.try_extend(links.map(|link| (partition.cell_of(link.to), link.label)), job)?;
        kinds.try_sort(job)?;
        let possible = |other: u32| partition.cell(other).len() - usize::from(other == cell);
        let runs = kinds.chunk_by(|a, b| a == b).filter(|run| 2 * run.len() > possible(run[0].0));
        memory::reserve(&mut majority, 1, job)?;
        majority.insert(cell, runs.map(|run| run[0]).collect_vec(job)?);
    }
    let (mut reduced, mut row) =
        (Labelled::with_capacity(graph.len(), 0, job)?, Vec::<Link>::new());
    for vertex in 0..graph.len() as u32 {
        work.add(1 + graph.row(vertex).len(), job)?;
        let cell = partition.cell_of(vertex);
        if let Some(majority) = majority.get(&cell) {
            let is_majority = |link: &Link| {
                majority.binary_search(&(partition.cell_of(link.to), link.label)).is_ok()
            };
            let kept =
                graph.row(vertex).iter().filter(|link| shares_cell(link.to) && !is_majority(link));
            row.try_extend(kept.copied(), job)?;
            for &(other, label) in majority {
                let is_nonadjacent =
                    |&&to: &&u32| to != vertex && graph.label(vertex, to) == NO_EDGE;
                let missing = partition.cell(other).iter().filter(is_nonadjacent);
                row.try_extend(missing.map(|&to| Link { to, label }), job)?;
            }
            row.try_sort(job)?;
        }
        reduced.push([cell, NO_EDGE], row.drain(..), job)?;
    }
    Ok(reduced)
}
