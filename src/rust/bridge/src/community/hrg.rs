//! Hierarchical random graphs. A tree is a matrix of each inner node's children.

use crate::runtime::{Cost, Counts, Ids, Record, arg, guard, run, run_on};
use edgewise_core::community::Merge;
use edgewise_core::community::hrg::{Sampling, fit, sample};
use extendr_api::{Robj, extendr, extendr_module};

const PASSES: usize = 10_000;

#[extendr]
fn rs_fit_hrg(g: Robj, start: Robj, steps: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (start, steps, rng) =
            (arg::<Option<Vec<Merge>>>(&start)?, arg(&steps)?, &mut arg(&seed)?);
        let model = run_on(&g, PASSES, |graph, job| fit(graph, start.as_deref(), steps, rng, job))?;
        Record::new()
            .with("children", model.children)?
            .with("prob", model.chances)?
            .with("edges", Counts(model.edges))?
            .with("vertices", Counts(model.sizes))
    })
}

#[extendr]
fn rs_sample_hrg(tree: Robj, chances: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (tree, chances, rng) = (arg::<Vec<Merge>>(&tree)?, arg(&chances)?, &mut arg(&seed)?);
        run(Cost::all_pairs(tree.len()), |job| sample(&tree, chances, rng, job))
    })
}

#[extendr]
fn rs_hrg_consensus(g: Robj, tree: Robj, count: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (start, count, rng) = (&arg::<Vec<Merge>>(&tree)?, arg(&count)?, &mut arg(&seed)?);
        let found =
            run_on(&g, PASSES, |graph, job| Sampling { graph, start, count }.consensus(rng, job))?;
        Record::new().with("parents", Ids(found.parents))?.with("weights", found.counts)
    })
}

#[extendr]
fn rs_hrg_predict(g: Robj, tree: Robj, count: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (start, count, rng) = (&arg::<Vec<Merge>>(&tree)?, arg(&count)?, &mut arg(&seed)?);
        let found = run_on(&g, PASSES, |graph, job| {
            Sampling { graph, start, count }.missing_edges(rng, job)
        })?;
        let (chances, pairs): (Vec<f64>, Vec<[u32; 2]>) = found.into_iter().unzip();
        Record::new().with("edges", pairs)?.with("prob", chances)
    })
}

extendr_module! {
    mod hrg;
    fn rs_fit_hrg;
    fn rs_sample_hrg;
    fn rs_hrg_consensus;
    fn rs_hrg_predict;
}
