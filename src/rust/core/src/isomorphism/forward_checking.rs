//! Subgraph isomorphism by forward checking.
//!
//! A mapping grows along the pattern's edges. Each vertex beside it keeps a list of the images that
//! are still possible, and the one with the fewest goes next. The neighbours of a vertex must be
//! able to take different images (Solnon 2010). A step costs what the lists do, however large the
//! target is.

use super::domains::{Domains, MOST_MATCHED, Matcher};
use super::embedding::{Embedding, Search};
use super::labelled::{APART, Link};
use super::pair::GraphPair;
use crate::runtime::memory;
use crate::{Job, NONE, Result, VertexId};
use std::cmp::Reverse;
use std::ops::Range;

pub(super) struct ForwardChecking<'a> {
    request: &'a Embedding<'a>,
    domains: &'a Domains<'a>,
    /// The pattern's vertices, the most constrained first.
    order: Vec<VertexId>,
    first_images: Vec<VertexId>,
}

impl<'a> ForwardChecking<'a> {
    pub fn new(request: &'a Embedding<'a>, domains: &'a Domains<'a>) -> Self {
        let pattern = &domains.pair.pattern;
        let mut order: Vec<VertexId> = (0..pattern.len() as u32).collect();
        order.sort_by_cached_key(|&v| (domains.size(v), Reverse(pattern.row(v).len())));
        Self { request, domains, first_images: domains.images(order[0]).collect(), order }
    }
}

impl<'a> Search for ForwardChecking<'a> {
    type State = State<'a>;

    fn task_count(&self) -> usize {
        self.first_images.len()
    }

    fn new_state(&self) -> Result<State<'a>> {
        State::new(self.request, self.domains)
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

struct Frame {
    vertex: VertexId,
    untried: Range<usize>,
    pool_len: usize,
    trail_len: usize,
}

pub(super) struct State<'a> {
    request: &'a Embedding<'a>,
    domains: &'a Domains<'a>,
    images: Vec<VertexId>,
    is_used: Vec<bool>,
    /// For an induced search: how many mapped neighbours each vertex of either graph has.
    contacts: [Vec<u32>; 2],
    /// The list of each vertex beside the mapping, in increasing order; empty for the others.
    lists: Vec<Range<usize>>,
    pool: Vec<VertexId>,
    trail: Vec<(VertexId, Range<usize>)>,
    frames: Vec<Frame>,
    matcher: Matcher,
    steps: usize,
}

impl<'a> State<'a> {
    fn new(request: &'a Embedding<'a>, domains: &'a Domains<'a>) -> Result<Self> {
        let (size, n) = (domains.pair.pattern.len(), domains.pair.target.len());
        Ok(Self {
            request,
            domains,
            images: vec![NONE; size],
            is_used: vec![false; n],
            contacts: [vec![0; size], memory::zeroed(n)?],
            lists: vec![0..0; size],
            pool: Vec::new(),
            trail: Vec::new(),
            frames: Vec::new(),
            matcher: Matcher::default(),
            steps: 0,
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
        self.pool.clear();
        self.pool.push(first_image);
        self.open(order[0], 0..1);
        while let Some(frame) = self.frames.last_mut() {
            let (vertex, next) = (frame.vertex, frame.untried.next());
            self.withdraw(vertex);
            self.request.count_step(&mut self.steps, job)?;
            let Some(image) = next.map(|place| self.pool[place]) else {
                self.frames.pop();
                continue;
            };
            if self.is_used[image as usize] {
                continue;
            }
            self.images[vertex as usize] = image;
            if self.frames.len() < self.images.len() {
                if self.assign(vertex, image)? {
                    self.open_next(order)?;
                }
            } else if visit(&self.images)? {
                self.images[vertex as usize] = NONE;
            } else {
                break;
            }
        }
        Ok(())
    }

    fn open(&mut self, vertex: VertexId, untried: Range<usize>) {
        let (pool_len, trail_len) = (self.pool.len(), self.trail.len());
        self.frames.push(Frame { vertex, untried, pool_len, trail_len });
    }

    fn open_next(&mut self, order: &[VertexId]) -> Result<()> {
        let unmapped = order.iter().filter(|&&vertex| self.images[vertex as usize] == NONE);
        let choices = |vertex: &&VertexId| self.lists[**vertex as usize].len().wrapping_sub(1);
        let vertex = *unmapped.min_by_key(choices).expect("a vertex is left");
        let mut untried = self.lists[vertex as usize].clone();
        if untried.is_empty() {
            // Another component of the pattern begins.
            memory::reserve(&mut self.pool, self.is_used.len())?;
            let all = self.domains.images(vertex);
            untried.start = self.pool.len();
            self.pool.extend(all.filter(|&image| self.contacts[1][image as usize] == 0));
            untried.end = self.pool.len();
        }
        self.open(vertex, untried);
        Ok(())
    }

    fn count_contacts(&mut self, vertex: VertexId, image: VertexId, change: i32) {
        let rows = [self.domains.pair.pattern.row(vertex), self.domains.pair.target.row(image)];
        for (row, counts) in rows.into_iter().zip(&mut self.contacts) {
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
        self.pool.truncate(frame.pool_len);
        for (other, list) in self.trail.drain(frame.trail_len..).rev() {
            self.lists[other as usize] = list;
        }
        if self.request.is_induced {
            self.count_contacts(vertex, image, -1);
        }
    }

    /// Narrows the lists, and tells whether the mapping can still be completed.
    fn assign(&mut self, vertex: VertexId, image: VertexId) -> Result<bool> {
        let GraphPair { pattern, .. } = self.domains.pair;
        self.is_used[image as usize] = true;
        if self.request.is_induced {
            self.count_contacts(vertex, image, 1);
        }
        for &link in pattern.row(vertex) {
            if self.images[link.to as usize] == NONE && !self.narrow(link, image)? {
                return Ok(false);
            }
        }
        for to in 0..if self.request.is_induced { pattern.len() as u32 } else { 0 } {
            let is_listed = self.images[to as usize] == NONE && !self.lists[to as usize].is_empty();
            let is_apart = is_listed && pattern.label(vertex, to) == APART;
            if is_apart && !self.narrow(Link { to, label: APART }, image)? {
                return Ok(false);
            }
        }
        let open = pattern.row(vertex).iter().filter(|link| self.images[link.to as usize] == NONE);
        let count = open.clone().count();
        let list = |link: &Link| self.pool[self.lists[link.to as usize].clone()].iter().copied();
        Ok(!(2..=MOST_MATCHED).contains(&count) || self.matcher.can_differ(count, open.map(list)))
    }

    /// Keeps in the list of the link's far end what is so linked to `image`. Whether any is.
    fn narrow(&mut self, link: Link, image: VertexId) -> Result<bool> {
        let Self { domains, pool, contacts, is_used, .. } = self;
        let (old, start) = (self.lists[link.to as usize].clone(), pool.len());
        let degree = domains.pair.target.row(image).len();
        memory::reserve(pool, old.len().max(degree))?;
        let is_free = |other: VertexId| {
            !is_used[other as usize] && contacts[1][other as usize] == contacts[0][link.to as usize]
        };
        if old.is_empty() {
            pool.extend(domains.along(link, image).filter(|&other| is_free(other)));
        } else if link.label != APART && degree < old.len() {
            for other in domains.along(link, image) {
                if is_free(other) && pool[old.clone()].binary_search(&other).is_ok() {
                    pool.push(other);
                }
            }
        } else {
            for place in old.clone() {
                let other = pool[place];
                let fits =
                    || domains.pair.fits(link.label, domains.pair.target.label(image, other));
                if is_free(other) && (link.label == APART || fits()) {
                    pool.push(other);
                }
            }
        }
        self.lists[link.to as usize] = start..pool.len();
        self.trail.push((link.to, old));
        Ok(pool.len() > start)
    }
}
