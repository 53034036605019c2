//! The fraction of the best time-respecting paths that pass through each vertex, by Brandes'
//! accumulation over visits (Buß, Molter, Niedermeier and Rymar 2020).

use super::Contacts;
use super::arcs::Arcs;
use super::layers::Layers;
use crate::runtime::memory;
use crate::{Error, Job, Result, SourceSchedule};

/// Counting all the earliest paths, or all the fastest, is #P-hard.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Counted {
    Shortest,
    /// Those with the fewest edges among the earliest.
    Earliest,
}

/// Every vertex, as [`betweenness`] takes them.
pub fn betweenness_schedule(contacts: &Contacts, job: &Job) -> Result<SourceSchedule> {
    let (count, arcs) = (contacts.vertex_count, Arcs::new(contacts, |_| true)?);
    let mut layers = Layers::new(&arcs, count)?;
    SourceSchedule::new((0..count as u32).collect(), 1, |source| {
        layers.search(source, job).map(|()| layers.groups.len() as f64 / count as f64)
    })
}

/// Sums over the ordered pairs that start in a schedule. Paths differ if their edges do.
pub fn betweenness(
    contacts: &Contacts,
    schedule: &SourceSchedule,
    counted: Counted,
    job: &Job,
) -> Result<Vec<f64>> {
    let (count, arcs) = (contacts.vertex_count, Arcs::new(contacts, |_| true)?);
    schedule.sum(job, |sources| {
        let (mut layers, mut scores) = (Layers::new(&arcs, count)?, memory::zeroed(count)?);
        for &source in sources {
            layers.search(source, job)?;
            add_unit_variables(&layers, counted, &mut scores)?;
            job.advance(1)?;
        }
        Ok(scores)
    })
}

fn add_unit_variables(layers: &Layers, counted: Counted, scores: &mut [f64]) -> Result<()> {
    // What each path into a visit earns further on: alone, and with the earlier visits.
    let mut onward = memory::zeroed::<[f64; 2]>(layers.visits.len())?;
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
            shared += onward[visit][1];
            let mut earned = onward[visit][0] + shared;
            if earned > 0.0 {
                scores[group.vertex as usize] += layers.visits[visit].paths * earned;
            }
            if finals.contains(&visit) {
                earned += 1.0 / best_paths;
            }
            while let Some(step) = steps.next_if(|step| step.to == visit) {
                onward[step.from][usize::from(step.is_shared)] += earned;
            }
        }
    }
    Ok(())
}
