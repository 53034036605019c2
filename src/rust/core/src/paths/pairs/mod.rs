//! Distances and routes between given pairs of vertices, without the matrix.
//!
//! Pairs that share a source share a search. Each function takes at most one search for each
//! pair, or O(nm) time for each source if there are negative lengths. It fails if a weight is NaN
//! or -Inf, or if a negative cycle is in reach of a source, and panics if `to` is shorter than
//! `from`.

mod bidirectional;
mod router;

use super::hierarchy::Reuse;
use super::{Metric, Paths};
use crate::collections::collect_lists;
use crate::runtime::parallel::sum_tree;
use crate::runtime::prelude::*;
use crate::runtime::workspace::{WorkspacePool, for_each_with_workspace};
use crate::{Graph, Job, Result, VertexId};
use rayon::prelude::*;
use router::Plan;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The number of parts whose loads are added up. Each takes a pass over the edges.
const LOAD_PARTS: usize = 32;

/// Pairs in order of their source. Those that share one are a group.
struct Trips {
    /// The position of each trip among the given pairs.
    positions: Vec<u32>,
    targets: Vec<VertexId>,
    groups: Vec<(VertexId, Range<usize>)>,
}

impl Trips {
    fn new(from: &[VertexId], to: &[VertexId], job: &Job) -> Result<Self> {
        crate::graph::check_counts(0.0, from.len() as f64)?;
        let mut keyed = from.iter().copied().zip(0u32..).collect_vec(job)?;
        keyed.try_sort(job)?;
        let mut end = 0;
        let groups = keyed.chunk_by(|a, b| a.0 == b.0).map(|group| {
            end += group.len();
            (group[0].0, end - group.len()..end)
        });
        Ok(Self {
            groups: groups.collect_vec(job)?,
            positions: keyed.iter().map(|trip| trip.1).collect_vec(job)?,
            targets: keyed.iter().map(|trip| to[trip.1 as usize]).collect_vec(job)?,
        })
    }

    fn group_count(&self) -> usize {
        self.groups.len()
    }

    /// The source and the targets of a group.
    fn group(&self, number: usize) -> (VertexId, &[VertexId]) {
        let (source, trips) = &self.groups[number];
        (*source, &self.targets[trips.clone()])
    }
}

/// The distance from each of `from` to the vertex beside it in `to`.
pub fn pair_distances(
    graph: &Graph,
    from: &[VertexId],
    to: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<f64>> {
    let trips = Trips::new(from, to, job)?;
    let plan = Plan::new(graph, &trips, metric, Reuse::Always, job)?;
    let mut found = memory::zeroed::<f64>(from.len(), job)?;
    let mut rest = &mut found[..];
    let cells = trips.groups.iter().filter_map(|group| rest.split_off_mut(..group.1.len()));
    job.begin(from.len());
    let groups = cells.collect_vec(job)?.into_par_iter().enumerate();
    for_each_with_workspace(
        groups,
        || plan.router(job),
        |router, (group, cells)| {
            router.distances(trips.group(group), cells, job)?;
            job.advance(cells.len())
        },
    )?;
    let mut distances = memory::zeroed(from.len(), job)?;
    trips
        .positions
        .iter()
        .zip(found)
        .for_each(|(&pair, distance)| distances[pair as usize] = distance);
    Ok(distances)
}

/// One shortest path for each pair. A pair that has none gets no vertices.
pub fn pair_routes(
    graph: &Graph,
    from: &[VertexId],
    to: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Paths> {
    let trips = Trips::new(from, to, job)?;
    let plan = Plan::new(graph, &trips, metric, Reuse::IfIdentical, job)?;
    let new_router = || plan.router(job);
    let found =
        collect_lists(trips.group_count(), usize::MAX, job, new_router, |router, group, found| {
            router.for_each_route(trips.group(group), job, |edges| {
                found.push(edges.unwrap_or_default(), job)
            })
        })?;
    let mut paths = Paths::with_capacity(found.len(), found.item_count(), job)?;
    for (pair, &trip) in crate::graph::inverse(&trips.positions, job)?.iter().enumerate() {
        job.check()?;
        match found.get(trip as usize) {
            [] if from[pair] != to[pair] => paths.push_missing(job)?,
            edges => paths.push_from(graph, from[pair], edges, job)?,
        }
    }
    Ok(paths)
}

/// What the edges carry when every trip takes a shortest path.
#[derive(Debug, Clone, PartialEq)]
pub struct Loads {
    pub by_edge: Vec<f64>,
    /// The number of trips that have a demand but no path.
    pub unrouted: usize,
}

/// Adds each pair's demand to the edges of the path that [`pair_routes`] gives it.
pub fn edge_loads(
    graph: &Graph,
    from: &[VertexId],
    to: &[VertexId],
    demands: &[f64],
    metric: Metric,
    job: &Job,
) -> Result<Loads> {
    let trips = Trips::new(from, to, job)?;
    let plan = Plan::new(graph, &trips, metric, Reuse::IfIdentical, job)?;
    let (routers, unrouted) = (WorkspacePool::default(), AtomicUsize::new(0));
    let add_loads = |router: &mut router::Router, group: usize, loads: &mut [f64]| {
        let mut positions = trips.positions[trips.groups[group].1.clone()].iter();
        router.for_each_route(trips.group(group), job, |route| {
            let demand = positions.next().map_or(0.0, |&pair| demands[pair as usize]);
            match route {
                Some(edges) => edges.iter().for_each(|&edge| loads[edge as usize] += demand),
                None => _ = unrouted.fetch_add(usize::from(demand != 0.0), Relaxed),
            }
            Ok(())
        })?;
        job.advance(1)
    };
    let count = trips.group_count();
    job.begin(count);
    let by_edge = sum_tree(0..count, count.div_ceil(LOAD_PARTS).max(1), &|mut groups| {
        let mut loads = memory::zeroed(graph.edge_count(), job)?;
        routers.with(
            || plan.router(job),
            |router| groups.try_for_each(|group| add_loads(router, group, &mut loads)),
        )?;
        Ok(loads)
    })?;
    Ok(Loads { by_edge, unrouted: unrouted.into_inner() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn agree_with_floyd_warshall() {
        for (graph, mode) in
            small_graphs().chain([random_graph(40, 60, true, 1)]).zip(MODES.into_iter().cycle())
        {
            let (to, from): (Vec<_>, Vec<_>) =
                graph.vertices().flat_map(|a| graph.vertices().map(move |b| (a, b))).unzip();
            let weights = random_weights(&graph, &[0.0, 0.5, 2.0]);
            for weights in [None, Some(&weights[..])] {
                let matrix = floyd_warshall(&graph, mode, weights);
                let expected: Vec<_> =
                    from.iter().zip(&to).map(|(&a, &b)| matrix[a as usize][b as usize]).collect();
                assert_close(
                    &pair_distances(
                        &graph,
                        &from,
                        &to,
                        Metric::new(mode, weights),
                        &Job::default(),
                    )
                    .unwrap(),
                    &expected,
                );
            }
        }
    }

    #[test]
    fn routes_are_shortest_and_loads_are_their_sums() {
        let job = &Job::default();
        let graphs = small_graphs().chain([true, false].map(|d| random_graph(40, 60, d, 1)));
        for (graph, mode) in graphs.zip(MODES.into_iter().cycle()) {
            let (to, from): (Vec<_>, Vec<_>) =
                graph.vertices().flat_map(|a| graph.vertices().map(move |b| (a, b))).unzip();
            let plain = random_weights(&graph, &[0.0, 0.5, 2.0]);
            let rise = |(a, b): (u32, u32)| 1.0 + f64::from(a % 4) - f64::from(b % 4);
            let mixed: Vec<_> = graph.edges().map(rise).collect();
            let mixed = graph.is_one_way(mode).then_some(&mixed[..]);
            let arcs = arcs_of(&graph, mode);
            for (weights, count) in
                [None, Some(&plain[..]), mixed].into_iter().flat_map(|w| [(w, 200), (w, 1600)])
            {
                let (from, to) = (&from[..count.min(from.len())], &to[..count.min(to.len())]);
                let (metric, matrix) =
                    (Metric::new(mode, weights), floyd_warshall(&graph, mode, weights));
                let routes = pair_routes(&graph, from, to, metric, job).unwrap();
                let demands: Vec<_> = (0..from.len()).map(|pair| (pair % 3) as f64).collect();
                let mut expected = Loads { by_edge: vec![0.0; graph.edge_count()], unrouted: 0 };
                for (pair, (path, edges)) in
                    routes.vertices.iter().zip(routes.edges.iter()).enumerate()
                {
                    let distance = matrix[from[pair] as usize][to[pair] as usize];
                    assert_eq!(path.is_empty(), distance.is_infinite());
                    if path.is_empty() {
                        expected.unrouted += usize::from(demands[pair] > 0.0);
                        continue;
                    }
                    assert_eq!([path[0], path[edges.len()]], [from[pair], to[pair]]);
                    assert!(
                        path.windows(2).zip(edges).all(|(v, &e)| arcs.contains(&(v[0], v[1], e)))
                    );
                    assert_close(&[length_of(edges, weights)], &[distance]);
                    edges.iter().for_each(|&edge| expected.by_edge[edge as usize] += demands[pair]);
                }
                assert_eq!(edge_loads(&graph, from, to, &demands, metric, job).unwrap(), expected);
            }
        }
    }
}
