//! Vertex connectivity, by Even's (1975) test.
//!
//! A separator of fewer than k vertices either separates two of the first k, or some later
//! vertex from all before it. In a shuffled order those are soon near, and the paths short.

use super::fan::Fan;
use super::{FlowEdge, Network, hubs_then_shuffled};
use crate::collections::Lists;
use crate::connectivity::components;
use crate::{Graph, Job, Mode, Result, VertexId};

/// Calls `visit` with each fan that has fewer paths than are wanted, and with their number. It
/// returns how many are wanted from then on, and zero to stop.
pub(crate) fn each_short_fan(
    [forward, backward]: [&Lists; 2],
    mut wanted: usize,
    job: &Job,
    mut visit: impl FnMut(&mut Fan, usize) -> Result<usize>,
) -> Result<()> {
    let order =
        hubs_then_shuffled(forward.len(), |vertex| forward.get(vertex as usize).len(), job)?;
    let mut fan = Fan::new(forward, job)?;
    let mut test = |fan: &mut Fan, source: VertexId, wanted: &mut usize| -> Result<()> {
        if let Some(count) = fan.falls_short(source, *wanted)? {
            *wanted = visit(fan, count)?;
        }
        Ok(())
    };
    let mut joined = 0;
    while joined < wanted.min(order.len()) {
        job.check()?;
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

/// Counts the fewest vertices whose removal leaves a graph that is not strongly connected, or has
/// one vertex only. With a least degree of d, it takes O((n + d²) dm) time at worst.
pub fn vertex_connectivity(graph: &Graph, job: &Job) -> Result<usize> {
    connectivity_along(graph, Mode::Out, job)
}

/// The vertex connectivity when edges are followed in `mode`, which is `Out` or `All`.
pub(crate) fn connectivity_along(graph: &Graph, mode: Mode, job: &Job) -> Result<usize> {
    if components(graph, mode, job)?.sizes.len() != 1 {
        return Ok(0);
    }
    let forward = graph.simple_neighbors(mode, job)?;
    let backward =
        graph.is_one_way(mode).then(|| graph.simple_neighbors(Mode::In, job)).transpose()?;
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

/// Counts the most paths between the two that share no other vertex, by one maximum flow in
/// O(n²√(n + m)) time. Each edge that joins them is such a path.
///
/// # Panics
/// If an end is not a vertex.
pub fn disjoint_path_count(graph: &Graph, ends: [VertexId; 2], job: &Job) -> Result<f64> {
    let n = graph.vertex_count() as u32;
    let back = graph.edges().filter(|_| !graph.is_directed()).map(|(from, to)| (to, from));
    let between = graph.edges().chain(back).map(|(from, to)| FlowEdge::unit(n + from, to));
    let within = graph.vertices().map(|vertex| FlowEdge::unit(vertex, n + vertex));
    let mut network = Network::new(2 * n as usize, between.chain(within), job)?;
    Ok(network.saturate(n + ends[0], ends[1], job)?.excess[ends[1] as usize])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::flow::brute_force::{connectivity_of, graphs, reach};
    use crate::testing::*;

    #[test]
    fn connectivity_is_the_fewest_vertices_that_disconnect_the_rest() {
        let job = Job::default();
        for graph in graphs() {
            let (reach, all) = (reach(&graph, Mode::Out), subsets(&graph).end - 1);
            assert_eq!(
                vertex_connectivity(&graph, &job),
                Ok(connectivity_of(all, &reach) as usize)
            );
            let is_joined = arcs_of(&graph, Mode::Out).iter().any(|arc| (arc.0, arc.1) == (0, 1));
            if graph.vertex_count() > 1 && !is_joined {
                let apart =
                    subsets(&graph).filter(|&k| k & 3 == 3 && reach[k as usize][0] & 2 == 0);
                let least = apart.map(|kept| (all ^ kept).count_ones()).min().unwrap();
                assert_eq!(disjoint_path_count(&graph, [0, 1], &job), Ok(least.into()));
            }
        }
    }
}
