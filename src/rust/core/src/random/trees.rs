//! Uniformly random labelled trees.

use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, NONE, Result, make};
use rand::RngExt;

/// Draws a uniformly random tree from a random Prüfer sequence, in O(n) time.
pub fn tree_by_prufer(count: usize, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    if count < 2 {
        return Ok(EdgeList::new(count, false));
    }
    let mut sequence = memory::with_capacity(count - 2, job)?;
    sequence.extend((2..count).map(|_| rng.random_range(0..count as u32)));
    make::from_prufer(&sequence, job)
}

/// Draws a uniformly random tree by Wilson's loop-erased walks on the complete graph, in O(n) time.
/// Edges point away from a random root.
pub fn tree_by_walks(count: usize, directed: bool, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    let mut edges = EdgeList::sized(count as f64, count.saturating_sub(1) as f64, directed, job)?;
    let (mut exits, mut is_in_tree) =
        (memory::filled(NONE, count, job)?, memory::zeroed::<bool>(count, job)?);
    if count > 0 {
        is_in_tree[rng.random_range(0..count)] = true;
    }
    let mut steps = 0;
    for start in 0..count {
        // Keeping only the last exit from each vertex erases the loops.
        let mut vertex = start;
        while !is_in_tree[vertex] {
            steps += 1;
            job.check_at(steps)?;
            exits[vertex] = rng.random_range(0..count as u32);
            vertex = exits[vertex] as usize;
        }
        vertex = start;
        while !std::mem::replace(&mut is_in_tree[vertex], true) {
            edges.push(exits[vertex], vertex as u32);
            vertex = exits[vertex] as usize;
        }
    }
    Ok(edges)
}
