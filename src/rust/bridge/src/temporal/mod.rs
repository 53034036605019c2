//! Times, spells and windows of time.

mod dynamics;
mod time_paths;

use crate::prelude::*;
use edgewise_core::temporal::{self, Kept, Spells};

from_words!(Kept { "present" => Present, "all" => All, "active" => Active });

/// From a list of `time` and `end`.
impl<'a> FromR<'a> for Spells<'a> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        Ok(Self { times: list.field("time")?, ends: list.field("end")? })
    }
}

#[entry_point]
fn finite_range(times: &[f64]) -> Option<Vec<f64>> {
    temporal::finite_range(times).map(|(least, most)| vec![least, most])
}

/// The rows of the finite times, in order. Unlike R's own sort, this stops on Ctrl-C.
#[entry_point]
fn time_order(times: &[f64]) -> Result<Ids> {
    run(Cost(times.len() as f64), |job| {
        let mut rows = temporal::rows_by_time(times, job)?;
        rows.retain(|&row| times[row as usize].is_finite());
        Result::Ok(OneBased(rows))
    })
}

/// Whether all times are finite. Unlike R's own test, this makes no vector as long as the times.
#[entry_point]
fn all_finite(times: &[f64]) -> bool {
    // A block is tested with no branch, which lets vector instructions do it.
    times.chunks(256).all(|block| block.iter().fold(true, |all, time| all & time.is_finite()))
}

/// `graph` has an edge for each spell in `edges`, and a vertex for each in `vertices`.
#[entry_point]
fn edges_lie_within_vertices(graph: Store, edges: Spells, vertices: Spells) -> Result<bool> {
    run_on(&graph, 1, |graph, job| temporal::edges_lie_within_vertices(graph, edges, vertices, job))
}

/// `graph` has an edge for each spell in `edges`, and `owners` the vertex of each in `vertices`.
#[entry_point]
fn shared_presence(
    graph: Store,
    edges: Spells,
    vertices: Spells,
    owners: Ids,
) -> Result<NamedList> {
    let found = run_on(&graph, 1, |graph, job| {
        temporal::shared_presence(graph, edges, vertices, &owners, job)
    })?;
    NamedList::new()
        .with("row", OneBased(found.edges))?
        .with("from", found.from)?
        .with("until", found.until)
}

/// The spells that meet each window. With `closed`, a window includes its stop.
#[entry_point]
fn window_members(spells: Spells, starts: &[f64], stops: &[f64], closed: bool) -> Result<Value> {
    let stops: Vec<_> = stops
        .iter()
        .map(|&stop| if closed { stop.next_up() } else { stop })
        .collect_vec(&conversion_job())?;
    let cost = Cost(spells.times.len() as f64);
    let members = run(cost, |job| temporal::window_members(spells, starts, &stops, job))?;
    Value::list(members.into_iter().map(OneBased))
}

/// For each spell, the number of windows before the first that it meets, and up to the last.
#[entry_point]
fn window_ranges(spells: Spells, starts: &[f64], stops: &[f64]) -> Result<NamedList> {
    let ranges = temporal::window_ranges(spells, starts, stops);
    let bounds = ranges.map(|range| (range.start as u32, range.end as u32));
    let bounds = run(Cost::SERIAL, |job| bounds.map(Result::Ok).try_collect_vec(job))?;
    NamedList::new()
        .with("from", Value::doubles(bounds.iter().map(|pair| pair.0.into())))?
        .with("to", Value::doubles(bounds.iter().map(|pair| pair.1.into())))
}

#[entry_point]
fn slice(graph: Store, edges: Ids, present: Option<Ids>, kept: Kept) -> Result<NamedList> {
    let (present, graph) = (graph.vertices_or_all(present)?, graph.graph());
    let (slice, vertices) =
        run(Cost::SERIAL, |job| temporal::slice(graph, &edges, &present, kept, job))?;
    NamedList::new().with("subgraph", slice)?.with("vertices", OneBased(vertices))
}

/// For each edge, the edge whose spell it gets. That must begin within the edge's `bounds`, and end
/// by its entry of `last_ends`.
#[entry_point]
fn shuffle_within(spells: Spells, bounds: Spells, last_ends: &[f64], mut rng: Rng) -> Result<Ids> {
    let cost = Cost(50.0 * spells.times.len() as f64);
    run(cost, |job| temporal::shuffle_within(spells, bounds, last_ends, &mut rng, job))
        .map(OneBased)
}

/// For each spell, the number of the spell that it is merged into.
#[entry_point]
fn merge_spells(pairs: Ids, spells: Spells) -> Result<Ids> {
    run(Cost(pairs.len() as f64), |job| temporal::merge_spells(&pairs, spells, job)).map(OneBased)
}

extendr_module! {
    mod temporal;
    use dynamics;
    use time_paths;
    fn merge_spells;
    fn finite_range;
    fn time_order;
    fn all_finite;
    fn edges_lie_within_vertices;
    fn shared_presence;
    fn window_members;
    fn window_ranges;
    fn slice;
    fn shuffle_within;
}
