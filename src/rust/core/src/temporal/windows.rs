//! What lies within windows of time.

use super::Spells;
use crate::runtime::prelude::*;
use crate::transform::Subgraph;
use crate::{EdgeId, EdgeList, Graph, Job, NONE, Result, VertexId};
use std::ops::Range;

/// For each spell, the half-open windows that it meets. Neither bound may ever decrease.
pub fn window_ranges<'a>(
    spells: Spells<'a>,
    starts: &'a [f64],
    stops: &'a [f64],
) -> impl ExactSizeIterator<Item = Range<usize>> + 'a {
    let mut last = (f64::NAN, f64::NAN, 0..0);
    (0..spells.times.len()).map(move |row| {
        let (time, end) = (spells.times[row], spells.end(row));
        // Stamps come in runs.
        if (time, end) != (last.0, last.1) {
            let first = stops.partition_point(|&stop| stop <= time);
            last =
                (time, end, first..starts.partition_point(|&start| start < end || start <= time));
        }
        last.2.clone()
    })
}

/// The spells that meet each window, in their own order. It takes two binary searches for each
/// spell, and time linear in the result.
pub fn window_members(
    spells: Spells,
    starts: &[f64],
    stops: &[f64],
    job: &Job,
) -> Result<Vec<Vec<u32>>> {
    let mut members = memory::filled(Vec::new(), starts.len(), job)?;
    let mut total = 0;
    for (row, windows) in window_ranges(spells, starts, stops).enumerate() {
        for window in windows.filter(|&window| starts[window] < stops[window]) {
            members[window].try_push(row as u32, job)?;
            total += 1;
            job.check_at(total)?;
        }
    }
    Ok(members)
}

/// The vertices of a slice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kept {
    Present,
    All,
    /// Those with an edge.
    Active,
}

/// The graph of those `edges` whose ends are both `present`, and the original of each vertex.
/// It takes O(n) and O(1) for each of `edges`.
pub fn slice(
    graph: &Graph,
    edges: &[EdgeId],
    present: &[VertexId],
    kept: Kept,
    job: &Job,
) -> Result<(Subgraph, Vec<VertexId>)> {
    let mut is_kept = memory::zeroed(graph.vertex_count(), job)?;
    present.iter().for_each(|&vertex| is_kept[vertex as usize] = true);
    let has_ends = |&edge: &EdgeId| {
        let (from, to) = graph.ends(edge);
        is_kept[from as usize] && is_kept[to as usize]
    };
    let origins: Vec<_> = edges.iter().copied().filter(has_ends).collect_vec(job)?;
    let ends = |all: &[VertexId]| origins.iter().map(|&edge| all[edge as usize]).collect_vec(job);
    let (mut from, mut to) = (ends(graph.tails())?, ends(graph.heads())?);
    if kept != Kept::Present {
        is_kept.fill(kept == Kept::All);
        from.iter().chain(&to).for_each(|&vertex| is_kept[vertex as usize] = true);
    }
    let vertices: Vec<_> =
        graph.vertices().filter(|&vertex| is_kept[vertex as usize]).collect_vec(job)?;
    // Where vertices are in order of arrival, their ids stay.
    if vertices.last().is_some_and(|&last| last as usize >= vertices.len()) {
        let mut new_ids = memory::filled(NONE, graph.vertex_count(), job)?;
        (0..).zip(&vertices).for_each(|(new, &old)| new_ids[old as usize] = new);
        from.iter_mut().chain(&mut to).for_each(|end| *end = new_ids[*end as usize]);
    }
    let edges = EdgeList { vertex_count: vertices.len(), directed: graph.is_directed(), from, to };
    Ok((Subgraph { edges, origins }, vertices))
}
