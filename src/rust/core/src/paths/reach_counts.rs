//! How many vertices each vertex reaches.
//!
//! The strong components form an acyclic graph. Where one has a single successor, or only a tree
//! below it, its count is a sum. The others get theirs from bit sets that are passed up that graph,
//! for 512 vertices at a time.

use crate::collections::Lists;
use crate::connectivity::components;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

type Bits = [u64; 8];
const BLOCK: usize = 8 * size_of::<Bits>();

/// Counts the vertices that each vertex reaches, itself included. It takes O(n + m) time if
/// directions are ignored, and on chains and trees; and at worst that for every 512 vertices.
pub fn reach_counts(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<u32>> {
    let mut found = components(graph, mode, job)?;
    if graph.is_one_way(mode) {
        if mode == Mode::In {
            // So that every arc of the mode leads to a later component.
            let count = found.sizes.len() as u32;
            found.membership.iter_mut().for_each(|label| *label = count - 1 - *label);
            found.sizes.reverse();
        }
        let label = |vertex: u32| u64::from(found.membership[vertex as usize]);
        let packed = graph.edges().map(|(a, b)| (label(a).min(label(b)), label(a).max(label(b))));
        let mut arcs =
            packed.filter(|arc| arc.0 != arc.1).map(|arc| arc.0 << 32 | arc.1).collect_vec(job)?;
        arcs.try_sort(job)?;
        arcs.dedup();
        found.sizes = counts_in_acyclic(&arcs, &found.sizes, job)?;
    }
    found.membership.iter().map(|&label| found.sizes[label as usize]).collect_vec(job)
}

/// `arcs` are sorted, and each holds a component above a later one.
fn counts_in_acyclic(arcs: &[u64], sizes: &[u32], job: &Job) -> Result<Vec<u32>> {
    let ends = |arc: &u64| ((arc >> 32) as usize, *arc as u32 as usize);
    let mut in_degrees = memory::zeroed::<u32>(sizes.len(), job)?;
    arcs.iter().for_each(|arc| in_degrees[ends(arc).1] += 1);
    let by_tail = || arcs.chunk_by(|a, b| a >> 32 == b >> 32);
    let (mut has_tree, mut needs_bits) =
        (memory::filled(true, sizes.len(), job)?, memory::zeroed::<bool>(sizes.len(), job)?);
    for own in by_tail().rev() {
        let is_tree = own.iter().map(ends).all(|(_, head)| has_tree[head] && in_degrees[head] == 1);
        (has_tree[ends(&own[0]).0], needs_bits[ends(&own[0]).0]) =
            (is_tree, !is_tree && own.len() > 1);
    }
    let mut is_below = memory::copied(&needs_bits, job)?;
    arcs.iter().map(ends).for_each(|(tail, head)| is_below[head] |= is_below[tail]);
    let kept = arcs.iter().map(ends).filter(|arc| is_below[arc.0]);
    let mut counts = counts_by_bits(kept, sizes, &is_below, job)?;
    (0..sizes.len()).filter(|&at| !is_below[at]).for_each(|at| counts[at] = sizes[at]);
    for (tail, head) in arcs.iter().rev().map(ends).filter(|arc| !is_below[arc.0]) {
        counts[tail] += counts[head];
    }
    Ok(counts)
}

/// The counts of the chosen components, whose successors are chosen too.
fn counts_by_bits(
    arcs: impl Iterator<Item = (usize, usize)> + Clone,
    sizes: &[u32],
    is_chosen: &[bool],
    job: &Job,
) -> Result<Vec<u32>> {
    let tails = arcs.clone().map(|arc| arc.0 as u32).collect_vec(job)?;
    let inbound = Lists::group(&arcs.map(|arc| arc.1 as u32).collect_vec(job)?, sizes.len(), job)?;
    let chosen = (0..sizes.len() as u32).filter(|&at| is_chosen[at as usize]);
    let owners = chosen
        .flat_map(|at| std::iter::repeat_n(at, sizes[at as usize] as usize))
        .collect_vec(job)?;
    let counts: Vec<AtomicU32> = memory::zeroed(sizes.len(), job)?;
    let new_workspace = || {
        Ok((
            memory::zeroed::<Bits>(sizes.len(), job)?,
            memory::zeroed::<u64>(sizes.len().div_ceil(64), job)?,
        ))
    };
    parallel::for_each_dynamic(
        owners.len().div_ceil(BLOCK),
        job,
        new_workspace,
        |(sets, pending), block| {
            let own = &owners[block * BLOCK..owners.len().min((block + 1) * BLOCK)];
            for (bit, &owner) in own.iter().enumerate() {
                sets[owner as usize][bit / 64] |= 1 << (bit % 64);
                pending[owner as usize / 64] |= 1 << (owner % 64);
            }
            let mut meter = WorkMeter::default();
            for word in (0..=own[own.len() - 1] as usize / 64).rev() {
                while pending[word] != 0 {
                    let at = 64 * word + pending[word].ilog2() as usize;
                    pending[word] ^= 1 << (at % 64);
                    let set = std::mem::take(&mut sets[at]);
                    counts[at].fetch_add(set.iter().map(|bits| bits.count_ones()).sum(), Relaxed);
                    meter.add(1 + inbound.get(at).len(), job)?;
                    for tail in inbound.get(at).iter().map(|&arc| tails[arc as usize] as usize) {
                        sets[tail].iter_mut().zip(set).for_each(|(bits, more)| *bits |= more);
                        pending[tail / 64] |= 1 << (tail % 64);
                    }
                }
            }
            Ok(())
        },
    )?;
    counts.into_iter().map(AtomicU32::into_inner).collect_vec(job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::Ball;
    use crate::testing::*;

    #[test]
    fn equal_the_sizes_of_searches() {
        let job = &Job::default();
        let larger = [700, 1500, 3000].map(|edges| random_graph(1500, edges, true, 1));
        for graph in small_graphs().chain(larger) {
            for mode in [Mode::Out, Mode::In, Mode::All] {
                let mut ball = Ball::new(graph.vertex_count(), job).unwrap();
                let reached = |vertex| {
                    ball.grow(graph.adjacency_view(mode, job).unwrap(), vertex, usize::MAX, job)
                        .unwrap();
                    ball.from_distance(0).len() as u32
                };
                assert_eq!(
                    reach_counts(&graph, mode, job),
                    Ok(graph.vertices().map(reached).collect())
                );
            }
        }
    }
}
