//! LAD, or local all-different filtering (Solnon 2010).
//!
//! Each vertex of the pattern has a domain of images. An image stays in it only while the vertex's
//! neighbours can be matched to different neighbours of the image, within their own domains. Every
//! removal has the pairs around it checked again, until nothing changes; this is done before the
//! search and after each choice. An image that is the last of one domain leaves all the others. The
//! search branches on the smallest domain. It needs a bit for each pair of vertices.

use super::domains::{Domains, Matcher};
use super::embedding::{Embedding, Search};
use super::labelled::APART;
use super::pair::GraphPair;
use crate::collections::bits::{self, BitMatrix};
use crate::runtime::memory;
use crate::{Job, Result, VertexId};

pub(super) struct Lad<'a> {
    request: &'a Embedding<'a>,
    /// The domains after the first filtering, and their sizes.
    start: Filtering<'a>,
    first_vertex: VertexId,
    first_images: Vec<VertexId>,
}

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
    steps: usize,
}

impl<'a> Filtering<'a> {
    fn new(domains: Domains<'a>) -> Result<Self> {
        let GraphPair { pattern, target, .. } = domains.pair;
        let mut is_pending = BitMatrix::default();
        is_pending.reset(pattern.len(), target.len())?;
        let sizes = (0..pattern.len() as VertexId).map(|vertex| domains.size(vertex)).collect();
        let (trail, pending, decided, matcher) = Default::default();
        Ok(Self { domains, sizes, trail, pending, is_pending, decided, matcher, steps: 0 })
    }

    fn queue(&mut self, vertex: VertexId, image: VertexId) -> Result<()> {
        if self.domains.has(vertex, image) && !bits::has(self.is_pending.row(vertex), image) {
            bits::insert(self.is_pending.row_mut(vertex), image);
            memory::reserve(&mut self.pending, 1)?;
            self.pending.push((vertex, image));
        }
        Ok(())
    }

    /// Takes `image` from the domain of `vertex`, if it is there. Whether any image is left.
    fn remove(&mut self, vertex: VertexId, image: VertexId) -> Result<bool> {
        if self.domains.has(vertex, image) {
            bits::remove(self.domains.allowed.row_mut(vertex), image);
            self.sizes[vertex as usize] -= 1;
            memory::reserve(&mut self.trail, 1)?;
            self.trail.push((vertex, image));
            self.decided.extend((self.sizes[vertex as usize] == 1).then_some(vertex));
            let GraphPair { pattern, target, .. } = self.domains.pair;
            for own in pattern.row(vertex) {
                target.row(image).iter().try_for_each(|theirs| self.queue(own.to, theirs.to))?;
            }
        }
        Ok(self.sizes[vertex as usize] > 0)
    }

    /// Keeps the other vertices off the one image of `vertex`, and in an induced search keeps its
    /// non-neighbours off the image's neighbours. Whether every domain still has an image.
    fn reserve_image(&mut self, vertex: VertexId) -> Result<bool> {
        let GraphPair { pattern, target, is_induced, .. } = self.domains.pair;
        let image = self.domains.images(vertex).next().expect("one image is left");
        for other in (0..pattern.len() as VertexId).filter(|&other| other != vertex) {
            let is_apart = *is_induced && pattern.label(vertex, other) == APART;
            let neighbors = if is_apart { target.row(image) } else { &[] };
            for taken in neighbors.iter().map(|link| link.to).chain([image]) {
                if !self.remove(other, taken)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Filters until nothing changes. Whether every domain still has an image.
    fn propagate(&mut self, request: &Embedding, job: &Job) -> Result<bool> {
        loop {
            request.count_step(&mut self.steps, job)?;
            let is_consistent = if let Some(vertex) = self.decided.pop() {
                self.reserve_image(vertex)?
            } else if let Some((vertex, image)) = self.pending.pop() {
                bits::remove(self.is_pending.row_mut(vertex), image);
                !self.domains.has(vertex, image)
                    || self.domains.neighbors_match(vertex, image, &mut self.matcher)
                    || self.remove(vertex, image)?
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

    fn keep_only(&mut self, vertex: VertexId, image: VertexId, job: &Job) -> Result<()> {
        let others: Vec<_> = self.domains.images(vertex).filter(|&other| other != image).collect();
        for (step, other) in others.into_iter().enumerate() {
            job.check_at(step)?;
            self.remove(vertex, other)?;
        }
        Ok(())
    }

    fn undo_to(&mut self, trail_len: usize) {
        for (vertex, image) in self.trail.drain(trail_len..) {
            bits::insert(self.domains.allowed.row_mut(vertex), image);
            self.sizes[vertex as usize] += 1;
        }
    }

    /// The vertex with the fewest images, among those that have more than one.
    fn branching_vertex(&self) -> Option<VertexId> {
        let open = (0..).zip(&self.sizes).filter(|(_, size)| **size > 1);
        open.min_by_key(|(_, size)| **size).map(|(vertex, _)| vertex)
    }
}

impl<'a> Lad<'a> {
    pub fn new(request: &'a Embedding<'a>, pair: &'a GraphPair, job: &Job) -> Result<Self> {
        let mut start = Filtering::new(Domains::new(request, pair, job)?)?;
        let has_images = !start.sizes.contains(&0);
        for vertex in 0..pair.pattern.len() as VertexId {
            job.check()?;
            (0..pair.target.len() as VertexId).try_for_each(|image| start.queue(vertex, image))?;
            start.decided.extend((start.sizes[vertex as usize] == 1).then_some(vertex));
        }
        let is_consistent = has_images && start.propagate(request, job)?;
        let first_vertex = start.branching_vertex().unwrap_or(0);
        let first_images = start.domains.images(first_vertex).filter(|_| is_consistent).collect();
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

    fn new_state(&self) -> Result<Filtering<'a>> {
        Filtering::new(self.start.domains.try_clone()?)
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
            state.undo_to(choice.trail_len);
            let Some(image) = choice.untried.next() else {
                choices.pop();
                continue;
            };
            state.keep_only(choice.vertex, image, job)?;
            if !state.propagate(self.request, job)? {
                continue;
            }
            if let Some(vertex) = state.branching_vertex() {
                let untried = state.domains.images(vertex).collect::<Vec<_>>().into_iter();
                choices.push(Choice { vertex, untried, trail_len: state.trail.len() });
            } else {
                let vertices = 0..state.sizes.len() as VertexId;
                if !visit(&vertices.flat_map(|v| state.domains.images(v)).collect::<Vec<_>>())? {
                    break;
                }
            }
        }
        Ok(())
    }
}
