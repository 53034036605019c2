//! Who can be reached from many sources, and how soon. One pass serves 64 sources, a bit each.

use super::arcs::Arcs;
use super::layers::Layers;
use super::sweep::Sweep;
use super::{Contacts, Goal};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Job, Result, VertexId};
use rayon::prelude::*;
use std::sync::Mutex;

const BATCH: usize = u64::BITS as usize;

/// Calls `on_arrival` with the position of a source, a vertex, and the contact that reaches it.
fn spread(
    sweep: &Sweep,
    sources: &[VertexId],
    job: &Job,
    mut on_arrival: impl FnMut(usize, VertexId, usize),
) -> Result<()> {
    let bits = sources.iter().enumerate().map(|(bit, &source)| (source, 1u64 << bit));
    sweep.run(bits, job, |vertex, mut new, contact| {
        while new != 0 {
            on_arrival(new.trailing_zeros() as usize, vertex, contact);
            new &= new - 1;
        }
    })?;
    job.advance(sources.len())
}

/// Writes the earliest arrivals, or backward the latest departures, into a column-major matrix
/// with a row per source. A source gets `origin`, and what it does not reach is left as it is.
/// It takes a pass over the contacts for every 64 sources.
pub fn arrival_matrix(
    contacts: &Contacts,
    sources: &[VertexId],
    origin: f64,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let (sweep, matrix) = (Sweep::new(contacts, job)?, Mutex::new(matrix));
    job.begin(sources.len());
    sources.par_chunks(BATCH).enumerate().try_for_each(|(batch, own)| {
        let mut cells = memory::with_capacity(BLOCK.min(own.len() * contacts.vertex_count), job)?;
        let cell = |row, vertex: VertexId| vertex as usize * sources.len() + batch * BATCH + row;
        let flush = |cells: &mut Vec<(usize, f64)>| {
            let mut matrix = matrix.lock().expect("no writer panics");
            cells.drain(..).for_each(|(cell, time)| matrix[cell] = time);
        };
        cells.extend(own.iter().enumerate().map(|(row, &source)| (cell(row, source), origin)));
        spread(&sweep, own, job, |row, vertex, contact| {
            cells.push((cell(row, vertex), contacts.moment(contact, origin)));
            if cells.len() >= BLOCK {
                flush(&mut cells);
            }
        })?;
        flush(&mut cells);
        Ok(())
    })
}

/// For each source, the sum of `term(contact)` over the other vertices that it reaches.
fn sum_over_arrivals(
    contacts: &Contacts,
    sources: &[VertexId],
    job: &Job,
    term: impl Fn(usize) -> f64 + Sync,
) -> Result<Vec<f64>> {
    let (sweep, mut sums) =
        (Sweep::new(contacts, job)?, memory::zeroed::<f64>(sources.len(), job)?);
    job.begin(sources.len());
    sums.par_chunks_mut(BATCH).zip(sources.par_chunks(BATCH)).try_for_each(|(sums, own)| {
        spread(&sweep, own, job, |row, _, contact| sums[row] += term(contact))
    })?;
    Ok(sums)
}

/// The number of vertices that each source reaches, itself included. It takes a pass over the
/// contacts for every 64 sources.
pub fn reach(contacts: &Contacts, sources: &[VertexId], job: &Job) -> Result<Vec<f64>> {
    let mut counts = sum_over_arrivals(contacts, sources, job, |_| 1.0)?;
    counts.iter_mut().for_each(|count| *count += 1.0);
    Ok(counts)
}

/// The sum of the inverse distances to the other vertices. A distance is a number of edges, or
/// one plus the `unit`s of time since `origin` or since the departure. It takes a pass
/// over the contacts for each source, or for the earliest paths one for every 64.
pub fn closeness(
    contacts: &Contacts,
    sources: &[VertexId],
    goal: Goal,
    (origin, unit): (f64, f64),
    job: &Job,
) -> Result<Vec<f64>> {
    let nearness = |time: f64| unit / (unit + time);
    let finish = |slot: &mut f64, sum: f64| {
        // An empty sum is -0.
        *slot = sum + 0.0;
        job.advance(1)
    };
    job.begin(sources.len());
    match goal {
        Goal::Earliest => sum_over_arrivals(contacts, sources, job, |contact| {
            nearness(contacts.moment(contact, origin) - origin)
        }),
        Goal::Fastest => {
            let sweep = Sweep::new(contacts, job)?;
            let mut sums = memory::zeroed(sources.len(), job)?;
            sums.par_iter_mut().zip(sources).try_for_each(|(sum, &source)| {
                finish(sum, sweep.fastest(source, job)?.iter().map(|best| nearness(best.0)).sum())
            })?;
            Ok(sums)
        }
        Goal::Shortest => {
            let arcs = Arcs::new(contacts, job, |_| true)?;
            let from = |layers: &mut Layers, (sum, &source)| {
                layers.search(source, job)?;
                let firsts = layers.groups[1..].iter().filter(|group| layers.is_shortest(group));
                finish(sum, firsts.map(|group| 1.0 / f64::from(group.hops)).sum())
            };
            let new_layers = || Layers::new(&arcs, contacts.vertex_count, job);
            let mut sums = memory::zeroed(sources.len(), job)?;
            for_each_with_workspace(sums.par_iter_mut().zip(sources), new_layers, from)?;
            Ok(sums)
        }
    }
}
