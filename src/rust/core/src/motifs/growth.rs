//! Every connected set of a size, grown once from its first vertex (ESU; Wernicke 2006).
//!
//! A vertex becomes a candidate when the set first touches it, and a candidate that has had its
//! turn is not taken again. Each vertex carries a mark of its links to the set so far.

use super::classes::offset;
use super::links::Links;
use crate::runtime::memory;
use crate::{Job, Result};

const LINKS: u16 = (1 << 10) - 1;
const IS_REACHED: u16 = 1 << 15;
const IS_WAITING: u16 = 1 << 14;

/// Links to later vertices of a set are not marked, as no class is so large.
const MARKED_PLACES: usize = 5;

pub(super) struct Growth<'a> {
    links: &'a Links,
    marks: Vec<u16>,
    candidates: Vec<u32>,
    pub chosen: Vec<u32>,
    levels: Vec<Level>,
}

#[derive(Clone, Copy)]
struct Level {
    /// The next candidate, and the first that this level's vertex added.
    next: usize,
    added: usize,
    code: usize,
}

impl<'a> Growth<'a> {
    pub fn new(links: &'a Links) -> Result<Self> {
        let (marks, (candidates, chosen, levels)) =
            (memory::zeroed(links.order.len())?, Default::default());
        Ok(Self { links, marks, candidates, chosen, levels })
    }

    /// Visits each set of `size` vertices from `root`, with its code, while `visit` returns true.
    /// `takes` is asked before each vertex is added, with the number of vertices before it. If
    /// `goes_on`, the last vertex adds its candidates too.
    pub fn each(
        &mut self,
        root: u32,
        (size, goes_on): (usize, bool),
        job: &Job,
        mut takes: impl FnMut(usize) -> bool,
        mut visit: impl FnMut(&mut Self, usize) -> Result<bool>,
    ) -> Result<()> {
        self.candidates.clear();
        self.candidates.push(root);
        self.levels.push(Level { next: 0, added: 0, code: 0 });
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
            if !takes(place) {
                continue;
            }
            self.chosen.push(vertex);
            if place + 1 == size && !goes_on {
                is_wanted = visit(self, code)?;
                self.chosen.pop();
                continue;
            }
            self.enter(vertex, Level { next, added: self.candidates.len(), code });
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

    fn enter(&mut self, vertex: u32, level: Level) {
        let unit = self.unit(self.chosen.len() - 1);
        for (other, directions) in self.links.above(vertex, self.chosen[0]) {
            if self.marks[other as usize] == 0 {
                self.candidates.push(other);
            }
            self.marks[other as usize] |= IS_REACHED | (directions * unit);
        }
        self.levels.push(level);
    }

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
        let (mut waiting, candidates) = ([0u64; 16], &self.candidates[next..]);
        for &vertex in candidates {
            self.marks[vertex as usize] |= IS_WAITING;
            waiting[usize::from(self.marks[vertex as usize] & LINKS)] += 1;
        }
        for (done, &vertex) in candidates.iter().enumerate() {
            job.check_at(done)?;
            self.links.look_ahead(&candidates[done..]);
            self.marks[vertex as usize] ^= IS_WAITING;
            waiting[usize::from(self.marks[vertex as usize] & LINKS)] -= 1;
            let code = code | self.code_of(self.marks[vertex as usize], place);
            for mark in 1..usize::from(unit) {
                counts[code | mark << shift] += waiting[mark];
            }
            for (other, directions) in self.links.above(vertex, self.chosen[0]) {
                let mark = self.marks[other as usize];
                if mark == 0 {
                    counts[code | usize::from(directions * unit) << shift] += 1;
                } else if mark & IS_WAITING != 0 {
                    counts[code | usize::from(mark & LINKS) << shift] -= 1;
                    counts[code | usize::from(mark & LINKS | (directions * unit)) << shift] += 1;
                }
            }
        }
        Ok(())
    }
}
