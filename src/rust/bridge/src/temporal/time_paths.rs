//! Time-respecting paths.

use crate::prelude::*;
use crate::schedule::Sources;
use edgewise_core::SourceSchedule;
use edgewise_core::temporal::{self, Contacts, Counted, Goal, Rules, Spells};
use edgewise_io::column::MISSING_DOUBLE;

from_words!(Goal { "earliest" => Earliest, "fastest" => Fastest, "shortest" => Shortest });
from_words!(Counted { "shortest" => Shortest, "earliest" => Earliest });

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
        let rules = Rules {
            start: list.field("start")?,
            end: list.field("end")?,
            strict: list.field("strict")?,
            directed: list.field("directed")?,
            backward: list.field("backward")?,
            max_wait: list.field::<Option<f64>>("max_wait")?.unwrap_or(f64::INFINITY),
        };
        Ok(Self { graph, spells, rules, origin })
    }
}

impl Plan<'_> {
    fn sources<'a>(&self, vertices: &'a [u32], starts: Option<&'a [f64]>) -> temporal::Sources<'a> {
        temporal::Sources { vertices, starts, origin: self.origin }
    }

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
fn arrival_matrix(plan: Plan, vertices: Ids, starts: Option<&[f64]>) -> Result<Value> {
    let sources = plan.sources(&vertices, starts);
    Value::matrix_with(vertices.len(), plan.graph.vertex_count(), |matrix| {
        plan.run(vertices.len(), |contacts, job| {
            matrix.fill(MISSING_DOUBLE);
            temporal::arrival_matrix(contacts, sources, matrix, job)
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
fn temporal_reach(plan: Plan, vertices: Ids, starts: Option<&[f64]>) -> Result<Vec<f64>> {
    let sources = plan.sources(&vertices, starts);
    plan.run(vertices.len(), |contacts, job| temporal::reach(contacts, sources, job))
}

#[entry_point]
fn temporal_closeness(
    plan: Plan,
    vertices: Ids,
    starts: Option<&[f64]>,
    goal: Goal,
    unit: f64,
) -> Result<Vec<f64>> {
    let sources = plan.sources(&vertices, starts);
    plan.run(vertices.len(), |contacts, job| {
        temporal::closeness(contacts, sources, goal, unit, job)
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

extendr_module! {
    mod time_paths;
    fn arrival_matrix;
    fn temporal_path;
    fn temporal_reach;
    fn temporal_closeness;
    fn temporal_betweenness;
    fn temporal_betweenness_schedule;
}
