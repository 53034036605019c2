//! Graphs with given degrees, and rewiring.

use crate::from_words;
use crate::runtime::{Cost, Numbers, Outcome, Record, arg, get, guard, run, run_on};
use edgewise_core::random::{self, Degrees, Lfr, Pick, Sampler};
use edgewise_core::{EdgeList, Job, Result};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Pick { "smallest" => Smallest, "largest" => Largest, "index" => Index });
from_words!(Sampler {
    "configuration" => Configuration,
    "configuration.simple" => Rejection,
    "fast.heur.simple" => Repairing,
    "edge.switching.simple" => Switching,
    "vl" => Connected,
});

/// `degrees` is a list of `outgoing` and `incoming`.
fn run_with<T: Send>(
    degrees: &Robj,
    work: impl FnOnce(Degrees, &Job) -> Result<T> + Send,
) -> Outcome<T> {
    let (outgoing, incoming): (Vec<usize>, Option<Vec<usize>>) =
        (get(degrees, "outgoing")?, get(degrees, "incoming")?);
    let degrees = Degrees { outgoing: &outgoing, incoming: incoming.as_deref() };
    run(Cost(10.0 * outgoing.iter().sum::<usize>() as f64), |job| work(degrees, job))
}

#[extendr]
fn rs_is_graphical(degrees: Robj, allowed: Robj) -> Robj {
    guard(|| {
        let allowed = arg(&allowed)?;
        run_with(&degrees, |degrees, _| Ok(random::is_graphical(degrees, allowed)))
    })
}

/// With `bipartite`, the two lists of degrees are those of the two sides.
#[extendr]
fn rs_realize_degrees(degrees: Robj, bipartite: Robj, allowed: Robj, pick: Robj) -> Robj {
    guard(|| {
        let (bipartite, allowed, pick): (bool, random::Allowed, _) =
            (arg(&bipartite)?, arg(&allowed)?, arg(&pick)?);
        run_with(&degrees, |degrees, job| match degrees.incoming.filter(|_| bipartite) {
            Some(second) => {
                random::realize_bipartite(degrees.outgoing, second, allowed.multiple, pick, job)
            }
            None => random::realize(degrees, allowed, pick, job),
        })
    })
}

#[extendr]
fn rs_sample_degrees(degrees: Robj, sampler: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (sampler, rng) = (arg(&sampler)?, &mut arg(&seed)?);
        run_with(&degrees, |degrees, job| random::with_degrees(degrees, sampler, rng, job))
    })
}

#[extendr]
fn rs_sample_lfr(request: Robj, seed: Robj) -> Robj {
    guard(|| {
        let model = Lfr {
            vertex_count: get(&request, "n")?,
            mixing: get(&request, "mu")?,
            mean_degree: get(&request, "mean.degree")?,
            max_degree: get(&request, "max.degree")?,
            degree_exponent: get(&request, "degree.exponent")?,
            size_range: [get(&request, "min.size")?, get(&request, "max.size")?],
            size_exponent: get(&request, "size.exponent")?,
        };
        let rng = &mut arg(&seed)?;
        let (shape, labels) =
            run(Cost(100.0 * model.vertex_count as f64), |job| model.sample(rng, job))?;
        Record::new().with("shape", shape)?.with("membership", Numbers(labels))
    })
}

#[extendr]
fn rs_switch_edges(g: Robj, trials: Robj, loops: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (trials, loops, rng) = (arg(&trials)?, arg(&loops)?, &mut arg(&seed)?);
        run_on(&g, 10, |graph, job| {
            let mut edges = EdgeList::from(graph);
            random::switch_edges(&mut edges, trials, loops, rng, job).map(|()| edges)
        })
    })
}

#[extendr]
fn rs_curveball(g: Robj, trades_per_row: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (trades, rng) = (arg(&trades_per_row)?, &mut arg(&seed)?);
        run_on(&g, 2 * trades, |graph, job| {
            let mut edges = EdgeList::from(graph);
            random::curveball(&mut edges, trades, rng, job).map(|()| edges)
        })
    })
}

#[extendr]
fn rs_move_ends(g: Robj, chance: Robj, mode: Robj, allowed: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (chance, mode, allowed, rng) =
            (arg(&chance)?, arg(&mode)?, arg(&allowed)?, &mut arg(&seed)?);
        run_on(&g, 10, |graph, job| {
            let mut edges = EdgeList::from(graph);
            random::move_ends(&mut edges, chance, mode, allowed, rng, job).map(|()| edges)
        })
    })
}

extendr_module! {
    mod degrees;
    fn rs_is_graphical;
    fn rs_realize_degrees;
    fn rs_sample_degrees;
    fn rs_sample_lfr;
    fn rs_switch_edges;
    fn rs_curveball;
    fn rs_move_ends;
}
