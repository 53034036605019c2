//! The times at which an edge and both its vertices are all there.

use super::Spells;
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Result, VertexId};
use rayon::prelude::*;

/// So many edges are tested together.
const BLOCK: usize = 256;

/// The overlaps of edges with spells of their two vertices, in the order of the edges.
#[derive(Debug, Default, PartialEq)]
pub struct SharedPresence {
    /// The edge of each overlap.
    pub edges: Vec<EdgeId>,
    /// When the later of the two vertices' spells begins.
    pub from: Vec<f64>,
    /// When the earlier of them ends.
    pub until: Vec<f64>,
}

/// Whether a spell includes `time`. A spell of no length includes its onset.
#[inline]
fn is_active_at(spells: Spells, row: usize, time: f64) -> bool {
    let onset = spells.times[row];
    onset == time || (onset < time && time < spells.end(row))
}

/// Whether every edge lies wholly inside the spells of its vertices, of which each vertex has
/// one. It takes linear time.
pub fn edges_lie_within_vertices(
    graph: &Graph,
    edges: Spells,
    vertices: Spells,
    job: &Job,
) -> Result<bool> {
    // The latest onset among the vertices up to each id.
    let mut latest_onsets = memory::copied(vertices.times, job)?;
    let mut latest = f64::NEG_INFINITY;
    for onset in &mut latest_onsets {
        latest = if *onset > latest { *onset } else { latest };
        *onset = latest;
    }
    let vertex_ends = vertices.ends.unwrap_or(vertices.times);
    let first_end = vertex_ends.iter().copied().fold(f64::INFINITY, f64::min);
    let block_fits = |block: usize| {
        let rows = block * BLOCK..graph.edge_count().min((block + 1) * BLOCK);
        let (tails, heads) = (&graph.tails()[rows.clone()], &graph.heads()[rows.clone()]);
        let times = &edges.times[rows.clone()];
        let ends = &edges.ends.unwrap_or(edges.times)[rows];
        // Vertices are often numbered as they come. Then bounds settle a block with no lookup.
        let highest = tails.iter().chain(heads).copied().fold(0, u32::max);
        let onset = latest_onsets[highest as usize];
        let spells = || times.iter().zip(ends);
        spells().fold(true, |all, (&time, &end)| all & (onset <= time) & (end < first_end))
            || tails.iter().zip(heads).zip(spells()).all(|((&tail, &head), (&time, &end))| {
                let covers =
                    |vertex| is_active_at(vertices, vertex, time) && end <= vertex_ends[vertex];
                covers(tail as usize) && covers(head as usize)
            })
    };
    let blocks = (0..graph.edge_count().div_ceil(BLOCK)).into_par_iter();
    let all_fit = blocks.all(|block| job.check().is_ok() && block_fits(block));
    job.check().map(|()| all_fit)
}

/// Finds each pair of spells, one of either vertex, that an edge overlaps. `owners` has the vertex
/// of each spell. An edge costs the product of its vertices' numbers of spells at worst.
pub fn shared_presence(
    graph: &Graph,
    edges: Spells,
    vertices: Spells,
    owners: &[VertexId],
    job: &Job,
) -> Result<SharedPresence> {
    let spells_of = Lists::group(owners, graph.vertex_count(), job)?;
    let (mut found, mut meter) = (SharedPresence::default(), WorkMeter::default());
    for (edge, (tail, head)) in graph.edges().enumerate() {
        let (time, end) = (edges.times[edge], edges.end(edge));
        let (of_tail, of_head) = (spells_of.get(tail as usize), spells_of.get(head as usize));
        let overlap = |a: usize, b: usize| {
            let from = vertices.times[a].max(vertices.times[b]);
            let until = vertices.end(a).min(vertices.end(b));
            let overlaps_at_onset =
                is_active_at(vertices, a, time) && is_active_at(vertices, b, time);
            (overlaps_at_onset || time.max(from) < end.min(until)).then_some((from, until))
        };
        meter.add(of_tail.len(), job)?;
        for a in of_tail.iter().map(|&a| a as usize).filter(|&a| overlap(a, a).is_some()) {
            meter.add(of_head.len(), job)?;
            for (from, until) in of_head.iter().filter_map(|&b| overlap(a, b as usize)) {
                found.edges.try_push(edge as EdgeId, job)?;
                found.from.try_push(from, job)?;
                found.until.try_push(until, job)?;
            }
        }
    }
    Ok(found)
}
