//! The adjacency matrix, as something to multiply by.

use crate::graph::look_ahead;
use crate::runtime::parallel;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};
use std::borrow::Cow;

/// Row `v` holds the weights of the arcs that the mode follows from `v`, so an undirected loop
/// counts twice.
pub struct AdjacencyMatrix<'a> {
    indexes: Vec<(&'a Csr, Option<Vec<f64>>)>,
}

impl<'a> AdjacencyMatrix<'a> {
    /// Lays out the weights by row, in O(m) time and memory.
    pub fn new(graph: &'a Graph, mode: Mode, weights: Option<&[f64]>, job: &Job) -> Result<Self> {
        let lay_out = |&index: &&'a Csr| {
            Ok((index, weights.map(|weights| index.per_arc(weights, job)).transpose()?))
        };
        let view = graph.adjacency_view(mode, job)?;
        Ok(Self { indexes: view.indexes().iter().map(lay_out).collect::<Result<_>>()? })
    }

    /// The dot product of a row with `vector`.
    #[inline(always)]
    pub fn row_times(&self, vertex: VertexId, vector: &[f64]) -> f64 {
        self.indexes.iter().fold(0.0, |sum, (index, weights)| {
            let (arcs, columns) = (index.range(vertex), index.all_neighbors());
            // The end of a row is hard to foresee, so the processor does not read past it itself.
            let later =
                columns.get(arcs.start + 48..arcs.end + 48).unwrap_or(&columns[arcs.clone()]);
            let values = columns[arcs].iter().zip(later).map(|(&to, &later)| {
                prefetch(vector, later as usize);
                vector[to as usize]
            });
            match weights {
                None => values.fold(sum, |sum, value| sum + value),
                Some(all) => {
                    values.zip(&all[index.range(vertex)]).fold(sum, |sum, (x, w)| sum + x * w)
                }
            }
        })
    }

    /// Prefetches for a loop over the rows `upcoming`; `want` prefetches what a column indexes.
    #[inline(always)]
    pub fn look_ahead(&self, upcoming: &[VertexId], want: impl Fn(usize)) {
        for (index, _) in &self.indexes {
            look_ahead(&[index], upcoming);
            if let Some(&next) = upcoming.get(AHEAD / 2) {
                index.neighbors(next).iter().take(AHEAD).for_each(|&column| want(column as usize));
            }
        }
    }

    /// Shows `visit` the column and the weight of each arc.
    #[inline]
    pub fn for_each_in_row(&self, vertex: VertexId, mut visit: impl FnMut(usize, f64)) {
        for (index, weights) in &self.indexes {
            for (arc, &to) in index.range(vertex).zip(index.neighbors(vertex)) {
                visit(to as usize, weights.as_ref().map_or(1.0, |all| all[arc]));
            }
        }
    }

    /// Multiplies by `vector`, in one parallel pass of O(n + m) with no check for cancellation.
    pub fn multiply(&self, vector: &[f64], product: &mut [f64]) {
        parallel::fill(product, |vertex| self.row_times(vertex as u32, vector));
    }
}

/// Weights and their unit. Squares and inverses of extreme weights would leave the range of
/// doubles, so those are given as multiples of the largest.
pub fn in_own_unit<'a>(
    weights: Option<&'a [f64]>,
    job: &Job,
) -> Result<(Option<Cow<'a, [f64]>>, f64)> {
    let largest = weights.unwrap_or_default().iter().fold(0.0, |peak, w| w.abs().max(peak));
    if largest == 0.0 || largest == f64::INFINITY || (1e-30..1e30).contains(&largest) {
        return Ok((weights.map(Cow::from), 1.0));
    }
    let scaled = weights.unwrap_or_default().iter().map(|weight| weight / largest);
    Ok((Some(scaled.collect_vec(job)?.into()), largest))
}
