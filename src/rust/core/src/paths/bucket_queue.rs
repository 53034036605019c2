//! The priority queue of Dijkstra's method: a ring of buckets with a small heap in front.
//!
//! Waiting keys lie within one edge length of the last one taken, so a ring that spans the
//! longest edge holds them all (Dial 1969). Only the nearest bucket is kept in order, which
//! makes most operations constant-time, and the worst case that of a binary heap.

use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const WORDS: usize = 64;
const BUCKETS: usize = 64 * WORDS;

/// The bits of a key of zero or more, which sort as the key does, and its vertex.
type Entry = Reverse<(u64, VertexId)>;

/// A monotone priority queue of vertices.
pub struct BucketQueue {
    buckets_per_unit: f64,
    /// The number of the bucket that `front` holds, counted from key zero.
    front_number: u64,
    front: BinaryHeap<Entry>,
    /// Each bucket is a linked list in `links`.
    heads: Vec<u32>,
    links: Vec<(f64, VertexId, u32)>,
    occupied: [u64; WORDS],
    waiting: usize,
}

impl BucketQueue {
    /// An empty queue for a search along edges of at most this length.
    pub fn new(longest_edge: f64, job: &Job) -> Result<Self> {
        let scale = (BUCKETS - 4) as f64 / longest_edge;
        Ok(Self {
            buckets_per_unit: if scale.is_finite() { scale } else { 0.0 },
            front_number: 0,
            front: BinaryHeap::new(),
            heads: memory::filled(NONE, BUCKETS, job)?,
            links: Vec::new(),
            occupied: [0; WORDS],
            waiting: 0,
        })
    }

    /// Makes capacity for `additional` more entries, so that neither pushing nor popping allocates.
    #[inline]
    pub fn reserve(&mut self, additional: usize, job: &Job) -> Result<()> {
        memory::reserve(&mut self.links, additional, job)?;
        memory::reserve(&mut self.front, self.waiting + additional, job)
    }

    /// Empties the queue, showing `visit` the entries in any order, and starts from key zero again.
    pub fn clear(&mut self, mut visit: impl FnMut(f64, VertexId)) {
        self.front.drain().for_each(|Reverse((bits, vertex))| visit(f64::from_bits(bits), vertex));
        while self.waiting > 0 {
            let mut link = self.take_next_bucket();
            while let Some(&(key, vertex, next)) = self.links.get(link as usize) {
                visit(key, vertex);
                self.waiting -= 1;
                link = next;
            }
        }
        self.links.clear();
        self.front_number = 0;
    }

    /// Adds an entry for which [`Self::reserve`] has made capacity. `key` must be finite, and from
    /// the last key taken up to one longest edge beyond it.
    #[inline]
    pub fn push(&mut self, key: f64, vertex: VertexId) {
        let number = (key * self.buckets_per_unit) as u64;
        if number <= self.front_number {
            self.front.push(Reverse((key.to_bits(), vertex)));
            return;
        }
        let bucket = number as usize % BUCKETS;
        let next = std::mem::replace(&mut self.heads[bucket], self.links.len() as u32);
        self.links.push((key, vertex, next));
        self.occupied[bucket / 64] |= 1 << (bucket % 64);
        self.waiting += 1;
    }

    /// Takes the least entry, passing over those that are no longer current.
    #[inline]
    pub fn pop(&mut self, is_current: impl Fn(f64, VertexId) -> bool) -> Option<(f64, VertexId)> {
        loop {
            match self.front.pop().map(|Reverse((bits, vertex))| (f64::from_bits(bits), vertex)) {
                Some((key, vertex)) if is_current(key, vertex) => return Some((key, vertex)),
                Some(_) => {}
                None if self.waiting == 0 => return None,
                None => {
                    let first = self.take_next_bucket();
                    // On sparse graphs most buckets hold one entry, which needs no heap.
                    if let (key, vertex, NONE) = self.links[first as usize] {
                        self.waiting -= 1;
                        if is_current(key, vertex) {
                            return Some((key, vertex));
                        }
                    } else {
                        self.move_to_front(first, &is_current);
                    }
                }
            }
        }
    }

    /// Moves on to the next occupied bucket, detaches its list, and returns the first link.
    #[inline]
    fn take_next_bucket(&mut self) -> u32 {
        let bucket = loop {
            let bucket = self.front_number as usize % BUCKETS;
            match self.occupied[bucket / 64] >> (bucket % 64) {
                0 => self.front_number += 64 - bucket as u64 % 64,
                ahead => {
                    self.front_number += u64::from(ahead.trailing_zeros());
                    break bucket + ahead.trailing_zeros() as usize;
                }
            }
        };
        self.occupied[bucket / 64] &= !(1 << (bucket % 64));
        std::mem::replace(&mut self.heads[bucket], NONE)
    }

    /// Puts the current entries of the list that starts at `link` in the heap.
    fn move_to_front(&mut self, mut link: u32, is_current: impl Fn(f64, VertexId) -> bool) {
        while let Some(&(key, vertex, next)) = self.links.get(link as usize) {
            if is_current(key, vertex) {
                self.front.push(Reverse((key.to_bits(), vertex)));
            }
            self.waiting -= 1;
            link = next;
        }
    }
}
