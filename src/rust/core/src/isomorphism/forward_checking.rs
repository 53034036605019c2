//! The ways to find a pattern in a target.
//!
//! A mapping grows along the pattern's edges, as in VF2 (Cordella and others 2004). Each vertex
//! beside it keeps a list of the images that are still possible, and the one with the fewest goes
//! next. A step costs what the lists do, however large the target is.

use super::domains::{Domains, Options};
use super::labelled::{APART, Colored, Link};
use crate::graph::Lists;
use crate::{Error, Job, NONE, Result, VertexId, bits, memory, parallel};
use std::cmp::Reverse;
use std::ops::Range;
use std::time::Instant;

/// How a step is tested beyond leaving no list empty.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Method {
    /// The image has enough neighbours left.
    Vf2,
    /// The vertex's neighbours can all go to different ones, at the start as well (Solnon 2010).
    Lad,
}

#[derive(Debug, Clone, Copy)]
pub struct Embedding<'a> {
    pub pattern: Colored<'a>,
    pub target: Colored<'a>,
    pub method: Method,
    /// Whether the images may have no edges among them but the pattern's.
    pub is_induced: bool,
    /// For each vertex of the pattern, the only images to try.
    pub domains: Option<&'a Lists>,
    pub deadline: Option<Instant>,
}

impl Embedding<'_> {
    /// The images of the pattern's vertices. Sorted, unless limited.
    pub fn mappings(&self, limit: usize, job: &Job) -> Result<Lists> {
        let domains = Domains::new(self, job)?;
        let (start, new_worker) = (Start::new(&domains), || Search::new(self, &domains));
        let found =
            parallel::collect_lists(start.len(), limit, job, new_worker, |search, task, found| {
                search.each(&start, task, job, |images| {
                    found.push(images).map(|()| found.len() < limit)
                })
            })?;
        if limit == usize::MAX { found.sorted() } else { Ok(found) }
    }

    pub fn count(&self, job: &Job) -> Result<f64> {
        let domains = Domains::new(self, job)?;
        let (start, new_worker) =
            (Start::new(&domains), || Ok((Search::new(self, &domains)?, 0u64)));
        let workers =
            parallel::share_out(start.len(), job, new_worker, |(search, count), task| {
                search.each(&start, task, job, |_| {
                    *count += 1;
                    Ok(true)
                })
            })?;
        Ok(workers.iter().map(|worker| worker.1).sum::<u64>() as f64)
    }
}

/// The pattern's vertices, the most constrained first, and the images of the first.
struct Start {
    order: Vec<VertexId>,
    images: Vec<VertexId>,
}

impl Start {
    fn new(domains: &Domains) -> Self {
        let (Domains { pattern, target, .. }, allowed) =
            (domains, |vertex| domains.allowed.row(vertex).iter().copied());
        let mut order: Vec<VertexId> = (0..pattern.len() as u32).collect();
        order.sort_by_cached_key(|&v| (bits::count(allowed(v)), Reverse(pattern.row(v).len())));
        let images = match order.first() {
            Some(_) if pattern.len() > target.len() => Vec::new(),
            Some(&first) => bits::members(allowed(first)).collect(),
            None => vec![NONE],
        };
        Self { order, images }
    }

    fn len(&self) -> usize {
        self.images.len()
    }
}

struct Frame {
    vertex: VertexId,
    untried: Range<usize>,
    pool_len: usize,
    trail_len: usize,
}

struct Search<'a> {
    request: &'a Embedding<'a>,
    domains: &'a Domains,
    images: Vec<VertexId>,
    is_used: Vec<bool>,
    /// For an induced search: how many mapped neighbours each vertex of either graph has.
    contacts: [Vec<u32>; 2],
    /// The list of each vertex beside the mapping, in increasing order; empty for the others.
    lists: Vec<Range<usize>>,
    pool: Vec<VertexId>,
    trail: Vec<(VertexId, Range<usize>)>,
    frames: Vec<Frame>,
    options: Options,
    steps: usize,
}

impl<'a> Search<'a> {
    fn new(request: &'a Embedding<'a>, domains: &'a Domains) -> Result<Self> {
        let (size, n) = (domains.pattern.len(), domains.target.len());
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
            options: Options::default(),
            steps: 0,
        })
    }

    /// Visits the mappings from one start, for as long as `visit` returns true.
    fn each(
        &mut self,
        start: &Start,
        task: usize,
        job: &Job,
        mut visit: impl FnMut(&[VertexId]) -> Result<bool>,
    ) -> Result<()> {
        let Some(&first) = start.order.first() else { return visit(&[]).map(drop) };
        self.pool.clear();
        self.pool.push(start.images[task]);
        self.open(first, 0..1);
        while let Some(frame) = self.frames.last_mut() {
            let (vertex, next) = (frame.vertex, frame.untried.next());
            self.withdraw(vertex);
            self.check(job)?;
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
                    self.open_next(start)?;
                }
            } else if visit(&self.images)? {
                self.images[vertex as usize] = NONE;
            } else {
                break;
            }
        }
        Ok(())
    }

    fn check(&mut self, job: &Job) -> Result<()> {
        self.steps += 1;
        if self.steps % 256 == 1 {
            job.check()?;
            if self.request.deadline.is_some_and(|deadline| Instant::now() > deadline) {
                return Err(Error::NoConvergence("The search ran out of time.".into()));
            }
        }
        Ok(())
    }

    fn open(&mut self, vertex: VertexId, untried: Range<usize>) {
        let (pool_len, trail_len) = (self.pool.len(), self.trail.len());
        self.frames.push(Frame { vertex, untried, pool_len, trail_len });
    }

    fn open_next(&mut self, start: &Start) -> Result<()> {
        let unmapped = start.order.iter().filter(|&&vertex| self.images[vertex as usize] == NONE);
        let choices = |vertex: &&VertexId| self.lists[**vertex as usize].len().wrapping_sub(1);
        let vertex = *unmapped.min_by_key(choices).expect("a vertex is left");
        let mut untried = self.lists[vertex as usize].clone();
        if untried.is_empty() {
            // Another component of the pattern begins.
            memory::reserve(&mut self.pool, self.is_used.len())?;
            let all = bits::members(self.domains.allowed.row(vertex).iter().copied());
            untried.start = self.pool.len();
            self.pool.extend(all.filter(|&image| self.contacts[1][image as usize] == 0));
            untried.end = self.pool.len();
        }
        self.open(vertex, untried);
        Ok(())
    }

    fn count_contacts(&mut self, vertex: VertexId, image: VertexId, change: i32) {
        let rows = [self.domains.pattern.row(vertex), self.domains.target.row(image)];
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
        let Domains { pattern, target, .. } = self.domains;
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
        Ok(match self.request.method {
            _ if count < 2 => true,
            Method::Vf2 => {
                let left = target.row(image).iter().filter(|link| !self.is_used[link.to as usize]);
                left.take(count).count() == count
            }
            Method::Lad => {
                let list =
                    |link: &Link| self.pool[self.lists[link.to as usize].clone()].iter().copied();
                self.options.can_differ(count, open.map(list))
            }
        })
    }

    /// Keeps in the list of the link's far end what is so linked to `image`. Whether any is.
    fn narrow(&mut self, link: Link, image: VertexId) -> Result<bool> {
        let Self { domains, pool, contacts, is_used, .. } = self;
        let (old, start) = (self.lists[link.to as usize].clone(), pool.len());
        let degree = domains.target.row(image).len();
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
                let fits = || domains.fits(link.label, domains.target.label(image, other));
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
