//! The cheapest time-respecting walks from one source, in one pass over the contacts in time order.
//!
//! Where waits are limited, the best walk may return to a vertex. The best path is then NP-hard to
//! find (Casteigts, Himmel, Molter and Zschoche 2021).

use super::Contacts;
use super::open_arcs::OpenArcs;
use super::visits::{Visit, Visits};
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use std::collections::VecDeque;

/// What a walk costs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cost {
    /// All walks are alike.
    Zero,
    /// The number of its edges.
    Hops,
    /// Minus the latest time at which it can leave the source.
    EarlyDeparture,
}

/// The walks to search for.
#[derive(Debug, Clone, Copy)]
pub struct Query {
    pub source: VertexId,
    /// The real time at which the source sets out, if it is not there throughout.
    pub start: Option<f64>,
    pub cost: Cost,
    /// No contact that ends sooner is used.
    pub departure: f64,
    /// Whether walks can be traced back.
    pub keeps_walks: bool,
    /// The search ends with the stamp at which it reaches this vertex.
    pub last_vertex: Option<VertexId>,
}

impl Query {
    pub fn new(source: VertexId, start: Option<f64>, cost: Cost) -> Self {
        let departure = f64::NEG_INFINITY;
        Self { source, start, cost, departure, keeps_walks: false, last_vertex: None }
    }
}

struct Search<'a, F> {
    contacts: &'a Contacts<'a>,
    query: Query,
    visits: Visits,
    /// By vertex, the least cost of any visit so far.
    least_costs: Vec<f64>,
    now: f64,
    stamp: u32,
    /// The vertices that have got a cheaper visit, and have yet to pass it on.
    improved: VecDeque<VertexId>,
    on_visit: F,
    job: &'a Job,
}

/// Shows `on_visit`, in time order, each visit to another vertex that is the cheapest there at its
/// time, with its number. It returns the visits.
pub fn search_walks(
    contacts: &Contacts,
    query: Query,
    job: &Job,
    on_visit: impl FnMut(u32, Visit),
) -> Result<Visits> {
    let (now, mut passed) = contacts.outset(query.start);
    let mut search = Search {
        contacts,
        query,
        visits: Visits::new(contacts.vertex_count, query.keeps_walks, job)?,
        least_costs: memory::filled(f64::INFINITY, contacts.vertex_count, job)?,
        now,
        stamp: NONE,
        improved: VecDeque::new(),
        on_visit,
        job,
    };
    let mut open = OpenArcs::new(contacts, job)?;
    search.set_out()?;
    search.spread_through(&mut open, passed)?;
    while let Some(contact) = search.next_useful(passed)? {
        passed = contact + 1;
        if contacts.begins[contact] != search.now {
            if query.last_vertex.is_some_and(|last| search.is_reached(last)) {
                break;
            }
            search.visits.end_stamp();
        }
        (search.now, search.stamp) = (contacts.begins[contact], contact as u32);
        for [tail, head] in contacts.directions(contact) {
            search.cross(tail, head, contact)?;
        }
        search.spread_through(&mut open, passed)?;
    }
    Ok(search.visits)
}

impl<F: FnMut(u32, Visit)> Search<'_, F> {
    fn set_out(&mut self) -> Result<()> {
        let Query { source: vertex, cost, .. } = self.query;
        let cost = if cost == Cost::EarlyDeparture { f64::NEG_INFINITY } else { 0.0 };
        let expiry = f64::INFINITY;
        let visit = Visit { vertex, cost, expiry, from: NONE, contact: NONE, stamp: NONE };
        self.visits.add(visit, true, self.job)?;
        self.visits.end_stamp();
        self.least_costs[vertex as usize] = cost;
        self.improved.try_push(vertex, self.job)
    }

    fn is_reached(&self, vertex: VertexId) -> bool {
        self.least_costs[vertex as usize] < f64::INFINITY
    }

    fn next_useful(&self, passed: usize) -> Result<Option<usize>> {
        let Self { contacts, least_costs, job, .. } = self;
        let rest = passed..contacts.begins.len();
        let least_step = f64::from(self.query.cost == Cost::Hops);
        match contacts.limits_waits() {
            // Even a dearer visit may last longer.
            true => contacts.find_useful(rest, least_costs, job, |&tail, _| tail < f64::INFINITY),
            false => contacts.find_useful(rest, least_costs, job, |a, &b| a + least_step < b),
        }
    }

    #[inline]
    fn cross(&mut self, tail: VertexId, head: VertexId, contact: usize) -> Result<()> {
        let Self { contacts, query, now, stamp, .. } = *self;
        let from = self.visits.cheapest(tail, now, contacts.is_lasting(contact));
        let Some(before) = self.visits.get(from) else { return Ok(()) };
        if query.departure > f64::NEG_INFINITY && contacts.closes(contact) < query.departure {
            return Ok(());
        }
        let cost = match query.cost {
            Cost::Zero => 0.0,
            Cost::Hops => before.cost + 1.0,
            Cost::EarlyDeparture => before.cost.max(-contacts.closes(contact)),
        };
        let expiry = contacts.expiry(contact);
        let rival = self.visits.cheapest(head, now, true);
        let rival = self.visits.get(rival).filter(|rival| rival.cost <= cost);
        if rival.is_some_and(|rival| rival.expiry >= expiry) {
            return Ok(());
        }
        let visit = Visit { vertex: head, cost, expiry, from, contact: contact as u32, stamp };
        let number = self.visits.add(visit, rival.is_none(), self.job)?;
        if rival.is_none() {
            self.least_costs[head as usize] = self.least_costs[head as usize].min(cost);
            self.improved.try_push(head, self.job)?;
            (self.on_visit)(number, visit);
        }
        Ok(())
    }

    /// Passes on the cheaper visits, through those of the `passed` contacts that are open.
    fn spread_through(&mut self, open: &mut Option<OpenArcs>, passed: usize) -> Result<()> {
        let Some(open) = open.as_mut().filter(|_| !self.improved.is_empty()) else {
            self.improved.clear();
            return Ok(());
        };
        open.advance(self.now, passed, self.job)?;
        let mut step = 0;
        while let Some(tail) = self.improved.pop_front() {
            step += 1;
            self.job.check_at(step)?;
            open.for_each_from(tail, |head, contact| self.cross(tail, head, contact))?;
        }
        Ok(())
    }
}

/// When a visit arrives, on the search's clock, if its source is there throughout.
pub fn arrival_of(contacts: &Contacts, visit: Visit) -> f64 {
    contacts.begins.get(visit.stamp as usize).copied().unwrap_or(f64::NEG_INFINITY)
}

/// For each vertex, the duration and the departure of the first of its fastest walks.
pub fn fastest_walks(
    contacts: &Contacts,
    source: VertexId,
    start: Option<f64>,
    job: &Job,
) -> Result<Vec<(f64, f64)>> {
    let mut best = memory::filled((f64::INFINITY, f64::NAN), contacts.vertex_count, job)?;
    search_walks(contacts, Query::new(source, start, Cost::EarlyDeparture), job, |_, visit| {
        let (arrival, departure) = (arrival_of(contacts, visit), -visit.cost);
        let duration = (arrival - departure).max(0.0);
        if duration < best[visit.vertex as usize].0 {
            best[visit.vertex as usize] = (duration, departure.min(arrival));
        }
    })?;
    Ok(best)
}
