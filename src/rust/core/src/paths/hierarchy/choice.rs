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
const LEAST_SEARCHES: f64 = 200.0;
/// A hierarchy whose core is a larger fraction of the graph is no use.
const LARGEST_CORE: f64 = 0.9;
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

/// A hierarchy, with all that it was made from.
struct Kept {
    hierarchy: Arc<Hierarchy>,
    weights: Vec<f64>,
    is_one_way: bool,
    /// The sizes of request, in searches of the whole graph, that lead to this hierarchy.
    searches: RangeInclusive<f64>,
}

/// A hierarchy for a request that would otherwise take `count` searches, if one pays.
///
/// `search_at` gives the source and the sorted, distinct targets of each. `queries` is the number
/// of pairs that would be looked up one by one. The weights must be zero or more.
pub fn hierarchy_for(
    graph: &Graph,
    metric: Metric,
    [count, queries]: [usize; 2],
    reuse: Reuse,
    job: &Job,
    search_at: impl Fn(usize) -> Result<(VertexId, Vec<VertexId>)> + Sync,
) -> Result<Option<Arc<Hierarchy>>> {
    let (n, m, is_one_way) =
        (graph.vertex_count(), graph.edge_count(), graph.is_one_way(metric.mode));
    let suits = n >= LEAST_VERTICES && m <= MOST_EDGES_PER_VERTEX * n;
    let Some(weights) = metric.weights.filter(|_| suits) else { return Ok(None) };
    // On a road network a query takes about as long as searching 2 sqrt(n) vertices.
    let query_searches = queries as f64 * 2.0 / (n as f64).sqrt();
    let most_searches = count as f64 - query_searches;
    let kept = graph.known.prepared::<Kept>().filter(|kept| {
        most_searches > 0.0 && kept.is_one_way == is_one_way && kept.weights == weights
    });
    let kept_if = |test: &dyn Fn(&RangeInclusive<f64>) -> bool| {
        kept.as_ref().filter(|kept| test(&kept.searches)).map(|kept| Arc::clone(&kept.hierarchy))
    };
    let enough_for = |searches: f64| {
        kept_if(&|served| reuse == Reuse::Always && searches <= REBUILD_FACTOR * served.end())
    };
    if most_searches < LEAST_SEARCHES || enough_for(most_searches).is_some() {
        return Ok(enough_for(most_searches));
    }
    let searches =
        count as f64 * searched_fraction(graph, metric, count, job, search_at)? - query_searches;
    if searches < LEAST_SEARCHES {
        return Ok(enough_for(searches));
    }
    match enough_for(searches).or_else(|| kept_if(&|served| served.contains(&searches))) {
        None => build(graph, metric, searches, job),
        found => Ok(found),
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
