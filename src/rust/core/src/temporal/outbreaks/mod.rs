//! Epidemics on the contacts as they happened, simulated from event to event (Holme 2021).
//!
//! Every random number is a hash of the run and of the contact or the vertex that it is for. Runs
//! therefore do not depend on the threads, and two simulations with one seed differ only where
//! their settings do.

mod draws;
mod exposures;
mod run;
#[cfg(test)]
mod tests;

pub use draws::Period;

use super::Spells;
use crate::runtime::prelude::*;
use crate::runtime::workspace::WorkspacePool;
use crate::{EdgeId, Graph, Job, Result, VertexId, ensure};
use exposures::Exposures;
use rayon::prelude::*;
use run::Simulator;

/// The runs that a thread takes at a time.
const RUNS_PER_TASK: usize = 8;

/// A model of an epidemic, and the runs to make of it.
#[derive(Debug, Clone, Copy)]
pub struct Epidemic<'a> {
    /// By edge, the probability that it transmits, or its rate of doing so while it lasts.
    pub transmission: &'a [f64],
    pub is_rate: bool,
    /// From infection to being infectious. Index cases have none.
    pub latent: Period<'a>,
    pub infectious: Period<'a>,
    /// Whether those who recover are susceptible again.
    pub reinfects: bool,
    /// Distinct vertices that are not immune, or `None` for one such at random in each run.
    pub index: Option<&'a [VertexId]>,
    pub immune: &'a [VertexId],
    /// For each run, when its index cases are infected.
    pub starts: &'a [f64],
    /// Nobody else is infected from this time on.
    pub end: f64,
    /// Whether an instant can transmit only from those who were infected before it.
    pub strict: bool,
    pub directed: bool,
    /// The contacts happen so many times, each `cycle_length` after the last.
    pub cycles: usize,
    pub cycle_length: f64,
    pub seed: u64,
}

/// One infection. An index case has [`crate::NONE`] as its infector and its edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Case {
    pub run: u32,
    pub vertex: VertexId,
    pub infector: VertexId,
    pub edge: EdgeId,
    pub time: f64,
    /// It is infectious from `onset` up to, but not including, `recovery`.
    pub onset: f64,
    pub recovery: f64,
}

/// The cases of all runs, by run and then by time. Each case takes a binary search for each of its
/// vertex's neighbours, and a step for each contact that fails to transmit.
///
/// # Errors
/// If an index case is to be drawn and all vertices are immune.
///
/// # Panics
/// If an edge has no spell or no transmission.
pub fn simulate_outbreaks(
    graph: &Graph,
    spells: Spells,
    epidemic: &Epidemic,
    job: &Job,
) -> Result<Vec<Case>> {
    let mut is_immune = memory::zeroed::<bool>(graph.vertex_count(), job)?;
    epidemic.immune.iter().for_each(|&vertex| is_immune[vertex as usize] = true);
    ensure!(
        epidemic.index.is_some() || is_immune.contains(&false),
        "There is no vertex that can be infected."
    );
    let (exposures, runs) = (Exposures::new(graph, spells, epidemic, job)?, epidemic.starts.len());
    let simulators = WorkspacePool::default();
    let new_simulator = || Simulator::new(&exposures, epidemic, &is_immune, job);
    job.begin(runs);
    let parts = (0..runs).into_par_iter().step_by(RUNS_PER_TASK).map(|first| {
        simulators.with(new_simulator, |simulator| {
            let mut cases = Vec::new();
            for run in first..runs.min(first + RUNS_PER_TASK) {
                cases.try_extend_from_slice(simulator.run(run)?, job)?;
                job.advance(1)?;
            }
            Ok(cases)
        })
    });
    let parts: Vec<Vec<Case>> = parts.try_collect_vec(job)?;
    let mut cases = memory::with_capacity(parts.iter().map(Vec::len).sum(), job)?;
    parts.into_iter().for_each(|part| cases.extend(part));
    Ok(cases)
}
