//! The number of steps from one vertex to all others.
//!
//! Direction-optimising search (Beamer, Asanović and Patterson 2012): while the frontier is
//! small it pushes to its neighbours; once it is large, each unreached vertex instead looks,
//! in parallel, for any one neighbour in the frontier, and most edges are never read.

use crate::collections::bits;
use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::memory;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prefetch::CACHED_VERTICES;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rayon::prelude::*;

/// Pulling wins once the frontier has more than this fraction of all arcs.
const PULL_DIVISOR: usize = 24;
/// The same in a graph that fits in the cache, where pushing is cheap.
const CACHED_PULL_DIVISOR: usize = 3;

/// [`NONE`] marks the vertices that are not reached within `limit` steps.
pub fn hop_counts(
    graph: &Graph,
    source: VertexId,
    mode: Mode,
    limit: u32,
    job: &Job,
) -> Result<Vec<u32>> {
    let forward = graph.adjacency_view(mode)?;
    // Building a second index would cost more than pulling saves.
    let backward = graph
        .is_indexed(mode.reversed())
        .then(|| graph.adjacency_view(mode.reversed()))
        .transpose()?;
    let mut hops = memory::filled(NONE, graph.vertex_count())?;
    hops[source as usize] = 0;
    let (mut frontier, mut next) = (vec![source], Vec::new());
    let fraction = if hops.len() < CACHED_VERTICES { CACHED_PULL_DIVISOR } else { PULL_DIVISOR };
    let mut depth = 0;
    while !frontier.is_empty() && depth < limit {
        depth += 1;
        let arcs: usize = frontier.iter().map(|&vertex| forward.degree(vertex)).sum();
        if arcs > BLOCK {
            job.check()?;
        }
        match backward.filter(|_| arcs * fraction > forward.arc_count() + hops.len()) {
            Some(backward) => next = pull(backward, &frontier, depth, &mut hops),
            None => {
                next.resize(arcs.min(hops.len()) + 1, 0);
                let count = push(forward, &frontier, depth, &mut hops, &mut next);
                next.truncate(count);
            }
        }
        std::mem::swap(&mut frontier, &mut next);
    }
    Ok(hops)
}

/// Returns how many vertices it has put in `next`. Each neighbour is written down, and kept only
/// if it is new: no branch.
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

fn pull(
    adjacency: AdjacencyView,
    frontier: &[VertexId],
    depth: u32,
    hops: &mut [u32],
) -> Vec<VertexId> {
    let mut members = vec![0; hops.len().div_ceil(64)];
    frontier.iter().for_each(|&vertex| bits::insert(&mut members, vertex));
    let blocks = hops.par_chunks_mut(BLOCK).enumerate().map(|(block, hops)| {
        let mut reached = Vec::new();
        for index in adjacency.indexes() {
            for (vertex, hop) in ((block * BLOCK) as u32..).zip(&mut *hops) {
                if *hop == NONE && index.neighbors(vertex).iter().any(|&v| bits::has(&members, v)) {
                    *hop = depth;
                    reached.push(vertex);
                }
            }
        }
        reached
    });
    blocks.collect::<Vec<_>>().concat()
}
