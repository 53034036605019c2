//! What lies near each of many vertices.

use super::{Ball, Dijkstra, Lengths, Metric, profiles};
use crate::collections::Lists;
use crate::graph::AdjacencyView;
use crate::runtime::prelude::*;
use crate::runtime::workspace::WorkspacePool;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use std::ops::RangeInclusive;

/// Centres that are searched in parallel before their results are appended in order.
const CENTERS_PER_ROUND: usize = 1024;

/// Lists for each centre the vertices whose distance from it is within `steps`, nearest first.
/// Each search reads only the arcs within that distance.
pub fn neighborhoods(
    graph: &Graph,
    centers: &[VertexId],
    mode: Mode,
    steps: RangeInclusive<usize>,
    job: &Job,
) -> Result<Lists> {
    let adjacency = graph.adjacency_view(mode, job)?;
    check_ball_sizes(adjacency, centers, steps.clone(), 12.0, job)?;
    let part_len = centers.len().div_ceil(8 * rayon::current_num_threads()).max(1);
    job.begin(centers.len());
    let parts = centers.par_chunks(part_len).map(|centers| -> Result<_> {
        let (mut ball, mut lists) = (Ball::new(graph.vertex_count(), job)?, Lists::default());
        for &center in centers {
            ball.grow(adjacency, center, *steps.end(), job)?;
            lists.push(ball.from_distance(*steps.start()), job)?;
            job.advance(1)?;
        }
        Ok(lists)
    });
    let mut lists = Lists::default();
    parts.try_collect_vec(job)?.into_iter().try_for_each(|part| lists.append(&part, job))?;
    Ok(lists)
}

/// Refuses, from a sample of the centres, neighbourhoods that would not fit at so many bytes for
/// each member.
pub(crate) fn check_ball_sizes(
    adjacency: AdjacencyView,
    centers: &[VertexId],
    steps: RangeInclusive<usize>,
    member_bytes: f64,
    job: &Job,
) -> Result<()> {
    let (n, mut ball) = (adjacency.vertex_count(), None);
    let most_members =
        if *steps.end() <= 1 { adjacency.arc_count() / centers.len().max(1) } else { n };
    memory::check_by_sample(centers.len(), member_bytes * most_members as f64, |place| {
        let ball = match &mut ball {
            Some(ball) => ball,
            None => ball.insert(Ball::new(n, job)?),
        };
        ball.grow(adjacency, centers[place], *steps.end(), job)?;
        Ok(member_bytes * ball.from_distance(*steps.start()).len() as f64)
    })
}

/// For each centre, the number of vertices whose distance from it is within `steps`. It takes at
/// most two searches for each.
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
    match *steps.start() {
        0 => outer.map(|others| others + 1).collect_vec(job),
        1 => outer.collect_vec(job),
        start => {
            outer.zip(within(start - 1)?).map(|(all, near)| all - near.reached).collect_vec(job)
        }
    }
}

/// Lists each source with every other vertex within the metric's cutoff, and its distance. Each
/// search reads only the arcs within the cutoff.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn distances_within(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<(VertexId, VertexId, f64)>> {
    let lengths = Lengths::new(graph, metric, job)?;
    let new_search = || Dijkstra::new(&lengths, metric.cutoff, job);
    // Searches outlive their round, since setting one up takes a pass over all vertices.
    let searches = WorkspacePool::default();
    // Each row is held here, and then by the host.
    const ROW_BYTES: f64 = 32.0;
    memory::check_by_sample(sources.len(), ROW_BYTES * graph.vertex_count() as f64, |place| {
        searches.with(new_search, |search| {
            search.run(sources[place], job)?;
            Ok(ROW_BYTES * (search.settled().len() - 1) as f64)
        })
    })?;
    let mut rows = Vec::new();
    job.begin(sources.len());
    for round in sources.chunks(CENTERS_PER_ROUND) {
        let found = round.par_iter().map(|&source| {
            searches.with(new_search, |search| {
                search.run(source, job)?;
                let row = |&to: &VertexId| (source, to, search.distances()[to as usize]);
                let own = search.settled()[1..].iter().map(row).collect_vec(job)?;
                job.advance(1).map(|()| own)
            })
        });
        for own in found.try_collect_vec(job)? {
            rows.try_extend_from_slice(&own, job)?;
        }
    }
    Ok(rows)
}
