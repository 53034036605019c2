//! Multislice modularity (Mucha, Richardson, Macon, Porter and Onnela 2010), by the Leiden method.
//!
//! The graph has a copy of each vertex in each slice, coupled to its copy before. Weight is expected
//! only within a slice, so a set of copies has a mass in each slice that it touches.

use super::moving::{CommunityWeight, Objective};
use super::multilevel::{Method, Problem};
use super::null_model::NullModel;
use super::potts::{Mass, minus, plus, total_weight};
use crate::query::strengths;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, NONE, Result, VertexId};
use rustc_hash::FxHashMap;

/// How the vertices of a graph are copies in slices.
#[derive(Debug, Clone, Copy)]
pub struct Slices<'a> {
    /// By copy, a number below the count of copies. No edge leads from one slice to another.
    pub slices: &'a [u32],
    /// By copy, the one before it, or [`NONE`].
    pub previous: &'a [VertexId],
    /// The weight of the edge that joins those two.
    pub coupling: f64,
    pub resolution: f64,
}

/// The best of so many runs: a label for each copy, and the weight inside communities, couplings
/// included, beyond what is expected. It costs as [`super::optimize`] does.
///
/// # Panics
/// If `runs` is zero.
pub fn multislice(
    graph: &Graph,
    weights: &[f64],
    slices: Slices,
    runs: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<(Vec<u32>, f64)> {
    let couplings = || (0..).zip(slices.previous).filter(|link| *link.1 != NONE);
    let count = graph.edge_count() + couplings().count();
    let mut edges = EdgeList::sized(graph.vertex_count() as f64, count as f64, false, job)?;
    edges.extend(graph.edges().chain(couplings().map(|(copy, &previous)| (previous, copy))));
    let mut all_weights = memory::with_capacity(count, job)?;
    all_weights.extend_from_slice(weights);
    all_weights.resize(count, slices.coupling);
    let (coupled, model) = (edges.into_graph()?, SliceMasses::new(graph, weights, slices, job)?);
    let total = total_weight(&coupled, Some(&all_weights));
    // Leiden's usual randomness, for edges of the mean weight.
    let temperature = 0.01 * total / count.max(1) as f64;
    let method = Method::Leiden { temperature, iterations: None, start: None };
    let mut best =
        Problem::new(&coupled, Some(&all_weights), model, job)?.solve(method, runs, rng)?;
    Ok((best.partitions.swap_remove(0), best.qualities[0] * total))
}

/// A slice, and a mass in it: what goes out and what comes in, scaled so that [`expected`] holds.
type SliceMass = (u32, Mass<2>);

fn expected(a: Mass<2>, b: Mass<2>) -> f64 {
    a[0] * b[1] + a[1] * b[0]
}

/// For each vertex, its masses in order of their slices.
struct SliceMasses {
    starts: Vec<usize>,
    masses: Vec<SliceMass>,
}

impl SliceMasses {
    fn new(graph: &Graph, weights: &[f64], slices: Slices, job: &Job) -> Result<Self> {
        let strengths = |mode: Mode| strengths(graph, mode, Some(weights), true, job);
        let (outgoing, incoming) = (strengths(Mode::Out)?, strengths(Mode::In)?);
        let mut totals = memory::zeroed::<f64>(graph.vertex_count(), job)?;
        slices.slices.iter().zip(&outgoing).for_each(|(&it, out)| totals[it as usize] += out);
        // Without directions, both products in `expected` are the same.
        let factor = slices.resolution / if graph.is_directed() { 1.0 } else { 2.0 };
        let mass = |(copy, &slice): (usize, &u32)| {
            let total = totals[slice as usize];
            let scale = if total > 0.0 { (factor / total).sqrt() } else { 0.0 };
            (slice, [scale * outgoing[copy], scale * incoming[copy]])
        };
        let masses = slices.slices.iter().enumerate().map(mass).collect_vec(job)?;
        Ok(Self { starts: (0..masses.len() + 1).collect_vec(job)?, masses })
    }

    #[inline]
    fn of(&self, vertex: VertexId) -> &[SliceMass] {
        &self.masses[self.starts[vertex as usize]..self.starts[vertex as usize + 1]]
    }

    fn expected_to_itself(&self, vertex: VertexId) -> f64 {
        self.of(vertex).iter().map(|&(_, mass)| expected(mass, mass)).sum()
    }
}

/// By group and slice, the number of masses that were added, and their sum.
#[derive(Default)]
struct Totals(FxHashMap<(u32, u32), (u32, Mass<2>)>);

impl Totals {
    /// With room for so many masses, however often they move.
    fn with_capacity(count: usize, job: &Job) -> Result<Self> {
        let mut totals = Self::default();
        memory::reserve(&mut totals.0, 2 * count + 1, job)?;
        Ok(totals)
    }

    fn add(&mut self, group: u32, masses: &[SliceMass]) {
        for &(slice, mass) in masses {
            let (count, sum) = self.0.entry((group, slice)).or_default();
            (*count, *sum) = (*count + 1, plus(*sum, mass));
        }
    }

    fn remove(&mut self, group: u32, masses: &[SliceMass]) {
        for &(slice, mass) in masses {
            match self.0.get_mut(&(group, slice)) {
                Some((count @ 2.., sum)) => (*count, *sum) = (*count - 1, minus(*sum, mass)),
                _ => drop(self.0.remove(&(group, slice))),
            }
        }
    }

    #[inline]
    fn expected_to(&self, group: u32, masses: &[SliceMass]) -> f64 {
        let with_group = |&(slice, mass): &SliceMass| {
            self.0.get(&(group, slice)).map_or(0.0, |&(_, sum)| expected(mass, sum))
        };
        masses.iter().map(with_group).sum()
    }
}

struct SliceObjective<'a> {
    model: &'a SliceMasses,
    totals: Totals,
    /// A bound on the rounding error of a total.
    error: f64,
}

impl Objective for SliceObjective<'_> {
    fn gains(
        &self,
        vertex: VertexId,
        (own, to_own): CommunityWeight,
    ) -> impl Fn(CommunityWeight) -> f64 {
        let masses = self.model.of(vertex);
        let error: f64 = masses.iter().map(|&(_, mass)| expected(mass, [self.error; 2])).sum();
        let to_others =
            self.totals.expected_to(own, masses) - self.model.expected_to_itself(vertex);
        let staying = to_own + 1e-13 * to_own - to_others + error;
        move |(label, weight)| weight - self.totals.expected_to(label, masses) - staying
    }

    fn shift(&mut self, vertex: VertexId, (own, _): CommunityWeight, (target, _): CommunityWeight) {
        self.totals.remove(own, self.model.of(vertex));
        self.totals.add(target, self.model.of(vertex));
    }
}

#[derive(Default)]
struct SliceParts {
    /// Those of the whole community are under [`NONE`].
    totals: Totals,
    expected_to_rest: Vec<f64>,
}

impl NullModel for SliceMasses {
    type Objective<'a> = SliceObjective<'a>;
    type Parts = SliceParts;

    fn objective<'a>(&'a self, labels: &[u32], job: &Job) -> Result<SliceObjective<'a>> {
        let mut totals = Totals::with_capacity(self.masses.len(), job)?;
        for (vertex, &label) in (0..).zip(labels) {
            job.check_at(vertex as usize)?;
            totals.add(label, self.of(vertex));
        }
        let error = 1e-13 * self.masses.iter().map(|(_, mass)| mass[0] + mass[1]).sum::<f64>();
        Ok(SliceObjective { model: self, totals, error })
    }

    fn merged(&self, labels: &[u32], count: usize, job: &Job) -> Result<Self> {
        let mut all = memory::with_capacity(self.masses.len(), job)?;
        for (vertex, &label) in (0..).zip(labels) {
            all.extend(self.of(vertex).iter().map(|&(slice, mass)| ((label, slice), mass)));
        }
        all.try_sort_by_key(job, |entry| entry.0)?;
        let (mut starts, mut masses) = (memory::zeroed::<usize>(count + 1, job)?, Vec::new());
        for run in all.chunk_by(|a, b| a.0 == b.0) {
            let (label, slice) = run[0].0;
            masses.try_push((slice, run.iter().fold([0.0; 2], |sum, it| plus(sum, it.1))), job)?;
            starts[label as usize + 1] += 1;
        }
        (1..=count).for_each(|label| starts[label] += starts[label - 1]);
        Ok(Self { starts, masses })
    }

    fn expected_loops(&self) -> f64 {
        self.masses.iter().map(|&(_, mass)| expected(mass, mass)).sum::<f64>() / 2.0
    }

    fn start_parts(&self, members: &[VertexId], parts: &mut SliceParts, job: &Job) -> Result<()> {
        let count: usize = members.iter().map(|&vertex| self.of(vertex).len()).sum();
        parts.totals = Totals::with_capacity(2 * count, job)?;
        for (place, &vertex) in (0..).zip(members) {
            job.check_at(place as usize)?;
            parts.totals.add(place, self.of(vertex));
            parts.totals.add(NONE, self.of(vertex));
        }
        let to_rest = |&it: &VertexId| {
            parts.totals.expected_to(NONE, self.of(it)) - self.expected_to_itself(it)
        };
        parts.expected_to_rest = members.iter().map(to_rest).collect_vec(job)?;
        Ok(())
    }

    fn expected_to_part(&self, parts: &SliceParts, vertex: VertexId, part: u32) -> f64 {
        parts.totals.expected_to(part, self.of(vertex))
    }

    fn expected_to_rest(&self, parts: &SliceParts, part: u32) -> f64 {
        parts.expected_to_rest[part as usize]
    }

    fn join(&self, parts: &mut SliceParts, vertex: VertexId, own: u32, part: u32) {
        let between = self.expected_to_part(parts, vertex, part);
        parts.expected_to_rest[part as usize] +=
            parts.expected_to_rest[own as usize] - 2.0 * between;
        parts.totals.add(part, self.of(vertex));
    }
}
