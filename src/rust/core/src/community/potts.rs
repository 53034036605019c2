//! Qualities that are the weight inside communities, less a product of their masses: modularity,
//! directed or not, and the constant Potts model.

use super::moving::{CommunityWeight, Objective};
use super::null_model::NullModel;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId, query};

/// One number for each vertex, or two: what goes out and what comes in.
pub(super) type Mass<const D: usize> = [f64; D];

/// A quality function for partitions.
#[derive(Debug, Clone, Copy)]
pub struct Quality<'a> {
    pub weights: Option<&'a [f64]>,
    pub resolution: f64,
    /// Modularity divides the resolution by the total mass; the constant Potts model does not.
    pub is_modularity: bool,
    /// In place of strengths for modularity, and of ones for the Potts model.
    pub masses: Option<&'a [f64]>,
    /// Whether directions count; for modularity, as Leicht and Newman (2008) define it.
    pub directed: bool,
}

/// The masses of the vertices, and what one unit of their product costs.
#[derive(Debug)]
pub(super) struct Masses<const D: usize> {
    pub of_vertex: Vec<Mass<D>>,
    pub null_factor: f64,
}

impl<'a> Quality<'a> {
    /// Modularity, with the strengths as masses.
    pub fn modularity(weights: Option<&'a [f64]>, resolution: f64, directed: bool) -> Self {
        Self { weights, resolution, is_modularity: true, masses: None, directed }
    }

    pub(super) fn has_two_masses(self, graph: &Graph) -> bool {
        self.directed && graph.is_directed() && self.is_modularity && self.masses.is_none()
    }

    pub(super) fn masses<const D: usize>(self, graph: &Graph, job: &Job) -> Result<Masses<D>> {
        let column = |side: usize| match self.masses {
            Some(masses) => memory::copied(masses, job),
            None if !self.is_modularity => memory::filled(1.0, graph.vertex_count(), job),
            None if D == 1 => query::strengths(graph, Mode::All, self.weights, true, job),
            None => query::strengths(graph, [Mode::Out, Mode::In][side], self.weights, true, job),
        };
        let columns = (0..D).map(column).collect::<Result<Vec<_>>>()?;
        let total: f64 = columns[0].iter().sum();
        let null_factor = match self.is_modularity {
            true if total > 0.0 => self.resolution / total,
            // Each pair of vertices can have an edge both ways.
            false if self.directed && graph.is_directed() => 2.0 * self.resolution,
            _ => self.resolution,
        };
        let mass = |v: usize| std::array::from_fn(|side| columns[side][v]);
        Ok(Masses { of_vertex: (0..graph.vertex_count()).map(mass).collect_vec(job)?, null_factor })
    }

    pub(super) fn total_weight(self, graph: &Graph) -> f64 {
        total_weight(graph, self.weights)
    }

    /// The quality of a partition per unit of weight, in O(n + m) time.
    ///
    /// # Panics
    /// Unless each vertex has a label below the number of vertices.
    pub fn of(self, graph: &Graph, labels: &[u32], job: &Job) -> Result<f64> {
        let surplus = match self.has_two_masses(graph) {
            true => self.masses::<2>(graph, job)?.surplus(graph, self.weights, labels, job)?,
            false => self.masses::<1>(graph, job)?.surplus(graph, self.weights, labels, job)?,
        };
        Ok(surplus / self.total_weight(graph))
    }
}

impl<const D: usize> Masses<D> {
    /// The weight that is expected between two sets of vertices.
    #[inline]
    pub fn expected(&self, a: Mass<D>, b: Mass<D>) -> f64 {
        (0..D)
            .map(|side| self.null_factor * a[side] * b[D - 1 - side])
            .reduce(|a, b| a + b)
            .unwrap_or(0.0)
    }
}

/// The mass of each part of a community, and of the whole.
pub(super) struct PartMasses<const D: usize> {
    of_part: Vec<Mass<D>>,
    whole: Mass<D>,
}

impl<const D: usize> Default for PartMasses<D> {
    fn default() -> Self {
        Self { of_part: Vec::new(), whole: [0.0; D] }
    }
}

impl<const D: usize> NullModel for Masses<D> {
    type Objective<'a> = Potts<'a, D>;
    type Parts = PartMasses<D>;

    fn objective<'a>(&'a self, labels: &[u32], job: &Job) -> Result<Potts<'a, D>> {
        let totals = self.merged(labels, labels.len(), job)?.of_vertex;
        let error = totals.iter().fold([0.0; D], |sum, &total| plus(sum, total)).map(|x| 1e-13 * x);
        Ok(Potts { masses: self, totals, error })
    }

    fn merged(&self, labels: &[u32], count: usize, job: &Job) -> Result<Self> {
        let mut totals = memory::zeroed::<Mass<D>>(count, job)?;
        for (&label, &mass) in labels.iter().zip(&self.of_vertex) {
            totals[label as usize] = plus(totals[label as usize], mass);
        }
        Ok(Self { of_vertex: totals, null_factor: self.null_factor })
    }

    fn expected_loops(&self) -> f64 {
        self.of_vertex.iter().map(|&mass| self.expected(mass, mass)).sum::<f64>() / 2.0
    }

    fn start_parts(
        &self,
        members: &[VertexId],
        parts: &mut PartMasses<D>,
        job: &Job,
    ) -> Result<()> {
        parts.of_part.clear();
        parts.of_part.try_extend(members.iter().map(|&it| self.of_vertex[it as usize]), job)?;
        parts.whole = parts.of_part.iter().fold([0.0; D], |sum, &mass| plus(sum, mass));
        Ok(())
    }

    #[inline]
    fn expected_to_part(&self, parts: &PartMasses<D>, vertex: VertexId, part: u32) -> f64 {
        self.expected(self.of_vertex[vertex as usize], parts.of_part[part as usize])
    }

    #[inline]
    fn expected_to_rest(&self, parts: &PartMasses<D>, part: u32) -> f64 {
        let mass = parts.of_part[part as usize];
        self.expected(mass, minus(parts.whole, mass))
    }

    #[inline]
    fn join(&self, parts: &mut PartMasses<D>, _: VertexId, own: u32, part: u32) {
        parts.of_part[part as usize] =
            plus(parts.of_part[part as usize], parts.of_part[own as usize]);
    }
}

pub(super) fn total_weight(graph: &Graph, weights: Option<&[f64]>) -> f64 {
    weights.map_or(graph.edge_count() as f64, |all| parallel::sum(all.len(), |edge| all[edge]))
}

/// The weight of the edges whose ends have the same label.
pub(super) fn weight_inside(graph: &Graph, weights: Option<&[f64]>, labels: &[u32]) -> f64 {
    parallel::sum_by_blocks(graph.edge_count(), |edges| {
        let ends = graph.tails()[edges.clone()].iter().zip(&graph.heads()[edges.clone()]);
        let are_inside = ends.map(|(&from, &to)| labels[from as usize] == labels[to as usize]);
        match weights {
            None => are_inside.filter(|&is_inside| is_inside).count() as f64,
            Some(all) => are_inside.zip(&all[edges]).map(|(it, w)| f64::from(it) * w).sum(),
        }
    })
}

#[inline]
pub(super) fn plus<const D: usize>(a: Mass<D>, b: Mass<D>) -> Mass<D> {
    std::array::from_fn(|side| a[side] + b[side])
}

#[inline]
pub(super) fn minus<const D: usize>(a: Mass<D>, b: Mass<D>) -> Mass<D> {
    std::array::from_fn(|side| a[side] - b[side])
}

/// The objective of local moving for these qualities.
pub(super) struct Potts<'a, const D: usize> {
    masses: &'a Masses<D>,
    totals: Vec<Mass<D>>,
    /// A bound on the rounding error of a total.
    error: Mass<D>,
}

impl<const D: usize> Objective for Potts<'_, D> {
    #[inline]
    fn gains(
        &self,
        vertex: VertexId,
        (own, to_own): CommunityWeight,
    ) -> impl Fn(CommunityWeight) -> f64 {
        let mass = self.masses.of_vertex[vertex as usize];
        let others = minus(minus(self.totals[own as usize], mass), self.error);
        let staying = to_own + 1e-13 * to_own.abs() - self.masses.expected(mass, others);
        move |(label, weight)| {
            weight - self.masses.expected(mass, self.totals[label as usize]) - staying
        }
    }

    #[inline]
    fn shift(&mut self, vertex: VertexId, (own, _): CommunityWeight, (target, _): CommunityWeight) {
        let mass = self.masses.of_vertex[vertex as usize];
        self.totals[own as usize] = minus(self.totals[own as usize], mass);
        self.totals[target as usize] = plus(self.totals[target as usize], mass);
    }
}
