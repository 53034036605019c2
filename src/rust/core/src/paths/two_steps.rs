//! Counts the vertices within two steps of each of many sources, in sets of bits.
//!
//! Where degrees are skewed, nearly all such walks pass through a few hubs. The neighbours of each
//! hub are kept as a set, which joins another at 64 vertices a word.

use crate::collections::bits;
use crate::graph::AdjacencyView;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Job, NONE, Result, VertexId};

/// Joining so many words takes about as long as inserting one vertex.
const WORDS_PER_ARC: usize = 4;

/// The neighbours of the hubs that some sources lead to, at up to 32 bytes for each of their arcs.
pub struct HubSets<'a> {
    adjacency: AdjacencyView<'a>,
    words: usize,
    /// By vertex, the number of its set, or [`NONE`].
    numbers: Vec<u32>,
    sets: Vec<u64>,
}

impl<'a> HubSets<'a> {
    /// Takes O(n) time, and a step for each arc of the sources and of their hubs.
    pub fn new(adjacency: AdjacencyView<'a>, sources: &[VertexId], job: &Job) -> Result<Self> {
        let words = adjacency.vertex_count().div_ceil(64);
        let (mut numbers, mut hubs) =
            (memory::filled(NONE, adjacency.vertex_count(), job)?, Vec::new());
        let mut meter = WorkMeter::default();
        for &source in sources {
            meter.add(adjacency.degree(source), job)?;
            for vertex in adjacency.neighbors(source) {
                if (numbers[vertex as usize] == NONE)
                    & (adjacency.degree(vertex) * WORDS_PER_ARC > words)
                {
                    numbers[vertex as usize] = hubs.len() as u32;
                    hubs.try_push(vertex, job)?;
                }
            }
        }
        let mut sets = memory::zeroed(hubs.len() * words, job)?;
        for (set, &hub) in sets.chunks_mut(words).zip(&hubs) {
            meter.add(adjacency.degree(hub), job)?;
            adjacency.neighbors(hub).for_each(|vertex| bits::insert(set, vertex));
        }
        Ok(Self { adjacency, words, numbers, sets })
    }

    /// An empty set of vertices, as working space.
    pub fn new_set(&self, job: &Job) -> Result<Vec<u64>> {
        memory::zeroed(self.words, job)
    }

    /// The numbers of vertices one step and two steps from `source`, in time linear in the arcs
    /// within that distance at most. `set` is empty before and after.
    pub fn count(&self, source: VertexId, set: &mut [u64]) -> [u32; 2] {
        simd::widest(
            #[inline(always)]
            || self.count_in(source, set),
        )
    }

    #[inline(always)]
    fn count_in(&self, source: VertexId, set: &mut [u64]) -> [u32; 2] {
        let indexes = self.adjacency.indexes();
        bits::insert(set, source);
        let (mut near, mut walks) = (0, 0);
        for vertex in self.adjacency.neighbors(source) {
            near += u32::from(!bits::has(set, vertex));
            bits::insert(set, vertex);
            walks += self.adjacency.degree(vertex);
        }
        // Too few walks to meet a hub, or to pay for a pass over the set.
        if walks * WORDS_PER_ARC <= self.words {
            return [near, self.count_and_clear_sparsely(source, set)];
        }
        for vertex in self.adjacency.neighbors(source) {
            match self.numbers[vertex as usize] {
                NONE => indexes.iter().for_each(|index| insert_all(set, index.neighbors(vertex))),
                number => {
                    let own = &self.sets[number as usize * self.words..];
                    set.iter_mut().zip(own).for_each(|(word, own)| *word |= own);
                }
            }
        }
        [near, bits::count(set.iter_mut().map(std::mem::take)) as u32 - near - 1]
    }

    /// The number of second neighbours that are not yet in the set.
    fn count_and_clear_sparsely(&self, source: VertexId, set: &mut [u64]) -> u32 {
        let firsts = || self.adjacency.neighbors(source);
        let seconds = || firsts().flat_map(|vertex| self.adjacency.neighbors(vertex));
        let count = seconds().fold(0, |count, vertex| {
            let is_new = !bits::has(set, vertex);
            bits::insert(set, vertex);
            count + u32::from(is_new)
        });
        seconds().chain(firsts()).chain([source]).for_each(|vertex| set[vertex as usize / 64] = 0);
        count
    }
}

#[inline(always)]
fn insert_all(set: &mut [u64], members: &[VertexId]) {
    members.iter().for_each(|&member| bits::insert(set, member));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::Ball;
    use crate::testing::*;

    #[test]
    fn counts_what_a_breadth_first_search_does() {
        let job = &Job::default();
        let mut edges: Vec<_> = random_graph(4000, 5000, true, 1).edges().collect();
        edges.extend((0..600).map(|leaf| (leaf % 7, leaf * 5)));
        for graph in small_graphs().chain([true, false].map(|d| graph_of(4000, d, &edges))) {
            for mode in MODES.into_iter().filter(|_| graph.vertex_count() > 0) {
                let adjacency = graph.adjacency_view(mode, job).unwrap();
                let hubs =
                    HubSets::new(adjacency, &graph.vertices().collect::<Vec<_>>(), job).unwrap();
                let (mut set, mut ball) =
                    (hubs.new_set(job).unwrap(), Ball::new(4000, job).unwrap());
                for source in graph.vertices() {
                    ball.grow(adjacency, source, 2, job).unwrap();
                    let [others, far] = [1, 2].map(|steps| ball.from_distance(steps).len() as u32);
                    assert_eq!(hubs.count(source, &mut set), [others - far, far]);
                }
            }
        }
    }
}
