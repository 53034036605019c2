//! Edmonds's (1965) primal-dual method, with one alternating tree at a time and a queue of what
//! happens next, so that a search costs only what it meets (Galil, Micali and Gabow 1986).
//!
//! Every node has a dual variable, and no edge weighs more than the duals that cover it. A matching
//! of tight edges has maximum weight once every unmatched vertex has a dual of zero. As time runs,
//! the duals of the tree's outer vertices fall, and those of its inner ones rise.

mod greedy;

use super::blossoms::{Blossoms, Cycle, Link};
use crate::collections::ranked::Ranked;
use crate::runtime::prelude::*;
use crate::{Csr, Job, NONE, Result, VertexId};
use std::collections::BinaryHeap;

const OUTER: i8 = -1;
const INNER: i8 = 1;
const ROOT: Link = (NONE, NONE);

/// The work of taking an event from the queue, counted in arcs.
const EVENT_COST: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    /// The edge at this place in the index, from an outer vertex, has no slack.
    Tight(VertexId, u32),
    /// An outer vertex's dual reaches zero.
    ZeroDual(VertexId),
    /// The dual of the inner blossom around this vertex reaches zero.
    Expand(VertexId),
}

pub(super) struct Search<'a> {
    index: &'a Csr,
    /// In the order of the index.
    weights: Option<Vec<f64>>,
    blossoms: Blossoms,
    /// A node's dual, or half a blossom's, is `duals + rates * time`.
    duals: Vec<f64>,
    rates: Vec<i8>,
    time: f64,
    /// The search is known to end by then.
    horizon: f64,
    touched: Vec<u32>,
    /// The edge from its parent in the tree into each outermost node.
    entries: Vec<Link>,
    is_marked: Vec<bool>,
    /// Among simultaneous events the earliest comes first, which makes the tree wide and flat.
    events: BinaryHeap<Ranked<(u64, Event)>>,
    event_count: u64,
    unscanned: Vec<VertexId>,
    meter: WorkMeter,
    job: &'a Job,
}

impl<'a> Search<'a> {
    pub fn new(
        index: &'a Csr,
        weights: Option<&[f64]>,
        tolerance: f64,
        job: &'a Job,
    ) -> Result<Self> {
        let (n, nodes) = (index.vertex_count(), index.vertex_count() * 3 / 2 + 1);
        let mut search = Self {
            index,
            weights: weights.map(|weights| index.per_arc(weights, job)).transpose()?,
            blossoms: Blossoms::new(n, job)?,
            duals: memory::zeroed(nodes, job)?,
            rates: memory::zeroed(nodes, job)?,
            time: 0.0,
            horizon: 0.0,
            touched: Vec::new(),
            entries: memory::filled(ROOT, nodes, job)?,
            is_marked: memory::zeroed(nodes, job)?,
            events: BinaryHeap::new(),
            event_count: 0,
            unscanned: Vec::new(),
            meter: WorkMeter::default(),
            job,
        };
        search.match_greedily(tolerance)?;
        Ok(search)
    }

    fn weight(&self, place: usize) -> f64 {
        self.weights.as_ref().map_or(1.0, |weights| weights[place])
    }

    fn arcs(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, usize)> + use<'a> {
        let arcs = self.index.neighbors(vertex).iter().copied().zip(self.index.range(vertex));
        arcs.filter(move |arc| arc.0 != vertex)
    }

    /// Completes the matching, and returns the mate of each vertex.
    pub fn run(mut self) -> Result<Vec<VertexId>> {
        let job = self.job;
        job.begin(self.index.vertex_count());
        for root in 0..self.index.vertex_count() as u32 {
            if self.blossoms.mates[root as usize] == NONE && self.duals[root as usize] > 0.0 {
                self.grow_from(root)?;
            }
            if root % 256 == 255 {
                job.advance(256)?;
            }
        }
        Ok(self.blossoms.mates)
    }

    /// Grows an alternating tree until the root is matched or its dual is zero.
    fn grow_from(&mut self, root: VertexId) -> Result<()> {
        (self.time, self.horizon) = (0.0, f64::INFINITY);
        self.label(root, OUTER, ROOT)?;
        loop {
            self.meter.add(EVENT_COST, self.job)?;
            self.scan()?;
            let Ranked(key, (_, event)) = self.events.pop().expect("the root's dual reaches zero");
            let Some(due) = self.due(event) else { continue };
            if due > -key {
                self.schedule(event);
                continue;
            }
            self.time = self.time.max(due);
            if self.handle(event)? {
                break;
            }
        }
        self.events.clear();
        for node in self.touched.drain(..).map(|node| node as usize) {
            let rate = std::mem::take(&mut self.rates[node]);
            self.duals[node] = (self.duals[node] + f64::from(rate) * self.time).max(0.0);
        }
        Ok(())
    }

    /// When an event happens as things stand, if it ever does.
    #[inline]
    fn due(&self, event: Event) -> Option<f64> {
        match event {
            Event::Tight(vertex, place) => {
                let other = self.index.all_neighbors()[place as usize];
                let cover = self.duals[vertex as usize] + self.duals[other as usize];
                let slack = cover - self.weight(place as usize);
                match self.rates[other as usize] {
                    INNER => None,
                    OUTER if self.blossoms.top(vertex) == self.blossoms.top(other) => None,
                    OUTER => Some(slack / 2.0),
                    _ => Some(slack),
                }
            }
            Event::ZeroDual(vertex) => Some(self.duals[vertex as usize]),
            Event::Expand(vertex) => {
                let top = self.blossoms.top(vertex);
                let is_inner = self.rates[vertex as usize] == INNER;
                (is_inner && self.blossoms.is_blossom(top)).then(|| self.duals[top as usize])
            }
        }
    }

    /// Queues an event, unless the search ends before it. The queue must have capacity for it.
    fn schedule(&mut self, event: Event) {
        let Some(due) = self.due(event).filter(|&due| due < self.horizon) else { return };
        let is_last = match event {
            Event::Tight(_, place) => {
                self.ends_augmenting_path(self.index.all_neighbors()[place as usize])
            }
            Event::ZeroDual(_) => true,
            Event::Expand(_) => false,
        };
        if is_last {
            self.horizon = due;
        }
        self.event_count += 1;
        self.events.push(Ranked(0.0 - due, (self.event_count, event)));
    }

    /// Whether the vertex is in an unmatched node outside the tree.
    fn ends_augmenting_path(&self, vertex: VertexId) -> bool {
        let base = self.blossoms.base(self.blossoms.top(vertex));
        self.rates[vertex as usize] == 0 && self.blossoms.mates[base as usize] == NONE
    }

    /// Acts on an event, and tells whether that ends the search.
    fn handle(&mut self, event: Event) -> Result<bool> {
        match event {
            Event::ZeroDual(vertex) => self.augment(vertex, NONE)?,
            Event::Expand(vertex) => {
                self.expand(self.blossoms.top(vertex))?;
                return Ok(false);
            }
            Event::Tight(vertex, place) => {
                let other = self.index.all_neighbors()[place as usize];
                if !self.ends_augmenting_path(other) {
                    self.extend((vertex, other))?;
                    return Ok(false);
                }
                self.blossoms.rematch(other, vertex, self.job)?;
                self.augment(vertex, other)?;
            }
        }
        Ok(true)
    }

    /// Follows a tight edge: it closes a blossom, or adds a matched pair of nodes to the tree.
    fn extend(&mut self, link: Link) -> Result<()> {
        if self.rates[link.1 as usize] == OUTER {
            return self.shrink(link);
        }
        let inner = self.blossoms.top(link.1);
        let base = self.blossoms.base(inner);
        let mate = self.blossoms.mates[base as usize];
        self.label(inner, INNER, link)?;
        self.label(self.blossoms.top(mate), OUTER, (base, mate))
    }

    fn set_rate(&mut self, node: u32, rate: i8) -> Result<()> {
        let old = std::mem::replace(&mut self.rates[node as usize], rate);
        self.duals[node as usize] += f64::from(old - rate) * self.time;
        self.touched.try_push(node, self.job)
    }

    /// Makes an outermost node outer, inner, or with a rate of zero no part of the tree.
    fn label(&mut self, node: u32, rate: i8, entry: Link) -> Result<()> {
        self.entries[node as usize] = entry;
        let start = self.unscanned.len();
        self.blossoms.gather(node, &mut self.unscanned, self.job)?;
        self.meter.add(self.unscanned.len() - start, self.job)?;
        for place in start..self.unscanned.len() {
            self.set_rate(self.unscanned[place], rate)?;
        }
        if rate == INNER {
            self.unscanned.truncate(start);
        }
        if self.blossoms.is_blossom(node) {
            self.set_rate(node, -rate)?;
            memory::reserve(&mut self.events, 1, self.job)?;
            self.schedule(Event::Expand(self.blossoms.base(node)));
        }
        Ok(())
    }

    /// Schedules the events of the vertices that have become outer, or have left the tree.
    fn scan(&mut self) -> Result<()> {
        while let Some(vertex) = self.unscanned.pop() {
            let degree = self.index.degree(vertex);
            self.meter.add(degree, self.job)?;
            memory::reserve(&mut self.events, degree + 1, self.job)?;
            if self.rates[vertex as usize] == OUTER {
                self.schedule(Event::ZeroDual(vertex));
                self.arcs(vertex).for_each(|arc| self.schedule(Event::Tight(vertex, arc.1 as u32)));
                continue;
            }
            for other in self.index.distinct_neighbors(vertex) {
                if self.rates[other as usize] == OUTER {
                    let first = self.index.range(other).start
                        + self.index.neighbors(other).partition_point(|&v| v < vertex);
                    let places = first..first + self.index.edges_between(other, vertex).len();
                    places.for_each(|place| self.schedule(Event::Tight(other, place as u32)));
                }
            }
        }
        Ok(())
    }

    fn parent(&self, node: u32) -> Option<u32> {
        let entry = self.entries[node as usize];
        (entry != ROOT).then(|| self.blossoms.top(entry.0))
    }

    /// Gives an outer vertex a new mate, and flips the path from it to the root.
    fn augment(&mut self, mut vertex: VertexId, mut mate: VertexId) -> Result<()> {
        loop {
            self.blossoms.rematch(vertex, mate, self.job)?;
            let Some(inner) = self.parent(self.blossoms.top(vertex)) else { return Ok(()) };
            (vertex, mate) = self.entries[inner as usize];
            self.blossoms.rematch(mate, vertex, self.job)?;
        }
    }

    /// Shrinks the odd cycle that an edge between two outer nodes closes.
    fn shrink(&mut self, link: Link) -> Result<()> {
        let job = self.job;
        // Climbing both paths in turn finds where they meet without going far beyond.
        let mut paths = [Vec::new(), Vec::new()];
        let (mut next, mut side) = ([link.0, link.1].map(|end| Some(self.blossoms.top(end))), 0);
        let apex = loop {
            if let Some(node) = next[side] {
                if std::mem::replace(&mut self.is_marked[node as usize], true) {
                    break node;
                }
                paths[side].try_push(node, job)?;
                next[side] = self.parent(node);
            }
            side = 1 - side;
        };
        for path in &mut paths {
            path.iter().for_each(|&node| self.is_marked[node as usize] = false);
            path.truncate(path.iter().position(|&node| node == apex).unwrap_or(path.len()));
        }
        let (down, up) = (paths[0].iter().rev(), paths[1].iter());
        let entry = |&node: &u32| self.entries[node as usize];
        let back = up.clone().map(entry).map(|(parent, own)| (own, parent));
        let links = down.clone().map(entry).chain([link]).chain(back).collect_vec(job)?;
        let children: Vec<u32> =
            [&apex].into_iter().chain(down).chain(up).copied().collect_vec(job)?;
        for &child in &children {
            if self.rates[self.blossoms.base(child) as usize] == INNER {
                self.label(child, OUTER, ROOT)?;
            }
            if self.blossoms.is_blossom(child) {
                self.set_rate(child, 0)?;
            }
        }
        let blossom = self.blossoms.shrink(Cycle { children, links }, job)?;
        self.set_rate(blossom, -OUTER)?;
        self.duals[blossom as usize] = -self.time;
        self.entries[blossom as usize] = self.entries[apex as usize];
        Ok(())
    }

    /// Expands an inner blossom. The children on the even way from its entry to its base stay in
    /// the tree.
    fn expand(&mut self, blossom: u32) -> Result<()> {
        let entry = self.entries[blossom as usize];
        self.set_rate(blossom, 0)?;
        let Cycle { mut children, mut links } = self.blossoms.expand(blossom, self.job)?;
        let first = self.blossoms.top(entry.1);
        let mut place = children.iter().position(|&child| child == first).expect("a child");
        if place % 2 == 1 {
            children[1..].reverse();
            links.reverse();
            links.iter_mut().for_each(|link| *link = (link.1, link.0));
            place = children.len() - place;
        }
        for (index, (child, (own, next))) in children.into_iter().zip(links).enumerate() {
            let rate = if index > place { 0 } else { [INNER, OUTER][index % 2] };
            self.label(child, rate, if index == place { entry } else { (next, own) })?;
        }
        Ok(())
    }
}
