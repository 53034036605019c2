//! Random walks and epidemics.

use crate::prelude::*;
use edgewise_core::random::{self, Outbreak};

#[entry_point]
fn random_walk(
    graph: Store,
    start: Id,
    steps: usize,
    mode: Mode,
    weights: Weights,
    mut rng: Rng,
) -> Result<NamedList> {
    let graph = graph.graph();
    let walk = run(Cost::lookups(graph, mode, steps), |job| {
        random::walk(graph, *start, steps, mode, weights, &mut rng, job)
    })?;
    NamedList::new().with("vertex", OneBased(walk.vertices))?.with("edge", OneBased(walk.edges))
}

fn outbreak_to_r(outbreak: Outbreak, vertex_count: usize) -> Result<NamedList> {
    let Outbreak { times, infected, recovered } = outbreak;
    let susceptible =
        infected.iter().zip(&recovered).map(|(i, r)| f64::from(vertex_count as u32 - i - r));
    let list = NamedList::new().with("times", times)?.with("NS", Value::doubles(susceptible))?;
    list.with("NI", Doubles(&infected))?.with("NR", Doubles(&recovered))
}

/// So many runs of the SIR model, with these rates of infection and of recovery.
#[entry_point]
fn outbreaks(
    graph: Store,
    infection: f64,
    recovery: f64,
    count: usize,
    mut rng: Rng,
) -> Result<Value> {
    let outbreaks = run_on(&graph, count, |graph, job| {
        random::outbreaks(graph, [infection, recovery], count, &mut rng, job)
    })?;
    Value::list(outbreaks.into_iter().map(|outbreak| outbreak_to_r(outbreak, graph.vertex_count())))
}

extendr_module! {
    mod processes;
    fn random_walk;
    fn outbreaks;
}
