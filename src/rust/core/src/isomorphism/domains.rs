//! Which vertices of the target each vertex of a pattern may go to, before any search.

use super::Embedding;
use super::labelled::Link;
use super::matcher::Matcher;
use super::pair::GraphPair;
use crate::collections::bits::{self, BitMatrix};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// More rounds of filtering seldom repay their cost.
const MOST_ROUNDS: usize = 4;

/// Matching takes cubic time, so forward checking leaves out vertices of a higher degree than this.
pub(super) const MOST_MATCHED: usize = 64;

/// The possible images of each of the pattern's vertices, as a row of bits.
pub(super) struct Domains<'a> {
    pub pair: &'a GraphPair,
    pub allowed: BitMatrix,
}

impl<'a> Domains<'a> {
    /// Starts with the images that the request allows, and that are compatible with their vertex.
    pub fn new(request: &Embedding, pair: &'a GraphPair, job: &Job) -> Result<Self> {
        let (size, all) = (pair.pattern.len(), 0..pair.target.len() as u32);
        let mut allowed = BitMatrix::default();
        allowed.reset(size, all.len(), job)?;
        for vertex in 0..size as u32 {
            job.check()?;
            let row = allowed.row_mut(vertex);
            let allow = |image| {
                if pair.is_compatible(vertex, image) {
                    bits::insert(row, image);
                }
            };
            match request.domains {
                Some(given) => given.get(vertex as usize).iter().copied().for_each(allow),
                None => all.clone().for_each(allow),
            }
        }
        Ok(Self { pair, allowed })
    }

    /// A copy that is charged to the job.
    pub fn try_clone(&self, job: &Job) -> Result<Self> {
        let mut allowed = BitMatrix::default();
        allowed.reset(self.pair.pattern.len(), self.pair.target.len(), job)?;
        for vertex in 0..self.pair.pattern.len() as u32 {
            job.check()?;
            allowed.row_mut(vertex).copy_from_slice(self.allowed.row(vertex));
        }
        Ok(Self { pair: self.pair, allowed })
    }

    /// Whether `image` is in the domain of `vertex`.
    #[inline]
    pub fn has(&self, vertex: VertexId, image: VertexId) -> bool {
        bits::has(self.allowed.row(vertex), image)
    }

    /// The domain of `vertex`, in increasing order.
    pub fn images(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        bits::members(self.allowed.row(vertex).iter().copied())
    }

    /// The number of images in the domain of `vertex`.
    pub fn size(&self, vertex: VertexId) -> usize {
        bits::count(self.allowed.row(vertex).iter().copied())
    }

    /// The neighbours of `image` that the far end of a pattern's link may go to.
    #[inline]
    pub fn supports(&self, link: Link, image: VertexId) -> impl Iterator<Item = VertexId> + '_ {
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
        job: &Job,
    ) -> Result<bool> {
        let links = self.pair.pattern.row(vertex);
        let lists = links.iter().map(|&link| self.supports(link, image));
        matcher.all_different(links.len(), self.pair.target.row(image).len(), lists, job)
    }

    /// Removes, in a few rounds, the images whose neighbours do not match (Solnon 2010).
    pub fn filter_briefly(&mut self, job: &Job) -> Result<()> {
        let (pattern, mut matcher) = (&self.pair.pattern, Matcher::default());
        let mut images = Vec::new();
        for _ in 0..MOST_ROUNDS {
            let mut has_changed = false;
            for vertex in
                (0..pattern.len() as u32).filter(|&v| pattern.row(v).len() <= MOST_MATCHED)
            {
                job.check()?;
                images.clear();
                images.try_extend(self.images(vertex), job)?;
                for (step, &image) in images.iter().enumerate() {
                    job.check_at(step)?;
                    if !self.neighbors_match(vertex, image, &mut matcher, job)? {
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
