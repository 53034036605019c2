//! The adjacency matrix, as something to multiply by.

use crate::{Csr, Graph, Mode, Result, VertexId, parallel};
use std::borrow::Cow;

/// Row `v` holds the weights of the arcs that the mode follows from `v`, so an undirected loop
/// counts twice.
pub struct Adjacency<'a> {
    sides: Vec<(&'a Csr, Option<Vec<f64>>)>,
}

impl<'a> Adjacency<'a> {
    pub fn new(graph: &'a Graph, mode: Mode, weights: Option<&[f64]>) -> Result<Self> {
        let lay_out = |&index: &&'a Csr| (index, weights.map(|weights| index.per_arc(weights)));
        Ok(Self { sides: graph.sides(mode)?.indexes().iter().map(lay_out).collect() })
    }

    #[inline]
    pub fn row_times(&self, vertex: VertexId, vector: &[f64]) -> f64 {
        self.sides.iter().fold(0.0, |sum, (index, weights)| {
            let values = index.neighbors(vertex).iter().map(|&to| vector[to as usize]);
            match weights {
                None => values.fold(sum, |sum, value| sum + value),
                Some(all) => {
                    values.zip(&all[index.range(vertex)]).fold(sum, |sum, (x, w)| sum + x * w)
                }
            }
        })
    }

    /// Shows `visit` the column and the weight of each arc.
    #[inline]
    pub fn for_each_in_row(&self, vertex: VertexId, mut visit: impl FnMut(usize, f64)) {
        for (index, weights) in &self.sides {
            for (arc, &to) in index.range(vertex).zip(index.neighbors(vertex)) {
                visit(to as usize, weights.as_ref().map_or(1.0, |all| all[arc]));
            }
        }
    }

    pub fn multiply(&self, vector: &[f64], product: &mut [f64]) {
        parallel::fill(product, |vertex| self.row_times(vertex as u32, vector));
    }
}

/// Weights and their unit. Squares and inverses of extreme weights would leave the range of
/// doubles, so those are given as multiples of the largest.
pub fn in_own_unit(weights: Option<&[f64]>) -> (Option<Cow<'_, [f64]>>, f64) {
    let largest = weights.unwrap_or_default().iter().fold(0.0, |peak, w| w.abs().max(peak));
    if largest == 0.0 || largest == f64::INFINITY || (1e-30..1e30).contains(&largest) {
        return (weights.map(Cow::from), 1.0);
    }
    (weights.map(|all| all.iter().map(|weight| weight / largest).collect()), largest)
}
