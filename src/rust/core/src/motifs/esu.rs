//! Enumerates every connected set of a size once, from its first vertex (ESU; Wernicke 2006).
//!
//! A vertex becomes a candidate when it is first adjacent to the set, and a candidate that has
//! been tried is not taken again. Each vertex has a mark of its links to the set so far.

use super::classes::offset;
use super::links::Links;
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// The bits of a mark that hold the links to the set's vertices.
const LINKS: u16 = (1 << 10) - 1;
const IS_REACHED: u16 = 1 << 15;
const IS_UNTRIED: u16 = 1 << 14;

/// Marks hold the links to so many of a set's vertices, which is enough for the largest class.
const MARKED_PLACES: usize = 5;

/// One thread's enumeration.
pub(super) struct Esu<'a> {
    links: &'a Links,
    marks: Vec<u16>,
    candidates: Vec<u32>,
    pub chosen: Vec<u32>,
    levels: Vec<Level>,
    work: WorkMeter,
}

#[derive(Clone, Copy)]
struct Level {
    /// The next candidate, and the first that this level's vertex added.
    next: usize,
    added: usize,
    code: usize,
}

impl<'a> Esu<'a> {
    /// Makes the working space, in O(n) memory.
    pub fn new(links: &'a Links, job: &Job) -> Result<Self> {
        let marks = memory::zeroed(links.order.len(), job)?;
        let candidates = memory::with_capacity(links.order.len(), job)?;
        let (chosen, levels, work) = Default::default();
        Ok(Self { links, marks, candidates, chosen, levels, work })
    }

    /// Visits each set of `size` vertices from `root`, with its code, while `visit` returns true.
    /// `keeps_branch` is asked before each vertex is added, with the number of vertices before it.
    /// If `extends_last`, the last vertex adds its candidates too.
    pub fn each(
        &mut self,
        root: u32,
        (size, extends_last): (usize, bool),
        job: &Job,
        mut keeps_branch: impl FnMut(usize) -> bool,
        mut visit: impl FnMut(&mut Self, usize) -> Result<bool>,
    ) -> Result<()> {
        self.candidates.clear();
        self.candidates.push(root);
        self.levels.try_push(Level { next: 0, added: 0, code: 0 }, job)?;
        let (mut is_wanted, mut step) = (true, 0);
        while let Some(level) = self.levels.last_mut() {
            job.check_at(step)?;
            step += 1;
            let Some(&vertex) = self.candidates.get(level.next).filter(|_| is_wanted) else {
                self.leave();
                continue;
            };
            level.next += 1;
            let (next, place) = (level.next, self.chosen.len());
            let code = level.code | self.code_of(self.marks[vertex as usize], place);
            if !keeps_branch(place) {
                continue;
            }
            self.chosen.try_push(vertex, job)?;
            if place + 1 == size && !extends_last {
                is_wanted = visit(self, code)?;
                self.chosen.pop();
                continue;
            }
            self.enter(vertex, Level { next, added: self.candidates.len(), code }, job)?;
            if place + 1 == size {
                is_wanted = visit(self, code)?;
                self.leave();
            }
        }
        Ok(())
    }

    #[inline]
    fn code_of(&self, mark: u16, place: usize) -> usize {
        usize::from(mark & LINKS) << offset(place.min(MARKED_PLACES), self.links.directed)
    }

    /// What the directions of a link to the vertex at `place` are multiplied by in a mark.
    #[inline]
    fn unit(&self, place: usize) -> u16 {
        if place < MARKED_PLACES { 1 << (place << u8::from(self.links.directed)) } else { 0 }
    }

    /// Marks the neighbours of the vertex that was just chosen, and makes the new ones candidates.
    fn enter(&mut self, vertex: u32, level: Level, job: &Job) -> Result<()> {
        let (unit, mut links_read) = (self.unit(self.chosen.len() - 1), 0);
        for (other, directions) in self.links.above(vertex, self.chosen[0]) {
            if self.marks[other as usize] == 0 {
                self.candidates.push(other);
            }
            self.marks[other as usize] |= IS_REACHED | (directions * unit);
            links_read += 1;
        }
        self.work.add(links_read, job)?;
        self.levels.try_push(level, job)
    }

    /// Undoes [`Self::enter`], and takes the last vertex out of the set.
    fn leave(&mut self) {
        let level = self.levels.pop().expect("a level was entered");
        let Some(&vertex) = self.chosen.last() else { return };
        let unit = self.unit(self.chosen.len() - 1);
        for (other, directions) in self.links.above(vertex, self.chosen[0]) {
            self.marks[other as usize] ^= directions * unit;
        }
        self.candidates.drain(level.added..).for_each(|other| self.marks[other as usize] = 0);
        self.chosen.pop();
    }

    /// Counts by code the ways to add two more vertices, without going through the last: all
    /// candidates with one mark give one code, but for the neighbours of the vertex before.
    pub fn count_two_more(&mut self, counts: &mut [u64], job: &Job) -> Result<()> {
        let (Level { next, code, .. }, place) = (self.levels[self.chosen.len()], self.chosen.len());
        let (unit, shift) = (self.unit(place), offset(place + 1, self.links.directed));
        let (mut untried, candidates) = ([0u64; 16], &self.candidates[next..]);
        for &vertex in candidates {
            self.marks[vertex as usize] |= IS_UNTRIED;
            untried[usize::from(self.marks[vertex as usize] & LINKS)] += 1;
        }
        for (done, &vertex) in candidates.iter().enumerate() {
            job.check_at(done)?;
            self.links.look_ahead(&candidates[done..]);
            self.marks[vertex as usize] ^= IS_UNTRIED;
            untried[usize::from(self.marks[vertex as usize] & LINKS)] -= 1;
            let code = code | self.code_of(self.marks[vertex as usize], place);
            for mark in 1..usize::from(unit) {
                counts[code | mark << shift] += untried[mark];
            }
            for (other, directions) in self.links.above(vertex, self.chosen[0]) {
                let mark = self.marks[other as usize];
                if mark == 0 {
                    counts[code | usize::from(directions * unit) << shift] += 1;
                } else if mark & IS_UNTRIED != 0 {
                    counts[code | usize::from(mark & LINKS) << shift] -= 1;
                    counts[code | usize::from(mark & LINKS | (directions * unit)) << shift] += 1;
                }
            }
        }
        Ok(())
    }
}
