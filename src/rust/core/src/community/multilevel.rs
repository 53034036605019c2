//! The Louvain method (Blondel and others 2008) and the Leiden method (Traag, Waltman and van Eck
//! 2019): move vertices, merge groups of them into the vertices of a smaller network, and repeat.

use super::moving::move_vertices;
use super::network::Network;
use super::potts::{Masses, Potts, Quality};
use super::refine::refine;
use super::{
    best_of, connected_parts, intersection, labels_of_parts, renumber, singletons, through,
};
use crate::rng::Rng;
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

/// Ever smaller networks, and for each the vertex that those of the one before became.
struct Coarsening<const D: usize> {
    coarser: Vec<Level<D>>,
    groupings: Vec<Vec<u32>>,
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
    fn settle(
        &self,
        network: &Network,
        masses: &Masses<D>,
        labels: &mut [u32],
        rng: &mut Rng,
    ) -> Result<usize> {
        let mut objective = Potts::new(masses, labels);
        move_vertices(network, &mut objective, labels, self.patience, rng, self.job)?;
        Ok(renumber(labels))
    }

    fn louvain(&self, rng: &mut Rng) -> Result<Vec<Vec<u32>>> {
        let mut labels = singletons(self.graph.vertex_count());
        let coarsening = self.coarsening(labels.clone(), None, rng)?;
        let result = self.descend(coarsening.coarser, &coarsening.groupings, rng)?;
        // The finer levels are cut along the result, so that they stay nested in it.
        let mut partitions = Vec::new();
        for grouping in &coarsening.groupings[..coarsening.groupings.len().saturating_sub(1)] {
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
        for iteration in 1..=iterations.unwrap_or(usize::MAX) {
            let before = iterations.is_none().then(|| self.surplus(&labels));
            let coarsening = self.coarsening(labels, Some(temperature), rng)?;
            let vertices = singletons(self.graph.vertex_count());
            labels = coarsening
                .groupings
                .iter()
                .fold(vertices, |labels, grouping| through(&labels, grouping));
            if Some(iteration) == iterations
                || before.is_some_and(|before| self.surplus(&labels) <= before)
            {
                // The last moves may cut a community, and its pieces are better apart.
                return connected_parts(
                    self.graph,
                    &self.descend(coarsening.coarser, &coarsening.groupings, rng)?,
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
    ) -> Result<Coarsening<D>> {
        let mut coarsening = Coarsening { coarser: Vec::new(), groupings: Vec::new() };
        loop {
            let Level { network, masses } = coarsening.coarser.last().unwrap_or(&self.base);
            let count = self.settle(network, masses, &mut labels, rng)?;
            if count == labels.len() {
                return Ok(coarsening);
            }
            let refined = temperature
                .map(|heat| refine(network, masses, &labels, count, heat, rng, self.job));
            let numbered = refined.transpose()?.map(|mut parts| (renumber(&mut parts), parts));
            let (count, parts) = numbered
                .filter(|found| found.0 < labels.len())
                .unwrap_or_else(|| (count, labels.clone()));
            labels = labels_of_parts(&parts, count, &labels);
            let network = network.coarsened(&parts, count, self.job)?;
            coarsening.coarser.push(Level { network, masses: masses.merged(&parts, count) });
            coarsening.groupings.push(parts);
        }
    }

    /// On the way back down, each level's vertices move once more (Rotta and Noack 2011).
    fn descend(
        &self,
        mut coarser: Vec<Level<D>>,
        groupings: &[Vec<u32>],
        rng: &mut Rng,
    ) -> Result<Vec<u32>> {
        let mut labels = singletons(coarser.last().unwrap_or(&self.base).network.vertex_count());
        for grouping in groupings.iter().rev() {
            coarser.pop();
            let Level { network, masses } = coarser.last().unwrap_or(&self.base);
            labels = through(grouping, &labels);
            self.settle(network, masses, &mut labels, rng)?;
        }
        Ok(labels)
    }
}
