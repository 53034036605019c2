//! Chooses how to search for a set of trips, and answers for those from one source at a time.

use super::Trips;
use super::bidirectional::BidirectionalSearch;
use crate::graph::sorted_set;
use crate::paths::distances::fill_row_by_hops;
use crate::paths::hierarchy::{Hierarchy, PairSearch, Request, Reuse, hierarchy_for};
use crate::paths::{Dijkstra, Lengths, Metric, PathTree, distance_matrix};
use crate::{EdgeId, Graph, Job, Result, VertexId};
use std::sync::Arc;

/// From this many targets on, one full search beats a bidirectional search for each.
const FULL_SEARCH_FROM: usize = 32;

/// The method of search, with what all threads share for it.
pub struct Plan<'a> {
    graph: &'a Graph,
    metric: Metric<'a>,
    method: Method<'a>,
}

enum Method<'a> {
    BreadthFirst,
    Dijkstra(Lengths<'a>),
    Hierarchy(Arc<Hierarchy>),
    BellmanFord,
}

impl<'a> Plan<'a> {
    /// # Errors
    /// If a weight is NaN.
    pub fn new(
        graph: &'a Graph,
        trips: &Trips,
        metric: Metric<'a>,
        reuse: Reuse,
        job: &Job,
    ) -> Result<Self> {
        graph.adjacency_view(metric.mode, job)?;
        let method = if metric.weights.is_none() {
            graph.adjacency_view(metric.mode.reversed(), job)?;
            Method::BreadthFirst
        } else if metric.has_negative_weights() {
            Method::BellmanFord
        } else {
            let search_at = |group: usize| {
                let (source, targets) = trips.group(group);
                Ok((source, sorted_set(targets, job)?))
            };
            let request =
                Request { sources: trips.group_count(), pairs: trips.targets.len(), reuse };
            match hierarchy_for(graph, metric, request, job, search_at)? {
                Some(hierarchy) => Method::Hierarchy(hierarchy),
                None => Method::Dijkstra(Lengths::new(graph, metric, job)?),
            }
        };
        Ok(Self { graph, metric, method })
    }

    /// The working space of one thread.
    pub fn router(&self, job: &Job) -> Result<Router<'_>> {
        let Self { graph, metric, .. } = *self;
        let search = match &self.method {
            Method::BreadthFirst => {
                Search::BreadthFirst(BidirectionalSearch::new(graph, metric.mode, job)?)
            }
            Method::Dijkstra(lengths) => {
                Search::Dijkstra(Dijkstra::new(lengths, metric.cutoff, job)?)
            }
            Method::Hierarchy(hierarchy) => {
                Search::Hierarchy(PairSearch::new(graph, hierarchy, metric, job)?)
            }
            Method::BellmanFord => Search::BellmanFord,
        };
        Ok(Router { graph, metric, search, tree: PathTree::default(), edges: Vec::new() })
    }
}

/// Finds distances and routes by the method of a [`Plan`].
pub struct Router<'a> {
    graph: &'a Graph,
    metric: Metric<'a>,
    search: Search<'a>,
    tree: PathTree,
    edges: Vec<EdgeId>,
}

#[expect(clippy::large_enum_variant, reason = "there is one for each thread")]
enum Search<'a> {
    BreadthFirst(BidirectionalSearch<'a>),
    Dijkstra(Dijkstra<'a>),
    Hierarchy(PairSearch<'a>),
    BellmanFord,
}

impl Router<'_> {
    /// Fills `cells` with the distance to each target.
    pub fn distances(
        &mut self,
        (source, targets): (VertexId, &[VertexId]),
        cells: &mut [f64],
        job: &Job,
    ) -> Result<()> {
        let Self { graph, metric, .. } = *self;
        let mut fill = |distance_to: &mut dyn FnMut(VertexId) -> Result<f64>| {
            cells
                .iter_mut()
                .zip(targets)
                .try_for_each(|(cell, &to)| distance_to(to).map(|it| *cell = it))
        };
        match &mut self.search {
            Search::BreadthFirst(search) if targets.len() < FULL_SEARCH_FROM => {
                fill(&mut |to| search.distance([source, to], metric.hop_limit(), job))
            }
            Search::BreadthFirst(_) => fill_row_by_hops(graph, source, targets, metric, cells, job),
            Search::Dijkstra(search) => {
                search.run_to(source, &sorted_set(targets, job)?, job)?;
                fill(&mut |to| Ok(search.distances()[to as usize]))
            }
            Search::Hierarchy(search) => {
                search.start(source, job)?;
                fill(&mut |to| search.distance(to, job).map(|found| metric.cut_off(found)))
            }
            Search::BellmanFord => distance_matrix(graph, &[source], targets, metric, cells, job),
        }
    }

    /// Shows `visit` the edges of a shortest path to each target in turn, or else `None`.
    pub fn for_each_route(
        &mut self,
        (source, targets): (VertexId, &[VertexId]),
        job: &Job,
        mut visit: impl FnMut(Option<&[EdgeId]>) -> Result<()>,
    ) -> Result<()> {
        let Self { graph, metric, search, tree, edges } = self;
        let is_few = targets.len() < FULL_SEARCH_FROM;
        match search {
            Search::BreadthFirst(_) if is_few => {}
            Search::BreadthFirst(_) => {
                tree.grow_by_steps(graph, source, &sorted_set(targets, job)?, metric.mode, job)?
            }
            Search::Dijkstra(search) => {
                tree.grow_by_length(search, source, &sorted_set(targets, job)?, job)?
            }
            Search::Hierarchy(search) => search.start(source, job)?,
            Search::BellmanFord => *tree = PathTree::new(graph, source, targets, *metric, job)?,
        }
        for &target in targets {
            job.check()?;
            let is_found = match search {
                Search::BreadthFirst(search) if is_few => {
                    search.route([source, target], edges, job)
                }
                Search::Hierarchy(search) => search.route(target, edges, job),
                _ => tree.route(graph, target, edges, job),
            };
            visit(is_found?.then_some(edges))?;
        }
        Ok(())
    }
}
