//! Shortest paths where lengths may be negative.
//!
//! Bellman and Ford's method with a queue of changed vertices. A negative cycle shows as a
//! cycle of parents, which is looked for after every `n` changes, long before the `n` rounds
//! that the textbook test waits for.

use super::Lengths;
use crate::runtime::prelude::*;
use crate::{Error, Job, NONE, Result, VertexId};
use std::collections::VecDeque;

/// Changes smaller than this fraction of the numbers involved are rounding, and are ignored so
/// that a cycle of length zero is not taken for a negative one.
const ROUNDING: f64 = 1e-14;

/// The distance of each vertex from the nearest of `sources`, and the edge that leads into it.
/// It takes O(nm) time at worst.
///
/// # Errors
/// If a negative cycle is in reach.
pub fn bellman_ford(
    lengths: &Lengths,
    sources: &[VertexId],
    job: &Job,
) -> Result<(Vec<f64>, Vec<u32>)> {
    let n = lengths.vertex_count();
    let mut distances = memory::filled(f64::INFINITY, n, job)?;
    let (mut parents, mut parent_edges) =
        (memory::filled(NONE, n, job)?, memory::filled(NONE, n, job)?);
    let mut queued = memory::zeroed::<bool>(n, job)?;
    // A vertex waits at most once, besides its entries as a source.
    let mut queue = VecDeque::from(memory::with_capacity(n + sources.len(), job)?);
    queue.extend(sources.iter().copied());
    sources.iter().for_each(|&source| distances[source as usize] = 0.0);
    let (mut meter, mut changes) = (WorkMeter::default(), 0);
    while let Some(vertex) = queue.pop_front() {
        meter.add(1 + lengths.degree(vertex), job)?;
        queued[vertex as usize] = false;
        let distance = distances[vertex as usize];
        lengths.for_each_edge(vertex, |to, length, edge| {
            let slack = ROUNDING * (distance.abs() + length.abs());
            if distance + length + slack < distances[to as usize] {
                distances[to as usize] = distance + length;
                (parents[to as usize], parent_edges[to as usize]) = (vertex, edge);
                changes += 1;
                if !std::mem::replace(&mut queued[to as usize], true) {
                    queue.push_back(to);
                }
            }
        });
        if changes > n {
            changes = 0;
            if has_cycle(&parents, job)? {
                return Err(Error::NegativeCycle);
            }
        }
    }
    Ok((distances, parent_edges))
}

/// Whether following parents from some vertex leads back to it.
fn has_cycle(parents: &[VertexId], job: &Job) -> Result<bool> {
    let (mut first_walk, mut steps) = (memory::filled(NONE, parents.len(), job)?, 0);
    for start in 0..parents.len() as u32 {
        let mut vertex = start;
        while vertex != NONE && first_walk[vertex as usize] == NONE {
            job.check_at(steps)?;
            steps += 1;
            first_walk[vertex as usize] = start;
            vertex = parents[vertex as usize];
        }
        if vertex != NONE && first_walk[vertex as usize] == start {
            return Ok(true);
        }
    }
    Ok(false)
}
