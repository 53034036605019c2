//! Which vertices of the target each vertex of a pattern may go to, before any search.

use super::labelled::{APART, Bundle, Labelled, Link, label};
use super::{Embedding, Method};
use crate::bits::{self, BitMatrix};
use crate::{Job, Result, VertexId};

/// More rounds of filtering seldom repay their cost.
const MOST_ROUNDS: usize = 4;

/// The neighbours of a busier vertex are not matched, which would take cubic time.
const MOST_LISTS: usize = 64;

pub(super) struct Domains {
    pub pattern: Labelled,
    pub target: Labelled,
    bundles: Vec<Bundle>,
    is_induced: bool,
    pub allowed: BitMatrix,
}

impl Domains {
    pub fn new(request: &Embedding, job: &Job) -> Result<Self> {
        let ([pattern, target], bundles) = label([request.pattern, request.target])?;
        let (allowed, is_induced) = (BitMatrix::default(), request.is_induced);
        let mut domains = Self { pattern, target, bundles, is_induced, allowed };
        let (size, all) = (domains.pattern.len(), 0..domains.target.len() as u32);
        domains.allowed.reset(size, all.len())?;
        for vertex in 0..size as u32 {
            job.check()?;
            let given = request.domains.map(|lists| lists.get(vertex as usize));
            let options = given.map_or_else(|| all.clone().collect(), Vec::from);
            for image in options {
                if domains.is_like(vertex, image) {
                    bits::insert(domains.allowed.row_mut(vertex), image);
                }
            }
        }
        for _ in (0..MOST_ROUNDS).filter(|_| request.method == Method::Lad) {
            if !domains.filter(job)? {
                break;
            }
        }
        Ok(domains)
    }

    fn is_like(&self, vertex: VertexId, image: VertexId) -> bool {
        let (own, theirs) =
            (self.pattern.colors[vertex as usize], self.target.colors[image as usize]);
        own[0] == theirs[0]
            && self.fits(own[1], theirs[1])
            && self.pattern.row(vertex).len() <= self.target.row(image).len()
    }

    /// Whether the target's edges of one label can stand for the pattern's of another.
    #[inline]
    pub fn fits(&self, own: u32, theirs: u32) -> bool {
        let holds_all = || {
            let mut offered = self.bundles[theirs as usize].iter();
            self.bundles[own as usize].iter().all(|edge| offered.any(|other| other == edge))
        };
        own == theirs || (!self.is_induced && (own == APART || holds_all()))
    }

    /// The neighbours of `image` that the far end of a pattern's link may go to.
    #[inline]
    pub fn along(&self, link: Link, image: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        let allowed = self.allowed.row(link.to);
        let suits =
            move |own: &&Link| bits::has(allowed, own.to) && self.fits(link.label, own.label);
        self.target.row(image).iter().filter(suits).map(|own| own.to)
    }

    /// Rules out the images around which a vertex's neighbours cannot all find different places
    /// (Solnon 2010). Whether there were any.
    fn filter(&mut self, job: &Job) -> Result<bool> {
        let (mut has_changed, mut options) = (false, Options::default());
        for vertex in 0..self.pattern.len() as u32 {
            let images: Vec<_> = bits::members(self.allowed.row(vertex).iter().copied()).collect();
            job.check()?;
            for (step, image) in images.into_iter().enumerate() {
                job.check_at(step)?;
                let links = self.pattern.row(vertex);
                if !options.can_differ(links.len(), links.iter().map(|&l| self.along(l, image))) {
                    bits::remove(self.allowed.row_mut(vertex), image);
                    has_changed = true;
                }
            }
        }
        Ok(has_changed)
    }
}

/// Working space for matching a few lists to their members.
#[derive(Default)]
pub(super) struct Options {
    members: Vec<VertexId>,
    lists: Vec<std::ops::Range<usize>>,
    picks: Vec<VertexId>,
    /// Lists that could give up their pick, each with the place here of the one that wants it.
    tree: Vec<(usize, usize)>,
}

impl Options {
    /// False only if the `count` lists cannot each have a member of its own.
    pub fn can_differ<I: Iterator<Item = VertexId>>(
        &mut self,
        count: usize,
        lists: impl Iterator<Item = I>,
    ) -> bool {
        if count > MOST_LISTS {
            return true;
        }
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
