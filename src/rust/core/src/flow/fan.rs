//! Paths that share only their first vertex and end at distinct goals, by augmenting.
//!
//! Each vertex stands for an entrance and an exit, joined by an edge of capacity one. Only the
//! vertices that a search meets are touched, so a fan to many goals costs little.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use rustc_hash::FxHashSet;

/// A largest set of such paths from one source at a time.
pub(crate) struct Fan<'a> {
    neighbors: &'a Lists,
    is_goal: Vec<bool>,
    source: VertexId,
    /// The vertex before this one on its path.
    previous: Vec<VertexId>,
    used: Vec<VertexId>,
    /// In the last search: the exit that led to each entrance, and the entrance to each exit.
    before_entrance: Vec<VertexId>,
    before_exit: Vec<VertexId>,
    entrances: Vec<VertexId>,
    exits: Vec<VertexId>,
    meter: WorkMeter,
    job: &'a Job,
}

impl<'a> Fan<'a> {
    pub fn new(neighbors: &'a Lists, job: &'a Job) -> Result<Self> {
        let n = neighbors.len();
        Ok(Self {
            neighbors,
            is_goal: memory::zeroed(n, job)?,
            source: NONE,
            previous: memory::filled(NONE, n, job)?,
            used: Vec::new(),
            before_entrance: memory::filled(NONE, n, job)?,
            before_exit: memory::filled(NONE, n, job)?,
            entrances: memory::with_capacity(n, job)?,
            exits: memory::with_capacity(n, job)?,
            meter: WorkMeter::default(),
            job,
        })
    }

    pub fn set_goals(&mut self, vertices: &[VertexId], is_goal: bool) {
        vertices.iter().for_each(|&vertex| self.is_goal[vertex as usize] = is_goal);
    }

    /// Finds paths, and gives their number if it is below `wanted`. The source must be no goal.
    pub fn falls_short(&mut self, source: u32, wanted: usize) -> Result<Option<usize>> {
        self.used.drain(..).for_each(|vertex| self.previous[vertex as usize] = NONE);
        self.source = source;
        let near = self.neighbors.get(source as usize).iter();
        self.meter.add(near.len(), self.job)?;
        memory::reserve(&mut self.used, wanted.min(near.len()), self.job)?;
        self.used.extend(near.filter(|&&other| self.is_goal[other as usize]).take(wanted));
        self.used.iter().for_each(|&goal| self.previous[goal as usize] = source);
        for count in self.used.len()..wanted {
            let Some(mut entrance) = self.search(&[])? else { return Ok(Some(count)) };
            while entrance != source {
                let exit = self.before_entrance[entrance as usize];
                self.previous[entrance as usize] = if exit == entrance { NONE } else { exit };
                self.used.try_push(entrance, self.job)?;
                entrance = self.before_exit[exit as usize];
            }
        }
        Ok(None)
    }

    /// The minimum separator nearest to the source, once the fan has fallen short.
    pub fn separator(&self) -> Result<Vec<VertexId>> {
        let is_stop = |&vertex: &VertexId| self.before_exit[vertex as usize] == NONE;
        let mut separator: Vec<_> =
            self.entrances.iter().copied().filter(is_stop).collect_vec(self.job)?;
        separator.try_sort(self.job)?;
        Ok(separator)
    }

    /// The vertices on the source's side of that separator.
    pub fn near_side(&self) -> &[VertexId] {
        &self.exits
    }

    /// Visits all minimum separators of a fan that has fallen short, while `visit` returns true.
    /// Each is found by pushing a member of a nearer one to the source's side.
    pub fn each_separator(
        &mut self,
        mut visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<bool> {
        let (job, mut starts) = (self.job, Vec::new());
        let (mut pending, mut seen) = (vec![self.separator()?], FxHashSet::default());
        while let Some(separator) = pending.pop() {
            job.check()?;
            if !visit(&separator)? {
                return Ok(false);
            }
            for (place, &member) in separator.iter().enumerate() {
                self.meter.add(separator.len(), self.job)?;
                starts.clear();
                starts.try_extend(
                    separator.iter().map(|&other| self.previous[other as usize]),
                    job,
                )?;
                starts[place] = member;
                if !self.is_goal[member as usize] && self.search(&starts)?.is_none() {
                    let next = self.separator()?;
                    memory::reserve(&mut seen, 1, job)?;
                    if seen.insert(memory::copied(&next, job)?) {
                        pending.try_push(next, job)?;
                    }
                }
            }
        }
        Ok(true)
    }

    /// A goal that no path ends at yet, if one can be reached from the source or from `starts`.
    fn search(&mut self, starts: &[VertexId]) -> Result<Option<VertexId>> {
        self.entrances.drain(..).for_each(|vertex| self.before_entrance[vertex as usize] = NONE);
        self.exits.drain(..).for_each(|vertex| self.before_exit[vertex as usize] = NONE);
        self.reach_exit(self.source, self.source);
        starts.iter().for_each(|&start| self.reach_exit(start, start));
        let mut done = 0;
        while let Some(&exit) = self.exits.get(done) {
            let neighbors = self.neighbors.get(exit as usize);
            self.meter.add(neighbors.len(), self.job)?;
            done += 1;
            let back = (self.previous[exit as usize] != NONE).then_some(exit);
            for entrance in neighbors.iter().copied().chain(back) {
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
