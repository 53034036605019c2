//! The adjacency matrix, as something to multiply by.

use super::{PackedRows, Row, look_ahead};
use crate::collections::slices::as_arrays;
use crate::runtime::parallel;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};
use std::borrow::Cow;

/// Packing the rows pays for these numbers of vertices: a vector fits in the cache.
const PACKED_SIZES: std::ops::Range<usize> = 200..1 << 17;

/// Row `v` holds the weights of the arcs that the mode follows from `v`, so an undirected loop
/// counts twice.
pub struct AdjacencyMatrix<'a> {
    indexes: Vec<(&'a Csr, Option<Vec<f64>>)>,
    packed: Option<PackedRows>,
}

impl<'a> AdjacencyMatrix<'a> {
    /// Lays out the weights by row, in O(m) time and memory.
    pub fn new(graph: &'a Graph, mode: Mode, weights: Option<&[f64]>, job: &Job) -> Result<Self> {
        let lay_out = |&index: &&'a Csr| {
            Ok((index, weights.map(|weights| index.per_arc(weights, job)).transpose()?))
        };
        let view = graph.adjacency_view(mode, job)?;
        let indexes = view.indexes().iter().map(lay_out).collect::<Result<_>>()?;
        Ok(Self { indexes, packed: None })
    }

    /// Like [`Self::new`], with a further copy if that makes [`Self::multiply`] quicker.
    pub fn for_many_products(
        graph: &'a Graph,
        mode: Mode,
        weights: Option<&[f64]>,
        job: &Job,
    ) -> Result<Self> {
        let view = graph.adjacency_view(mode, job)?;
        let pays = PACKED_SIZES.contains(&graph.vertex_count());
        let packed = pays.then(|| PackedRows::new(view, weights, 1, job)).transpose()?;
        Ok(Self { packed, ..Self::new(graph, mode, weights, job)? })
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
    #[inline(always)]
    pub fn for_each_in_row(&self, vertex: VertexId, mut visit: impl FnMut(usize, f64)) {
        for (index, weights) in &self.indexes {
            for (arc, &to) in index.range(vertex).zip(index.neighbors(vertex)) {
                visit(to as usize, weights.as_ref().map_or(1.0, |all| all[arc]));
            }
        }
    }

    /// Multiplies by `vector`, in one parallel pass of O(n + m) with no check for cancellation.
    pub fn multiply(&self, vector: &[f64], product: &mut [f64]) {
        self.multiply_then(vector, product, |_, sum| sum);
    }

    /// Like [`Self::multiply`], but stores what `finish` makes of each row's number and product.
    pub fn multiply_then(
        &self,
        vector: &[f64],
        results: &mut [f64],
        finish: impl Fn(usize, f64) -> f64 + Sync,
    ) {
        match &self.packed {
            Some(rows) => rows.fill(
                results,
                #[inline(always)]
                |row| finish(row.vertex, packed_row_times(row, vector)),
            ),
            None => parallel::fill(results, |v| finish(v, self.row_times(v as u32, vector))),
        }
    }
}

/// The dot product of a row with `vector`, in four running sums.
#[inline(always)]
fn packed_row_times(Row { neighbors, weights, .. }: Row, vector: &[f64]) -> f64 {
    let ((groups, rest), mut sums) = (as_arrays::<4, _>(neighbors), [0.0; 4]);
    if weights.is_empty() {
        for group in groups {
            sums.iter_mut().zip(group).for_each(|(sum, &to)| *sum += vector[to as usize]);
        }
        rest.iter().for_each(|&to| sums[0] += vector[to as usize]);
    } else {
        let (weight_groups, weight_rest) = as_arrays::<4, _>(weights);
        for (group, weights) in groups.iter().zip(weight_groups) {
            (0..4).for_each(|lane| sums[lane] += vector[group[lane] as usize] * weights[lane]);
        }
        rest.iter().zip(weight_rest).for_each(|(&to, w)| sums[0] += vector[to as usize] * w);
    }
    (sums[0] + sums[1]) + (sums[2] + sums[3])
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
