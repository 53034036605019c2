//! The modularity matrix, and Newman's (2006) split of a community by its leading eigenvector.

use super::potts::Quality;
use crate::numeric::linalg::{End, symmetric_eigenpairs};
use crate::runtime::parallel;
use crate::{Graph, Job, Mode, Result, VertexId};

/// Beside the matrix's scale, or an eigenvector's length, less than this is zero.
const NEGLIGIBLE: f64 = 1e-8;

/// Fills a matrix of zeros, by columns, with the weights less what is expected.
pub fn modularity_matrix(graph: &Graph, quality: Quality, matrix: &mut [f64]) -> Result<()> {
    let (n, is_directed) = (graph.vertex_count(), quality.has_two_masses(graph));
    let modes = if is_directed { [Mode::Out, Mode::In] } else { [Mode::All; 2] };
    let [tails, heads] =
        modes.map(|mode| crate::query::strengths(graph, mode, quality.weights, true));
    let (tails, heads) = (tails?, heads?);
    let total: f64 = tails.iter().sum();
    let null_factor = if total == 0.0 { 0.0 } else { quality.resolution / total };
    parallel::fill(matrix, |cell| 0.0 - null_factor * tails[cell % n] * heads[cell / n]);
    for (edge, (from, to)) in graph.edges().enumerate() {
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
    /// `members` are in increasing order, and `total` is the strength of the whole graph.
    /// Without it, the community is taken as a graph of its own.
    pub fn new(
        graph: &Graph,
        weights: Option<&[f64]>,
        total: Option<f64>,
        members: &[VertexId],
    ) -> Result<Self> {
        let sides = graph.adjacency_view(Mode::All)?;
        let (mut starts, mut arcs, mut strengths, mut diagonal) =
            (vec![0], Vec::new(), Vec::new(), Vec::new());
        for &vertex in members {
            let (mut strength, mut inside) = (0.0, 0.0);
            for (other, edge) in sides.arcs(vertex) {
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

    pub fn multiply(&self, x: &[f64], product: &mut [f64]) {
        let mean = parallel::sum(x.len(), |i| self.strengths[i] * x[i]) / self.total;
        parallel::fill(product, |i| {
            let arcs = self.arcs[self.starts[i]..self.starts[i + 1]].iter();
            let near: f64 = arcs.map(|&(other, weight)| weight * x[other as usize]).sum();
            near - self.strengths[i] * mean + self.diagonal[i] * x[i]
        });
    }

    /// The community has a vertex.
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
        let tidy = |x: f64| if x.abs() < NEGLIGIBLE { 0.0 } else { x };
        let sign = pair.vector.iter().find(|&&x| tidy(x) != 0.0).map_or(1.0, |x| x.signum());
        let vector: Vec<f64> = pair.vector.iter().map(|&x| tidy(sign * x)).collect();
        let sides: Vec<f64> = vector.iter().map(|&x| if x < 0.0 { -1.0 } else { 1.0 }).collect();
        let mut product = vec![0.0; size];
        self.multiply(&sides, &mut product);
        let is_better = crate::numeric::linalg::dot(&sides, &product) > NEGLIGIBLE * scale
            && sides.contains(&-1.0);
        Ok(Split { value: tidy(pair.value - 1.0) * scale, vector, is_better })
    }
}
