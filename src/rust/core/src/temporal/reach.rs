//! Who can be reached from many sources, and how soon.

use super::sweep::{BATCH, sweep};
use super::walks::{Cost, Query, fastest_walks, search_walks};
use super::{Contacts, Goal};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use rayon::prelude::*;
use std::sync::Mutex;

/// The vertices from which searches set out, and when.
#[derive(Debug, Clone, Copy)]
pub struct Sources<'a> {
    pub vertices: &'a [VertexId],
    /// A time for each, within the window of the contacts. Without them, they are there throughout.
    pub starts: Option<&'a [f64]>,
    /// Without `starts`, the time at which the sources count as having set out.
    pub origin: f64,
}

impl Sources<'_> {
    pub(super) fn start_of(self, source: usize) -> Option<f64> {
        self.starts.map(|starts| starts[source])
    }

    pub(super) fn origin_of(self, source: usize) -> f64 {
        self.start_of(source).unwrap_or(self.origin)
    }

    fn batch(self, first: usize, len: usize) -> Self {
        let range = first..self.vertices.len().min(first + len);
        let starts = self.starts.map(|starts| &starts[range.clone()]);
        Self { vertices: &self.vertices[range], starts, ..self }
    }
}

/// The sources that one pass over the contacts serves.
fn batch_len(contacts: &Contacts) -> usize {
    if contacts.limits_waits() { 1 } else { BATCH }
}

/// Calls `on_arrival` with the position of a source within its batch, another vertex, and the real
/// time at which the one first reaches the other.
fn for_each_arrival(
    contacts: &Contacts,
    batch: Sources,
    job: &Job,
    mut on_arrival: impl FnMut(usize, VertexId, f64),
) -> Result<()> {
    if !contacts.limits_waits() {
        sweep(contacts, batch, job, on_arrival)?;
        return job.advance(batch.vertices.len());
    }
    let (query, origin) =
        (Query::new(batch.vertices[0], batch.start_of(0), Cost::Zero), batch.origin_of(0));
    let mut is_reached = memory::zeroed::<bool>(contacts.vertex_count, job)?;
    search_walks(contacts, query, job, |_, visit| {
        if !std::mem::replace(&mut is_reached[visit.vertex as usize], true) {
            let stamp = (visit.stamp != NONE).then_some(visit.stamp as usize);
            on_arrival(0, visit.vertex, stamp.map_or(origin, |it| contacts.moment(it, origin)));
        }
    })?;
    job.advance(1)
}

/// Writes the earliest arrivals, or backward the latest departures, into a column-major matrix
/// with a row per source. A source gets its own start, and what it does not reach is left as it is.
/// It takes a pass over the contacts for every 64 sources, or for each if waits are limited.
pub fn arrival_matrix(
    contacts: &Contacts,
    sources: Sources,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let (count, matrix) = (sources.vertices.len(), Mutex::new(matrix));
    job.begin(count);
    (0..count).into_par_iter().step_by(batch_len(contacts)).try_for_each(|first| {
        let batch = sources.batch(first, batch_len(contacts));
        let most_cells = BLOCK.min(batch.vertices.len() * contacts.vertex_count);
        let mut cells = memory::with_capacity(most_cells, job)?;
        let cell = |row: usize, vertex: VertexId| vertex as usize * count + first + row;
        let flush = |cells: &mut Vec<(usize, f64)>| {
            let mut matrix = matrix.lock().expect("no writer panics");
            cells.drain(..).for_each(|(cell, time)| matrix[cell] = time);
        };
        let own = batch.vertices.iter().enumerate();
        cells.extend(own.map(|(row, &source)| (cell(row, source), batch.origin_of(row))));
        for_each_arrival(contacts, batch, job, |row, vertex, time| {
            cells.push((cell(row, vertex), time));
            if cells.len() >= BLOCK {
                flush(&mut cells);
            }
        })?;
        flush(&mut cells);
        Ok(())
    })
}

/// For each source, the sum over the other vertices that it reaches of a `term` of the time since
/// it set out.
fn sum_over_arrivals(
    contacts: &Contacts,
    sources: Sources,
    job: &Job,
    term: impl Fn(f64) -> f64 + Sync,
) -> Result<Vec<f64>> {
    let (len, mut sums) =
        (batch_len(contacts), memory::zeroed::<f64>(sources.vertices.len(), job)?);
    job.begin(sums.len());
    sums.par_chunks_mut(len).enumerate().try_for_each(|(number, sums)| {
        let batch = sources.batch(number * len, len);
        for_each_arrival(contacts, batch, job, |row, _, time| {
            sums[row] += term(time - batch.origin_of(row));
        })
    })?;
    Ok(sums)
}

/// The number of vertices that each source reaches, itself included. It costs as
/// [`arrival_matrix`] does.
pub fn reach(contacts: &Contacts, sources: Sources, job: &Job) -> Result<Vec<f64>> {
    let mut counts = sum_over_arrivals(contacts, sources, job, |_| 1.0)?;
    counts.iter_mut().for_each(|count| *count += 1.0);
    Ok(counts)
}

/// The sum of the inverse distances to the other vertices. A distance is a number of edges, or
/// one plus the `unit`s of time since the start or since the departure. It takes a pass
/// over the contacts for each source, or for the earliest paths as [`arrival_matrix`] does.
pub fn closeness(
    contacts: &Contacts,
    sources: Sources,
    goal: Goal,
    unit: f64,
    job: &Job,
) -> Result<Vec<f64>> {
    let nearness = |time: f64| unit / (unit + time);
    if goal == Goal::Earliest {
        return sum_over_arrivals(contacts, sources, job, nearness);
    }
    job.begin(sources.vertices.len());
    let sums = sources.vertices.par_iter().enumerate().map(|(place, &source)| {
        let start = sources.start_of(place);
        let sum: f64 = match goal {
            Goal::Shortest => {
                fewest_hops(contacts, source, start, job)?.iter().map(|hops| hops.recip()).sum()
            }
            _ => fastest_walks(contacts, source, start, job)?.iter().map(|it| nearness(it.0)).sum(),
        };
        // An empty sum is -0.
        job.advance(1).map(|()| sum + 0.0)
    });
    sums.try_collect_vec(job)
}

/// The fewest edges to each vertex; infinite for the source and for those out of reach.
fn fewest_hops(
    contacts: &Contacts,
    source: VertexId,
    start: Option<f64>,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut hops = memory::filled(f64::INFINITY, contacts.vertex_count, job)?;
    search_walks(contacts, Query::new(source, start, Cost::Hops), job, |_, visit| {
        hops[visit.vertex as usize] = hops[visit.vertex as usize].min(visit.cost);
    })?;
    Ok(hops)
}
