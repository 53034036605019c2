//! Edmonds's (1965) primal-dual method, with one alternating tree at a time and a queue of what
//! happens next, so that a search costs only what it meets (Galil, Micali and Gabow 1986).
//!
//! Every node has a dual variable, and no edge weighs more than the duals that cover it. A matching
//! of tight edges has maximum weight once every unmatched vertex has a dual of zero. As time runs,
//! the duals of the tree's outer vertices fall, and those of its inner ones rise.

use super::blossoms::{Blossoms, Cycle, Link};
use crate::collections::ranked::Ranked;
use crate::runtime::memory;
use crate::{Csr, Job, NONE, Result, VertexId};
use std::collections::BinaryHeap;

const OUTER: i8 = -1;
const INNER: i8 = 1;
const ROOT: Link = (NONE, NONE);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    /// The edge at this place in the index, from an outer vertex, is covered exactly.
    Tight(VertexId, u32),
    /// An outer vertex is free of charge.
    Free(VertexId),
    /// The inner blossom around this vertex is free of charge.
    Dissolved(VertexId),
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
}

impl<'a> Search<'a> {
    pub fn new(index: &'a Csr, weights: Option<&[f64]>, tolerance: f64) -> Result<Self> {
        let (n, nodes) = (index.vertex_count(), index.vertex_count() * 3 / 2 + 1);
        let mut search = Self {
            index,
            weights: weights.map(|weights| index.per_arc(weights)),
            blossoms: Blossoms::new(n)?,
            duals: memory::zeroed(nodes)?,
            rates: vec![0; nodes],
            time: 0.0,
            horizon: 0.0,
            touched: Vec::new(),
            entries: memory::filled(ROOT, nodes)?,
            is_marked: vec![false; nodes],
            events: BinaryHeap::new(),
            event_count: 0,
            unscanned: Vec::new(),
        };
        search.match_greedily(tolerance);
        Ok(search)
    }

    fn weight(&self, place: usize) -> f64 {
        self.weights.as_ref().map_or(1.0, |weights| weights[place])
    }

    fn arcs(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, usize)> + use<'a> {
        let arcs = self.index.neighbors(vertex).iter().copied().zip(self.index.range(vertex));
        arcs.filter(move |arc| arc.0 != vertex)
    }

    /// Vertices with few neighbours choose first.
    fn match_greedily(&mut self, tolerance: f64) {
        let mut order: Vec<VertexId> = (0..self.index.vertex_count() as u32).collect();
        for &vertex in &order {
            let weights = self.arcs(vertex).map(|(_, place)| self.weight(place));
            self.duals[vertex as usize] = weights.fold(0.0, f64::max) / 2.0;
        }
        order.sort_by_key(|&vertex| self.index.degree(vertex));
        for vertex in order {
            let is_single = |vertex: VertexId| self.blossoms.mates[vertex as usize] == NONE;
            if !is_single(vertex) {
                continue;
            }
            let gain =
                |(other, place): (u32, usize)| self.weight(place) - self.duals[other as usize];
            let dual = self.arcs(vertex).map(gain).fold(0.0, f64::max);
            let is_tight = |&arc: &(u32, usize)| gain(arc) >= dual * (1.0 - tolerance);
            let options = self.arcs(vertex).filter(|arc| is_single(arc.0)).filter(is_tight);
            let worthwhile = options.filter(|arc| self.weight(arc.1) > 0.0);
            if let Some((mate, _)) = worthwhile.min_by_key(|arc| self.index.degree(arc.0)) {
                self.blossoms.rematch(vertex, mate);
                self.blossoms.rematch(mate, vertex);
            }
            self.duals[vertex as usize] = dual;
        }
    }

    pub fn run(mut self, job: &Job) -> Result<Vec<VertexId>> {
        job.begin(self.index.vertex_count());
        for root in 0..self.index.vertex_count() as u32 {
            if self.blossoms.mates[root as usize] == NONE && self.duals[root as usize] > 0.0 {
                self.grow_from(root, job)?;
            }
            if root % 256 == 255 {
                job.advance(256)?;
            }
        }
        Ok(self.blossoms.mates)
    }

    fn grow_from(&mut self, root: VertexId, job: &Job) -> Result<()> {
        (self.time, self.horizon) = (0.0, f64::INFINITY);
        self.label(root, OUTER, ROOT);
        for step in 0.. {
            job.check_at(step)?;
            self.scan();
            let Ranked(key, (_, event)) = self.events.pop().expect("the root gets free at last");
            let Some(due) = self.due(event) else { continue };
            if due > -key {
                self.expect(event);
                continue;
            }
            self.time = self.time.max(due);
            if self.handle(event) {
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
            Event::Free(vertex) => Some(self.duals[vertex as usize]),
            Event::Dissolved(vertex) => {
                let top = self.blossoms.top(vertex);
                let is_inner = self.rates[vertex as usize] == INNER;
                (is_inner && self.blossoms.is_blossom(top)).then(|| self.duals[top as usize])
            }
        }
    }

    fn expect(&mut self, event: Event) {
        let Some(due) = self.due(event).filter(|&due| due < self.horizon) else { return };
        let is_last = match event {
            Event::Tight(_, place) => self.is_way_out(self.index.all_neighbors()[place as usize]),
            Event::Free(_) => true,
            Event::Dissolved(_) => false,
        };
        if is_last {
            self.horizon = due;
        }
        self.event_count += 1;
        self.events.push(Ranked(0.0 - due, (self.event_count, event)));
    }

    /// Whether the vertex is in an unmatched node outside the tree.
    fn is_way_out(&self, vertex: VertexId) -> bool {
        let base = self.blossoms.base(self.blossoms.top(vertex));
        self.rates[vertex as usize] == 0 && self.blossoms.mates[base as usize] == NONE
    }

    /// Whether this ends the search.
    fn handle(&mut self, event: Event) -> bool {
        match event {
            Event::Free(vertex) => self.augment(vertex, NONE),
            Event::Dissolved(vertex) => {
                self.expand(self.blossoms.top(vertex));
                return false;
            }
            Event::Tight(vertex, place) => {
                let other = self.index.all_neighbors()[place as usize];
                if !self.is_way_out(other) {
                    self.extend((vertex, other));
                    return false;
                }
                self.blossoms.rematch(other, vertex);
                self.augment(vertex, other);
            }
        }
        true
    }

    fn extend(&mut self, link: Link) {
        if self.rates[link.1 as usize] == OUTER {
            return self.shrink(link);
        }
        let inner = self.blossoms.top(link.1);
        let base = self.blossoms.base(inner);
        let mate = self.blossoms.mates[base as usize];
        self.label(inner, INNER, link);
        self.label(self.blossoms.top(mate), OUTER, (base, mate));
    }

    fn set_rate(&mut self, node: u32, rate: i8) {
        let old = std::mem::replace(&mut self.rates[node as usize], rate);
        self.duals[node as usize] += f64::from(old - rate) * self.time;
        self.touched.push(node);
    }

    /// Makes an outermost node outer, inner, or with a rate of zero no part of the tree.
    fn label(&mut self, node: u32, rate: i8, entry: Link) {
        self.entries[node as usize] = entry;
        let start = self.unscanned.len();
        self.blossoms.gather(node, &mut self.unscanned);
        (start..self.unscanned.len()).for_each(|place| self.set_rate(self.unscanned[place], rate));
        if rate == INNER {
            self.unscanned.truncate(start);
        }
        if self.blossoms.is_blossom(node) {
            self.set_rate(node, -rate);
            self.expect(Event::Dissolved(self.blossoms.base(node)));
        }
    }

    /// Foresees the events of the vertices that have become outer, or have left the tree.
    fn scan(&mut self) {
        while let Some(vertex) = self.unscanned.pop() {
            if self.rates[vertex as usize] == OUTER {
                self.expect(Event::Free(vertex));
                self.arcs(vertex).for_each(|arc| self.expect(Event::Tight(vertex, arc.1 as u32)));
                continue;
            }
            for other in self.index.distinct_neighbors(vertex) {
                if self.rates[other as usize] == OUTER {
                    let first = self.index.range(other).start
                        + self.index.neighbors(other).partition_point(|&v| v < vertex);
                    let places = first..first + self.index.edges_between(other, vertex).len();
                    places.for_each(|place| self.expect(Event::Tight(other, place as u32)));
                }
            }
        }
    }

    fn parent(&self, node: u32) -> Option<u32> {
        let entry = self.entries[node as usize];
        (entry != ROOT).then(|| self.blossoms.top(entry.0))
    }

    /// Gives an outer vertex a new mate, and flips the path from it to the root.
    fn augment(&mut self, mut vertex: VertexId, mut mate: VertexId) {
        loop {
            self.blossoms.rematch(vertex, mate);
            let Some(inner) = self.parent(self.blossoms.top(vertex)) else { return };
            (vertex, mate) = self.entries[inner as usize];
            self.blossoms.rematch(mate, vertex);
        }
    }

    fn shrink(&mut self, link: Link) {
        // Climbing both paths in turn finds where they meet without going far beyond.
        let mut paths = [Vec::new(), Vec::new()];
        let (mut next, mut side) = ([link.0, link.1].map(|end| Some(self.blossoms.top(end))), 0);
        let apex = loop {
            if let Some(node) = next[side] {
                if std::mem::replace(&mut self.is_marked[node as usize], true) {
                    break node;
                }
                paths[side].push(node);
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
        let links = down.clone().map(entry).chain([link]).chain(back).collect();
        let children: Vec<u32> = [&apex].into_iter().chain(down).chain(up).copied().collect();
        for &child in &children {
            if self.rates[self.blossoms.base(child) as usize] == INNER {
                self.label(child, OUTER, ROOT);
            }
            if self.blossoms.is_blossom(child) {
                self.set_rate(child, 0);
            }
        }
        let blossom = self.blossoms.shrink(Cycle { children, links });
        self.set_rate(blossom, -OUTER);
        self.duals[blossom as usize] = -self.time;
        self.entries[blossom as usize] = self.entries[apex as usize];
    }

    /// The children on the even way from the entry to the base stay in the tree.
    fn expand(&mut self, blossom: u32) {
        let entry = self.entries[blossom as usize];
        self.set_rate(blossom, 0);
        let Cycle { mut children, mut links } = self.blossoms.expand(blossom);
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
            self.label(child, rate, if index == place { entry } else { (next, own) });
        }
    }
}
