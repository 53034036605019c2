//! The Louvain method (Blondel and others 2008) and the Leiden method (Traag, Waltman and van Eck
//! 2019): move vertices, merge groups of them into the vertices of a smaller network, and repeat.

use super::moving::move_vertices;
use super::network::Network;
use super::potts::{Masses, Potts, Quality};
use super::refine::refine;
use super::{
    best_of, connected_parts, intersection, labels_of_parts, renumber, singletons, through,
};
use crate::random::Rng;
use crate::{Graph, Job, Mode, Result};

#[derive(Debug, Clone, Copy)]
pub enum Method<'a> {
    Louvain,
    Leiden {
        /// How freely the refinement takes a merge that is not the best.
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

/// The best of so many runs.
pub fn optimize(
    graph: &Graph,
    quality: Quality,
    method: Method,
    runs: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Levels> {
    match quality.has_two_masses(graph) {
        true => Problem::<2>::new(graph, quality, job)?.solve(method, runs, rng),
        false => Problem::<1>::new(graph, quality, job)?.solve(method, runs, rng),
    }
}

struct Level<const D: usize> {
    network: Network,
    masses: Masses<D>,
}

struct Problem<'a, const D: usize> {
    graph: &'a Graph,
    quality: Quality<'a>,
    base: Level<D>,
    patience: f64,
    job: &'a Job,
}

impl<'a, const D: usize> Problem<'a, D> {
    fn new(graph: &'a Graph, quality: Quality<'a>, job: &'a Job) -> Result<Self> {
        let network = Network::new(graph, Mode::All, quality.weights, job)?;
        let patience = network.patience(quality.total_weight(graph));
        Ok(Self {
            graph,
            quality,
            base: Level { network, masses: quality.masses(graph)? },
            patience,
            job,
        })
    }

    fn solve(mut self, method: Method, runs: usize, rng: &mut Rng) -> Result<Levels> {
        if let Method::Leiden { iterations: None, .. } = method {
            self.patience = 0.0;
        }
        let run = |rng: &mut Rng| {
            let partitions = match method {
                Method::Louvain => self.louvain(rng)?,
                Method::Leiden { temperature, iterations, start } => {
                    vec![self.leiden(temperature, iterations, start, rng)?]
                }
            };
            Ok((self.surplus(&partitions[partitions.len() - 1]), partitions))
        };
        let (best, mut partitions) = best_of(runs, &self.base.network, rng, self.job, run)?;
        let (last, total) = (partitions.pop(), self.quality.total_weight(self.graph));
        let finer = partitions.into_iter().map(|labels| (self.surplus(&labels), labels));
        let levels = finer.filter(|level| level.0 < best).chain(last.map(|labels| (best, labels)));
        let (qualities, partitions) =
            levels.map(|(surplus, labels)| (surplus / total, labels)).unzip();
        Ok(Levels { partitions, qualities })
    }

    fn surplus(&self, labels: &[u32]) -> f64 {
        self.base.masses.surplus(self.graph, self.quality.weights, labels)
    }

    /// Moves vertices, numbers the communities, and returns their count.
    fn settle(&self, level: &Level<D>, labels: &mut [u32], rng: &mut Rng) -> Result<usize> {
        let mut objective = Potts::new(&level.masses, labels);
        move_vertices(&level.network, &mut objective, labels, self.patience, rng, self.job)?;
        Ok(renumber(labels))
    }

    fn coarsen(&self, level: &Level<D>, labels: &[u32], count: usize) -> Result<Level<D>> {
        let network = level.network.coarsened(labels, count, self.job)?;
        Ok(Level { network, masses: level.masses.merged(labels, count) })
    }

    /// On the way back down, each level's vertices move once more (Rotta and Noack 2011).
    fn louvain(&self, rng: &mut Rng) -> Result<Vec<Vec<u32>>> {
        let (mut coarser, mut groupings) = (Vec::new(), Vec::<Vec<u32>>::new());
        let mut result = loop {
            let level = coarser.last().unwrap_or(&self.base);
            let mut labels = singletons(level.network.vertex_count());
            let count = self.settle(level, &mut labels, rng)?;
            if count == labels.len() {
                break labels;
            }
            coarser.push(self.coarsen(level, &labels, count)?);
            groupings.push(labels);
        };
        for grouping in groupings.iter().rev() {
            coarser.pop();
            result = through(grouping, &result);
            self.settle(coarser.last().unwrap_or(&self.base), &mut result, rng)?;
        }
        // The finer levels are cut along the result, so that they stay nested in it.
        let (mut partitions, mut labels) = (Vec::new(), singletons(result.len()));
        for grouping in &groupings[..groupings.len().saturating_sub(1)] {
            labels = through(&labels, grouping);
            partitions.push(intersection(&labels, &result));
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
        let mut labels =
            start.map_or_else(|| singletons(self.graph.vertex_count()), <[u32]>::to_vec);
        for _ in 0..iterations.unwrap_or(usize::MAX) {
            let before = iterations.is_none().then(|| self.surplus(&labels));
            labels = self.leiden_iteration(labels, temperature, rng)?;
            if before.is_some_and(|before| self.surplus(&labels) <= before) {
                break;
            }
        }
        // The last moves of single vertices may cut a community, and its pieces are better apart.
        if iterations != Some(0) {
            self.settle(&self.base, &mut labels, rng)?;
            labels = connected_parts(self.graph, &labels)?;
        }
        Ok(labels)
    }

    fn leiden_iteration(
        &self,
        mut labels: Vec<u32>,
        temperature: f64,
        rng: &mut Rng,
    ) -> Result<Vec<u32>> {
        let (mut merged_into, mut coarse) = (singletons(labels.len()), None);
        loop {
            let level = coarse.as_ref().unwrap_or(&self.base);
            let count = self.settle(level, &mut labels, rng)?;
            if count == labels.len() {
                return Ok(merged_into);
            }
            let mut parts =
                refine(&level.network, &level.masses, &labels, count, temperature, rng, self.job)?;
            let mut part_count = renumber(&mut parts);
            if part_count == labels.len() {
                (parts, part_count) = (labels.clone(), count);
            }
            (labels, merged_into) =
                (labels_of_parts(&parts, part_count, &labels), through(&merged_into, &parts));
            coarse = Some(self.coarsen(level, &parts, part_count)?);
        }
    }
}
