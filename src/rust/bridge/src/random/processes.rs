//! Random walks and epidemics.

use crate::runtime::{Cost, Counts, Ids, Outcome, Record, Store, ToR, Value, arg, guard, run};
use edgewise_core::random::{self, Outbreak};
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_random_walk(
    g: Robj,
    start: Robj,
    steps: Robj,
    mode: Robj,
    weights: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let (store, start, steps, mode) =
            (Store::open(&g)?, arg(&start)?, arg(&steps)?, arg(&mode)?);
        let (graph, weights, rng) = (store.graph(), arg(&weights)?, &mut arg(&seed)?);
        let walk = run(Cost::lookups(graph, mode, steps), |job| {
            random::walk(graph, start, steps, mode, weights, rng, job)
        })?;
        Record::new().with("vertex", Ids(walk.vertices))?.with("edge", Ids(walk.edges))
    })
}

fn outbreak_to_r(outbreak: Outbreak, vertex_count: usize) -> Outcome<Value> {
    let Outbreak { times, infected, recovered } = outbreak;
    let susceptible =
        infected.iter().zip(&recovered).map(|(i, r)| f64::from(vertex_count as u32 - i - r));
    let record = Record::new().with("times", times)?.with("NS", Value::doubles(susceptible))?;
    record.with("NI", Counts(&infected))?.with("NR", Counts(&recovered))?.to_r()
}

#[extendr]
fn rs_outbreaks(g: Robj, spread: Robj, recovery: Robj, count: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (store, rates, count) =
            (Store::open(&g)?, [arg(&spread)?, arg(&recovery)?], arg(&count)?);
        let (graph, rng) = (store.graph(), &mut arg(&seed)?);
        let outbreaks = run(Cost::passes(graph, count), |job| {
            random::outbreaks(graph, rates, count, rng, job)
        })?;
        Value::list(
            outbreaks.into_iter().map(|outbreak| outbreak_to_r(outbreak, graph.vertex_count())),
        )
    })
}

extendr_module! {
    mod processes;
    fn rs_random_walk;
    fn rs_outbreaks;
}
