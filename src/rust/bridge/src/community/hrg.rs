//! Hierarchical random graphs.

use super::Merges;
use crate::prelude::*;
use edgewise_core::community::hrg::{Sampling, fit, sample};
use edgewise_core::runtime::prelude::*;

const PASSES: usize = 10_000;

#[entry_point]
fn fit_hrg(
    graph: Store,
    start: Option<Merges>,
    steps: Option<usize>,
    mut rng: Rng,
) -> Result<NamedList> {
    let start = start.as_ref().map(|tree| tree.as_slice());
    let model = run_on(&graph, PASSES, |graph, job| fit(graph, start, steps, &mut rng, job))?;
    NamedList::new()
        .with("children", OneBased(model.children))?
        .with("prob", model.probabilities)?
        .with("edges", Doubles(model.edges))?
        .with("vertices", Doubles(model.sizes))
}

#[entry_point]
fn sample_hrg(tree: Merges, probabilities: &[f64], mut rng: Rng) -> Result<EdgeList> {
    run(Cost::all_pairs(tree.len()), |job| sample(&tree, probabilities, &mut rng, job))
}

#[entry_point]
fn hrg_consensus(graph: Store, tree: Merges, count: usize, mut rng: Rng) -> Result<NamedList> {
    let found = run_on(&graph, PASSES, |graph, job| {
        Sampling { graph, start: &tree, count }.consensus(&mut rng, job)
    })?;
    NamedList::new().with("parents", OneBased(found.parents))?.with("weights", found.counts)
}

#[entry_point]
fn hrg_predict(graph: Store, tree: Merges, count: usize, mut rng: Rng) -> Result<NamedList> {
    let (pairs, probabilities) = run_on(&graph, PASSES, |graph, job| {
        let found = Sampling { graph, start: &tree, count }.missing_edges(&mut rng, job)?;
        let pairs = found.iter().map(|&(_, pair)| pair).collect_vec(job)?;
        Ok((pairs, found.iter().map(|&(probability, _)| probability).collect_vec(job)?))
    })?;
    NamedList::new().with("edges", OneBased(pairs))?.with("prob", probabilities)
}

extendr_module! {
    mod hrg;
    fn fit_hrg;
    fn sample_hrg;
    fn hrg_consensus;
    fn hrg_predict;
}
