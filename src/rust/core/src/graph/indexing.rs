//! Builds compressed adjacency by a two-level counting sort.
//!
//! Scattering edges straight to their vertices misses the cache on every write. So they are first
//! dealt to blocks of neighbouring vertices, inside the index itself, and then each block, small
//! enough to stay in the cache, is radix-sorted on its own. Both steps run in parallel.

use super::{Csr, EdgeId, VertexId};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;
use std::ops::Range;

const MIN_PIECE_EDGES: usize = 1 << 15;
const USUAL_BLOCKS: usize = 512;
const MIN_BLOCK_BITS: u32 = 8;
const MAX_DIGIT_BITS: u32 = 12;

/// The owner and the neighbour of each edge.
type Direction<'a> = (&'a [VertexId], &'a [VertexId]);

impl Csr {
    /// Indexes every direction of the same edges; an edge's id is its position. Only owners need
    /// be below `vertex_count`. It takes O(n + m) time.
    pub fn build(vertex_count: usize, directions: &[Direction], job: &Job) -> Result<Self> {
        let arc_count = directions.len() * directions[0].0.len();
        memory::check_bytes(10.0 * arc_count as f64 + 4.0 * vertex_count as f64)?;
        let bits = bits_for(vertex_count / USUAL_BLOCKS).clamp(MIN_BLOCK_BITS, u16::BITS);
        let mut offsets = memory::zeroed(vertex_count + 1, job)?;
        let mut owners = memory::zeroed(arc_count, job)?;
        let mut neighbors = memory::zeroed(arc_count, job)?;
        let mut edges = memory::zeroed(arc_count, job)?;
        let mut all = Arcs { owners: &mut owners, neighbors: &mut neighbors, edges: &mut edges };

        let sizes = deal(directions, bits, vertex_count.div_ceil(1 << bits), all.borrowed(), job)?;
        let blocks = offsets[1..].chunks_mut(1 << bits).zip(sizes);
        let blocks = blocks
            .map(|(ends, size)| ((arc_count - all.edges.len()) as u32, ends, all.split_off(size)))
            .collect_vec(job)?;
        blocks
            .into_par_iter()
            .try_for_each_init(Sorter::default, |sorter, (start, ends, arcs)| {
                sorter.sort(arcs, start, ends, job)
            })?;
        Ok(Self { offsets, neighbors, edges })
    }
}

/// A stretch of the index under construction. Owners are counted from the start of their block.
struct Arcs<'a> {
    owners: &'a mut [u16],
    neighbors: &'a mut [VertexId],
    edges: &'a mut [EdgeId],
}

impl Arcs<'_> {
    fn borrowed(&mut self) -> Arcs<'_> {
        Arcs { owners: self.owners, neighbors: self.neighbors, edges: self.edges }
    }

    #[inline(always)]
    fn split_off(&mut self, len: usize) -> Self {
        let counted = "the arcs were counted";
        Self {
            owners: self.owners.split_off_mut(..len).expect(counted),
            neighbors: self.neighbors.split_off_mut(..len).expect(counted),
            edges: self.edges.split_off_mut(..len).expect(counted),
        }
    }
}

/// Orders the arcs by block, and within one the latest edge first. Returns the blocks' sizes.
fn deal(
    directions: &[Direction],
    bits: u32,
    block_count: usize,
    mut all: Arcs,
    job: &Job,
) -> Result<Vec<usize>> {
    let edge_count = directions[0].0.len();
    let len = edge_count.div_ceil(rayon::current_num_threads()).max(MIN_PIECE_EDGES);
    let pieces: Vec<Range<usize>> =
        (0..edge_count).step_by(len).rev().map(|at| at..edge_count.min(at + len)).collect();
    let count_piece = |piece: &Range<usize>| {
        let mut counts = memory::zeroed::<usize>(block_count, job)?;
        for (owners, _) in directions {
            owners[piece.clone()].iter().for_each(|&owner| counts[(owner >> bits) as usize] += 1);
        }
        Ok(counts)
    };
    let counts: Vec<Vec<usize>> = pieces.par_iter().map(count_piece).collect::<Result<_>>()?;
    let mut buffers: Vec<Vec<(usize, Arcs)>> =
        pieces.iter().map(|_| memory::with_capacity(block_count, job)).try_collect_vec(job)?;
    for block in 0..block_count {
        for (buffers, counts) in buffers.iter_mut().zip(&counts) {
            buffers.push((0, all.split_off(counts[block])));
        }
    }
    pieces.into_par_iter().zip(buffers).try_for_each(|(piece, mut buffers)| {
        for edge in piece.rev() {
            job.check_at(edge)?;
            for (owners, neighbors) in directions {
                let (used, buffer) = &mut buffers[(owners[edge] >> bits) as usize];
                let place = std::mem::replace(used, *used + 1);
                buffer.owners[place] = (owners[edge] & ((1 << bits) - 1)) as u16;
                (buffer.neighbors[place], buffer.edges[place]) = (neighbors[edge], edge as u32);
            }
        }
        Result::Ok(())
    })?;
    (0..block_count).map(|block| counts.iter().map(|counts| counts[block]).sum()).collect_vec(job)
}

/// An arc on its way through the passes of the sort.
#[derive(Clone, Copy, Default)]
struct Key {
    neighbor: VertexId,
    /// Where in its block it was.
    place: u32,
}

#[derive(Default)]
struct Sorter {
    keys: Vec<Key>,
    spare: Vec<Key>,
    starts: Vec<u32>,
}

impl Sorter {
    /// Sorts by owner and neighbour, keeping the order of ties, and finds where each owner ends.
    fn sort(&mut self, arcs: Arcs, start: u32, ends: &mut [u32], job: &Job) -> Result<()> {
        job.check()?;
        let Self { keys, spare, starts } = self;
        let len = arcs.edges.len();
        keys.clear();
        let key = |(&neighbor, place)| Key { neighbor, place };
        keys.try_extend(arcs.neighbors.iter().zip(0..).map(key), job)?;
        spare.try_resize(len, Key::default(), job)?;

        let id_bits = bits_for(arcs.neighbors.iter().fold(0, |all, id| all | id) as usize + 1);
        let passes = id_bits.div_ceil(bits_for(len).clamp(4, MAX_DIGIT_BITS));
        for pass in 0..passes {
            let width = id_bits.div_ceil(passes);
            let digit = |key: &Key| (key.neighbor >> (pass * width) & ((1 << width) - 1)) as usize;
            starts.clear();
            starts.try_resize(1 << width, 0, job)?;
            counting_sort(keys, spare, starts, digit);
        }
        counting_sort(keys, spare, ends, |key| arcs.owners[key.place as usize].into());
        ends.iter_mut().for_each(|end| *end += start);

        keys.iter_mut().for_each(|key| key.place = arcs.edges[key.place as usize]);
        for ((neighbor, edge), key) in arcs.neighbors.iter_mut().zip(arcs.edges).zip(&*keys) {
            (*neighbor, *edge) = (key.neighbor, key.place);
        }
        Ok(())
    }
}

/// Sorts the keys by one digit, keeping the order of ties.
///
/// `ends` starts as a zero for each digit, and is left with where the digit's keys end.
#[inline(always)]
fn counting_sort(
    keys: &mut Vec<Key>,
    spare: &mut Vec<Key>,
    ends: &mut [u32],
    digit: impl Fn(&Key) -> usize,
) {
    keys.iter().for_each(|key| ends[digit(key)] += 1);
    let mut total = 0;
    ends.iter_mut().for_each(|end| total += std::mem::replace(end, total));
    let sorted = &mut spare[..];
    for key in keys.iter() {
        let next = &mut ends[digit(key)];
        sorted[std::mem::replace(next, *next + 1) as usize] = *key;
    }
    std::mem::swap(keys, spare);
}

/// The bits that numbers below `count` need.
fn bits_for(count: usize) -> u32 {
    count.next_power_of_two().ilog2()
}
