//! Decides whether a request is worth a hierarchy, and keeps the last one with the graph.

use super::Hierarchy;
use super::contraction::contract;
use super::overlay::Overlay;
use crate::paths::{Dijkstra, Lengths, Metric};
use crate::runtime::prelude::*;
use crate::runtime::workspace::map_with_workspace;
use crate::{Graph, Job, Result, VertexId};
use rayon::prelude::*;
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A smaller graph is searched quickly enough.
const LEAST_VERTICES: usize = 1000;
/// A denser graph is nothing like a road network.
const MOST_EDGES_PER_VERTEX: usize = 10;
/// Less work than so many searches of the whole graph pays for no hierarchy.
const LEAST_SEARCHES: f64 = 400.0;
/// A hierarchy whose core is a larger fraction of the graph is no use.
const LARGEST_CORE: f64 = 0.8;
/// An unfinished hierarchy is made anew for a request that is this many times as large.
const REBUILD_FACTOR: f64 = 4.0;

/// When a hierarchy from an earlier call may be used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reuse {
    Always,
    /// Only if this call would build the very same. The choice among equally short routes depends
    /// on the hierarchy, and must not depend on earlier calls.
    IfIdentical,
}

/// The size of a request for distances or routes.
#[derive(Debug, Clone, Copy)]
pub struct Request {
    /// The searches that it takes without a hierarchy.
    pub sources: usize,
    /// The pairs that would be looked up one by one in a hierarchy.
    pub pairs: usize,
    pub reuse: Reuse,
}

/// A hierarchy, with all that it was made from.
struct Kept {
    hierarchy: Arc<Hierarchy>,
    weights: Vec<f64>,
    is_one_way: bool,
    /// The sizes of request, in searches of the whole graph, that lead to this hierarchy.
    searches: RangeInclusive<f64>,
}

impl Kept {
    fn is_made_for(&self, graph: &Graph, metric: Metric) -> bool {
        self.is_one_way == graph.is_one_way(metric.mode)
            && Some(&self.weights[..]) == metric.weights
    }

    /// Whether it serves a request of so many searches, even if that would build another.
    fn is_enough_for(&self, searches: f64, reuse: Reuse) -> bool {
        reuse == Reuse::Always && searches <= REBUILD_FACTOR * self.searches.end()
    }

    fn would_be_built_for(&self, searches: f64) -> bool {
        searches >= LEAST_SEARCHES && self.searches.contains(&searches)
    }
}

/// A hierarchy for a request, if one pays.
///
/// `search_at` gives the source and the sorted, distinct targets of each of the request's
/// searches. The weights must be zero or more.
pub fn hierarchy_for(
    graph: &Graph,
    metric: Metric,
    Request { sources, pairs, reuse }: Request,
    job: &Job,
    search_at: impl Fn(usize) -> Result<(VertexId, Vec<VertexId>)> + Sync,
) -> Result<Option<Arc<Hierarchy>>> {
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    // On a road network a query takes about as long as searching 2 sqrt(n) vertices.
    let query_searches = pairs as f64 * 2.0 / (n as f64).sqrt();
    let most_searches = sources as f64 - query_searches;
    let suits = n >= LEAST_VERTICES && m <= MOST_EDGES_PER_VERTEX * n;
    if metric.weights.is_none() || !suits || most_searches <= 0.0 {
        return Ok(None);
    }
    let kept = graph.known.prepared::<Kept>().filter(|kept| kept.is_made_for(graph, metric));
    if let Some(kept) = kept.as_ref().filter(|kept| kept.is_enough_for(most_searches, reuse)) {
        return Ok(Some(Arc::clone(&kept.hierarchy)));
    }
    if most_searches < LEAST_SEARCHES {
        return Ok(None);
    }
    let searches = sources as f64 * searched_fraction(graph, metric, sources, job, search_at)?
        - query_searches;
    match kept {
        Some(kept) if kept.is_enough_for(searches, reuse) || kept.would_be_built_for(searches) => {
            Ok(Some(Arc::clone(&kept.hierarchy)))
        }
        _ if searches < LEAST_SEARCHES => Ok(None),
        _ => build(graph, metric, searches, job),
    }
}

/// The mean fraction of the graph that a search reads, from a sample of the searches.
fn searched_fraction(
    graph: &Graph,
    metric: Metric,
    count: usize,
    job: &Job,
    search_at: impl Fn(usize) -> Result<(VertexId, Vec<VertexId>)> + Sync,
) -> Result<f64> {
    let (lengths, sample) = (Lengths::new(graph, metric, job)?, (count / 256).clamp(4, 12));
    let arcs_read = map_with_workspace(
        (0..sample).into_par_iter(),
        job,
        || Dijkstra::new(&lengths, metric.cutoff, job),
        |search, place| {
            let (source, targets) = search_at((2 * place + 1) * count / (2 * sample))?;
            search.run_to(source, &targets, job)?;
            Ok(search.settled().iter().map(|&vertex| 1 + lengths.degree(vertex)).sum::<usize>())
        },
    )?;
    let size = graph.vertex_count() + graph.adjacency_view(metric.mode, job)?.arc_count();
    Ok(arcs_read.iter().sum::<usize>() as f64 / (sample * size) as f64)
}

/// Builds and keeps the hierarchy that so many searches pay for, unless it would be no use.
fn build(
    graph: &Graph,
    metric: Metric,
    searches: f64,
    job: &Job,
) -> Result<Option<Arc<Hierarchy>>> {
    let contracted = contract(Overlay::new(graph, metric, job)?, searches, job)?;
    if contracted.core_fraction > LARGEST_CORE {
        return Ok(None);
    }
    let most_searches = if contracted.is_finished { f64::INFINITY } else { searches };
    let kept = Kept {
        searches: contracted.least_searches..=most_searches,
        hierarchy: Arc::new(Hierarchy::new(contracted, job)?),
        weights: memory::copied(metric.weights.unwrap_or_default(), job)?,
        is_one_way: graph.is_one_way(metric.mode),
    };
    let hierarchy = Arc::clone(&kept.hierarchy);
    let bytes = hierarchy.bytes() + size_of_val(&*kept.weights);
    graph.known.keep_prepared(kept, bytes);
    Ok(Some(hierarchy))
}
