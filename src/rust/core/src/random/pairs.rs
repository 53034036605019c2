//! The places where an edge can be, numbered so that a random graph is a random set of numbers.

use super::{Amount, subset};
use crate::graph::check_counts;
use crate::rng::Rng;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId};
use rayon::prelude::*;

/// A set of pairs of vertices.
#[derive(Debug, Clone, Copy)]
pub enum Pairs {
    /// Among the vertices below `size`.
    Within { size: usize, directed: bool, loops: bool },
    /// From each vertex below `tails` to each of the next `heads` vertices, and perhaps back.
    Between { tails: usize, heads: usize, both_ways: bool },
}

impl Pairs {
    pub(crate) fn across(tails: usize, heads: usize) -> Self {
        Self::Between { tails, heads, both_ways: false }
    }

    /// The number of vertices that the pairs are among.
    pub fn vertex_count(self) -> usize {
        match self {
            Self::Within { size, .. } => size,
            Self::Between { tails, heads, .. } => tails + heads,
        }
    }

    /// The number of pairs.
    pub fn count(self) -> u64 {
        match self {
            Self::Within { size, directed, loops } => {
                let size = size as u64;
                let distinct = size * size.saturating_sub(1) / if directed { 1 } else { 2 };
                distinct + if loops { size } else { 0 }
            }
            Self::Between { tails, heads, both_ways } => {
                (tails as u64 * heads as u64) << u8::from(both_ways)
            }
        }
    }

    /// The pair with this number.
    #[inline]
    pub(super) fn get(self, index: u64) -> (VertexId, VertexId) {
        let (tail, head) = match self {
            Self::Within { size, directed: true, loops } => {
                let width = size as u64 - u64::from(!loops);
                let (tail, head) = (index / width, index % width);
                (tail, head + u64::from(!loops && head >= tail))
            }
            Self::Within { directed: false, loops, .. } => {
                // The root may be rounded to the wrong side of a row's start.
                let mut row = ((2.0 * index as f64 + 0.25).sqrt() - 0.5) as u64;
                row -= u64::from(row * (row + 1) / 2 > index);
                row += u64::from((row + 1) * (row + 2) / 2 <= index);
                (index - row * (row + 1) / 2, row + u64::from(!loops))
            }
            Self::Between { tails, heads, .. } => {
                let tails = tails as u64;
                let (tail, column) = (index % tails, index / tails);
                match column.checked_sub(heads as u64) {
                    None => (tail, tails + column),
                    Some(column) => (tails + column, tail),
                }
            }
        };
        (tail as u32, head as u32)
    }
}

/// Adds an edge for each of a random subset of the pairs, in time linear in their number. `vertex`
/// gives the id of each end.
pub(crate) fn add_pairs(
    edges: &mut EdgeList,
    pairs: Pairs,
    amount: Amount,
    vertex: impl Fn(usize) -> VertexId + Sync,
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let start = edges.edge_count();
    check_counts(0.0, start as f64 + amount.expected_of(pairs.count()))?;
    job.check()?;
    let chosen = subset(pairs.count(), amount, rng, job)?;
    check_counts(0.0, (start + chosen.len()) as f64)?;
    for ends in [&mut edges.from, &mut edges.to] {
        ends.try_resize(start + chosen.len(), 0, job)?;
    }
    let places = (&mut edges.from[start..], &mut edges.to[start..], &chosen[..]).into_par_iter();
    places.with_min_len(BLOCK).for_each(|(from, to, &index)| {
        let (tail, head) = pairs.get(index);
        (*from, *to) = (vertex(tail as usize), vertex(head as usize));
    });
    Ok(())
}
