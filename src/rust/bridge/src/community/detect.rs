//! The methods that find a partition.

use crate::prelude::*;
use edgewise_core::community::{
    self, Cooling, Energy, Hierarchy, Method, Quality, Seeds, Splitting,
};
use edgewise_core::runtime::memory;

/// About how many times a method goes over the graph.
const PASSES: usize = 30;

from_fields!(Cooling { spins, start, stop, factor, is_synchronous });

fn hierarchy_to_r(hierarchy: Hierarchy) -> Result<NamedList> {
    let best = run(Cost(hierarchy.merges.len() as f64), |job| hierarchy.best_cut(job))?;
    NamedList::new()
        .with("merges", OneBased(hierarchy.merges))?
        .with("modularity", hierarchy.modularity)?
        .with("membership", OneBasedDoubles(best))
}

/// The settings of the Leiden method.
struct Leiden<'a> {
    is_modularity: bool,
    beta: f64,
    iterations: Option<usize>,
    start: Option<Ids>,
    masses: Option<&'a [f64]>,
}

from_fields!(Leiden<'a> { is_modularity, beta, iterations, start, masses });

/// The Leiden method, or without its settings the Louvain method.
#[entry_point]
fn multilevel(
    graph: Store,
    weights: Weights,
    resolution: f64,
    leiden: Option<Leiden>,
    runs: usize,
    mut rng: Rng,
) -> Result<NamedList> {
    let mut quality = Quality::modularity(weights, resolution, true);
    let mut method = Method::Louvain;
    if let Some(leiden) = &leiden {
        (quality.is_modularity, quality.masses) = (leiden.is_modularity, leiden.masses);
        let start = Ids::optional(&leiden.start);
        method = Method::Leiden { temperature: leiden.beta, iterations: leiden.iterations, start };
    }
    let levels = run_on(&graph, PASSES * runs, |graph, job| {
        community::optimize(graph, quality, method, runs, &mut rng, job)
    })?;
    let partitions = Value::list(levels.partitions.into_iter().map(OneBasedDoubles));
    NamedList::new().with("partitions", partitions)?.with("qualities", levels.qualities)
}

#[entry_point]
fn propagate_labels(
    graph: Store,
    weights: Weights,
    mode: Mode,
    initial: Option<Ids>,
    is_fixed: Vec<bool>,
    mut rng: Rng,
) -> Result<OneBasedDoubles> {
    let seeds = Ids::optional(&initial).map(|labels| Seeds { labels, is_fixed: &is_fixed });
    run_on(&graph, PASSES, |graph, job| {
        community::propagate_labels(graph, weights, mode, seeds, &mut rng, job).map(OneBasedDoubles)
    })
}

#[entry_point]
fn fluid_communities(graph: Store, count: usize, mut rng: Rng) -> Result<OneBasedDoubles> {
    run_on(&graph, PASSES, |graph, job| {
        community::fluid_communities(graph, count, &mut rng, job).map(OneBasedDoubles)
    })
}

#[entry_point]
fn infomap(
    graph: Store,
    weights: Weights,
    teleport: Option<&[f64]>,
    trials: usize,
    mut rng: Rng,
) -> Result<NamedList> {
    let (labels, length) = run_on(&graph, 10 * PASSES * trials, |graph, job| {
        community::infomap(graph, weights, teleport, trials, &mut rng, job)
    })?;
    NamedList::new().with("membership", OneBasedDoubles(labels))?.with("codelength", length)
}

#[entry_point]
fn fast_greedy(graph: Store, weights: Weights) -> Result<NamedList> {
    hierarchy_to_r(run_on(&graph, PASSES, |graph, job| {
        community::fast_greedy(graph, weights, job)
    })?)
}

#[entry_point]
fn walktrap(graph: Store, weights: Weights, steps: usize) -> Result<NamedList> {
    hierarchy_to_r(run_on(&graph, 10 * PASSES, |graph, job| {
        community::walktrap(graph, weights, steps, job)
    })?)
}

#[entry_point]
fn girvan_newman(graph: Store, weights: Weights, directed: bool) -> Result<NamedList> {
    // Most removals search only a small part of the graph.
    let passes = graph.vertex_count().saturating_mul(graph.edge_count()) / 4;
    let found = run_on(&graph, passes, |graph, job| {
        community::girvan_newman(graph, weights, directed, job)
    })?;
    hierarchy_to_r(found.hierarchy)?
        .with("removed.edges", OneBasedDoubles(found.removed))?
        .with("edge.betweenness", found.scores)?
        .with("bridges", OneBasedDoubles(found.bridges))
}

/// The product of a community's modularity matrix with `x`, or without `x` its best split.
#[entry_point]
fn split_community(
    graph: Store,
    weights: Weights,
    total: Option<f64>,
    members: Ids,
    x: Option<&[f64]>,
) -> Result<NamedList> {
    let graph = graph.graph();
    let cost = Cost::lookups(graph, Mode::All, members.len() * PASSES);
    let matrix = run(cost, |job| Splitting::new(graph, weights, total, &members, job))?;
    if let Some(x) = x {
        let product = run(cost, |job| {
            let mut product = memory::zeroed(x.len(), job)?;
            matrix.multiply(x, &mut product);
            Result::Ok(product)
        })?;
        return NamedList::new().with("vector", product);
    }
    let split = run(cost, |job| matrix.split(job))?;
    NamedList::new()
        .with("value", split.value)?
        .with("vector", split.vector)?
        .with("is_better", split.is_better)
}

/// The terms of the spin-glass energy.
struct Hamiltonian {
    gamma: f64,
    gamma_minus: f64,
    by_strength: bool,
}

from_fields!(Hamiltonian { gamma, gamma_minus, by_strength });

impl Hamiltonian {
    fn with_weights(self, weights: Weights) -> Energy {
        Energy { weights, gammas: [self.gamma, self.gamma_minus], by_strength: self.by_strength }
    }
}

#[entry_point]
fn spinglass(
    graph: Store,
    weights: Weights,
    hamiltonian: Hamiltonian,
    cooling: Cooling,
    mut rng: Rng,
) -> Result<NamedList> {
    let found = run_on(&graph, 1000 * PASSES, |graph, job| {
        community::spinglass(graph, hamiltonian.with_weights(weights), cooling, &mut rng, job)
    })?;
    NamedList::new()
        .with("membership", OneBasedDoubles(found.labels))?
        .with("modularity", found.modularity)?
        .with("temperature", found.temperature)
}

#[entry_point]
fn community_of(
    graph: Store,
    weights: Weights,
    hamiltonian: Hamiltonian,
    vertex: Id,
) -> Result<NamedList> {
    let found = run_on(&graph, PASSES, |graph, job| {
        community::community_of(graph, hamiltonian.with_weights(weights), *vertex, job)
    })?;
    NamedList::new()
        .with("community", OneBasedDoubles(found.members))?
        .with("cohesion", found.surpluses[0])?
        .with("adhesion", found.surpluses[1])?
        .with("inner.links", found.links[0])?
        .with("outer.links", found.links[1])
}

#[entry_point]
fn optimal_modularity(graph: Store, weights: Weights) -> Result<OneBasedDoubles> {
    run_on(&graph, 100 * PASSES, |graph, job| community::optimal_modularity(graph, weights, job))
        .map(OneBasedDoubles)
}

extendr_module! {
    mod detect;
    fn multilevel;
    fn propagate_labels;
    fn fluid_communities;
    fn infomap;
    fn fast_greedy;
    fn walktrap;
    fn girvan_newman;
    fn split_community;
    fn spinglass;
    fn community_of;
    fn optimal_modularity;
}
