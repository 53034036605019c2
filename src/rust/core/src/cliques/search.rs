//! Bron and Kerbosch's search with Tomita's pivots, on the bit matrix of one neighbourhood.

use super::keep_if;
use crate::collections::bits::{self, BitMatrix};
use crate::runtime::simd;
use crate::{Job, NONE, Result};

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
}

#[derive(Default)]
struct Level {
    candidates: Vec<u64>,
    excluded: Vec<u32>,
    /// The candidates that are still to be tried.
    branches: Vec<u32>,
    pivot: u32,
    pivot_count: usize,
}

/// A clique on the way, as the search shows it.
pub(super) struct Node<'a> {
    pub clique: &'a [u32],
    /// How many of its vertices were pivots when they were chosen.
    pub pivot_count: usize,
    pub candidate_count: usize,
    pub has_excluded: bool,
}

pub(super) enum Step {
    Deeper,
    Back,
    Stop,
}

impl Search {
    pub fn reset(&mut self, candidate_count: usize, most_excluded: usize) -> Result<()> {
        (self.candidate_count, self.vertex_count) = (candidate_count, candidate_count as u32);
        self.rows.reset(candidate_count + most_excluded, candidate_count)
    }

    /// Joins a candidate to others, among which [`NONE`] stands for no candidate.
    #[inline]
    pub fn join(&mut self, candidate: u32, others: impl Iterator<Item = u32>) {
        self.rows.insert_all(candidate, others);
    }

    /// Completes the joins, each of which was given from one end.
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
        self.begin();
        let (rows, top) = (&self.rows, &mut self.levels[0]);
        for lone in
            (0..self.candidate_count as u32).filter(|&vertex| bits::is_empty(rows.row(vertex)))
        {
            bits::remove(&mut top.candidates, lone);
            let is_extended = top.excluded.iter().any(|&other| bits::has(rows.row(other), lone));
            if least <= 1 && !is_extended && !visit(&[lone])? {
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

    /// Sets out all candidates for a walk.
    pub(super) fn begin(&mut self) {
        self.levels.resize_with(self.levels.len().max(self.candidate_count + 1), Level::default);
        let top = &mut self.levels[0];
        bits::fill(&mut top.candidates, self.candidate_count);
        top.excluded.clear();
        top.excluded.extend(self.candidate_count as u32..self.vertex_count);
        self.clique.clear();
    }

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
        let Self { rows, levels, clique, .. } = self;
        for step in 0.. {
            job.check_at(step)?;
            let level = &mut levels[clique.len()];
            let candidate_count = bits::count(level.candidates.iter().copied());
            let (pivot_count, has_excluded) = (level.pivot_count, !level.excluded.is_empty());
            level.branches.clear();
            match inspect(Node { clique, pivot_count, candidate_count, has_excluded })? {
                Step::Deeper => level.choose_branches(rows, candidate_count),
                Step::Back => {}
                Step::Stop => break,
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
            above[clique.len() - 1].descend::<EXCLUDES>(&mut below[0], rows, vertex);
        }
        Ok(())
    }
}

impl Level {
    /// Every maximal clique holds the pivot or a vertex that is not joined to it.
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
        let apart = self.candidates.iter().zip(rows.row(self.pivot)).map(|(a, b)| a & !b);
        bits::members(apart).for_each(|vertex| self.branches.push(vertex));
    }

    #[inline(always)]
    fn descend<const EXCLUDES: bool>(&mut self, below: &mut Self, rows: &BitMatrix, vertex: u32) {
        bits::intersect(&mut below.candidates, &self.candidates, rows.row(vertex));
        bits::remove(&mut self.candidates, vertex);
        below.pivot_count = self.pivot_count + usize::from(vertex == self.pivot);
        below.excluded.clear();
        if EXCLUDES {
            keep_if(&mut below.excluded, &self.excluded, |other| {
                bits::has(rows.row(other), vertex)
            });
            self.excluded.push(vertex);
        }
    }
}
