//! LAD, or local all-different filtering (Solnon 2010).
//!
//! Each vertex of the pattern has a domain of images. An image stays in it only while the vertex's
//! neighbours can be matched to different neighbours of the image, within their own domains. Every
//! removal has the pairs around it checked again, until nothing changes; this is done before the
//! search and after each choice. An image that is the last of one domain leaves all the others. The
//! search branches on the smallest domain. It needs a bit for each pair of vertices.

use super::domains::Domains;
use super::embedding::{Embedding, Search, SearchTimer};
use super::labelled::NO_EDGE;
use super::matcher::Matcher;
use super::pair::GraphPair;
use crate::collections::bits::{self, BitMatrix};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

pub(super) struct Lad<'a> {
    request: &'a Embedding<'a>,
    /// The domains after the first filtering, and their sizes.
    start: Filtering<'a>,
    first_vertex: VertexId,
    first_images: Vec<VertexId>,
}

/// One thread's domains, with what is needed to filter them and to backtrack.
pub(super) struct Filtering<'a> {
    domains: Domains<'a>,
    sizes: Vec<usize>,
    /// The pairs that have been removed, in order, so that they can be put back.
    trail: Vec<(VertexId, VertexId)>,
    /// The pairs whose matching must be checked, as a stack and as a set.
    pending: Vec<(VertexId, VertexId)>,
    is_pending: BitMatrix,
    /// The vertices that have just been left with one image.
    decided: Vec<VertexId>,
    matcher: Matcher,
    /// Working space for a list of images.
    images: Vec<VertexId>,
    timer: SearchTimer,
}

impl<'a> Filtering<'a> {
    fn new(request: &Embedding, domains: Domains<'a>, job: &Job) -> Result<Self> {
        let GraphPair { pattern, target, .. } = domains.pair;
        let mut is_pending = BitMatrix::default();
        is_pending.reset(pattern.len(), target.len(), job)?;
        let sizes = (0..pattern.len() as VertexId)
            .map(|vertex| job.check().map(|()| domains.size(vertex)))
            .try_collect_vec(job)?;
        let (trail, pending, decided, matcher, images) = Default::default();
        let timer = SearchTimer::new(request);
        Ok(Self { domains, sizes, trail, pending, is_pending, decided, matcher, images, timer })
    }

    /// Has a pair checked again, if it is still possible and not already pending.
    fn queue(&mut self, vertex: VertexId, image: VertexId, job: &Job) -> Result<()> {
        if self.domains.has(vertex, image) && !bits::has(self.is_pending.row(vertex), image) {
            bits::insert(self.is_pending.row_mut(vertex), image);
            self.pending.try_push((vertex, image), job)?;
        }
        Ok(())
    }

    /// Takes `image` from the domain of `vertex`, if it is there. Whether any image is left.
    fn remove(&mut self, vertex: VertexId, image: VertexId, job: &Job) -> Result<bool> {
        if self.domains.has(vertex, image) {
            bits::remove(self.domains.allowed.row_mut(vertex), image);
            self.sizes[vertex as usize] -= 1;
            self.trail.try_push((vertex, image), job)?;
            if self.sizes[vertex as usize] == 1 {
                self.decided.try_push(vertex, job)?;
            }
            let GraphPair { pattern, target, .. } = self.domains.pair;
            for own in pattern.row(vertex) {
                let row = target.row(image);
                self.timer.add(row.len(), job)?;
                row.iter().try_for_each(|theirs| self.queue(own.to, theirs.to, job))?;
            }
        }
        Ok(self.sizes[vertex as usize] > 0)
    }

    /// Keeps the other vertices off the one image of `vertex`, and in an induced search keeps its
    /// non-neighbours off the image's neighbours. Whether every domain still has an image.
    fn propagate_assignment(&mut self, vertex: VertexId, job: &Job) -> Result<bool> {
        let GraphPair { pattern, target, is_induced, .. } = self.domains.pair;
        let image = self.domains.images(vertex).next().expect("one image is left");
        for other in (0..pattern.len() as VertexId).filter(|&other| other != vertex) {
            let is_nonadjacent = *is_induced && pattern.label(vertex, other) == NO_EDGE;
            let neighbors = if is_nonadjacent { target.row(image) } else { &[] };
            self.timer.add(1 + neighbors.len(), job)?;
            for taken in neighbors.iter().map(|link| link.to).chain([image]) {
                if !self.remove(other, taken, job)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Filters until nothing changes. Whether every domain still has an image.
    fn propagate(&mut self, job: &Job) -> Result<bool> {
        loop {
            self.timer.add(SearchTimer::STEP, job)?;
            let is_consistent = if let Some(vertex) = self.decided.pop() {
                self.propagate_assignment(vertex, job)?
            } else if let Some((vertex, image)) = self.pending.pop() {
                bits::remove(self.is_pending.row_mut(vertex), image);
                !self.domains.has(vertex, image)
                    || self.domains.neighbors_match(vertex, image, &mut self.matcher, job)?
                    || self.remove(vertex, image, job)?
            } else {
                return Ok(true);
            };
            if !is_consistent {
                self.decided.clear();
                for (vertex, image) in self.pending.drain(..) {
                    bits::remove(self.is_pending.row_mut(vertex), image);
                }
                return Ok(false);
            }
        }
    }

    /// Reduces the domain of `vertex` to one image.
    fn keep_only(&mut self, vertex: VertexId, image: VertexId, job: &Job) -> Result<()> {
        self.images.clear();
        self.images.try_extend(self.domains.images(vertex).filter(|&other| other != image), job)?;
        for index in 0..self.images.len() {
            job.check_at(index)?;
            self.remove(vertex, self.images[index], job)?;
        }
        Ok(())
    }

    /// The mapping, once every domain has one image.
    fn mapping(&mut self, job: &Job) -> Result<&[VertexId]> {
        self.images.clear();
        for vertex in 0..self.sizes.len() as VertexId {
            self.timer.add(self.domains.allowed.row(vertex).len(), job)?;
            self.images.try_extend(self.domains.images(vertex), job)?;
        }
        Ok(&self.images)
    }

    /// Puts back the pairs that were removed since the trail had this length.
    fn undo_to(&mut self, trail_len: usize) {
        for (vertex, image) in self.trail.drain(trail_len..) {
            bits::insert(self.domains.allowed.row_mut(vertex), image);
            self.sizes[vertex as usize] += 1;
        }
    }

    /// The vertex with the fewest images, among those that have more than one.
    fn branching_vertex(&self) -> Option<VertexId> {
        let undecided = (0..).zip(&self.sizes).filter(|(_, size)| **size > 1);
        undecided.min_by_key(|(_, size)| **size).map(|(vertex, _)| vertex)
    }
}

impl<'a> Lad<'a> {
    pub fn new(request: &'a Embedding<'a>, pair: &'a GraphPair, job: &Job) -> Result<Self> {
        let mut start = Filtering::new(request, Domains::new(request, pair, job)?, job)?;
        let has_images = !start.sizes.contains(&0);
        for vertex in 0..pair.pattern.len() as VertexId {
            job.check()?;
            (0..pair.target.len() as VertexId)
                .try_for_each(|image| start.queue(vertex, image, job))?;
            if start.sizes[vertex as usize] == 1 {
                start.decided.try_push(vertex, job)?;
            }
        }
        let is_consistent = has_images && start.propagate(job)?;
        let first_vertex = start.branching_vertex().unwrap_or(0);
        let first_images =
            start.domains.images(first_vertex).filter(|_| is_consistent).collect_vec(job)?;
        Ok(Self { request, start, first_vertex, first_images })
    }
}

/// A vertex on which the search branches.
struct Choice {
    vertex: VertexId,
    untried: std::vec::IntoIter<VertexId>,
    trail_len: usize,
}

impl<'a> Search for Lad<'a> {
    type State = Filtering<'a>;

    fn task_count(&self) -> usize {
        self.first_images.len()
    }

    fn new_state(&self, job: &Job) -> Result<Filtering<'a>> {
        Filtering::new(self.request, self.start.domains.try_clone(job)?, job)
    }

    fn run(
        &self,
        state: &mut Filtering<'a>,
        task: usize,
        job: &Job,
        mut visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()> {
        let untried = vec![self.first_images[task]].into_iter();
        let mut choices = vec![Choice { vertex: self.first_vertex, untried, trail_len: 0 }];
        while let Some(choice) = choices.last_mut() {
            state.timer.add(state.sizes.len() + state.domains.allowed.row(0).len(), job)?;
            state.undo_to(choice.trail_len);
            let Some(image) = choice.untried.next() else {
                choices.pop();
                continue;
            };
            state.keep_only(choice.vertex, image, job)?;
            if !state.propagate(job)? {
                continue;
            }
            if let Some(vertex) = state.branching_vertex() {
                let mut untried = memory::with_capacity(state.sizes[vertex as usize], job)?;
                untried.extend(state.domains.images(vertex));
                let (untried, trail_len) = (untried.into_iter(), state.trail.len());
                choices.try_push(Choice { vertex, untried, trail_len }, job)?;
            } else if !visit(state.mapping(job)?)? {
                break;
            }
        }
        Ok(())
    }
}
