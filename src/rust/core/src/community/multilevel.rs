//! The Louvain method (Blondel and others 2008) and the Leiden method (Traag, Waltman and van Eck
//! 2019): move vertices, merge groups of them into the vertices of a smaller network, and repeat.

use super::moving::move_vertices;
use super::network::Network;
use super::null_model::NullModel;
use super::potts::{Quality, total_weight};
use super::refine::refine;
use super::{
    best_of, connected_parts, intersection, labels_of_parts, renumber, singletons, through,
};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};

/// Which of the two methods to run, with its settings.
#[derive(Debug, Clone, Copy)]
pub enum Method<'a> {
    Louvain,
    Leiden {
        /// The randomness of the refinement, which the paper calls theta.
        temperature: f64,
        /// `None` goes on while the quality rises.
        iterations: Option<usize>,
        /// Labels below the number of vertices.
        start: Option<&'a [u32]>,
    },
}

/// Nested partitions, finest first; the last is the result. Leiden gives only that.
#[derive(Debug, Clone, PartialEq)]
pub struct Levels {
    pub partitions: Vec<Vec<u32>>,
    pub qualities: Vec<f64>,
}

/// Maximises a quality by the Louvain or the Leiden method, and returns the best of so many runs.
///
/// A round of local moves takes O(n + m) time, besides a sort of the queued vertices in a large
/// graph. The number of rounds has no useful bound, but is small in practice.
///
/// # Panics
/// If `runs` is zero, or a starting label is not below the number of vertices.
pub fn optimize(
    graph: &Graph,
    quality: Quality,
    method: Method,
    runs: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Levels> {
    let weights = quality.weights;
    match quality.has_two_masses(graph) {
        true => Problem::new(graph, weights, quality.masses::<2>(graph, job)?, job)?
            .solve(method, runs, rng),
        false => Problem::new(graph, weights, quality.masses::<1>(graph, job)?, job)?
            .solve(method, runs, rng),
    }
}

struct Level<M> {
    network: Network,
    model: M,
}

/// Ever smaller networks, and for each the vertex that those of the one before became.
struct Coarsening<M> {
    coarser: Vec<Level<M>>,
    groupings: Vec<Vec<u32>>,
}

/// A graph, with the null model of the quality to maximise.
pub(super) struct Problem<'a, M> {
    graph: &'a Graph,
    weights: Option<&'a [f64]>,
    total_weight: f64,
    base: Level<M>,
    /// Local moving ends with a round that gains less.
    min_gain_per_arc: f64,
    job: &'a Job,
}

impl<'a, M: NullModel> Problem<'a, M> {
    pub fn new(
        graph: &'a Graph,
        weights: Option<&'a [f64]>,
        model: M,
        job: &'a Job,
    ) -> Result<Self> {
        let network = Network::new(graph, Mode::All, weights, job)?;
        let total_weight = total_weight(graph, weights);
        let min_gain_per_arc = network.min_gain_per_arc(total_weight);
        let base = Level { network, model };
        Ok(Self { graph, weights, total_weight, base, min_gain_per_arc, job })
    }

    pub fn solve(mut self, method: Method, runs: usize, rng: &mut Rng) -> Result<Levels> {
        if let Method::Leiden { iterations: None, .. } = method {
            self.min_gain_per_arc = 0.0;
        }
        let run = |rng: &mut Rng| {
            let partitions = match method {
                Method::Louvain => self.louvain(rng)?,
                Method::Leiden { temperature, iterations, start } => {
                    vec![self.leiden(temperature, iterations, start, rng)?]
                }
            };
            Ok((self.surplus(&partitions[partitions.len() - 1])?, partitions))
        };
        let (best, partitions) = best_of(runs, &self.base.network, rng, self.job, run)?;
        let (count, total) = (partitions.len(), self.total_weight);
        let mut levels = Levels { partitions: Vec::new(), qualities: Vec::new() };
        for (number, labels) in (1..).zip(partitions) {
            let surplus = if number == count { best } else { self.surplus(&labels)? };
            if number == count || surplus < best {
                levels.partitions.try_push(labels, self.job)?;
                levels.qualities.try_push(surplus / total, self.job)?;
            }
        }
        Ok(levels)
    }

    fn surplus(&self, labels: &[u32]) -> Result<f64> {
        self.base.model.surplus(self.graph, self.weights, labels, self.job)
    }

    /// Moves vertices, numbers the communities, and returns their count.
    fn move_locally(
        &self,
        network: &Network,
        model: &M,
        labels: &mut [u32],
        rng: &mut Rng,
    ) -> Result<usize> {
        let mut objective = model.objective(labels, self.job)?;
        move_vertices(network, &mut objective, labels, self.min_gain_per_arc, rng, self.job)?;
        renumber(labels, self.job)
    }

    fn louvain(&self, rng: &mut Rng) -> Result<Vec<Vec<u32>>> {
        let job = self.job;
        let mut labels = singletons(self.graph.vertex_count(), job)?;
        let coarsening = self.coarsening(memory::copied(&labels, job)?, None, rng)?;
        let result = self.uncoarsen(coarsening.coarser, &coarsening.groupings, rng)?;
        // The finer levels are cut along the result, so that they stay nested in it.
        let mut partitions = memory::with_capacity(coarsening.groupings.len().max(1), job)?;
        for grouping in &coarsening.groupings[..coarsening.groupings.len().saturating_sub(1)] {
            labels = through(&labels, grouping, job)?;
            partitions.push(intersection(&labels, &result, job)?);
        }
        partitions.push(result);
        Ok(partitions)
    }

    fn leiden(
        &self,
        temperature: f64,
        iterations: Option<usize>,
        start: Option<&[u32]>,
        rng: &mut Rng,
    ) -> Result<Vec<u32>> {
        let (count, job) = (self.graph.vertex_count(), self.job);
        let mut labels = match start {
            Some(start) => memory::copied(start, job)?,
            None => singletons(count, job)?,
        };
        for iteration in 1..=iterations.unwrap_or(usize::MAX) {
            let before = iterations.is_none().then(|| self.surplus(&labels)).transpose()?;
            let Coarsening { coarser, groupings } =
                self.coarsening(labels, Some(temperature), rng)?;
            labels = singletons(count, job)?;
            for grouping in &groupings {
                labels = through(&labels, grouping, job)?;
            }
            let is_last = match before {
                Some(before) => self.surplus(&labels)? <= before,
                None => Some(iteration) == iterations,
            };
            if is_last {
                // The last moves may cut a community, and its pieces are better apart.
                return connected_parts(
                    self.graph,
                    &self.uncoarsen(coarser, &groupings, rng)?,
                    job,
                );
            }
        }
        Ok(labels)
    }

    /// Moves and merges until each community is one vertex. With a temperature, what is merged are
    /// Leiden's parts of communities.
    fn coarsening(
        &self,
        mut labels: Vec<u32>,
        temperature: Option<f64>,
        rng: &mut Rng,
    ) -> Result<Coarsening<M>> {
        let job = self.job;
        let mut coarsening = Coarsening { coarser: Vec::new(), groupings: Vec::new() };
        loop {
            let Level { network, model } = coarsening.coarser.last().unwrap_or(&self.base);
            let count = self.move_locally(network, model, &mut labels, rng)?;
            if count == labels.len() {
                return Ok(coarsening);
            }
            let mut refined = None;
            if let Some(temperature) = temperature {
                let mut parts = refine(network, model, &labels, count, temperature, rng, job)?;
                refined = Some((renumber(&mut parts, job)?, parts));
            }
            let (count, parts) = match refined {
                Some(refined) if refined.0 < labels.len() => refined,
                _ => (count, memory::copied(&labels, job)?),
            };
            labels = labels_of_parts(&parts, count, &labels, job)?;
            let network = network.coarsened(&parts, count, job)?;
            let model = model.merged(&parts, count, job)?;
            coarsening.coarser.try_push(Level { network, model }, job)?;
            coarsening.groupings.try_push(parts, job)?;
        }
    }

    /// Carries the coarsest partition back to the graph, and moves the vertices of each level on
    /// the way (Rotta and Noack 2011).
    fn uncoarsen(
        &self,
        mut coarser: Vec<Level<M>>,
        groupings: &[Vec<u32>],
        rng: &mut Rng,
    ) -> Result<Vec<u32>> {
        let coarsest = coarser.last().unwrap_or(&self.base);
        let mut labels = singletons(coarsest.network.vertex_count(), self.job)?;
        for grouping in groupings.iter().rev() {
            coarser.pop();
            let Level { network, model } = coarser.last().unwrap_or(&self.base);
            labels = through(grouping, &labels, self.job)?;
            self.move_locally(network, model, &mut labels, rng)?;
        }
        Ok(labels)
    }
}
