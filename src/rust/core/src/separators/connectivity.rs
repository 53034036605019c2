//! Vertex connectivity, and the separators that attain it, by Even's (1975) test.
//!
//! A separator of fewer than k vertices either separates two of the first k, or some later
//! vertex from all before it. In a shuffled order those are soon near, and the paths short.

use super::fan::Fan;
use crate::collections::Lists;
use crate::connectivity::{blocks, components};
use crate::flow::{FlowEdge, Network};
use crate::rng::shuffled_vertices;
use crate::{Graph, Job, Mode, Result, VertexId};
use rustc_hash::FxHashSet;

/// Calls `visit` with each fan that has fewer paths than are wanted, and with their number. It
/// returns how many are wanted from then on, and zero to stop.
pub(super) fn each_short_fan(
    [forward, backward]: [&Lists; 2],
    mut wanted: usize,
    job: &Job,
    mut visit: impl FnMut(&mut Fan, usize) -> Result<usize>,
) -> Result<()> {
    let (order, mut fan) = (shuffled_vertices(forward.len()), Fan::new(forward)?);
    let mut test = |fan: &mut Fan, source: VertexId, wanted: &mut usize| -> Result<()> {
        if let Some(count) = fan.falls_short(source, *wanted, job)? {
            *wanted = visit(fan, count)?;
        }
        Ok(())
    };
    let mut joined = 0;
    while joined < wanted.min(order.len()) {
        let (source, earlier) = (order[joined], &order[..joined]);
        let is_apart = |target: &&u32| forward.get(source as usize).binary_search(target).is_err();
        for &target in earlier.iter().filter(is_apart) {
            job.check()?;
            fan.set_goals(backward.get(target as usize), true);
            test(&mut fan, source, &mut wanted)?;
            fan.set_goals(backward.get(target as usize), false);
        }
        joined += 1;
    }
    fan.set_goals(&order[..joined], true);
    for (step, &source) in order[joined..].iter().enumerate() {
        job.check_at(step)?;
        test(&mut fan, source, &mut wanted)?;
        fan.set_goals(&[source], true);
    }
    Ok(())
}

/// The fewest vertices whose removal leaves a graph that is not strongly connected, or has one
/// vertex only.
pub fn vertex_connectivity(graph: &Graph, job: &Job) -> Result<usize> {
    connectivity_along(graph, Mode::Out, job)
}

fn connectivity_along(graph: &Graph, mode: Mode, job: &Job) -> Result<usize> {
    if components(graph, mode)?.sizes.len() != 1 {
        return Ok(0);
    }
    let forward = graph.simple_neighbors(mode)?;
    let backward = graph.is_one_way(mode).then(|| graph.simple_neighbors(Mode::In)).transpose()?;
    let ways = [&forward, backward.as_ref().unwrap_or(&forward)];
    let mut least = ways.iter().flat_map(|way| way.iter()).map(<[u32]>::len).min().unwrap_or(0);
    for way in [ways, [ways[1], ways[0]]].into_iter().take(1 + backward.iter().len()) {
        let still_open = |least: usize| if least > 1 { least } else { 0 };
        each_short_fan(way, still_open(least), job, |_, count| {
            least = count;
            Ok(still_open(count))
        })?;
    }
    Ok(least)
}

/// None if the graph is not connected; all but one vertex if it is complete.
pub fn smallest_separators(graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
    let (size, mut found) = (connectivity_along(graph, Mode::All, job)?, Lists::default());
    if size > 0 && size + 1 == graph.vertex_count() {
        for spared in graph.vertices().take(limit) {
            found.push_from(graph.vertices().filter(|&vertex| vertex != spared))?;
        }
    } else if size == 1 {
        let points = blocks(graph)?.articulation_points;
        points.chunks(1).take(limit).try_for_each(|point| found.push(point))?;
    } else if size > 1 {
        let (neighbors, mut seen) = (graph.simple_neighbors(Mode::All)?, FxHashSet::default());
        each_short_fan([&neighbors; 2], size + 1, job, |fan, _| {
            let goes_on = fan.each_separator(job, |separator| {
                if seen.insert(separator.to_vec()) {
                    found.push(separator)?;
                }
                Ok(found.len() < limit)
            })?;
            Ok(if goes_on { size + 1 } else { 0 })
        })?;
    }
    Ok(found)
}

/// The most paths between the two that share no other vertex. Each edge that joins them is one.
pub fn disjoint_path_count(graph: &Graph, ends: [VertexId; 2], job: &Job) -> Result<f64> {
    let n = graph.vertex_count() as u32;
    let back = graph.edges().filter(|_| !graph.is_directed()).map(|(from, to)| (to, from));
    let between = graph.edges().chain(back).map(|(from, to)| FlowEdge::unit(n + from, to));
    let within = graph.vertices().map(|vertex| FlowEdge::unit(vertex, n + vertex));
    let mut network = Network::new(2 * n as usize, between.chain(within))?;
    Ok(network.saturate(n + ends[0], ends[1], job)?.excess[ends[1] as usize])
}
