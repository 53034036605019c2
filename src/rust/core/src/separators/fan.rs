//! Paths that share only their first vertex and end at distinct goals, by augmenting.
//!
//! Each vertex stands for an entrance and an exit, joined by an edge of capacity one. Only the
//! vertices that a search meets are touched, so a fan to many goals costs little.

use crate::collections::Lists;
use crate::runtime::memory;
use crate::{Job, NONE, Result, VertexId};
use rustc_hash::FxHashSet;

pub(super) struct Fan<'a> {
    neighbors: &'a Lists,
    pub is_goal: Vec<bool>,
    source: VertexId,
    /// The vertex before this one on its path.
    previous: Vec<VertexId>,
    used: Vec<VertexId>,
    /// In the last search: the exit that led to each entrance, and the entrance to each exit.
    before_entrance: Vec<VertexId>,
    before_exit: Vec<VertexId>,
    entrances: Vec<VertexId>,
    exits: Vec<VertexId>,
}

impl<'a> Fan<'a> {
    pub fn new(neighbors: &'a Lists) -> Result<Self> {
        let none = memory::filled(NONE, neighbors.len())?;
        Ok(Self {
            neighbors,
            is_goal: vec![false; neighbors.len()],
            source: NONE,
            previous: none.clone(),
            used: Vec::new(),
            before_entrance: none.clone(),
            before_exit: none,
            entrances: Vec::new(),
            exits: Vec::new(),
        })
    }

    pub fn set_goals(&mut self, vertices: &[VertexId], is_goal: bool) {
        vertices.iter().for_each(|&vertex| self.is_goal[vertex as usize] = is_goal);
    }

    /// The number of paths from `source`, which is no goal, if there are fewer than `wanted`.
    pub fn falls_short(&mut self, source: u32, wanted: usize, job: &Job) -> Result<Option<usize>> {
        self.used.drain(..).for_each(|vertex| self.previous[vertex as usize] = NONE);
        self.source = source;
        let near = self.neighbors.get(source as usize).iter();
        self.used.extend(near.filter(|&&other| self.is_goal[other as usize]).take(wanted));
        self.used.iter().for_each(|&goal| self.previous[goal as usize] = source);
        for count in self.used.len()..wanted {
            let Some(mut entrance) = self.search(&[], job)? else { return Ok(Some(count)) };
            while entrance != source {
                let exit = self.before_entrance[entrance as usize];
                self.previous[entrance as usize] = if exit == entrance { NONE } else { exit };
                self.used.push(entrance);
                entrance = self.before_exit[exit as usize];
            }
        }
        Ok(None)
    }

    /// After falling short: the vertices that all paths must pass, nearest to the source.
    pub fn separator(&self) -> Vec<VertexId> {
        let is_stop = |&vertex: &VertexId| self.before_exit[vertex as usize] == NONE;
        let mut separator: Vec<_> = self.entrances.iter().copied().filter(is_stop).collect();
        separator.sort_unstable();
        separator
    }

    /// After falling short: the vertices on the source's side of the separator.
    pub fn near_side(&self) -> &[VertexId] {
        &self.exits
    }

    /// After falling short: all separators of that size, for as long as `visit` returns true.
    /// Each is found by pushing a member of a nearer one to the source's side.
    pub fn each_separator(
        &mut self,
        job: &Job,
        mut visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<bool> {
        let (mut pending, mut seen) = (vec![self.separator()], FxHashSet::default());
        while let Some(separator) = pending.pop() {
            job.check()?;
            if !visit(&separator)? {
                return Ok(false);
            }
            for (place, &member) in separator.iter().enumerate() {
                let mut starts: Vec<_> =
                    separator.iter().map(|&other| self.previous[other as usize]).collect();
                starts[place] = member;
                if !self.is_goal[member as usize] && self.search(&starts, job)?.is_none() {
                    let next = self.separator();
                    pending.extend(seen.insert(next.clone()).then_some(next));
                }
            }
        }
        Ok(true)
    }

    /// A goal that no path ends at yet, if one can be reached from the source or from `starts`.
    fn search(&mut self, starts: &[VertexId], job: &Job) -> Result<Option<VertexId>> {
        self.entrances.drain(..).for_each(|vertex| self.before_entrance[vertex as usize] = NONE);
        self.exits.drain(..).for_each(|vertex| self.before_exit[vertex as usize] = NONE);
        self.reach_exit(self.source, self.source);
        starts.iter().for_each(|&start| self.reach_exit(start, start));
        let mut done = 0;
        while let Some(&exit) = self.exits.get(done) {
            job.check_at(done)?;
            done += 1;
            let back = (self.previous[exit as usize] != NONE).then_some(exit);
            for entrance in self.neighbors.get(exit as usize).iter().copied().chain(back) {
                if self.before_entrance[entrance as usize] != NONE || entrance == self.source {
                    continue;
                }
                self.before_entrance[entrance as usize] = exit;
                self.entrances.push(entrance);
                match self.previous[entrance as usize] {
                    NONE if self.is_goal[entrance as usize] => return Ok(Some(entrance)),
                    NONE => self.reach_exit(entrance, entrance),
                    previous => self.reach_exit(previous, entrance),
                }
            }
        }
        Ok(None)
    }

    fn reach_exit(&mut self, exit: VertexId, entrance: VertexId) {
        if self.before_exit[exit as usize] == NONE {
            self.before_exit[exit as usize] = entrance;
            self.exits.push(exit);
        }
    }
}
