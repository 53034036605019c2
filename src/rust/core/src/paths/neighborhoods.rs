//! What lies near each of many vertices.

use super::{Ball, Dijkstra, Lengths, Metric, profiles};
use crate::collections::Lists;
use crate::runtime::memory;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use std::ops::RangeInclusive;

/// Centres that are searched in parallel before their results are appended in order.
const WAVE: usize = 1024;

/// The vertices at a number of steps within `steps` from each centre, nearest first.
pub fn neighborhoods(
    graph: &Graph,
    centers: &[VertexId],
    mode: Mode,
    steps: RangeInclusive<usize>,
    job: &Job,
) -> Result<Lists> {
    let adjacency = graph.adjacency_view(mode)?;
    let part_len = centers.len().div_ceil(8 * rayon::current_num_threads()).max(1);
    job.begin(centers.len());
    let parts = centers.par_chunks(part_len).map(|centers| {
        let (mut ball, mut lists) = (Ball::new(graph.vertex_count()), Lists::default());
        for &center in centers {
            ball.grow(adjacency, center, *steps.end());
            lists.push(ball.from_distance(*steps.start()))?;
            job.advance(1)?;
        }
        Ok(lists)
    });
    let mut lists = Lists::default();
    parts.collect::<Result<Vec<_>>>()?.into_iter().try_for_each(|part| lists.append(&part))?;
    Ok(lists)
}

/// For each centre, the number of vertices whose distance from it is within `steps`.
pub fn neighborhood_sizes(
    graph: &Graph,
    centers: &[VertexId],
    mode: Mode,
    steps: RangeInclusive<usize>,
    job: &Job,
) -> Result<Vec<u32>> {
    let within = |radius: usize| {
        profiles(graph, centers, Metric::new(mode, None).with_cutoff(radius as f64), job)
    };
    let outer = within(*steps.end())?.into_iter().map(|profile| profile.reached);
    Ok(match *steps.start() {
        0 => outer.map(|others| others + 1).collect(),
        1 => outer.collect(),
        start => outer.zip(within(start - 1)?).map(|(all, near)| all - near.reached).collect(),
    })
}

/// Each source with every other vertex within the metric's cutoff, and its distance.
pub fn distances_within(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<(VertexId, VertexId, f64)>> {
    let lengths = Lengths::new(graph, metric)?;
    let mut rows = Vec::new();
    job.begin(sources.len());
    // Searches outlive their wave, since setting one up takes a pass over all vertices.
    let idle = std::sync::Mutex::new(Vec::new());
    let take_idle = || idle.lock().expect("no search panics").pop();
    for wave in sources.chunks(WAVE) {
        let found = wave.par_iter().map(|&source| {
            let mut search =
                take_idle().map_or_else(|| Dijkstra::new(&lengths, metric.cutoff), Ok)?;
            search.run(source, job)?;
            let mut own = memory::with_capacity(search.settled().len())?;
            own.extend(
                search.settled()[1..]
                    .iter()
                    .map(|&to| (source, to, search.distances()[to as usize])),
            );
            idle.lock().expect("no search panics").push(search);
            job.advance(1).map(|()| own)
        });
        for own in found.collect::<Result<Vec<_>>>()? {
            memory::reserve(&mut rows, own.len())?;
            rows.extend(own);
        }
    }
    Ok(rows)
}
