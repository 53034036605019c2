//! A copy of the adjacency for many passes over a graph that fits in the cache.
//!
//! There a pass costs little but the mispredicted end of each row. Within a block of vertices the
//! rows are therefore stored by length, which the processor learns to foresee.

use super::{AdjacencyView, VertexId};
use crate::collections::order_by_key;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Job, Result};
use rayon::prelude::*;

const ROWS_PER_BLOCK: usize = 1024;
/// Longer rows are not sorted, as their ends are rare.
const LONG_ROW: usize = 255;

/// The neighbours and weights of every vertex, in an order that suits passes over all of them.
pub struct PackedRows {
    blocks: Vec<Block>,
}

#[derive(Default)]
struct Block {
    /// The vertex and the length of each row.
    rows: Vec<(VertexId, usize)>,
    neighbors: Vec<VertexId>,
    /// Empty if the graph has none.
    weights: Vec<f64>,
}

/// One vertex's arcs.
pub struct Row<'a> {
    pub vertex: usize,
    pub neighbors: &'a [VertexId],
    /// Empty if the graph has none.
    pub weights: &'a [f64],
}

impl PackedRows {
    /// Copies the arcs, in O(n + m) time. Each row is filled up to a multiple of `lanes` with loops
    /// of weight zero.
    pub fn new(
        adjacency: AdjacencyView,
        weights: Option<&[f64]>,
        lanes: usize,
        job: &Job,
    ) -> Result<Self> {
        let n = adjacency.vertex_count();
        let len_of = |vertex: usize| adjacency.degree(vertex as u32).next_multiple_of(lanes);
        let pack = |first: usize| {
            let vertices = first..n.min(first + ROWS_PER_BLOCK);
            let keys = vertices.clone().map(|v| len_of(v).min(LONG_ROW) as u32).collect_vec(job)?;
            let arc_count = vertices.map(len_of).sum();
            let row = |place: u32| (first as u32 + place, len_of(first + place as usize));
            let mut block = Block {
                rows: order_by_key(&keys, job)?.into_iter().map(row).collect_vec(job)?,
                neighbors: memory::with_capacity(arc_count, job)?,
                weights: memory::with_capacity(weights.map_or(0, |_| arc_count), job)?,
            };
            for &(vertex, len) in &block.rows {
                let end = block.neighbors.len() + len;
                adjacency
                    .indexes()
                    .iter()
                    .for_each(|index| block.neighbors.extend(index.neighbors(vertex)));
                block.neighbors.resize(end, vertex);
                if let Some(weights) = weights {
                    block.weights.extend(adjacency.arcs(vertex).map(|arc| weights[arc.1 as usize]));
                    block.weights.resize(end, 0.0);
                }
            }
            Ok(block)
        };
        let blocks = (0..n).into_par_iter().step_by(ROWS_PER_BLOCK).map(pack);
        blocks.try_collect_vec(job).map(|blocks| Self { blocks })
    }

    /// Sets each vertex's item to the `value` of its row, in one parallel pass with no check for
    /// cancellation. Mark `value` as `#[inline(always)]`, and it gets the widest instructions.
    pub fn fill<T: Send>(&self, items: &mut [T], value: impl Fn(Row) -> T + Sync) {
        items.par_chunks_mut(ROWS_PER_BLOCK).zip(&self.blocks).for_each(|(items, block)| {
            simd::widest(
                #[inline(always)]
                || {
                    let mut start = 0;
                    for &(vertex, len) in &block.rows {
                        let (vertex, arcs) = (vertex as usize, start..start + len);
                        let weights = block.weights.get(arcs.clone()).unwrap_or_default();
                        let row = Row { vertex, neighbors: &block.neighbors[arcs], weights };
                        items[vertex % ROWS_PER_BLOCK] = value(row);
                        start += len;
                    }
                },
            );
        });
    }
}
