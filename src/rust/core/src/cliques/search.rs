//! Bron and Kerbosch's search with Tomita's pivots, on the bit matrix of one neighbourhood.

use super::keep_if;
use crate::collections::bits::{self, BitMatrix};
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Job, NONE, Result};

/// A search for the cliques of one neighbourhood.
///
/// Candidates are numbered first. The other vertices are excluded: they join no clique, but one
/// that they could extend is not maximal.
#[derive(Default)]
pub(crate) struct Search {
    pub(super) candidate_count: usize,
    vertex_count: u32,
    /// For each vertex, the candidates that it is joined to.
    pub(super) rows: BitMatrix,
    levels: Vec<Level>,
    clique: Vec<u32>,
    pub(super) work: WorkMeter,
}

/// The state of the search at one size of clique.
#[derive(Clone, Default)]
struct Level {
    candidates: Vec<u64>,
    excluded: Vec<u32>,
    /// The candidates that are still to be tried.
    branches: Vec<u32>,
    pivot: u32,
    pivot_count: usize,
}

/// A node of the search tree.
pub(super) struct Node<'a> {
    pub clique: &'a [u32],
    /// How many of its vertices were pivots when they were chosen.
    pub pivot_count: usize,
    pub candidate_count: usize,
    pub has_excluded: bool,
}

/// Where the search goes from a node.
pub(super) enum Step {
    Deeper,
    Back,
    Stop,
}

impl Search {
    /// Starts a neighbourhood with no edges and no excluded vertices.
    pub fn reset(&mut self, candidate_count: usize, most_excluded: usize, job: &Job) -> Result<()> {
        (self.candidate_count, self.vertex_count) = (candidate_count, candidate_count as u32);
        self.rows.reset(candidate_count + most_excluded, candidate_count, job)
    }

    /// Joins a candidate to others, among which [`NONE`] stands for no candidate.
    #[inline]
    pub fn join(&mut self, candidate: u32, others: impl Iterator<Item = u32>) {
        self.rows.insert_all(candidate, others);
    }

    /// Makes the matrix of the candidates symmetric, after each edge was given from one end.
    pub fn mirror(&mut self) {
        for candidate in 0..self.candidate_count as u32 {
            for word in 0..self.candidate_count.div_ceil(64) {
                for other in bits::members([self.rows.row(candidate)[word]].into_iter()) {
                    bits::insert(self.rows.row_mut(64 * word as u32 + other), candidate);
                }
            }
        }
    }

    /// Adds an excluded vertex that is joined to these candidates.
    #[inline]
    pub fn exclude(&mut self, joined: impl Iterator<Item = u32>) {
        let matters = self.rows.insert_all(self.vertex_count, joined) | (self.candidate_count == 0);
        self.vertex_count += u32::from(matters);
    }

    /// Visits each clique of at least `least` candidates that no other vertex extends, for as
    /// long as `visit` returns true.
    pub fn each_maximal(
        &mut self,
        least: usize,
        job: &Job,
        mut visit: impl FnMut(&[u32]) -> Result<bool>,
    ) -> Result<()> {
        // In a sparse graph most candidates are joined to no other, and need no search.
        self.begin(job)?;
        let (rows, top) = (&self.rows, &mut self.levels[0]);
        for isolated in
            (0..self.candidate_count as u32).filter(|&vertex| bits::is_empty(rows.row(vertex)))
        {
            self.work.add(top.excluded.len(), job)?;
            bits::remove(&mut top.candidates, isolated);
            let is_extended =
                top.excluded.iter().any(|&other| bits::has(rows.row(other), isolated));
            if least <= 1 && !is_extended && !visit(&[isolated])? {
                return Ok(());
            }
        }
        if self.candidate_count > 0 && bits::is_empty(&top.candidates) {
            return Ok(());
        }
        self.walk::<true>(job, |node| {
            Ok(match node.candidate_count {
                left if node.clique.len() + left < least => Step::Back,
                0 if node.has_excluded || visit(node.clique)? => Step::Back,
                0 => Step::Stop,
                _ => Step::Deeper,
            })
        })
    }

    /// Prepares the root of the search tree, with all candidates.
    pub(super) fn begin(&mut self, job: &Job) -> Result<()> {
        if self.levels.len() <= self.candidate_count {
            self.levels.try_resize(self.candidate_count + 1, Level::default(), job)?;
        }
        let top = &mut self.levels[0];
        bits::fill(&mut top.candidates, self.candidate_count, job)?;
        top.excluded.clear();
        top.excluded.try_extend(self.candidate_count as u32..self.vertex_count, job)?;
        self.clique.clear();
        memory::reserve(&mut self.clique, self.candidate_count, job)
    }

    /// Traverses the search tree as `inspect` directs. Only with `EXCLUDES` does it keep track of
    /// the excluded vertices.
    pub(super) fn walk<const EXCLUDES: bool>(
        &mut self,
        job: &Job,
        inspect: impl FnMut(Node) -> Result<Step>,
    ) -> Result<()> {
        simd::widest(
            #[inline(always)]
            || self.take_steps::<EXCLUDES>(job, inspect),
        )
    }

    #[inline(always)]
    fn take_steps<const EXCLUDES: bool>(
        &mut self,
        job: &Job,
        mut inspect: impl FnMut(Node) -> Result<Step>,
    ) -> Result<()> {
        let Self { rows, levels, clique, work, .. } = self;
        loop {
            let level = &mut levels[clique.len()];
            let candidate_count = bits::count(level.candidates.iter().copied());
            let (pivot_count, has_excluded) = (level.pivot_count, !level.excluded.is_empty());
            level.branches.clear();
            match inspect(Node { clique, pivot_count, candidate_count, has_excluded })? {
                Step::Deeper => {
                    memory::reserve(&mut level.branches, candidate_count, job)?;
                    level.choose_branches(rows, candidate_count);
                }
                Step::Back => {}
                Step::Stop => return Ok(()),
            }
            let vertex = loop {
                if let Some(vertex) = levels[clique.len()].branches.pop() {
                    break vertex;
                }
                if clique.pop().is_none() {
                    return Ok(());
                }
            };
            clique.push(vertex);
            let (above, below) = levels.split_at_mut(clique.len());
            let parent = &mut above[clique.len() - 1];
            work.add(1 + candidate_count + parent.excluded.len(), job)?;
            parent.descend::<EXCLUDES>(&mut below[0], rows, vertex, job)?;
        }
    }
}

impl Level {
    /// Picks the pivot, and branches on the candidates that are not joined to it: every maximal
    /// clique holds one of them.
    #[inline(always)]
    fn choose_branches(&mut self, rows: &BitMatrix, candidate_count: usize) {
        let shared = |v| bits::count(rows.row(v).iter().zip(&self.candidates).map(|(a, b)| a & b));
        let mut best = (0, NONE);
        for &vertex in &self.excluded {
            best = best.max((shared(vertex) + 1, vertex));
            if best.0 > candidate_count {
                return;
            }
        }
        for vertex in bits::members(self.candidates.iter().copied()) {
            if best.0 == candidate_count {
                break;
            }
            best = best.max((shared(vertex) + 1, vertex));
        }
        self.pivot = best.1;
        let nonadjacent = self.candidates.iter().zip(rows.row(self.pivot)).map(|(a, b)| a & !b);
        bits::members(nonadjacent).for_each(|vertex| self.branches.push(vertex));
    }

    /// Makes `below` the level that adds `vertex` to the clique.
    #[inline(always)]
    fn descend<const EXCLUDES: bool>(
        &mut self,
        below: &mut Self,
        rows: &BitMatrix,
        vertex: u32,
        job: &Job,
    ) -> Result<()> {
        bits::intersect(&mut below.candidates, &self.candidates, rows.row(vertex), job)?;
        bits::remove(&mut self.candidates, vertex);
        below.pivot_count = self.pivot_count + usize::from(vertex == self.pivot);
        below.excluded.clear();
        if EXCLUDES {
            keep_if(&mut below.excluded, &self.excluded, job, |other| {
                bits::has(rows.row(other), vertex)
            })?;
            self.excluded.try_push(vertex, job)?;
        }
        Ok(())
    }
}
