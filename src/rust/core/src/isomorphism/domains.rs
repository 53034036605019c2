//! Which vertices of the target each vertex of a pattern may go to, before any search.

use super::Embedding;
use super::labelled::Link;
use super::pair::GraphPair;
use crate::collections::bits::{self, BitMatrix};
use crate::{Job, Result, VertexId};

/// More rounds of filtering seldom repay their cost.
const MOST_ROUNDS: usize = 4;

/// Matching takes cubic time, so forward checking leaves out vertices of a higher degree than this.
pub(super) const MOST_MATCHED: usize = 64;

pub(super) struct Domains<'a> {
    pub pair: &'a GraphPair,
    pub allowed: BitMatrix,
}

impl<'a> Domains<'a> {
    /// The images that the request allows, and that are like their vertex.
    pub fn new(request: &Embedding, pair: &'a GraphPair, job: &Job) -> Result<Self> {
        let (size, all) = (pair.pattern.len(), 0..pair.target.len() as u32);
        let mut allowed = BitMatrix::default();
        allowed.reset(size, all.len())?;
        for vertex in 0..size as u32 {
            job.check()?;
            let given = request.domains.map(|lists| lists.get(vertex as usize));
            let options = given.map_or_else(|| all.clone().collect(), Vec::from);
            for image in options {
                if pair.is_like(vertex, image) {
                    bits::insert(allowed.row_mut(vertex), image);
                }
            }
        }
        Ok(Self { pair, allowed })
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut allowed = BitMatrix::default();
        allowed.reset(self.pair.pattern.len(), self.pair.target.len())?;
        for vertex in 0..self.pair.pattern.len() as u32 {
            allowed.row_mut(vertex).copy_from_slice(self.allowed.row(vertex));
        }
        Ok(Self { pair: self.pair, allowed })
    }

    #[inline]
    pub fn has(&self, vertex: VertexId, image: VertexId) -> bool {
        bits::has(self.allowed.row(vertex), image)
    }

    pub fn images(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        bits::members(self.allowed.row(vertex).iter().copied())
    }

    pub fn size(&self, vertex: VertexId) -> usize {
        bits::count(self.allowed.row(vertex).iter().copied())
    }

    /// The neighbours of `image` that the far end of a pattern's link may go to.
    #[inline]
    pub fn along(&self, link: Link, image: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        let allowed = self.allowed.row(link.to);
        let suits =
            move |own: &&Link| bits::has(allowed, own.to) && self.pair.fits(link.label, own.label);
        self.pair.target.row(image).iter().filter(suits).map(|own| own.to)
    }

    /// Whether the neighbours of `vertex` can all go to different neighbours of `image`.
    pub fn neighbors_match(
        &self,
        vertex: VertexId,
        image: VertexId,
        matcher: &mut Matcher,
    ) -> bool {
        let links = self.pair.pattern.row(vertex);
        matcher.can_differ(links.len(), links.iter().map(|&link| self.along(link, image)))
    }

    /// Removes, in a few rounds, the images whose neighbours do not match (Solnon 2010).
    pub fn filter_briefly(&mut self, job: &Job) -> Result<()> {
        let (pattern, mut matcher) = (&self.pair.pattern, Matcher::default());
        for _ in 0..MOST_ROUNDS {
            let mut has_changed = false;
            for vertex in
                (0..pattern.len() as u32).filter(|&v| pattern.row(v).len() <= MOST_MATCHED)
            {
                job.check()?;
                for (step, image) in self.images(vertex).collect::<Vec<_>>().into_iter().enumerate()
                {
                    job.check_at(step)?;
                    if !self.neighbors_match(vertex, image, &mut matcher) {
                        bits::remove(self.allowed.row_mut(vertex), image);
                        has_changed = true;
                    }
                }
            }
            if !has_changed {
                break;
            }
        }
        Ok(())
    }
}

/// Working space for matching a few lists to their members.
#[derive(Default)]
pub(super) struct Matcher {
    members: Vec<VertexId>,
    lists: Vec<std::ops::Range<usize>>,
    picks: Vec<VertexId>,
    /// Lists that could give up their pick, each with the place here of the one that wants it.
    tree: Vec<(usize, usize)>,
}

impl Matcher {
    /// Whether the `count` lists can each have a member of its own.
    pub fn can_differ<I: Iterator<Item = VertexId>>(
        &mut self,
        count: usize,
        lists: impl Iterator<Item = I>,
    ) -> bool {
        self.members.clear();
        self.lists.clear();
        self.picks.clear();
        for list in lists {
            let start = self.members.len();
            self.members.extend(list.take(count));
            // A list as long as there are lists always has a member left.
            match self.members.len() - start {
                0 => return false,
                len if len == count => self.members.truncate(start),
                _ => self.lists.push(start..self.members.len()),
            }
        }
        (0..self.lists.len()).all(|list| self.augment(list))
    }

    fn augment(&mut self, root: usize) -> bool {
        self.tree.clear();
        self.tree.push((root, 0));
        let mut done = 0;
        while let Some(&(list, _)) = self.tree.get(done) {
            for &member in &self.members[self.lists[list].clone()] {
                let Some(holder) = self.picks.iter().position(|&pick| pick == member) else {
                    let mut passed = member;
                    while done > 0 {
                        passed = std::mem::replace(&mut self.picks[self.tree[done].0], passed);
                        done = self.tree[done].1;
                    }
                    self.picks.push(passed);
                    return true;
                };
                if self.tree.iter().all(|entry| entry.0 != holder) {
                    self.tree.push((holder, done));
                }
            }
            done += 1;
        }
        false
    }
}
