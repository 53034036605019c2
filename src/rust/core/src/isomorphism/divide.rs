//! Takes a graph apart before any search (after Lu and others 2021).
//!
//! Once the partition is equitable, the links to a vertex that is alone in its cell say nothing
//! new, and those between two densely joined cells are better told by the ones that are missing.
//! What is left of a real network is small pieces: twins, like branches, like components. Each is
//! solved by itself, and equal ones can be swapped.

use super::canonical::Symmetry;
use super::labelled::{APART, Labelled, Link};
use super::partition::Partition;
use super::search::{Effort, Heuristic, search};
use crate::graph::Lists;
use crate::{Job, NONE, Result, VertexId};

/// Pieces of pieces are searched whole from this depth on, which bounds the recursion.
const DEEPEST: usize = 40;

pub(super) struct Divider<'a> {
    pub heuristic: Heuristic,
    pub effort: Effort,
    pub job: &'a Job,
    /// How many pieces this is within.
    pub depth: usize,
}

struct Piece {
    certificate: Vec<[u32; 2]>,
    /// In the ids of the graph that it is a piece of.
    symmetry: Symmetry,
}

/// What is left to tell apart in a partition, in connected pieces.
pub(super) struct Split {
    rest: Labelled,
    pieces: Lists,
    /// Of each vertex within its piece.
    places: Vec<u32>,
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

impl Divider<'_> {
    pub fn solve(&mut self, graph: &Labelled) -> Result<Symmetry> {
        let partition = Partition::equitable(graph, self.job)?;
        if partition.is_discrete() {
            return Ok(Symmetry { order: partition.order, ..Symmetry::default() });
        }
        let split = Split::new(&partition)?;
        if split.pieces.get(0).len() == graph.len() || !self.can_divide() {
            return search(&split.rest, self);
        }
        self.solve_pieces(&partition, &split)
    }

    pub fn can_divide(&self) -> bool {
        self.depth < DEEPEST
    }

    /// The symmetry of the graph coloured by the partition.
    pub fn solve_pieces(&mut self, partition: &Partition, split: &Split) -> Result<Symmetry> {
        self.depth += 1;
        let pieces = split.pieces.iter().map(|vertices| self.solve_piece(split, vertices));
        let mut pieces = pieces.collect::<Result<Vec<_>>>()?;
        self.depth -= 1;
        pieces.sort_by(|a, b| a.certificate.cmp(&b.certificate));
        let mut whole = Symmetry { order: partition.order.clone(), ..Symmetry::default() };
        let mut filled = vec![0; whole.order.len()];
        for &vertex in pieces.iter().flat_map(|piece| &piece.symmetry.order) {
            let cell = partition.cell_of(vertex) as usize;
            whole.order[cell + filled[cell]] = vertex;
            filled[cell] += 1;
        }
        for equal in pieces.chunk_by_mut(|a, b| a.certificate == b.certificate) {
            whole.generators.append(&mut equal[0].symmetry.generators);
            whole.factors.extend(equal.iter().flat_map(|piece| &piece.symmetry.factors));
            whole.factors.extend(2..=equal.len() as u32);
            whole.generators.extend(equal.windows(2).map(|pair| {
                let pairs = pair[0].symmetry.order.iter().zip(&pair[1].symmetry.order);
                pairs.flat_map(|(&a, &b)| [(a, b), (b, a)]).collect()
            }));
        }
        Ok(whole)
    }

    fn solve_piece(&mut self, split: &Split, vertices: &[VertexId]) -> Result<Piece> {
        let Split { rest: graph, places, .. } = split;
        self.job.check_at(vertices[0] as usize)?;
        let mut piece = Labelled::new();
        for &vertex in vertices {
            let row = graph.row(vertex).iter().map(|&l| Link { to: places[l.to as usize], ..l });
            piece.push(graph.colors[vertex as usize], row);
        }
        let mut symmetry = self.solve(&piece)?;
        let certificate = piece.certificate(&symmetry.order);
        let moved = symmetry.generators.iter_mut().flatten().flat_map(|(from, to)| [from, to]);
        moved.chain(&mut symmetry.order).for_each(|id| *id = vertices[*id as usize]);
        Ok(Piece { certificate, symmetry })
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
