//! Windows of time, and time-respecting paths.

use crate::centrality::itinerary_from_r;
use crate::from_words;
use crate::runtime::{Cost, Counts, Ids, Outcome, Record, Store, Value, arg, field, guard, run};
use edgewise_core::temporal::{self, Contacts, Counted, Goal, Kept, Rules, Spells};
use edgewise_core::{Job, Result};
use edgewise_io::column::MISSING_DOUBLE;
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Goal { "earliest" => Earliest, "fastest" => Fastest, "shortest" => Shortest });
from_words!(Counted { "shortest" => Shortest, "earliest" => Earliest });
from_words!(Kept { "present" => Present, "all" => All, "active" => Active });

#[extendr]
fn rs_finite_range(times: Robj) -> Robj {
    guard(|| Ok(temporal::finite_range(arg(&times)?).map(|(least, most)| vec![least, most])))
}

/// The rows of the finite times, in order. Unlike R's own sort, this stops on Ctrl-C.
#[extendr]
fn rs_time_order(times: Robj) -> Robj {
    guard(|| {
        let times: &[f64] = arg(&times)?;
        run(Cost(times.len() as f64), |_| {
            let keys: Vec<_> = times.iter().map(|&time| temporal::time_key(time)).collect();
            let in_turn = || (0..times.len() as u32).collect();
            let mut rows = temporal::time_order(&keys).unwrap_or_else(in_turn);
            rows.retain(|&row| times[row as usize].is_finite());
            Outcome::Ok(Ids(rows))
        })
    })
}

/// Unlike R's own test, this makes no vector as long as the times.
#[extendr]
fn rs_all_finite(times: Robj) -> Robj {
    guard(|| Ok(arg::<&[f64]>(&times)?.iter().all(|time| time.is_finite())))
}

/// With `closed`, each window includes its stop.
#[extendr]
fn rs_window_members(times: Robj, ends: Robj, starts: Robj, stops: Robj, closed: Robj) -> Robj {
    guard(|| {
        let (spells, starts) = (Spells { times: arg(&times)?, ends: arg(&ends)? }, arg(&starts)?);
        let mut stops = arg::<&[f64]>(&stops)?.to_vec();
        if arg(&closed)? {
            stops.iter_mut().for_each(|stop| *stop = stop.next_up());
        }
        let cost = Cost(spells.times.len() as f64);
        let members = run(cost, |job| temporal::window_members(spells, starts, &stops, job))?;
        Value::list(members.into_iter().map(Ids))
    })
}

/// For each spell, the number of windows before the first that it meets, and up to the last.
#[extendr]
fn rs_window_ranges(times: Robj, ends: Robj, starts: Robj, stops: Robj) -> Robj {
    guard(|| {
        let spells = Spells { times: arg(&times)?, ends: arg(&ends)? };
        let ranges = temporal::window_ranges(spells, arg(&starts)?, arg(&stops)?);
        let (from, to): (Vec<_>, Vec<_>) = ranges.map(|r| (r.start as u32, r.end as u32)).unzip();
        Record::new().with("from", Counts(from))?.with("to", Counts(to))
    })
}

#[extendr]
fn rs_slice(g: Robj, edges: Robj, present: Robj, kept: Robj) -> Robj {
    guard(|| {
        let store = Store::open(&g)?;
        let (edges, present) = (arg::<Vec<u32>>(&edges)?, store.chosen_vertices(&present)?);
        let (slice, vertices) = temporal::slice(store.graph(), &edges, &present, arg(&kept)?)?;
        Record::new().with("subgraph", slice)?.with("vertices", Ids(vertices))
    })
}

/// Runs work of about so many `passes` on the contacts that R's `journey_plan()` describes.
fn run_plan<T: Send>(
    plan: &Robj,
    passes: usize,
    work: impl FnOnce(&Contacts, &Job) -> Result<T> + Send,
) -> Outcome<T> {
    let [g, times, ends, start, end, strict, directed, backward] =
        ["g", "times", "ends", "start", "end", "strict", "directed", "backward"]
            .map(|name| field(plan, name));
    let spells = Spells { times: arg(&times)?, ends: arg(&ends)? };
    let rules = Rules {
        start: arg(&start)?,
        end: arg(&end)?,
        strict: arg(&strict)?,
        directed: arg(&directed)?,
        backward: arg(&backward)?,
    };
    let store = Store::open(&g)?;
    let graph = store.graph();
    run(Cost::passes(graph, passes), |job| work(&Contacts::new(graph, spells, rules)?, job))
}

#[extendr]
fn rs_arrival_matrix(plan: Robj, sources: Robj) -> Robj {
    guard(|| {
        let (sources, origin) = (arg::<Vec<u32>>(&sources)?, arg(&field(&plan, "origin"))?);
        Value::matrix_with(sources.len(), arg(&field(&field(&plan, "g"), "n"))?, |matrix| {
            run_plan(&plan, sources.len(), |contacts, job| {
                matrix.fill(MISSING_DOUBLE);
                temporal::arrival_matrix(contacts, &sources, origin, matrix, job)
            })
        })
    })
}

#[extendr]
fn rs_temporal_path(plan: Robj, from: Robj, to: Robj, goal: Robj) -> Robj {
    guard(|| {
        let (from, to, goal) = (arg(&from)?, arg(&to)?, arg(&goal)?);
        let path = run_plan(&plan, 5, |all, job| temporal::best_path(all, from, to, goal, job))?;
        Ok(path.map(|path| {
            let (edges, times): (Vec<_>, Vec<_>) = path.into_iter().unzip();
            Record::new().with("edges", Ids(edges))?.with("times", times)
        }))
    })
}

#[extendr]
fn rs_temporal_reach(plan: Robj, sources: Robj) -> Robj {
    guard(|| {
        let sources = arg::<Vec<u32>>(&sources)?;
        run_plan(&plan, sources.len(), |contacts, job| temporal::reach(contacts, &sources, job))
    })
}

#[extendr]
fn rs_temporal_closeness(plan: Robj, sources: Robj, goal: Robj, unit: Robj) -> Robj {
    guard(|| {
        let (sources, goal) = (arg::<Vec<u32>>(&sources)?, arg(&goal)?);
        let clock = (arg(&field(&plan, "origin"))?, arg(&unit)?);
        run_plan(&plan, sources.len(), |contacts, job| {
            temporal::closeness(contacts, &sources, goal, clock, job)
        })
    })
}

#[extendr]
fn rs_temporal_itinerary(plan: Robj) -> Robj {
    guard(|| run_plan(&plan, 8, temporal::betweenness_itinerary))
}

#[extendr]
fn rs_temporal_betweenness(plan: Robj, itinerary: Robj, counted: Robj) -> Robj {
    guard(|| {
        let (itinerary, counted) =
            (itinerary_from_r(&field(&plan, "g"), &itinerary)?, arg(&counted)?);
        run_plan(&plan, itinerary.sources.len(), |contacts, job| {
            temporal::betweenness(contacts, &itinerary, counted, job)
        })
    })
}

/// For each edge, the edge whose spell it gets. It must begin from `first` up to `last`.
#[extendr]
fn rs_shuffle_within(spells: Robj, first: Robj, last: Robj, last_ends: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (times, ends) = (field(&spells, "time"), field(&spells, "end"));
        let spells = Spells { times: arg(&times)?, ends: arg(&ends)? };
        let bounds = Spells { times: arg(&first)?, ends: arg(&last)? };
        let (last_ends, rng) = (arg(&last_ends)?, &mut arg(&seed)?);
        let cost = Cost(50.0 * spells.times.len() as f64);
        run(cost, |job| temporal::shuffle_within(spells, bounds, last_ends, rng, job)).map(Ids)
    })
}

extendr_module! {
    mod temporal;
    fn rs_shuffle_within;
    fn rs_finite_range;
    fn rs_time_order;
    fn rs_all_finite;
    fn rs_window_members;
    fn rs_window_ranges;
    fn rs_slice;
    fn rs_arrival_matrix;
    fn rs_temporal_path;
    fn rs_temporal_reach;
    fn rs_temporal_closeness;
    fn rs_temporal_itinerary;
    fn rs_temporal_betweenness;
}
