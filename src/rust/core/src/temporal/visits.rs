//! The visits to each vertex from which a walk may still go on.
//!
//! Where waits are limited, a cheap visit may expire before a dear one. Each vertex therefore keeps
//! its Pareto front, in which both cost and expiry rise (Bentert, Himmel, Nichterlein and
//! Niedermeier 2020).

use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

/// An arrival at a vertex.
#[derive(Clone, Copy)]
pub struct Visit {
    pub vertex: VertexId,
    pub cost: f64,
    /// A walk must go on by a contact that begins before this.
    pub expiry: f64,
    /// The visit before this one, and the contact from there. A source has [`NONE`].
    pub from: u32,
    pub contact: u32,
    /// The contact at whose begin it arrives, or [`NONE`] if it does so as the source sets out.
    pub stamp: u32,
}

/// All visits by their numbers, and the front of each vertex as a linked list.
///
/// A visit at the current stamp is *new*. It joins its front only once the stamp has passed,
/// because not every contact lets it go on at once.
pub struct Visits {
    /// Each with the next in its front.
    all: Vec<(Visit, u32)>,
    firsts: Vec<u32>,
    new: Vec<u32>,
    /// By vertex, a new visit that is cheaper than all others.
    cheapest_new: Vec<u32>,
    /// The first of the numbers that can be used again, linked as a front is.
    unused: u32,
    keeps_all: bool,
}

impl Visits {
    /// Only with `keeps_all` can a walk be traced back.
    pub fn new(vertex_count: usize, keeps_all: bool, job: &Job) -> Result<Self> {
        let none = || memory::filled(NONE, vertex_count, job);
        let (all, new) = (Vec::new(), Vec::new());
        Ok(Self { all, firsts: none()?, new, cheapest_new: none()?, unused: NONE, keeps_all })
    }

    #[inline]
    pub fn get(&self, number: u32) -> Option<Visit> {
        self.all.get(number as usize).map(|entry| entry.0)
    }

    /// The number of the cheapest visit that has not expired, or [`NONE`].
    #[inline]
    pub fn cheapest(&mut self, vertex: VertexId, now: f64, takes_new: bool) -> u32 {
        if takes_new && self.cheapest_new[vertex as usize] != NONE {
            return self.cheapest_new[vertex as usize];
        }
        let first = self.drop_expiring(self.firsts[vertex as usize], now);
        self.firsts[vertex as usize] = first;
        first
    }

    /// Adds a new visit, and returns its number.
    #[inline]
    pub fn add(&mut self, visit: Visit, is_cheapest: bool, job: &Job) -> Result<u32> {
        let number = match self.all.get_mut(self.unused as usize) {
            Some(entry) => {
                let next_unused = std::mem::replace(entry, (visit, NONE)).1;
                std::mem::replace(&mut self.unused, next_unused)
            }
            None => {
                crate::graph::check_counts(0.0, self.all.len() as f64)?;
                self.all.try_push((visit, NONE), job)?;
                self.all.len() as u32 - 1
            }
        };
        if is_cheapest {
            self.cheapest_new[visit.vertex as usize] = number;
        }
        self.new.try_push(number, job).map(|()| number)
    }

    /// Moves the new visits to their fronts.
    pub fn end_stamp(&mut self) {
        for place in 0..self.new.len() {
            self.insert(self.new[place]);
        }
        self.new.clear();
    }

    fn insert(&mut self, number: u32) {
        let Visit { vertex, cost, expiry, .. } = self.all[number as usize].0;
        self.cheapest_new[vertex as usize] = NONE;
        let (mut before, mut after) = (NONE, self.firsts[vertex as usize]);
        while self.get(after).is_some_and(|other| other.cost < cost) {
            (before, after) = (after, self.all[after as usize].1);
        }
        let dominates = |other: Visit| other.cost <= cost && other.expiry >= expiry;
        if self.get(before).is_some_and(dominates) || self.get(after).is_some_and(dominates) {
            return self.release(number);
        }
        self.all[number as usize].1 = self.drop_expiring(after, expiry);
        match self.all.get_mut(before as usize) {
            Some(entry) => entry.1 = number,
            None => self.firsts[vertex as usize] = number,
        }
    }

    /// Drops from the start of a list the visits that expire by `time`, and returns the rest.
    #[inline]
    fn drop_expiring(&mut self, mut first: u32, time: f64) -> u32 {
        while let Some(&(_, next)) = self.all.get(first as usize).filter(|it| it.0.expiry <= time) {
            self.release(first);
            first = next;
        }
        first
    }

    fn release(&mut self, number: u32) {
        if !self.keeps_all {
            self.all[number as usize].1 = std::mem::replace(&mut self.unused, number);
        }
    }
}
