//! Compressed adjacency, built by a two-level counting sort.
//!
//! Scattering edges straight to their vertices misses the cache on every write. So each chunk
//! of edges is first sorted into blocks of neighbouring vertices, and then each block, small
//! enough to stay in the cache, is finished on its own. Both steps run in parallel.

use super::{EdgeId, VertexId};
use crate::{Result, memory};
use rayon::prelude::*;
use std::ops::Range;

const CHUNK_EDGES: usize = 1 << 18;
const MAX_BLOCKS: usize = 512;
const MIN_BLOCK_BITS: u32 = 8;

/// Each vertex's neighbours in increasing order, beside the edges that lead to them.
///
/// Among parallel edges the latest comes first. An undirected loop is listed twice.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Csr {
    offsets: Vec<u32>,
    neighbors: Vec<VertexId>,
    edges: Vec<EdgeId>,
}

impl Csr {
    /// Indexes every `(owners, neighbours)` pair of slices; an edge's id is its position.
    pub fn build(vertex_count: usize, sides: &[(&[VertexId], &[VertexId])]) -> Result<Self> {
        let arc_count: usize = sides.iter().map(|side| side.0.len()).sum();
        memory::check_bytes(20.0 * arc_count as f64 + 4.0 * vertex_count as f64)?;
        let block_bits =
            (vertex_count / MAX_BLOCKS).next_power_of_two().ilog2().max(MIN_BLOCK_BITS);
        let block_count = vertex_count.div_ceil(1 << block_bits);

        let chunks: Vec<Chunk> = sides
            .par_iter()
            .flat_map(|&(owners, neighbors)| {
                let pieces = owners.par_chunks(CHUNK_EDGES).zip(neighbors.par_chunks(CHUNK_EDGES));
                pieces.enumerate().map(move |(index, (owners, neighbors))| {
                    Chunk::new(owners, neighbors, index * CHUNK_EDGES, block_bits, block_count)
                })
            })
            .collect();

        let mut index = Self {
            offsets: vec![0; vertex_count + 1],
            neighbors: vec![0; arc_count],
            edges: vec![0; arc_count],
        };
        let (mut neighbors, mut edges) = (&mut index.neighbors[..], &mut index.edges[..]);
        let mut blocks = Vec::with_capacity(block_count);
        for (number, ends) in index.offsets[1..].chunks_mut(1 << block_bits).enumerate() {
            let len = chunks.iter().map(|chunk| chunk.block(number).len()).sum();
            let start = (arc_count - edges.len()) as u32;
            let neighbors = neighbors.split_off_mut(..len).expect("blocks share out the arcs");
            let edges = edges.split_off_mut(..len).expect("blocks share out the arcs");
            blocks.push(Block { number, start, ends, neighbors, edges });
        }
        blocks.into_par_iter().for_each_init(Vec::new, |keys, block| block.fill(&chunks, keys));
        Ok(index)
    }

    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The number of entries: one per edge and end from which it is listed.
    #[inline]
    pub fn arc_count(&self) -> usize {
        self.neighbors.len()
    }

    /// Where a vertex's entries lie, in this index and in arrays made by [`Self::per_arc`].
    #[inline]
    pub fn range(&self, vertex: VertexId) -> Range<usize> {
        self.offsets[vertex as usize] as usize..self.offsets[vertex as usize + 1] as usize
    }

    #[inline(always)]
    pub(crate) fn prefetch_range(&self, vertex: VertexId) {
        crate::prefetch::prefetch(&self.offsets, vertex as usize);
    }

    #[inline]
    pub fn degree(&self, vertex: VertexId) -> usize {
        self.range(vertex).len()
    }

    #[inline]
    pub fn neighbors(&self, vertex: VertexId) -> &[VertexId] {
        &self.neighbors[self.range(vertex)]
    }

    /// The neighbours, with parallel edges taken as one.
    #[inline]
    pub fn distinct_neighbors(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + '_ {
        self.neighbors(vertex).chunk_by(|a, b| a == b).map(|bundle| bundle[0])
    }

    /// The neighbours of all vertices, one vertex after another.
    #[inline]
    pub fn all_neighbors(&self) -> &[VertexId] {
        &self.neighbors
    }

    #[inline]
    pub fn edges(&self, vertex: VertexId) -> &[EdgeId] {
        &self.edges[self.range(vertex)]
    }

    /// Each neighbour with the edge that leads to it.
    #[inline]
    pub fn arcs(
        &self,
        vertex: VertexId,
    ) -> impl DoubleEndedIterator<Item = (VertexId, EdgeId)> + '_ {
        self.neighbors(vertex).iter().copied().zip(self.edges(vertex).iter().copied())
    }

    /// The edges from `vertex` to `neighbor`, by binary search.
    pub fn edges_between(&self, vertex: VertexId, neighbor: VertexId) -> &[EdgeId] {
        let neighbors = self.neighbors(vertex);
        let start = neighbors.partition_point(|&other| other < neighbor);
        let end = neighbors.partition_point(|&other| other <= neighbor);
        &self.edges(vertex)[start..end]
    }

    /// Lays out a value per edge in the order of this index, so that it is read in sequence.
    pub fn per_arc<T: Copy + Send + Sync>(&self, per_edge: &[T]) -> Vec<T> {
        self.edges.par_iter().map(|&edge| per_edge[edge as usize]).collect()
    }
}

/// A run of edges as `[owner, neighbour, edge]`, sorted by the block of the owner.
struct Chunk {
    arcs: Vec<[u32; 3]>,
    block_ends: Vec<u32>,
}

impl Chunk {
    fn new(owners: &[u32], neighbors: &[u32], first_edge: usize, bits: u32, blocks: usize) -> Self {
        let mut block_ends = vec![0; blocks];
        owners.iter().for_each(|&owner| block_ends[(owner >> bits) as usize] += 1);
        counts_to_starts(&mut block_ends);
        let mut arcs = vec![[0; 3]; owners.len()];
        for ((&owner, &neighbor), edge) in owners.iter().zip(neighbors).zip(first_edge as u32..) {
            let next = &mut block_ends[(owner >> bits) as usize];
            arcs[*next as usize] = [owner & ((1 << bits) - 1), neighbor, edge];
            *next += 1;
        }
        Self { arcs, block_ends }
    }

    fn block(&self, number: usize) -> &[[u32; 3]] {
        let start = if number == 0 { 0 } else { self.block_ends[number - 1] };
        &self.arcs[start as usize..self.block_ends[number] as usize]
    }
}

/// The part of the index that belongs to one block of vertices.
struct Block<'a> {
    number: usize,
    start: u32,
    ends: &'a mut [u32],
    neighbors: &'a mut [VertexId],
    edges: &'a mut [EdgeId],
}

impl Block<'_> {
    fn fill(self, chunks: &[Chunk], keys: &mut Vec<u64>) {
        let arcs = || chunks.iter().flat_map(|chunk| chunk.block(self.number));
        arcs().for_each(|&[owner, ..]| self.ends[owner as usize] += 1);
        counts_to_starts(self.ends);
        keys.resize(self.edges.len(), 0);
        arcs().for_each(|&[owner, neighbor, edge]| {
            let next = &mut self.ends[owner as usize];
            keys[*next as usize] = u64::from(neighbor) << 32 | u64::from(!edge);
            *next += 1;
        });
        let mut begin = 0;
        for end in self.ends {
            keys[begin..*end as usize].sort_unstable();
            begin = *end as usize;
            *end += self.start;
        }
        for ((neighbor, edge), &key) in self.neighbors.iter_mut().zip(self.edges).zip(&*keys) {
            (*neighbor, *edge) = ((key >> 32) as u32, !(key as u32));
        }
    }
}

fn counts_to_starts(counts: &mut [u32]) {
    let mut total = 0;
    for count in counts {
        total += std::mem::replace(count, total);
    }
}

#[cfg(test)]
mod tests {
    use crate::Mode;
    use crate::testing::{MODES, arcs_of, random_graph, small_graphs};
    use std::cmp::Reverse;

    #[test]
    fn lists_every_arc_in_order() {
        let large = [true, false].map(|directed| random_graph(3000, 300_000, directed, 1));
        for graph in small_graphs().chain(large) {
            for mode in MODES {
                let mut expected = arcs_of(&graph, mode);
                expected.sort_by_key(|&(from, to, edge)| (from, to, Reverse(edge)));
                let index = graph.adjacency(mode).unwrap();
                let arcs = |from| index.arcs(from).map(move |(to, edge)| (from, to, edge));
                assert_eq!(graph.vertices().flat_map(arcs).collect::<Vec<_>>(), expected);
            }
        }
    }

    #[test]
    fn is_built_only_when_asked_for() {
        let graph = random_graph(5, 9, true, 1);
        graph.sides(Mode::Out).unwrap();
        assert!(graph.is_indexed(Mode::Out) && !graph.is_indexed(Mode::In));
    }
}
