//! Sets of vertices that are all joined to each other, or not at all. Directions, loops and
//! parallel edges are ignored, and every set is listed in increasing order.

mod bounded;
mod counts;
mod independent;
mod maximal;
mod neighborhoods;
mod search;
#[cfg(test)]
mod tests;

pub use bounded::{cliques_within, heaviest_clique_weight, heaviest_cliques};
pub use counts::{clique_counts, maximal_clique_counts};
pub use independent::independence_number;
pub use maximal::maximal_cliques;
pub(crate) use search::Search;

use crate::VertexId;
use std::ops::RangeInclusive;

/// Sums of weights that differ by less than this fraction are equal.
const ROUNDING: f64 = 1e-12;

/// Which cliques are wanted.
#[derive(Debug, Clone)]
pub struct CliqueQuery<'a> {
    /// By vertex, above zero. Without them, a clique's weight is its size.
    pub weights: Option<&'a [f64]>,
    pub range: RangeInclusive<f64>,
    /// Every clique belongs to one of its vertices; only the cliques of these are wanted.
    pub owners: Option<&'a [VertexId]>,
    pub limit: usize,
}

impl CliqueQuery<'_> {
    pub fn at_least(size: usize) -> Self {
        Self { weights: None, range: size as f64..=f64::INFINITY, owners: None, limit: usize::MAX }
    }

    fn weight(&self, vertex: VertexId) -> f64 {
        self.weights.map_or(1.0, |weights| weights[vertex as usize])
    }

    fn floor(&self) -> f64 {
        self.range.start() * (1.0 - ROUNDING)
    }

    fn ceiling(&self) -> f64 {
        self.range.end() * (1.0 + ROUNDING)
    }

    /// The fewest vertices beside the owner, as far as that is known.
    fn fewest_others(&self) -> usize {
        if self.weights.is_some() { 0 } else { (self.floor().ceil() as usize).saturating_sub(1) }
    }
}

/// Appends the items that pass, without a branch, for a test that is a toss-up.
#[inline]
fn keep_if(kept: &mut Vec<u32>, items: &[u32], passes: impl Fn(u32) -> bool) {
    let mut len = kept.len();
    kept.extend_from_slice(items);
    for &item in items {
        kept[len] = item;
        len += usize::from(passes(item));
    }
    kept.truncate(len);
}
