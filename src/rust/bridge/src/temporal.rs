//! Windows of time, and time-respecting paths.

use crate::prelude::*;
use crate::schedule::Sources;
use edgewise_core::SourceSchedule;
use edgewise_core::temporal::{self, Contacts, Counted, Goal, Kept, Rules, Spells};
use edgewise_io::column::MISSING_DOUBLE;

from_words!(Goal { "earliest" => Earliest, "fastest" => Fastest, "shortest" => Shortest });
from_words!(Counted { "shortest" => Shortest, "earliest" => Earliest });
from_words!(Kept { "present" => Present, "all" => All, "active" => Active });
from_fields!(Rules { start, end, strict, directed, backward });

/// From a list of `time` and `end`.
impl<'a> FromR<'a> for Spells<'a> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        Ok(Self { times: list.field("time")?, ends: list.field("end")? })
    }
}

/// What R's `journey_plan()` makes: contacts, and the rules for paths along them.
struct Plan<'a> {
    graph: Store<'a>,
    spells: Spells<'a>,
    rules: Rules,
    origin: f64,
}

impl<'a> FromR<'a> for Plan<'a> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        let spells = Spells { times: list.field("times")?, ends: list.field("ends")? };
        let (graph, origin) = (list.field("g")?, list.field("origin")?);
        Ok(Self { graph, spells, rules: list.parse()?, origin })
    }
}

impl Plan<'_> {
    /// Runs work of about so many `passes` over the contacts.
    fn run<T: Send>(
        &self,
        passes: usize,
        work: impl FnOnce(&Contacts, &Job) -> edgewise_core::Result<T> + Send,
    ) -> Result<T> {
        let (spells, rules) = (self.spells, self.rules);
        run_on(&self.graph, passes, |graph, job| {
            work(&Contacts::new(graph, spells, rules, job)?, job)
        })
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
        let keys = times.iter().map(|&time| temporal::time_key(time)).collect_vec(job)?;
        let in_turn = || (0..times.len() as u32).collect_vec(job);
        let mut rows = temporal::time_order(&keys, job)?.map_or_else(in_turn, Ok)?;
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

#[entry_point]
fn arrival_matrix(plan: Plan, sources: Ids) -> Result<Value> {
    let origin = plan.origin;
    Value::matrix_with(sources.len(), plan.graph.vertex_count(), |matrix| {
        plan.run(sources.len(), |contacts, job| {
            matrix.fill(MISSING_DOUBLE);
            temporal::arrival_matrix(contacts, &sources, origin, matrix, job)
        })
    })
}

#[entry_point]
fn temporal_path(plan: Plan, from: Id, to: Id, goal: Goal) -> Result<Option<NamedList>> {
    let path = plan.run(5, |contacts, job| temporal::best_path(contacts, *from, *to, goal, job))?;
    let Some(path) = path else { return Ok(None) };
    NamedList::new()
        .with("edges", Value::one_based(path.iter().map(|step| step.0)))?
        .with("times", Value::doubles(path.iter().map(|step| step.1)))
        .map(Some)
}

#[entry_point]
fn temporal_reach(plan: Plan, sources: Ids) -> Result<Vec<f64>> {
    plan.run(sources.len(), |contacts, job| temporal::reach(contacts, &sources, job))
}

#[entry_point]
fn temporal_closeness(plan: Plan, sources: Ids, goal: Goal, unit: f64) -> Result<Vec<f64>> {
    let clock = (plan.origin, unit);
    plan.run(sources.len(), |contacts, job| {
        temporal::closeness(contacts, &sources, goal, clock, job)
    })
}

/// The temporal betweenness of each vertex, summed over all vertices or over one chunk of them.
#[entry_point]
fn temporal_betweenness(plan: Plan, sources: Sources, counted: Counted) -> Result<Vec<f64>> {
    let graph = plan.graph.graph();
    plan.run(sources.count(graph), |contacts, job| {
        let schedule =
            sources.scheduled(graph, job, |_| temporal::betweenness_schedule(contacts, job))?;
        temporal::betweenness(contacts, &schedule, counted, job)
    })
}

/// The order in which `temporal_betweenness` takes its sources.
#[entry_point]
fn temporal_betweenness_schedule(plan: Plan) -> Result<SourceSchedule> {
    plan.run(8, temporal::betweenness_schedule)
}

/// For each edge, the edge whose spell it gets. That must begin within the edge's `bounds`, and end
/// by its entry of `last_ends`.
#[entry_point]
fn shuffle_within(spells: Spells, bounds: Spells, last_ends: &[f64], mut rng: Rng) -> Result<Ids> {
    let cost = Cost(50.0 * spells.times.len() as f64);
    run(cost, |job| temporal::shuffle_within(spells, bounds, last_ends, &mut rng, job))
        .map(OneBased)
}

extendr_module! {
    mod temporal;
    fn finite_range;
    fn time_order;
    fn all_finite;
    fn edges_lie_within_vertices;
    fn shared_presence;
    fn window_members;
    fn window_ranges;
    fn slice;
    fn arrival_matrix;
    fn temporal_path;
    fn temporal_reach;
    fn temporal_closeness;
    fn temporal_betweenness;
    fn temporal_betweenness_schedule;
    fn shuffle_within;
}
