//! One best time-respecting path.

use super::Contacts;
use super::walks::{Cost, Query, arrival_of, fastest_walks, search_walks};
use crate::runtime::prelude::*;
use crate::{EdgeId, Job, NONE, Result, VertexId};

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
/// path. It takes one pass over the contacts, or for the fastest two.
pub fn best_path(
    contacts: &Contacts,
    source: VertexId,
    target: VertexId,
    goal: Goal,
    job: &Job,
) -> Result<Option<Vec<(EdgeId, f64)>>> {
    if source == target {
        return Ok(Some(Vec::new()));
    }
    let mut query = Query { keeps_walks: true, ..Query::new(source, None, Cost::Hops) };
    query.last_vertex = (goal != Goal::Shortest).then_some(target);
    if goal == Goal::Fastest {
        let (duration, departure) = fastest_walks(contacts, source, None, job)?[target as usize];
        if duration == f64::INFINITY {
            return Ok(None);
        }
        query.departure = departure;
    }
    let (mut least_hops, mut best) = (f64::INFINITY, NONE);
    let visits = search_walks(contacts, query, job, |number, visit| {
        if visit.vertex == target && visit.cost < least_hops {
            (least_hops, best) = (visit.cost, number);
        }
    })?;
    let backward = std::iter::successors(visits.get(best), |visit| visits.get(visit.from));
    let steps = backward.filter(|visit| visit.from != NONE).map(|visit| {
        (contacts.edge(visit.contact as usize), arrival_of(contacts, visit).max(query.departure))
    });
    let mut path = Vec::new();
    path.try_extend(steps, job)?;
    path.reverse();
    Ok((best != NONE).then_some(path))
}
