//! Cliques and independent sets. Directions, loops and parallel edges are ignored,
//! and every set is listed in increasing order.
//!
//! In costs, d is the degeneracy (the highest coreness).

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

use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use std::ops::RangeInclusive;

/// Sums of weights that differ by less than this fraction are equal.
const ROUNDING: f64 = 1e-12;

/// A selection of cliques. A search panics if a vertex has no weight, or an owner is no vertex.
#[derive(Debug, Clone)]
pub struct CliqueQuery<'a> {
    /// A positive weight for each vertex. Without them, a clique's weight is its size.
    pub weights: Option<&'a [f64]>,
    /// The weights that a clique may have.
    pub range: RangeInclusive<f64>,
    /// Keeps only the cliques that these vertices own. A clique's owner is its first vertex in a
    /// degeneracy order.
    pub owners: Option<&'a [VertexId]>,
    /// The most cliques to list.
    pub limit: usize,
}

impl CliqueQuery<'_> {
    /// Selects all cliques of `size` or more vertices.
    pub fn at_least(size: usize) -> Self {
        Self { weights: None, range: size as f64..=f64::INFINITY, owners: None, limit: usize::MAX }
    }

    fn weight(&self, vertex: VertexId) -> f64 {
        self.weights.map_or(1.0, |weights| weights[vertex as usize])
    }

    /// The start of the range, less the tolerance for rounding.
    fn min_weight(&self) -> f64 {
        self.range.start() * (1.0 - ROUNDING)
    }

    /// The end of the range, plus the tolerance for rounding.
    fn max_weight(&self) -> f64 {
        self.range.end() * (1.0 + ROUNDING)
    }

    /// A lower bound on the number of a clique's vertices other than its owner.
    fn fewest_others(&self) -> usize {
        if self.weights.is_some() {
            0
        } else {
            (self.min_weight().ceil() as usize).saturating_sub(1)
        }
    }
}

/// Appends the items that pass the test. It has no branch to mispredict.
#[inline(always)]
fn keep_if(
    kept: &mut Vec<u32>,
    items: &[u32],
    job: &Job,
    passes: impl Fn(u32) -> bool,
) -> Result<()> {
    let mut len = kept.len();
    kept.try_extend_from_slice(items, job)?;
    for &item in items {
        kept[len] = item;
        len += usize::from(passes(item));
    }
    kept.truncate(len);
    Ok(())
}
