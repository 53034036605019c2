//! The number of steps from one vertex to all others.
//!
//! Direction-optimising search (Beamer, Asanović and Patterson 2012): while the frontier is
//! small it pushes to its neighbours; once it is large, each unreached vertex instead looks,
//! in parallel, for any one neighbour in the frontier, and most edges are never read.

use crate::graph::Sides;
use crate::parallel::BLOCK;
use crate::prefetch::look_ahead;
use crate::{Graph, Job, Mode, NONE, Result, VertexId, bits, memory};
use rayon::prelude::*;

/// Pulling wins once the frontier has more than this share of all arcs.
const PULL_SHARE: usize = 24;

/// [`NONE`] marks the vertices that are not reached within `limit` steps.
pub fn hop_counts(
    graph: &Graph,
    source: VertexId,
    mode: Mode,
    limit: u32,
    job: &Job,
) -> Result<Vec<u32>> {
    let forward = graph.sides(mode)?;
    // Building a second index would cost more than pulling saves.
    let backward =
        graph.is_indexed(mode.reversed()).then(|| graph.sides(mode.reversed())).transpose()?;
    let mut hops = memory::filled(NONE, graph.vertex_count())?;
    hops[source as usize] = 0;
    let (mut frontier, mut next) = (vec![source], Vec::new());
    let mut depth = 0;
    while !frontier.is_empty() && depth < limit {
        depth += 1;
        let arcs: usize = frontier.iter().map(|&vertex| forward.degree(vertex)).sum();
        if arcs > BLOCK {
            job.check()?;
        }
        match backward.filter(|_| arcs * PULL_SHARE > forward.arc_count() + hops.len()) {
            Some(backward) => next = pull(backward, &frontier, depth, &mut hops),
            None => push(forward, &frontier, depth, &mut hops, &mut next),
        }
        std::mem::swap(&mut frontier, &mut next);
    }
    Ok(hops)
}

fn push(
    sides: Sides,
    frontier: &[VertexId],
    depth: u32,
    hops: &mut [u32],
    next: &mut Vec<VertexId>,
) {
    next.clear();
    for (position, &vertex) in frontier.iter().enumerate() {
        look_ahead(sides.indexes(), &frontier[position..]);
        for index in sides.indexes() {
            for &neighbor in index.neighbors(vertex) {
                if hops[neighbor as usize] == NONE {
                    hops[neighbor as usize] = depth;
                    next.push(neighbor);
                }
            }
        }
    }
}

fn pull(sides: Sides, frontier: &[VertexId], depth: u32, hops: &mut [u32]) -> Vec<VertexId> {
    let mut members = vec![0; hops.len().div_ceil(64)];
    frontier.iter().for_each(|&vertex| bits::insert(&mut members, vertex));
    let blocks = hops.par_chunks_mut(BLOCK).enumerate().map(|(block, hops)| {
        let mut reached = Vec::new();
        for index in sides.indexes() {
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
