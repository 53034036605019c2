//! The timeline of each pair of vertices: its contacts, in time order.

use super::{Spells, rows_by_time};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{Csr, EdgeId, Job, NONE, Result, VertexId};
use rayon::prelude::*;
use std::ops::Range;

/// Each other vertex to which the index has arcs from `vertex`, and where those lie.
pub(super) fn pairs_of(
    index: &Csr,
    vertex: VertexId,
) -> impl Iterator<Item = (VertexId, Range<usize>)> + '_ {
    let mut end = index.range(vertex).start;
    let pairs = index.neighbors(vertex).chunk_by(|a, b| a == b).map(move |run| {
        end += run.len();
        (run[0], end - run.len()..end)
    });
    pairs.filter(move |pair| pair.0 != vertex)
}

/// An item for each arc of the index, made from its vertex and its edge. Those of each pair of
/// vertices are sorted by `key`.
pub(super) fn timelines<T: Copy + Default + Send + Sync, K: Ord>(
    index: &Csr,
    job: &Job,
    item: impl Fn(VertexId, EdgeId) -> T + Sync,
    key: impl Fn(&T) -> K + Sync,
) -> Result<Vec<T>> {
    let mut items = memory::filled(T::default(), index.arc_count(), job)?;
    let mut rest = &mut items[..];
    let row = |vertex: u32| rest.split_off_mut(..index.degree(vertex)).expect("rows add up");
    let rows = (0..index.vertex_count() as u32).map(row).collect_vec(job)?;
    rows.into_par_iter().enumerate().try_for_each(|(vertex, row)| {
        job.check_at(vertex)?;
        let (vertex, first) = (vertex as VertexId, index.range(vertex as u32).start);
        row.iter_mut().zip(index.edges(vertex)).for_each(|(it, &edge)| *it = item(vertex, edge));
        for (_, arcs) in pairs_of(index, vertex).filter(|pair| pair.1.len() > 1) {
            match &mut row[arcs.start - first..arcs.end - first] {
                long if long.len() > BLOCK => long.try_sort_by_key(job, &key)?,
                short => short.sort_unstable_by_key(&key),
            }
        }
        Result::Ok(())
    })?;
    Ok(items)
}

/// Merges the spells of each pair wherever one begins by the end of an earlier one.
/// It returns the number of each spell's merger, counted in time order, after one sort.
///
/// # Panics
/// Unless `pairs` has a number below the count of spells for each spell.
pub fn merge_spells(pairs: &[u32], spells: Spells, job: &Job) -> Result<Vec<u32>> {
    let mut latest = memory::filled((NONE, f64::NEG_INFINITY), pairs.len(), job)?;
    let (mut mergers, mut count) = (memory::zeroed(pairs.len(), job)?, 0);
    for (step, row) in rows_by_time(spells.times, job)?.into_iter().enumerate() {
        job.check_at(step)?;
        let (row, (merger, end)) = (row as usize, &mut latest[pairs[row as usize] as usize]);
        // The end may be a sum that was rounded down.
        if *merger == NONE || spells.times[row] > end.next_up() {
            (*merger, count) = (count, count + 1);
        }
        (mergers[row], *end) = (*merger, end.max(spells.end(row)));
    }
    Ok(mergers)
}
