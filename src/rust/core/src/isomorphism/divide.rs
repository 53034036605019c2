//! Takes a graph apart before any search (after Lu and others 2021).
//!
//! Once the partition is equitable, the links to a vertex that is alone in its cell say nothing
//! new, and those between two densely joined cells are better told by the ones that are missing.
//! What is left of a real network is small pieces: twins, like branches, like components. Each is
//! solved by itself, and equal ones can be swapped.

use super::labelled::{Labelled, Link};
use super::partition::Partition;
use super::search::{Decomposition, search};
use super::split::Split;
use super::symmetry::{Effort, Heuristic, Symmetry};
use crate::{Job, Result, VertexId};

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

impl Divider<'_> {
    pub fn solve(&mut self, graph: &Labelled) -> Result<Symmetry> {
        let partition = Partition::equitable(graph, self.job)?;
        if partition.is_discrete() {
            return Ok(Symmetry { order: partition.order, ..Symmetry::default() });
        }
        let split = Split::new(&partition)?;
        if split.pieces.get(0).len() == graph.len() || !self.can_divide() {
            return search(&split.rest, self.heuristic, self, self.job);
        }
        self.solve_pieces(&partition, &split)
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

impl Decomposition for Divider<'_> {
    fn effort(&mut self) -> &mut Effort {
        &mut self.effort
    }

    fn can_divide(&self) -> bool {
        self.depth < DEEPEST
    }

    fn solve_pieces(&mut self, partition: &Partition, split: &Split) -> Result<Symmetry> {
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
}
