//! Infomap (Rosvall and Bergstrom 2008): the partition that gives the shortest two-level code for
//! a random walk that now and then jumps.
//!
//! The search is that of Rosvall, Axelsson and Bergstrom (2009): vertices and then whole modules
//! are moved, and the result is tuned by freeing single vertices, and parts of modules, in turn.

use super::moving::{CommunityWeight, Objective, move_vertices};
use super::network::Network;
use super::potts::{minus, plus};
use super::{best_of, renumber, singletons, through};
use crate::centrality::{Walk, page_rank};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, query};

const DAMPING: f64 = 0.85;
/// A code that is shorter by less than so many bits is no shorter.
const ROUNDING: f64 = 1e-13;
/// Tuning ends with a round that shortens the code by less than this fraction.
const TUNING_GAIN: f64 = 1e-4;
/// Small parts alone seldom gain by leaving, so a module that is too large would never split.
const PART_DEPTH: usize = 2;

/// Of a set of vertices: the fraction of visits, the flow that jumps from it, the fraction of jumps
/// that land in it, and the flow that leaves it along edges.
type Flow = [f64; 4];
const ALONG_EDGES: usize = 3;

fn plogp(p: f64) -> f64 {
    if p > 0.0 { p * p.log2() } else { 0.0 }
}

#[derive(Debug, Clone, Copy)]
struct Module {
    flow: Flow,
    exit: f64,
    /// Its own terms of the map equation.
    bits: f64,
}

impl Module {
    #[inline]
    fn new(flow: Flow) -> Self {
        let [visits, jumping, landing, along_edges] = flow;
        let exit = jumping * (1.0 - landing) + along_edges;
        Self { flow, exit, bits: plogp(exit + visits) - 2.0 * plogp(exit) }
    }

    #[inline]
    fn with(self, flow: Flow, between: f64) -> Self {
        Self::new(minus(plus(self.flow, flow), [0.0, 0.0, 0.0, between]))
    }

    #[inline]
    fn without(self, flow: Flow, between: f64) -> Self {
        Self::new(plus(minus(self.flow, flow), [0.0, 0.0, 0.0, between]))
    }
}

/// A network with the flow of each vertex. An arc weighs the flow along it in both directions.
struct Level {
    network: Network,
    flows: Vec<Flow>,
}

struct MapEquation<'a> {
    flows: &'a [Flow],
    modules: Vec<Module>,
    exits: f64,
}

impl Objective for MapEquation<'_> {
    #[inline]
    fn gains(
        &self,
        vertex: u32,
        (own, to_own): CommunityWeight,
    ) -> impl Fn(CommunityWeight) -> f64 {
        let (flow, before) = (self.flows[vertex as usize], self.modules[own as usize]);
        let after = before.without(flow, to_own);
        let saved = plogp(self.exits) + before.bits - after.bits - ROUNDING;
        let exits = self.exits + after.exit - before.exit;
        move |(label, weight)| {
            let before = self.modules[label as usize];
            let after = before.with(flow, weight);
            saved + before.bits - after.bits - plogp(exits + after.exit - before.exit)
        }
    }

    fn shift(
        &mut self,
        vertex: u32,
        (own, to_own): CommunityWeight,
        (target, to_target): CommunityWeight,
    ) {
        let flow = self.flows[vertex as usize];
        let left = self.modules[own as usize].without(flow, to_own);
        for (label, module) in
            [(own, left), (target, self.modules[target as usize].with(flow, to_target))]
        {
            self.exits +=
                module.exit - std::mem::replace(&mut self.modules[label as usize], module).exit;
        }
    }
}

impl Level {
    fn new(
        graph: &Graph,
        weights: Option<&[f64]>,
        landing: Option<&[f64]>,
        job: &Job,
    ) -> Result<Self> {
        let without_loop =
            |(edge, (from, to))| f64::from(from != to) * weights.map_or(1.0, |w: &[f64]| w[edge]);
        let weights = graph.edges().enumerate().map(without_loop).collect_vec(job)?;
        let walk =
            Walk { directed: true, damping: DAMPING, restart: landing, weights: Some(&weights) };
        let visits = page_rank(graph, walk, job)?;
        let strengths = query::strengths(graph, Mode::Out, walk.weights, true, job)?;
        let all_landing = landing.map_or(visits.len() as f64, |landing| landing.iter().sum());
        let flow = |v: usize| {
            let jumping = visits[v] * if strengths[v] > 0.0 { 1.0 - DAMPING } else { 1.0 };
            [visits[v], jumping, landing.map_or(1.0, |landing| landing[v]) / all_landing, 0.0]
        };
        let mut flows = (0..visits.len()).map(flow).collect_vec(job)?;
        let mut both_ways = memory::zeroed::<f64>(graph.edge_count(), job)?;
        let directions = if graph.is_directed() { 1 } else { 2 };
        for (edge, (from, to)) in graph.edges().enumerate() {
            job.check_at(edge)?;
            let tails = [from as usize, to as usize].into_iter().take(directions);
            for tail in tails.filter(|&tail| strengths[tail] > 0.0) {
                let moving = DAMPING * visits[tail] * (weights[edge] / strengths[tail]);
                flows[tail][ALONG_EDGES] += moving;
                both_ways[edge] += moving;
            }
        }
        Ok(Self { network: Network::new(graph, Mode::All, Some(&both_ways), job)?, flows })
    }

    fn merged_flows(&self, labels: &[u32], count: usize, job: &Job) -> Result<Vec<Flow>> {
        let mut totals = memory::zeroed::<Flow>(count, job)?;
        for (vertex, &label) in (0..).zip(labels) {
            job.check_at(vertex as usize)?;
            let total = &mut totals[label as usize];
            *total = plus(*total, self.flows[vertex as usize]);
            self.network.each_arc(vertex, |other, weight| {
                total[ALONG_EDGES] -= f64::from(labels[other as usize] == label) * weight / 2.0;
            });
        }
        Ok(totals)
    }

    fn equation(&self, labels: &[u32], job: &Job) -> Result<MapEquation<'_>> {
        let flows = self.merged_flows(labels, labels.len(), job)?;
        let modules = flows.into_iter().map(Module::new).collect_vec(job)?;
        let exits = modules.iter().map(|module| module.exit).sum();
        Ok(MapEquation { flows: &self.flows, modules, exits })
    }

    fn code_length(&self, labels: &[u32], job: &Job) -> Result<f64> {
        let MapEquation { modules, exits, .. } = self.equation(labels, job)?;
        let of_modules: f64 = modules.iter().map(|module| module.bits).sum();
        let of_vertices: f64 = self.flows.iter().map(|flow| plogp(flow[0])).sum();
        Ok(plogp(exits) + of_modules - of_vertices)
    }

    fn coarsened(&self, labels: &[u32], count: usize, job: &Job) -> Result<Self> {
        Ok(Self {
            network: self.network.coarsened(labels, count, job)?,
            flows: self.merged_flows(labels, count, job)?,
        })
    }

    /// Moves vertices along the arcs of `network`, and returns the number of modules.
    fn move_locally(
        &self,
        network: &Network,
        labels: &mut [u32],
        rng: &mut Rng,
        job: &Job,
    ) -> Result<usize> {
        let min_gain_per_arc = network.min_gain_per_arc(1.0);
        move_vertices(
            network,
            &mut self.equation(labels, job)?,
            labels,
            min_gain_per_arc,
            rng,
            job,
        )?;
        renumber(labels, job)
    }

    /// Moves vertices from these modules, and then whole modules while that merges some.
    fn improve(&self, mut labels: Vec<u32>, rng: &mut Rng, job: &Job) -> Result<Vec<u32>> {
        let count = self.move_locally(&self.network, &mut labels, rng, job)?;
        let mut level = self.coarsened(&labels, count, job)?;
        loop {
            let mut merged = singletons(level.flows.len(), job)?;
            let count = level.move_locally(&level.network, &mut merged, rng, job)?;
            if count == merged.len() {
                return Ok(labels);
            }
            (labels, level) =
                (through(&labels, &merged, job)?, level.coarsened(&merged, count, job)?);
        }
    }

    /// Splits each module into parts, and lets those move: first in groups, up to `depth` deep.
    fn move_parts(
        &self,
        labels: &[u32],
        depth: usize,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<Vec<u32>> {
        let mut parts = singletons(labels.len(), job)?;
        let count =
            self.move_locally(&self.network.within_groups(labels, job)?, &mut parts, rng, job)?;
        let mut inherited = super::labels_of_parts(&parts, count, labels, job)?;
        renumber(&mut inherited, job)?;
        let coarse = self.coarsened(&parts, count, job)?;
        if depth > 1 {
            inherited = coarse.move_parts(&inherited, depth - 1, rng, job)?;
        }
        through(&parts, &coarse.improve(inherited, rng, job)?, job)
    }

    /// Makes one trial, and returns its code length, negated, with its partition.
    fn search(&self, rng: &mut Rng, job: &Job) -> Result<(f64, Vec<u32>)> {
        let mut labels = self.improve(singletons(self.flows.len(), job)?, rng, job)?;
        let mut before = f64::INFINITY;
        loop {
            labels = self.improve(labels, rng, job)?;
            labels = self.move_parts(&labels, PART_DEPTH, rng, job)?;
            labels = self.improve(labels, rng, job)?;
            let length = self.code_length(&labels, job)?;
            if length >= before * (1.0 - TUNING_GAIN) - ROUNDING {
                return Ok((-length, labels));
            }
            before = length;
        }
    }
}

/// Minimises the map equation, and returns the best partition of so many trials with its code
/// length in bits.
///
/// `landing` is in proportion to the probability that a jump ends at each vertex. Loops are
/// ignored. It costs one PageRank, and then rounds of local moves as [`optimize`](super::optimize).
///
/// # Errors
/// Those of [`page_rank`], for the weights and `landing`.
///
/// # Panics
/// If `trials` is zero.
pub fn infomap(
    graph: &Graph,
    weights: Option<&[f64]>,
    landing: Option<&[f64]>,
    trials: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<(Vec<u32>, f64)> {
    let level = Level::new(graph, weights, landing, job)?;
    let (score, mut labels) =
        best_of(trials, &level.network, rng, job, |rng| level.search(rng, job))?;
    let whole = memory::zeroed(labels.len(), job)?;
    if level.code_length(&whole, job)? < -score - 1e-10 {
        labels = whole;
    }
    renumber(&mut labels, job)?;
    let length = level.code_length(&labels, job)?;
    Ok((labels, length))
}
