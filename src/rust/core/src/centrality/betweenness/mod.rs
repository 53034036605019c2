//! Betweenness (Freeman 1977): the fraction of shortest paths that pass through a vertex or an
//! edge, summed over all pairs. Parallel edges make distinct paths.
//!
//! Both kernels follow Brandes (2001): count the paths outward from a source, then accumulate
//! the source's dependencies back along them.

mod lanes;
mod path_count;
mod weighted;

use crate::paths::{Ball, Lengths, Metric, locality_order};
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Graph, Job, Result, SourceSchedule, VertexId};
use lanes::{LANES, LaneSearch};
use weighted::WeightedSearch;

/// Whether vertices or edges get the scores.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Vertices,
    Edges,
}

impl Target {
    fn count(self, graph: &Graph) -> usize {
        if self == Self::Vertices { graph.vertex_count() } else { graph.edge_count() }
    }
}

/// Where the kernels put each source's dependency on a vertex or an edge.
struct Accumulator {
    target: Target,
    count: usize,
    /// The sums of the dependencies, then optionally the sums of their squares.
    totals: Vec<f64>,
}

impl Accumulator {
    fn new(graph: &Graph, target: Target, squares: bool, job: &Job) -> Result<Self> {
        let count = target.count(graph);
        Ok(Self { target, count, totals: memory::zeroed(count << usize::from(squares), job)? })
    }

    #[inline(always)]
    fn add(&mut self, item: u32, sum: f64, squares: impl FnOnce() -> f64) {
        self.totals[item as usize] += sum;
        if let Some(total) = self.totals.get_mut(self.count + item as usize) {
            *total += squares();
        }
    }
}

/// The sum of the dependencies of `sources`, followed if `squares` by the sums of each
/// source's squared dependency. Where direction is ignored, a path counts half from each end.
/// Each source takes O(n + m) time without weights and O(n + m log m) with them.
///
/// # Errors
/// If a weight is not above zero.
pub fn betweenness(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    target: Target,
    squares: bool,
    job: &Job,
) -> Result<Vec<f64>> {
    let schedule = betweenness_schedule(graph, sources, metric, job)?;
    scheduled_betweenness(graph, &schedule, metric, target, squares, job)
}

/// The order in which [`betweenness`] takes its sources, in O(n + m) time and a sort of them.
///
/// # Errors
/// If a weight is not above zero.
pub fn betweenness_schedule(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<SourceSchedule> {
    metric.require_weights("above zero", |weight| weight > 0.0)?;
    let batch = if metric.weights.is_none() { LANES } else { 1 };
    let ordered = if batch > 1 {
        let order = locality_order(graph, sources, metric.mode, batch, job)?;
        order.iter().map(|&position| sources[position as usize]).collect_vec(job)?
    } else {
        memory::copied(sources, job)?
    };
    SourceSchedule::new(ordered, batch, |source| {
        if metric.cutoff.is_finite() {
            return Ok(0.0);
        }
        let mut ball = Ball::new(graph.vertex_count(), job)?;
        ball.grow(graph.adjacency_view(metric.mode, job)?, source, usize::MAX, job)?;
        Ok(ball.from_distance(0).len() as f64 / graph.vertex_count() as f64)
    })
}

/// Computes [`betweenness`] for a schedule or a range of one, at the same cost for each source.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn scheduled_betweenness(
    graph: &Graph,
    schedule: &SourceSchedule,
    metric: Metric,
    target: Target,
    squares: bool,
    job: &Job,
) -> Result<Vec<f64>> {
    let new_accumulator = || Accumulator::new(graph, target, squares, job);
    let mut scores = match metric.weights {
        None => by_lanes(graph, schedule, metric, new_accumulator, job)?,
        Some(_) => {
            let lengths = Lengths::new(graph, metric, job)?;
            schedule.sum(job, |sources| {
                let mut accumulator = new_accumulator()?;
                WeightedSearch::new(&lengths, metric.cutoff, job)?.accumulate(
                    sources,
                    &mut accumulator,
                    job,
                )?;
                Ok(accumulator.totals)
            })?
        }
    };
    if !graph.is_one_way(metric.mode) {
        let (sums, squares) = scores.split_at_mut(target.count(graph));
        sums.iter_mut().for_each(|sum| *sum /= 2.0);
        squares.iter_mut().for_each(|sum| *sum /= 4.0);
    }
    Ok(scores)
}

fn by_lanes(
    graph: &Graph,
    schedule: &SourceSchedule,
    metric: Metric,
    new_accumulator: impl Fn() -> Result<Accumulator> + Sync,
    job: &Job,
) -> Result<Vec<f64>> {
    let forward = graph.adjacency(metric.mode, job)?;
    let backward = graph
        .is_one_way(metric.mode)
        .then(|| graph.adjacency(metric.mode.reversed(), job))
        .transpose()?;
    schedule.sum(job, |sources| {
        let mut accumulator = new_accumulator()?;
        let mut search = LaneSearch::new(&forward, backward.as_ref().unwrap_or(&forward), job)?;
        let mut overflowed = Vec::new();
        for batch in sources.chunks(LANES) {
            match simd::widest(
                #[inline(always)]
                || search.count_paths(batch, metric.hop_limit(), job),
            )? {
                true => simd::widest(
                    #[inline(always)]
                    || search.accumulate(&mut accumulator, job),
                )?,
                false => overflowed.try_extend_from_slice(batch, job)?,
            }
            job.advance(batch.len())?;
        }
        if !overflowed.is_empty() {
            let lengths = Lengths::new(graph, metric, job)?;
            WeightedSearch::new(&lengths, metric.cutoff, job)?.accumulate(
                &overflowed,
                &mut accumulator,
                job,
            )?;
        }
        Ok(accumulator.totals)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Mode;
    use crate::testing::*;

    /// Lists every shortest path, and divides one unit among those of each pair.
    fn by_enumeration(graph: &Graph, metric: Metric, target: Target) -> Vec<f64> {
        let distance = floyd_warshall(graph, metric.mode, metric.weights);
        let arcs = arcs_of(graph, metric.mode);
        let mut scores = vec![0.0; target.count(graph)];
        for source in graph.vertices() {
            let near = &distance[source as usize];
            let mut paths = vec![(source, Vec::new())];
            let mut done = 0;
            while let Some((end, steps)) = paths.get(done).cloned() {
                for &(from, to, edge) in &arcs {
                    let total =
                        near[from as usize] + metric.weights.map_or(1.0, |w| w[edge as usize]);
                    if from == end
                        && (total - near[to as usize]).abs() < 1e-9
                        && total < metric.cutoff + 1e-9
                    {
                        paths.push((to, [&steps[..], &[(from, edge)]].concat()));
                    }
                }
                done += 1;
            }
            for (end, steps) in &paths {
                let rivals = paths.iter().filter(|path| path.0 == *end).count() as f64;
                let fraction = if graph.is_one_way(metric.mode) { 1.0 } else { 0.5 } / rivals;
                match target {
                    Target::Vertices => {
                        steps.iter().skip(1).for_each(|step| scores[step.0 as usize] += fraction)
                    }
                    Target::Edges => {
                        steps.iter().for_each(|step| scores[step.1 as usize] += fraction)
                    }
                }
            }
        }
        scores
    }

    #[test]
    fn agrees_with_listing_all_shortest_paths() {
        for graph in small_graphs().chain([random_graph(40, 90, true, 3)]) {
            let all: Vec<_> = graph.vertices().collect();
            let weights = random_weights(&graph, &[0.1, 0.2, 0.3]);
            for mode in [Mode::Out, Mode::All] {
                for (weights, cutoff) in
                    [(None, 99.0), (None, 2.0), (Some(&weights[..]), 99.0), (Some(&weights), 0.3)]
                {
                    let metric = Metric::new(mode, weights).with_cutoff(cutoff);
                    for target in [Target::Vertices, Target::Edges] {
                        let found =
                            betweenness(&graph, &all, metric, target, false, &Job::default())
                                .unwrap();
                        assert_close(&found, &by_enumeration(&graph, metric, target));
                    }
                }
            }
        }
    }

    #[test]
    fn path_counts_beyond_the_range_of_doubles_stay_exact() {
        // Ten parallel edges at each of 399 steps: 1e399 paths from end to end.
        let edges: Vec<_> = (0..3990).map(|edge| (edge / 10, edge / 10 + 1)).collect();
        let chain = graph_of(400, false, &edges);
        let all: Vec<_> = chain.vertices().collect();
        let found = betweenness(
            &chain,
            &all,
            Metric::new(Mode::All, None),
            Target::Vertices,
            false,
            &Job::default(),
        );
        let expected: Vec<_> = all.iter().map(|&v| f64::from(v * (399 - v))).collect();
        assert_close(&found.unwrap(), &expected);
    }

    #[test]
    fn the_thread_count_changes_no_bit() {
        let graph = random_graph(600, 2000, false, 4);
        let all: Vec<_> = graph.vertices().collect();
        let run = || {
            betweenness(
                &graph,
                &all,
                Metric::new(Mode::All, None),
                Target::Vertices,
                false,
                &Job::default(),
            )
        };
        assert_eq!(with_threads(1, run), with_threads(3, run));
    }
}
