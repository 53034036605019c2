//! The all-different test: a bipartite matching of a few lists to their members.

use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use std::ops::Range;

/// Working space for matching lists to their members by augmenting paths.
#[derive(Default)]
pub(super) struct Matcher {
    members: Vec<VertexId>,
    lists: Vec<Range<usize>>,
    /// The member that each list so far is matched to.
    mates: Vec<VertexId>,
    /// The alternating tree: each list in it, with the place here of its parent.
    tree: Vec<(usize, usize)>,
    work: WorkMeter,
}

impl Matcher {
    /// Whether the `count` lists can each have a member of its own. Reading one of them takes up
    /// to `list_cost` steps.
    pub fn all_different<I: Iterator<Item = VertexId>>(
        &mut self,
        count: usize,
        list_cost: usize,
        lists: impl Iterator<Item = I>,
        job: &Job,
    ) -> Result<bool> {
        self.members.clear();
        self.lists.clear();
        self.mates.clear();
        for list in lists {
            let start = self.members.len();
            self.work.add(list_cost, job)?;
            memory::reserve(&mut self.members, count, job)?;
            self.members.extend(list.take(count));
            // A list as long as there are lists always has a member left.
            match self.members.len() - start {
                0 => return Ok(false),
                len if len == count => self.members.truncate(start),
                _ => self.lists.try_push(start..self.members.len(), job)?,
            }
        }
        for list in 0..self.lists.len() {
            if !self.augment(list, job)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Matches one more list along an augmenting path, and tells whether there is one.
    fn augment(&mut self, root: usize, job: &Job) -> Result<bool> {
        self.tree.clear();
        self.tree.try_push((root, 0), job)?;
        let mut done = 0;
        while let Some(&(list, _)) = self.tree.get(done) {
            for &member in &self.members[self.lists[list].clone()] {
                self.work.add(self.mates.len(), job)?;
                let Some(holder) = self.mates.iter().position(|&mate| mate == member) else {
                    let mut passed = member;
                    while done > 0 {
                        passed = std::mem::replace(&mut self.mates[self.tree[done].0], passed);
                        done = self.tree[done].1;
                    }
                    self.mates.try_push(passed, job)?;
                    return Ok(true);
                };
                if self.tree.iter().all(|entry| entry.0 != holder) {
                    self.tree.try_push((holder, done), job)?;
                }
            }
            done += 1;
        }
        Ok(false)
    }
}
