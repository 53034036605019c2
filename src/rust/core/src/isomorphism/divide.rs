//! Divide and conquer before any search (after Lu and others 2021).
//!
//! Once the partition is equitable, the links to a singleton cell follow from the cells, and two
//! densely joined cells are better described by the links that are missing. What is left of a real
//! network is small connected pieces: twins, isomorphic branches, isomorphic components. Each is
//! solved by itself, and isomorphic ones can be swapped.

use super::labelled::{Labelled, Link};
use super::partition::Partition;
use super::search::{Decomposition, search};
use super::split::Split;
use super::symmetry::{Heuristic, Statistics, Symmetry};
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// Pieces of pieces are searched whole from this depth on, which bounds the recursion.
const MAX_DEPTH: usize = 40;

/// The recursion over pieces.
pub(super) struct Divider<'a> {
    pub heuristic: Heuristic,
    pub statistics: Statistics,
    pub job: &'a Job,
    /// The depth of the recursion.
    pub depth: usize,
}

/// A piece that has been solved.
struct Piece {
    certificate: Vec<[u32; 2]>,
    /// Its symmetry, in the ids of the graph that it is a piece of.
    symmetry: Symmetry,
}

impl Divider<'_> {
    /// Finds the canonical order and the automorphism group of a graph.
    pub fn solve(&mut self, graph: &Labelled) -> Result<Symmetry> {
        let partition = Partition::equitable(graph, self.job)?;
        if partition.is_discrete() {
            return Ok(Symmetry { order: partition.order, ..Symmetry::default() });
        }
        let split = Split::new(&partition, self.job)?;
        if split.pieces.get(0).len() == graph.len() || !self.can_divide() {
            return search(&split.reduced, self.heuristic, self, self.job);
        }
        self.solve_pieces(&partition, &split)
    }

    fn solve_piece(&mut self, split: &Split, vertices: &[VertexId]) -> Result<Piece> {
        let Split { reduced: graph, places, .. } = split;
        let link_count = vertices.iter().map(|&vertex| graph.row(vertex).len()).sum();
        let mut piece = Labelled::with_capacity(vertices.len(), link_count, self.job)?;
        for (step, &vertex) in vertices.iter().enumerate() {
            self.job.check_at(step)?;
            let row = graph.row(vertex).iter().map(|&l| Link { to: places[l.to as usize], ..l });
            piece.push(graph.colors[vertex as usize], row, self.job)?;
        }
        let mut symmetry = self.solve(&piece)?;
        let certificate = piece.certificate(&symmetry.order, self.job)?;
        let moved = symmetry.generators.iter_mut().flatten().flat_map(|(from, to)| [from, to]);
        moved.chain(&mut symmetry.order).for_each(|id| *id = vertices[*id as usize]);
        Ok(Piece { certificate, symmetry })
    }
}

impl Decomposition for Divider<'_> {
    fn statistics(&mut self) -> &mut Statistics {
        &mut self.statistics
    }

    fn can_divide(&self) -> bool {
        self.depth < MAX_DEPTH
    }

    fn solve_pieces(&mut self, partition: &Partition, split: &Split) -> Result<Symmetry> {
        let job = self.job;
        self.depth += 1;
        let pieces = split.pieces.iter().map(|vertices| self.solve_piece(split, vertices));
        let mut pieces = pieces.try_collect_vec(job)?;
        self.depth -= 1;
        let classes = isomorphism_classes(&pieces, job)?;
        let mut whole =
            Symmetry { order: memory::copied(&partition.order, job)?, ..Symmetry::default() };
        let mut filled = memory::zeroed::<usize>(whole.order.len(), job)?;
        let in_order = classes.iter().flatten().flat_map(|&id| &pieces[id as usize].symmetry.order);
        for (step, &vertex) in in_order.enumerate() {
            job.check_at(step)?;
            let cell = partition.cell_of(vertex) as usize;
            whole.order[cell + filled[cell]] = vertex;
            filled[cell] += 1;
        }
        for (step, class) in classes.iter().enumerate() {
            job.check_at(step)?;
            // The swaps carry the first piece's automorphisms to the others.
            whole
                .generators
                .try_extend(pieces[class[0] as usize].symmetry.generators.drain(..), job)?;
            let symmetry = |id: u32| &pieces[id as usize].symmetry;
            whole
                .factors
                .try_extend(class.iter().flat_map(|&id| &symmetry(id).factors).copied(), job)?;
            whole.factors.try_extend(2..=class.len() as u32, job)?;
            for pair in class.windows(2) {
                let pairs = symmetry(pair[0]).order.iter().zip(&symmetry(pair[1]).order);
                let swap = pairs.flat_map(|(&a, &b)| [(a, b), (b, a)]).collect_vec(job)?;
                whole.generators.try_push(swap, job)?;
            }
        }
        Ok(whole)
    }
}

/// Groups the indexes of the pieces by certificate. Both the groups and their members are in
/// increasing order.
fn isomorphism_classes(pieces: &[Piece], job: &Job) -> Result<Lists> {
    let mut keyed =
        pieces.iter().map(|piece| &piece.certificate[..]).zip(0u32..).collect_vec(job)?;
    // Most pieces are equal to many others, which a sort without the tie-break passes over quickly.
    keyed.try_sort_by_key(job, |entry| entry.0)?;
    let mut classes = Lists::default();
    for (step, class) in keyed.chunk_by_mut(|a, b| a.0 == b.0).enumerate() {
        job.check_at(step)?;
        class.try_sort_by_key(job, |entry| entry.1)?;
        classes.push_from(class.iter().map(|entry| entry.1), job)?;
    }
    Ok(classes)
}
