//! Local efficiency (Latora and Marchiori 2001): the mean inverse distance between the
//! neighbours of a vertex, when paths may not pass through it.

use super::{Dijkstra, Lengths, Metric};
use crate::graph::{AdjacencyView, sorted_set};
use crate::runtime::prelude::*;
use crate::runtime::workspace::map_with_workspace;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// The local efficiency of each of `vertices`, at one search for each of its neighbours.
/// `neighborhood` says which neighbours count, and `metric` how paths between them run.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn local_efficiency(
    graph: &Graph,
    vertices: &[VertexId],
    neighborhood: Mode,
    metric: Metric,
    job: &Job,
) -> Result<Vec<f64>> {
    let adjacency = graph.adjacency_view(neighborhood, job)?;
    if metric.weights.is_none() {
        let (arcs, is_symmetric) =
            (graph.adjacency_view(metric.mode, job)?, !graph.is_one_way(metric.mode));
        let new_search = || TargetSearch::new(graph.vertex_count(), job);
        return mean_over_pairs(adjacency, vertices, job, new_search, |search, vertex, others| {
            let mut sum = 0.0;
            for (place, &from) in others.iter().enumerate() {
                let targets = if is_symmetric { &others[..place] } else { others };
                sum += search.inverse_sum(arcs, from, targets, vertex, job)?;
            }
            Ok(if is_symmetric { 2.0 * sum } else { sum })
        });
    }
    let lengths = Lengths::new(graph, metric, job)?;
    let new_search = || Dijkstra::new(&lengths, f64::INFINITY, job);
    mean_over_pairs(adjacency, vertices, job, new_search, |search, vertex, others| {
        search.without(vertex, |search| {
            let mut sum = 0.0;
            for &from in others {
                search.run_to(from, others, job)?;
                let targets = others.iter().filter(|&&to| to != from);
                sum += targets.map(|&to| search.distances()[to as usize].recip()).sum::<f64>();
            }
            Ok(sum)
        })
    })
}

/// For each vertex, the mean over the ordered pairs of its neighbours, whose total `sum` gives.
fn mean_over_pairs<Search>(
    adjacency: AdjacencyView,
    vertices: &[VertexId],
    job: &Job,
    new_search: impl Fn() -> Result<Search> + Sync + Send,
    sum: impl Fn(&mut Search, VertexId, &[VertexId]) -> Result<f64> + Sync,
) -> Result<Vec<f64>> {
    job.begin(vertices.len());
    let mean = |search: &mut Search, &vertex: &VertexId| {
        job.advance(1)?;
        let mut others = memory::with_capacity(adjacency.degree(vertex), job)?;
        others.extend(adjacency.neighbors(vertex).filter(|&to| to != vertex));
        let others = sorted_set(&others, job)?;
        if others.len() < 2 {
            return Ok(0.0);
        }
        Ok(sum(search, vertex, &others)? / (others.len() * (others.len() - 1)) as f64)
    };
    map_with_workspace(vertices.par_iter(), job, new_search, mean)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unseen,
    Target,
    Seen,
}

/// A breadth-first search that stops at the last of its targets.
struct TargetSearch {
    states: Vec<State>,
    queue: Vec<(VertexId, u32)>,
    meter: WorkMeter,
}

impl TargetSearch {
    fn new(vertex_count: usize, job: &Job) -> Result<Self> {
        Ok(Self {
            states: memory::filled(State::Unseen, vertex_count, job)?,
            queue: memory::with_capacity(vertex_count, job)?,
            meter: WorkMeter::default(),
        })
    }

    /// The sum of the inverse distances to the other targets, on paths that avoid `removed`.
    fn inverse_sum(
        &mut self,
        arcs: AdjacencyView,
        from: u32,
        targets: &[u32],
        removed: u32,
        job: &Job,
    ) -> Result<f64> {
        let Self { states, queue, meter } = self;
        meter.add(targets.len(), job)?;
        targets.iter().for_each(|&target| states[target as usize] = State::Target);
        let mut missing = targets.len() - usize::from(states[from as usize] == State::Target);
        (states[from as usize], states[removed as usize]) = (State::Seen, State::Seen);
        queue.push((from, 0));
        let (mut done, mut sum) = (0, 0.0);
        while let Some(&(vertex, depth)) = queue.get(done).filter(|_| missing > 0) {
            meter.add(1 + arcs.degree(vertex), job)?;
            done += 1;
            for &next in arcs.indexes().iter().flat_map(|index| index.neighbors(vertex)) {
                let state = std::mem::replace(&mut states[next as usize], State::Seen);
                if state != State::Seen {
                    queue.push((next, depth + 1));
                }
                if state == State::Target {
                    (sum, missing) = (sum + f64::from(depth + 1).recip(), missing - 1);
                }
            }
        }
        let touched = queue.drain(..).map(|visit| visit.0).chain(targets.iter().copied());
        touched.chain([removed]).for_each(|vertex| states[vertex as usize] = State::Unseen);
        Ok(sum)
    }
}
