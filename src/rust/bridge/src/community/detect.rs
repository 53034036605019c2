//! The methods that find a partition.

use crate::runtime::{
    Cost, Numbers, Outcome, Record, Store, Value, arg, field, get, guard, run, run_on,
};
use edgewise_core::community::{
    self, Cooling, Energy, Hierarchy, Method, Quality, Seeds, Splitting,
};
use extendr_api::{Robj, extendr, extendr_module};

/// About how many times a method goes over the graph.
const PASSES: usize = 30;

fn hierarchy_record(hierarchy: Hierarchy) -> Outcome<Record> {
    let best = hierarchy.best_cut()?;
    Record::new()
        .with("merges", hierarchy.merges)?
        .with("modularity", hierarchy.modularity)?
        .with("membership", Numbers(best))
}

/// `leiden` is `NULL` for the Louvain method, or else a list of its settings.
#[extendr]
fn rs_multilevel(
    g: Robj,
    weights: Robj,
    resolution: Robj,
    leiden: Robj,
    runs: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let mut quality = Quality::modularity(arg(&weights)?, arg(&resolution)?, true);
        let (masses, start) =
            (field(&leiden, "masses"), get::<Option<Vec<u32>>>(&leiden, "start")?);
        let mut method = Method::Louvain;
        if let Some(temperature) = get(&leiden, "beta")? {
            (quality.is_modularity, quality.masses) =
                (get(&leiden, "is_modularity")?, arg(&masses)?);
            method = Method::Leiden {
                temperature,
                iterations: get(&leiden, "iterations")?,
                start: start.as_deref(),
            };
        }
        let (runs, rng): (usize, _) = (arg(&runs)?, &mut arg(&seed)?);
        let levels = run_on(&g, PASSES * runs, |graph, job| {
            community::optimize(graph, quality, method, runs, rng, job)
        })?;
        let partitions = Value::list(levels.partitions.into_iter().map(Numbers));
        Record::new().with("partitions", partitions)?.with("qualities", levels.qualities)
    })
}

#[extendr]
fn rs_propagate_labels(
    g: Robj,
    weights: Robj,
    mode: Robj,
    initial: Robj,
    fixed: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let (initial, is_fixed): (Option<Vec<u32>>, &Vec<bool>) = (arg(&initial)?, &arg(&fixed)?);
        let seeds = initial.as_deref().map(|labels| Seeds { labels, is_fixed });
        let (weights, mode, rng) = (arg(&weights)?, arg(&mode)?, &mut arg(&seed)?);
        run_on(&g, PASSES, |graph, job| {
            community::propagate_labels(graph, weights, mode, seeds, rng, job)
        })
        .map(Numbers)
    })
}

#[extendr]
fn rs_fluid_communities(g: Robj, count: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (count, rng) = (arg(&count)?, &mut arg(&seed)?);
        run_on(&g, PASSES, |graph, job| community::fluid_communities(graph, count, rng, job))
            .map(Numbers)
    })
}

#[extendr]
fn rs_infomap(g: Robj, weights: Robj, landing: Robj, trials: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (weights, landing, trials, rng) =
            (arg(&weights)?, arg(&landing)?, arg(&trials)?, &mut arg(&seed)?);
        let (labels, length) = run_on(&g, 10 * PASSES * trials, |graph, job| {
            community::infomap(graph, weights, landing, trials, rng, job)
        })?;
        Record::new().with("membership", Numbers(labels))?.with("codelength", length)
    })
}

#[extendr]
fn rs_fast_greedy(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        hierarchy_record(run_on(&g, PASSES, |graph, job| {
            community::fast_greedy(graph, weights, job)
        })?)
    })
}

#[extendr]
fn rs_walktrap(g: Robj, weights: Robj, steps: Robj) -> Robj {
    guard(|| {
        let (weights, steps) = (arg(&weights)?, arg(&steps)?);
        hierarchy_record(run_on(&g, 10 * PASSES, |graph, job| {
            community::walktrap(graph, weights, steps, job)
        })?)
    })
}

#[extendr]
fn rs_girvan_newman(g: Robj, weights: Robj, directed: Robj) -> Robj {
    guard(|| {
        let (weights, directed) = (arg(&weights)?, arg(&directed)?);
        let found = run_on(&g, 10 * PASSES, |graph, job| {
            community::girvan_newman(graph, weights, directed, job)
        })?;
        hierarchy_record(found.hierarchy)?
            .with("removed.edges", Numbers(found.removed))?
            .with("edge.betweenness", found.scores)?
            .with("bridges", Numbers(found.bridges))
    })
}

/// The product of a community's modularity matrix with `x`, or without `x` its best split.
#[extendr]
fn rs_split_community(g: Robj, weights: Robj, total: Robj, members: Robj, x: Robj) -> Robj {
    guard(|| {
        let (store, members, x) =
            (Store::open(&g)?, arg::<Vec<u32>>(&members)?, arg::<Option<&[f64]>>(&x)?);
        let (graph, weights, total) = (store.graph(), arg(&weights)?, arg(&total)?);
        let cost = Cost::lookups(graph, edgewise_core::Mode::All, members.len() * PASSES);
        let matrix = run(cost, |_| Splitting::new(graph, weights, total, &members))?;
        if let Some(x) = x {
            let mut product = vec![0.0; x.len()];
            matrix.multiply(x, &mut product);
            return Record::new().with("vector", product);
        }
        let split = run(cost, |job| matrix.split(job))?;
        Record::new()
            .with("value", split.value)?
            .with("vector", split.vector)?
            .with("is_better", split.is_better)
    })
}

fn energy<'a>(weights: &'a Robj, request: &Robj) -> Outcome<Energy<'a>> {
    let gammas = [get(request, "gamma")?, get(request, "gamma_minus")?];
    Ok(Energy { weights: arg(weights)?, gammas, by_strength: get(request, "by_strength")? })
}

#[extendr]
fn rs_spinglass(g: Robj, weights: Robj, request: Robj, seed: Robj) -> Robj {
    guard(|| {
        let cooling = Cooling {
            spins: get(&request, "spins")?,
            start: get(&request, "start")?,
            stop: get(&request, "stop")?,
            factor: get(&request, "factor")?,
            is_synchronous: get(&request, "is_synchronous")?,
        };
        let (energy, rng) = (energy(&weights, &request)?, &mut arg(&seed)?);
        let found = run_on(&g, 1000 * PASSES, |graph, job| {
            community::spinglass(graph, energy, cooling, rng, job)
        })?;
        Record::new()
            .with("membership", Numbers(found.labels))?
            .with("modularity", found.modularity)?
            .with("temperature", found.temperature)
    })
}

#[extendr]
fn rs_community_of(g: Robj, weights: Robj, request: Robj, vertex: Robj) -> Robj {
    guard(|| {
        let (energy, vertex) = (energy(&weights, &request)?, arg(&vertex)?);
        let found =
            run_on(&g, PASSES, |graph, job| community::community_of(graph, energy, vertex, job))?;
        Record::new()
            .with("community", Numbers(found.members))?
            .with("cohesion", found.surpluses[0])?
            .with("adhesion", found.surpluses[1])?
            .with("inner.links", found.links[0])?
            .with("outer.links", found.links[1])
    })
}

#[extendr]
fn rs_optimal_modularity(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        run_on(&g, 100 * PASSES, |graph, job| community::optimal_modularity(graph, weights, job))
            .map(Numbers)
    })
}

extendr_module! {
    mod detect;
    fn rs_multilevel;
    fn rs_propagate_labels;
    fn rs_fluid_communities;
    fn rs_infomap;
    fn rs_fast_greedy;
    fn rs_walktrap;
    fn rs_girvan_newman;
    fn rs_split_community;
    fn rs_spinglass;
    fn rs_community_of;
    fn rs_optimal_modularity;
}
