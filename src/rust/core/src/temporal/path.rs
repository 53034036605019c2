//! One best time-respecting path.

use super::Contacts;
use super::arcs::Arcs;
use super::layers::Layers;
use super::sweep::Sweep;
use crate::runtime::prelude::*;
use crate::{EdgeId, Job, Result, VertexId};

/// What makes one time-respecting path better than another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// The first arrival, then the fewest edges.
    Earliest,
    /// The least time under way, then as `Earliest`.
    Fastest,
    /// The fewest edges, then the first arrival.
    Shortest,
}

/// The edges of a best path, each with the time at which it is crossed, or `None` if there is no
/// path. It takes one search over visits.
pub fn best_path(
    contacts: &Contacts,
    source: VertexId,
    target: VertexId,
    goal: Goal,
    job: &Job,
) -> Result<Option<Vec<(EdgeId, f64)>>> {
    let mut departure = f64::NEG_INFINITY;
    if goal == Goal::Fastest && source != target {
        departure = Sweep::new(contacts, job)?.fastest(source, job)?[target as usize].1;
    }
    let arcs = Arcs::new(contacts, job, |contact| contacts.closes(contact) >= departure)?;
    let mut layers = Layers::new(&arcs, contacts.vertex_count, job)?;
    layers.search(source, job)?;
    let mut groups = layers.groups.iter().filter(|group| group.vertex == target);
    let group = if goal == Goal::Shortest { groups.next() } else { groups.next_back() };
    let Some(group) = group else { return Ok(None) };
    let mut visit = layers.visits[group.visits.start];
    let mut path = memory::with_capacity(group.hops as usize, job)?;
    for _ in 0..group.hops {
        let step = layers.steps[visit.step];
        path.push((contacts.edge(step.contact as usize), visit.arrival.max(departure)));
        visit = layers.visits[step.from];
    }
    path.reverse();
    Ok(Some(path))
}
