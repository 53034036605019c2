//! The fraction of the best time-respecting paths that pass through each vertex, by Brandes'
//! accumulation over visits (Buß, Molter, Niedermeier and Rymar 2020).

use super::Contacts;
use super::arcs::Arcs;
use super::layers::Layers;
use crate::runtime::prelude::*;
use crate::{Error, Job, Result, SourceSchedule};

/// Which paths are counted. Counting all the earliest paths, or all the fastest, is #P-hard.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Counted {
    Shortest,
    /// Those with the fewest edges among the earliest.
    Earliest,
}

/// Every vertex, in the order in which [`betweenness`] takes them. It runs a few searches.
pub fn betweenness_schedule(contacts: &Contacts, job: &Job) -> Result<SourceSchedule> {
    let (count, arcs) = (contacts.vertex_count, Arcs::new(contacts, job)?);
    let mut layers = Layers::new(&arcs, count, job)?;
    SourceSchedule::new((0..count as u32).collect_vec(job)?, 1, |source| {
        layers.search(source, job).map(|()| layers.groups.len() as f64 / count as f64)
    })
}

/// The temporal betweenness of each vertex, summed over the ordered pairs that start in a
/// schedule. Paths differ if their edges do. Each source takes a search over visits.
///
/// # Errors
/// If the number of paths overflows a double.
pub fn betweenness(
    contacts: &Contacts,
    schedule: &SourceSchedule,
    counted: Counted,
    job: &Job,
) -> Result<Vec<f64>> {
    let (count, arcs) = (contacts.vertex_count, Arcs::new(contacts, job)?);
    schedule.sum(job, |sources| {
        let (mut layers, mut scores) =
            (Layers::new(&arcs, count, job)?, memory::zeroed(count, job)?);
        for &source in sources {
            layers.search(source, job)?;
            add_dependencies(&layers, counted, &mut scores, job)?;
            job.advance(1)?;
        }
        Ok(scores)
    })
}

/// Adds the dependency of one source on each vertex to its score.
fn add_dependencies(
    layers: &Layers,
    counted: Counted,
    scores: &mut [f64],
    job: &Job,
) -> Result<()> {
    // The dependency for each path into a visit: its own, and what the earlier visits share.
    let mut onward = memory::zeroed::<[f64; 2]>(layers.visits.len(), job)?;
    let mut steps = layers.steps.iter().rev().peekable();
    for group in layers.groups[1..].iter().rev() {
        let visits = group.visits.clone();
        let finals = match counted {
            Counted::Shortest if layers.is_shortest(group) => visits.clone(),
            Counted::Earliest if layers.is_earliest(group) => visits.start..visits.start + 1,
            _ => 0..0,
        };
        let best_paths: f64 = layers.visits[finals.clone()].iter().map(|visit| visit.paths).sum();
        if best_paths == f64::INFINITY {
            return Err(Error::TooLarge("There are too many paths to count.".into()));
        }
        let mut shared = 0.0;
        for visit in visits.rev() {
            job.check_at(visit)?;
            shared += onward[visit][1];
            let mut dependency = onward[visit][0] + shared;
            if dependency > 0.0 {
                scores[group.vertex as usize] += layers.visits[visit].paths * dependency;
            }
            if finals.contains(&visit) {
                dependency += 1.0 / best_paths;
            }
            while let Some(step) = steps.next_if(|step| step.to == visit) {
                onward[step.from][usize::from(step.is_shared)] += dependency;
            }
        }
    }
    Ok(())
}
