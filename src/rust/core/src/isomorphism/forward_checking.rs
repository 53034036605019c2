//! Subgraph isomorphism by forward checking.
//!
//! A mapping grows along the pattern's edges. Each vertex adjacent to it keeps a domain of the
//! images that are still possible, and the one with the smallest goes next. The neighbours of a
//! vertex must be able to take different images (Solnon 2010). The cost of a step follows the sizes
//! of the domains, however large the target is.

use super::domains::{Domains, MOST_MATCHED};
use super::embedding::{Embedding, Search, SearchTimer};
use super::labelled::{Link, NO_EDGE};
use super::matcher::Matcher;
use super::pair::GraphPair;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use std::cmp::Reverse;
use std::ops::Range;

pub(super) struct ForwardChecking<'a> {
    request: &'a Embedding<'a>,
    /// The domains before the search.
    initial: &'a Domains<'a>,
    /// The pattern's vertices, the most constrained first.
    order: Vec<VertexId>,
    first_images: Vec<VertexId>,
}

impl<'a> ForwardChecking<'a> {
    pub fn new(request: &'a Embedding<'a>, initial: &'a Domains<'a>, job: &Job) -> Result<Self> {
        let pattern = &initial.pair.pattern;
        let key = |v| job.check().map(|()| (initial.size(v), Reverse(pattern.row(v).len()), v));
        let mut keys = (0..pattern.len() as u32).map(key).try_collect_vec(job)?;
        keys.try_sort(job)?;
        let order = keys.iter().map(|key| key.2).collect_vec(job)?;
        Ok(Self {
            request,
            initial,
            first_images: initial.images(order[0]).collect_vec(job)?,
            order,
        })
    }
}

impl<'a> Search for ForwardChecking<'a> {
    type State = State<'a>;

    fn task_count(&self) -> usize {
        self.first_images.len()
    }

    fn new_state(&self, job: &Job) -> Result<State<'a>> {
        State::new(self.request, self.initial, job)
    }

    fn run(
        &self,
        state: &mut State<'a>,
        task: usize,
        job: &Job,
        visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()> {
        state.each(&self.order, self.first_images[task], job, visit)
    }
}

/// A vertex on which the search branches, and the lengths to go back to on backtracking.
struct Frame {
    vertex: VertexId,
    untried: Range<usize>,
    values_len: usize,
    trail_len: usize,
}

/// One thread's partial mapping.
pub(super) struct State<'a> {
    request: &'a Embedding<'a>,
    initial: &'a Domains<'a>,
    images: Vec<VertexId>,
    is_used: Vec<bool>,
    /// For an induced search: how many mapped neighbours each vertex of either graph has.
    mapped_neighbors: [Vec<u32>; 2],
    /// Where the domain of each vertex lies in `values`; empty unless it has a mapped neighbour.
    domains: Vec<Range<usize>>,
    /// The images of all domains, past and present, each domain in increasing order.
    values: Vec<VertexId>,
    /// The domains that were replaced, so that they can be put back.
    trail: Vec<(VertexId, Range<usize>)>,
    frames: Vec<Frame>,
    matcher: Matcher,
    timer: SearchTimer,
}

impl<'a> State<'a> {
    fn new(request: &'a Embedding<'a>, initial: &'a Domains<'a>, job: &Job) -> Result<Self> {
        let (size, n) = (initial.pair.pattern.len(), initial.pair.target.len());
        Ok(Self {
            request,
            initial,
            images: memory::filled(NONE, size, job)?,
            is_used: memory::zeroed(n, job)?,
            mapped_neighbors: [memory::zeroed(size, job)?, memory::zeroed(n, job)?],
            domains: memory::filled(0..0, size, job)?,
            values: Vec::new(),
            trail: Vec::new(),
            frames: memory::with_capacity(size, job)?,
            matcher: Matcher::default(),
            timer: SearchTimer::new(request),
        })
    }

    /// Visits the mappings from one start, for as long as `visit` returns true.
    fn each(
        &mut self,
        order: &[VertexId],
        first_image: VertexId,
        job: &Job,
        mut visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()> {
        self.values.clear();
        self.values.try_push(first_image, job)?;
        self.push_frame(order[0], 0..1);
        while let Some(frame) = self.frames.last_mut() {
            let (vertex, next) = (frame.vertex, frame.untried.next());
            self.withdraw(vertex);
            self.timer.add(SearchTimer::STEP + self.images.len(), job)?;
            let Some(image) = next.map(|place| self.values[place]) else {
                self.frames.pop();
                continue;
            };
            if self.is_used[image as usize] {
                continue;
            }
            self.images[vertex as usize] = image;
            if self.frames.len() < self.images.len() {
                if self.assign(vertex, image, job)? {
                    self.push_next_frame(order, job)?;
                }
            } else if visit(&self.images)? {
                self.images[vertex as usize] = NONE;
            } else {
                break;
            }
        }
        Ok(())
    }

    fn push_frame(&mut self, vertex: VertexId, untried: Range<usize>) {
        let (values_len, trail_len) = (self.values.len(), self.trail.len());
        self.frames.push(Frame { vertex, untried, values_len, trail_len });
    }

    /// Branches on the unmapped vertex with the smallest domain. Those that have none come last.
    fn push_next_frame(&mut self, order: &[VertexId], job: &Job) -> Result<()> {
        let unmapped = order.iter().filter(|&&vertex| self.images[vertex as usize] == NONE);
        let size = |vertex: &&VertexId| self.domains[**vertex as usize].len().wrapping_sub(1);
        let vertex = *unmapped.min_by_key(size).expect("a vertex is left");
        let mut untried = self.domains[vertex as usize].clone();
        if untried.is_empty() {
            // Another component of the pattern begins.
            self.timer.add(self.is_used.len(), job)?;
            memory::reserve(&mut self.values, self.is_used.len(), job)?;
            let all = self.initial.images(vertex);
            untried.start = self.values.len();
            self.values.extend(all.filter(|&image| self.mapped_neighbors[1][image as usize] == 0));
            untried.end = self.values.len();
        }
        self.push_frame(vertex, untried);
        Ok(())
    }

    fn count_mapped_neighbors(&mut self, vertex: VertexId, image: VertexId, change: i32) {
        let rows = [self.initial.pair.pattern.row(vertex), self.initial.pair.target.row(image)];
        for (row, counts) in rows.into_iter().zip(&mut self.mapped_neighbors) {
            for link in row {
                counts[link.to as usize] = counts[link.to as usize].wrapping_add_signed(change);
            }
        }
    }

    /// Undoes the last frame's assignment, if it has one.
    fn withdraw(&mut self, vertex: VertexId) {
        let image = std::mem::replace(&mut self.images[vertex as usize], NONE);
        let Some(frame) = self.frames.last().filter(|_| image != NONE) else { return };
        self.is_used[image as usize] = false;
        self.values.truncate(frame.values_len);
        for (other, domain) in self.trail.drain(frame.trail_len..).rev() {
            self.domains[other as usize] = domain;
        }
        if self.request.is_induced {
            self.count_mapped_neighbors(vertex, image, -1);
        }
    }

    /// Maps `vertex` to `image` and narrows the domains. Whether the mapping may still be
    /// completed.
    fn assign(&mut self, vertex: VertexId, image: VertexId, job: &Job) -> Result<bool> {
        let GraphPair { pattern, target, .. } = self.initial.pair;
        self.is_used[image as usize] = true;
        if self.request.is_induced {
            self.timer.add(target.row(image).len(), job)?;
            self.count_mapped_neighbors(vertex, image, 1);
        }
        for &link in pattern.row(vertex) {
            if self.images[link.to as usize] == NONE && !self.narrow(link, image, job)? {
                return Ok(false);
            }
        }
        for to in 0..if self.request.is_induced { pattern.len() as u32 } else { 0 } {
            let has_domain =
                self.images[to as usize] == NONE && !self.domains[to as usize].is_empty();
            let is_nonadjacent = has_domain && pattern.label(vertex, to) == NO_EDGE;
            if is_nonadjacent && !self.narrow(Link { to, label: NO_EDGE }, image, job)? {
                return Ok(false);
            }
        }
        let unmapped =
            pattern.row(vertex).iter().filter(|link| self.images[link.to as usize] == NONE);
        let count = unmapped.clone().count();
        let domain =
            |link: &Link| self.values[self.domains[link.to as usize].clone()].iter().copied();
        Ok(!(2..=MOST_MATCHED).contains(&count)
            || self.matcher.all_different(count, count, unmapped.map(domain), job)?)
    }

    /// Keeps in the domain of the link's far end the images that are so linked to `image`. Whether
    /// any is left.
    fn narrow(&mut self, link: Link, image: VertexId, job: &Job) -> Result<bool> {
        let Self { initial, values, mapped_neighbors, is_used, .. } = self;
        let (old, start) = (self.domains[link.to as usize].clone(), values.len());
        let degree = initial.pair.target.row(image).len();
        self.timer.add(old.len().max(degree), job)?;
        memory::reserve(values, old.len().max(degree), job)?;
        let is_free = |other: VertexId| {
            !is_used[other as usize]
                && mapped_neighbors[1][other as usize] == mapped_neighbors[0][link.to as usize]
        };
        if old.is_empty() {
            values.extend(initial.supports(link, image).filter(|&other| is_free(other)));
        } else if link.label != NO_EDGE && degree < old.len() {
            for other in initial.supports(link, image) {
                if is_free(other) && values[old.clone()].binary_search(&other).is_ok() {
                    values.push(other);
                }
            }
        } else {
            for place in old.clone() {
                let other = values[place];
                let fits =
                    || initial.pair.fits(link.label, initial.pair.target.label(image, other));
                if is_free(other) && (link.label == NO_EDGE || fits()) {
                    values.push(other);
                }
            }
        }
        self.domains[link.to as usize] = start..values.len();
        self.trail.try_push((link.to, old), job)?;
        Ok(values.len() > start)
    }
}
