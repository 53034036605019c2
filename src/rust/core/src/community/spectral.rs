//! The modularity matrix, and Newman's (2006) split of a community by its leading eigenvector.

use super::potts::Quality;
use crate::numeric::linalg::{End, symmetric_eigenpairs};
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// Beside the matrix's scale, or an eigenvector's length, less than this is zero.
const NEGLIGIBLE: f64 = 1e-8;

/// Fills a matrix, by columns, with the weights less what is expected, in O(n² + m) time.
///
/// # Panics
/// If `matrix` does not have n² cells.
pub fn modularity_matrix(
    graph: &Graph,
    quality: Quality,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let (n, is_directed) = (graph.vertex_count(), quality.has_two_masses(graph));
    let modes = if is_directed { [Mode::Out, Mode::In] } else { [Mode::All; 2] };
    let [tails, heads] =
        modes.map(|mode| crate::query::strengths(graph, mode, quality.weights, true, job));
    let (tails, heads) = (tails?, heads?);
    let total: f64 = tails.iter().sum();
    let null_factor = if total == 0.0 { 0.0 } else { quality.resolution / total };
    matrix.par_chunks_mut(n.max(1)).zip(heads).try_for_each(|(column, head)| {
        column
            .iter_mut()
            .zip(&tails)
            .for_each(|(cell, tail)| *cell = 0.0 - null_factor * tail * head);
        job.check()
    })?;
    for (edge, (from, to)) in graph.edges().enumerate() {
        job.check_at(edge)?;
        let weight = quality.weights.map_or(1.0, |weights| weights[edge]);
        matrix[from as usize + to as usize * n] += weight;
        if !is_directed {
            matrix[to as usize + from as usize * n] += weight;
        }
    }
    Ok(())
}

/// The matrix whose quadratic form is the gain from splitting one community; its rows sum to zero.
pub struct Splitting {
    starts: Vec<usize>,
    arcs: Vec<(u32, f64)>,
    strengths: Vec<f64>,
    diagonal: Vec<f64>,
    total: f64,
}

/// The leading eigenpair of a community's modularity matrix.
#[derive(Debug, Clone, PartialEq)]
pub struct Split {
    pub value: f64,
    /// Its first entry that is not zero is positive.
    pub vector: Vec<f64>,
    /// Whether splitting the negative entries from the rest increases modularity.
    pub is_better: bool,
}

impl Splitting {
    /// Builds the matrix of a community, with a binary search for each arc of its `members`.
    ///
    /// They are in increasing order, and `total` is the strength of the whole graph. Without it,
    /// the community is taken as a graph of its own.
    ///
    /// # Panics
    /// If a member is not a vertex.
    pub fn new(
        graph: &Graph,
        weights: Option<&[f64]>,
        total: Option<f64>,
        members: &[VertexId],
        job: &Job,
    ) -> Result<Self> {
        let view = graph.adjacency_view(Mode::All, job)?;
        let mut starts = memory::with_capacity(members.len() + 1, job)?;
        let mut strengths = memory::with_capacity(members.len(), job)?;
        let mut diagonal = memory::with_capacity(members.len(), job)?;
        let (mut arcs, mut meter) = (Vec::new(), WorkMeter::default());
        starts.push(0);
        for &vertex in members {
            meter.add(view.degree(vertex), job)?;
            memory::reserve(&mut arcs, view.degree(vertex), job)?;
            let (mut strength, mut inside) = (0.0, 0.0);
            for (other, edge) in view.arcs(vertex) {
                let weight = weights.map_or(1.0, |weights| weights[edge as usize]);
                strength += weight;
                if let Ok(place) = members.binary_search(&other) {
                    arcs.push((place as u32, weight));
                    inside += weight;
                }
            }
            starts.push(arcs.len());
            strengths.push(if total.is_some() { strength } else { inside });
            diagonal.push(inside);
        }
        let total = total.unwrap_or_else(|| strengths.iter().sum()).max(f64::MIN_POSITIVE);
        let fraction = strengths.iter().sum::<f64>() / total;
        diagonal
            .iter_mut()
            .zip(&strengths)
            .for_each(|(entry, strength)| *entry = strength * fraction - *entry);
        Ok(Self { starts, arcs, strengths, diagonal, total })
    }

    /// Multiplies by `x`, in one pass over the community's vertices and arcs.
    ///
    /// # Panics
    /// If `x` or `product` does not have an entry for each member.
    pub fn multiply(&self, x: &[f64], product: &mut [f64]) {
        let mean = parallel::sum(x.len(), |i| self.strengths[i] * x[i]) / self.total;
        parallel::fill(product, |i| {
            let arcs = self.arcs[self.starts[i]..self.starts[i + 1]].iter();
            let near: f64 = arcs.map(|&(other, weight)| weight * x[other as usize]).sum();
            near - self.strengths[i] * mean + self.diagonal[i] * x[i]
        });
    }

    /// Finds the leading eigenpair of a community that is not empty, by the Lanczos method, each of
    /// whose steps takes one product.
    ///
    /// # Errors
    /// If the eigensolver does not converge.
    pub fn split(&self, job: &Job) -> Result<Split> {
        let (size, scale) = (
            self.strengths.len(),
            self.strengths.iter().copied().fold(f64::MIN_POSITIVE, f64::max),
        );
        // The solver's tolerance is relative, so the value zero is shifted away.
        let shifted = |x: &[f64], product: &mut [f64]| {
            self.multiply(x, product);
            parallel::update(product, |i, entry| entry / scale + x[i]);
        };
        let pair = symmetric_eigenpairs(shifted, size, 1, End::Largest, job)?.swap_remove(0);
        let zero_if_negligible = |x: f64| if x.abs() < NEGLIGIBLE { 0.0 } else { x };
        let sign =
            pair.vector.iter().find(|&&x| zero_if_negligible(x) != 0.0).map_or(1.0, |x| x.signum());
        let vector: Vec<f64> =
            pair.vector.iter().map(|&x| zero_if_negligible(sign * x)).collect_vec(job)?;
        let signs: Vec<f64> =
            vector.iter().map(|&x| if x < 0.0 { -1.0 } else { 1.0 }).collect_vec(job)?;
        let mut product = memory::zeroed(size, job)?;
        self.multiply(&signs, &mut product);
        let is_better = crate::numeric::linalg::dot(&signs, &product) > NEGLIGIBLE * scale
            && signs.contains(&-1.0);
        Ok(Split { value: zero_if_negligible(pair.value - 1.0) * scale, vector, is_better })
    }
}
