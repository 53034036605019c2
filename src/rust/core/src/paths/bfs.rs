//! The number of steps from one vertex to all others.
//!
//! Direction-optimising search (Beamer, Asanović and Patterson 2012): while the frontier is
//! small it pushes to its neighbours; once it is large, each unreached vertex instead looks,
//! in parallel, for any one neighbour in the frontier, and most edges are never read.

use crate::collections::bits;
use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prefetch::CACHED_VERTICES;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rayon::prelude::*;

/// Pulling wins once the frontier has more than this fraction of all arcs.
const PULL_DIVISOR: usize = 24;
/// The same in a graph that fits in the cache, where pushing is cheap.
const CACHED_PULL_DIVISOR: usize = 3;

/// The number of steps from `source` to each vertex, in O(n + m) time. [`NONE`] marks those that
/// are not reached within `limit` steps.
pub fn hop_counts(
    graph: &Graph,
    source: VertexId,
    mode: Mode,
    limit: u32,
    job: &Job,
) -> Result<Vec<u32>> {
    let forward = graph.adjacency_view(mode, job)?;
    // Building a second index would cost more than pulling saves.
    let backward = graph
        .is_indexed(mode.reversed())
        .then(|| graph.adjacency_view(mode.reversed(), job))
        .transpose()?;
    let mut hops = memory::filled(NONE, graph.vertex_count(), job)?;
    hops[source as usize] = 0;
    let (mut frontier, mut next) = (vec![source], Vec::new());
    let divisor = if hops.len() < CACHED_VERTICES { CACHED_PULL_DIVISOR } else { PULL_DIVISOR };
    let mut depth = 0;
    while !frontier.is_empty() && depth < limit {
        depth += 1;
        let arcs: usize = frontier.iter().map(|&vertex| forward.degree(vertex)).sum();
        if arcs > BLOCK || depth % 256 == 0 {
            job.check()?;
        }
        match backward.filter(|_| arcs * divisor > forward.arc_count() + hops.len()) {
            Some(backward) => next = pull(backward, &frontier, depth, &mut hops, job)?,
            None => {
                next.try_resize(arcs.min(hops.len()) + 1, 0, job)?;
                let count = push(forward, &frontier, depth, &mut hops, &mut next);
                next.truncate(count);
            }
        }
        std::mem::swap(&mut frontier, &mut next);
    }
    Ok(hops)
}

/// Puts the frontier's new neighbours in `next`, and counts them. To save a branch, each neighbour
/// is written, and then overwritten unless it is new.
fn push(
    adjacency: AdjacencyView,
    frontier: &[VertexId],
    depth: u32,
    hops: &mut [u32],
    next: &mut [u32],
) -> usize {
    let (mut count, is_cached) = (0, hops.len() < CACHED_VERTICES);
    for &index in adjacency.indexes() {
        for (position, &vertex) in frontier.iter().enumerate() {
            if !is_cached {
                look_ahead(&[index], &frontier[position..]);
            }
            for &neighbor in index.neighbors(vertex) {
                let hop = &mut hops[neighbor as usize];
                next[count] = neighbor;
                count += usize::from(*hop == NONE);
                *hop = depth.min(*hop);
            }
        }
    }
    count
}

/// The unreached vertices that have a neighbour in the frontier, which it marks as reached.
fn pull(
    adjacency: AdjacencyView,
    frontier: &[VertexId],
    depth: u32,
    hops: &mut [u32],
    job: &Job,
) -> Result<Vec<VertexId>> {
    let mut members = memory::zeroed(hops.len().div_ceil(64), job)?;
    frontier.iter().for_each(|&vertex| bits::insert(&mut members, vertex));
    let blocks = hops.par_chunks_mut(BLOCK).enumerate().map(|(block, hops)| -> Result<_> {
        let mut reached = Vec::new();
        for index in adjacency.indexes() {
            for (vertex, hop) in ((block * BLOCK) as u32..).zip(&mut *hops) {
                if *hop == NONE && index.neighbors(vertex).iter().any(|&v| bits::has(&members, v)) {
                    *hop = depth;
                    reached.try_push(vertex, job)?;
                }
            }
        }
        Ok(reached)
    });
    let blocks = blocks.try_collect_vec(job)?;
    let mut reached = memory::with_capacity(blocks.iter().map(Vec::len).sum(), job)?;
    blocks.iter().for_each(|block| reached.extend_from_slice(block));
    Ok(reached)
}
