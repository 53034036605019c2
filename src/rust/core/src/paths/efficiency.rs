//! Local efficiency (Latora and Marchiori 2001): the mean inverse distance between the
//! neighbours of a vertex, when paths may not pass through it.

use super::{Dijkstra, Lengths, Metric};
use crate::graph::{AdjacencyView, sorted_set};
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// `neighborhood` says which neighbours count, and `metric` how paths between them run.
pub fn local_efficiency(
    graph: &Graph,
    vertices: &[VertexId],
    neighborhood: Mode,
    metric: Metric,
    job: &Job,
) -> Result<Vec<f64>> {
    let adjacency = graph.adjacency_view(neighborhood)?;
    if metric.weights.is_none() {
        let (arcs, is_symmetric) =
            (graph.adjacency_view(metric.mode)?, !graph.is_one_way(metric.mode));
        let new_search = || Ok(Steps::new(graph.vertex_count()));
        return mean_over_pairs(adjacency, vertices, job, new_search, |steps, vertex, others| {
            let mut sum = 0.0;
            for (place, &from) in others.iter().enumerate() {
                job.check_at(64 * place + 63)?;
                let targets = if is_symmetric { &others[..place] } else { others };
                sum += steps.inverse_sum(arcs, from, targets, vertex);
            }
            Ok(if is_symmetric { 2.0 * sum } else { sum })
        });
    }
    let lengths = Lengths::new(graph, metric)?;
    let new_search = || Dijkstra::new(&lengths, f64::INFINITY);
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

/// `sum` adds up over the ordered pairs of a vertex's neighbours.
fn mean_over_pairs<Search>(
    adjacency: AdjacencyView,
    vertices: &[VertexId],
    job: &Job,
    new_search: impl Fn() -> Result<Search> + Sync + Send,
    sum: impl Fn(&mut Search, VertexId, &[VertexId]) -> Result<f64> + Sync,
) -> Result<Vec<f64>> {
    job.begin(vertices.len());
    let mean = |search: &mut Result<Search>, &vertex: &VertexId| {
        job.advance(1)?;
        let others =
            sorted_set(&adjacency.neighbors(vertex).filter(|&to| to != vertex).collect::<Vec<_>>());
        if others.len() < 2 {
            return Ok(0.0);
        }
        let search = search.as_mut().map_err(|error| error.clone())?;
        Ok(sum(search, vertex, &others)? / (others.len() * (others.len() - 1)) as f64)
    };
    vertices.par_iter().map_init(new_search, mean).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unseen,
    CliqueQuery,
    Seen,
}

/// A breadth-first search that stops at the last of its targets.
struct Steps {
    states: Vec<State>,
    queue: Vec<(VertexId, u32)>,
}

impl Steps {
    fn new(vertex_count: usize) -> Self {
        Self { states: vec![State::Unseen; vertex_count], queue: Vec::new() }
    }

    /// The sum of the inverse distances to the other targets, on paths that avoid `closed`.
    fn inverse_sum(&mut self, arcs: AdjacencyView, from: u32, targets: &[u32], closed: u32) -> f64 {
        let Self { states, queue } = self;
        targets.iter().for_each(|&target| states[target as usize] = State::CliqueQuery);
        let mut missing = targets.len() - usize::from(states[from as usize] == State::CliqueQuery);
        (states[from as usize], states[closed as usize]) = (State::Seen, State::Seen);
        queue.push((from, 0));
        let (mut done, mut sum) = (0, 0.0);
        while let Some(&(vertex, depth)) = queue.get(done).filter(|_| missing > 0) {
            done += 1;
            for &next in arcs.indexes().iter().flat_map(|index| index.neighbors(vertex)) {
                let state = std::mem::replace(&mut states[next as usize], State::Seen);
                if state != State::Seen {
                    queue.push((next, depth + 1));
                }
                if state == State::CliqueQuery {
                    (sum, missing) = (sum + f64::from(depth + 1).recip(), missing - 1);
                }
            }
        }
        let touched = queue.drain(..).map(|visit| visit.0).chain(targets.iter().copied());
        touched.chain([closed]).for_each(|vertex| states[vertex as usize] = State::Unseen);
        sum
    }
}
