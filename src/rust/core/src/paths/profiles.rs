//! Summaries of the distances from each of many vertices, without storing those distances.
//! Closeness, harmonic centrality, eccentricity and mean distance are all read off them.

use super::two_steps::HubSets;
use super::{BATCH, Ball, BitSearch, Dijkstra, Lengths, Metric, locality_order};
use crate::runtime::prelude::*;
use crate::runtime::workspace::{for_each_with_workspace, map_with_workspace};
use crate::{Graph, Job, Result, VertexId};
use rayon::prelude::*;

/// Below this many sources, the wide sets of a bit-parallel search cost more than they save.
const BIT_PARALLEL_FROM: usize = 4;

/// The distances from one vertex to the others that it reaches.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Profile {
    pub reached: u32,
    pub sum: f64,
    pub inverse_sum: f64,
    pub farthest: f64,
}

impl Profile {
    /// Adds `count` vertices at `distance`, which must be the greatest so far.
    #[inline]
    fn add(&mut self, distance: f64, count: u32) {
        if count > 0 {
            self.reached += count;
            self.sum += distance * f64::from(count);
            self.inverse_sum += f64::from(count) / distance;
            self.farthest = distance;
        }
    }
}

/// A summary of the distances from each source, at one search for each.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn profiles(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<Profile>> {
    job.begin(sources.len());
    if sources.is_empty() {
        return Ok(Vec::new());
    }
    match metric.weights {
        Some(_) => by_dijkstra(graph, sources, metric, job),
        None if metric.hop_limit() == 2 && sources.len() >= BATCH => {
            by_hub_sets(graph, sources, metric, job)
        }
        // Small balls in a large graph overlap too little to share work.
        None if sources.len() < BIT_PARALLEL_FROM || metric.hop_limit() <= 2 => {
            by_balls(graph, sources, metric, job)
        }
        None => by_bits(graph, sources, metric, job),
    }
}

fn by_balls(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<Profile>> {
    let adjacency = graph.adjacency_view(metric.mode, job)?;
    let profile = |ball: &mut Ball, &source: &VertexId| {
        ball.grow(adjacency, source, metric.hop_limit() as usize, job)?;
        let beyond = |depth| ball.from_distance(depth).len() as u32;
        let mut profile = Profile::default();
        for depth in (1..).take_while(|&depth| beyond(depth) > 0) {
            profile.add(depth as f64, beyond(depth) - beyond(depth + 1));
        }
        job.advance(1).map(|()| profile)
    };
    map_with_workspace(sources.par_iter(), job, || Ball::new(graph.vertex_count(), job), profile)
}

fn by_hub_sets(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<Profile>> {
    let hubs = HubSets::new(graph.adjacency_view(metric.mode, job)?, sources, job)?;
    let mut profiles = memory::filled(Profile::default(), sources.len(), job)?;
    let parts = profiles.par_chunks_mut(BATCH).zip(sources.par_chunks(BATCH));
    for_each_with_workspace(
        parts,
        || hubs.new_set(job),
        |set, (profiles, sources)| {
            for (profile, &source) in profiles.iter_mut().zip(sources) {
                job.check()?;
                let [near, far] = hubs.count(source, set);
                profile.add(1.0, near);
                profile.add(2.0, far);
            }
            job.advance(sources.len())
        },
    )?;
    Ok(profiles)
}

fn by_bits(graph: &Graph, sources: &[VertexId], metric: Metric, job: &Job) -> Result<Vec<Profile>> {
    graph.adjacency_view(crate::Mode::All, job)?;
    let order = locality_order(graph, sources, metric.mode, BATCH, job)?;
    let mut ordered = memory::filled(Profile::default(), sources.len(), job)?;
    let batches = ordered.par_chunks_mut(BATCH).zip(order.par_chunks(BATCH));
    let new_search = || BitSearch::new(graph, metric.mode, job);
    for_each_with_workspace(batches, new_search, |search, (profiles, positions)| {
        let batch: Vec<_> = positions.iter().map(|&position| sources[position as usize]).collect();
        search.run(&batch, metric.hop_limit(), job, |level| {
            for (profile, count) in profiles.iter_mut().zip(level.counts()) {
                profile.add(level.depth.into(), count);
            }
            Ok(())
        })?;
        job.advance(batch.len())
    })?;
    let mut profiles = memory::copied(&ordered, job)?;
    order
        .iter()
        .zip(ordered)
        .for_each(|(&position, profile)| profiles[position as usize] = profile);
    Ok(profiles)
}

/// Counts the ordered pairs of vertices that are 1, 2, ... steps apart, at one search for each
/// vertex.
pub fn distance_histogram(graph: &Graph, mode: crate::Mode, job: &Job) -> Result<Vec<f64>> {
    graph.adjacency_view(crate::Mode::All, job)?;
    let sources = locality_order(graph, &graph.vertices().collect_vec(job)?, mode, BATCH, job)?;
    job.begin(sources.len());
    let of_batch = |search: &mut Result<BitSearch>, batch: &[VertexId]| {
        let mut counts = Vec::new();
        let add = |level: super::bit_parallel::Level| {
            counts.try_push(level.counts().map(u64::from).iter().sum(), job)
        };
        search.as_mut().map_err(|error| error.clone())?.run(batch, u32::MAX, job, add)?;
        job.advance(batch.len()).map(|()| counts)
    };
    let batches = sources.par_chunks(BATCH).map_init(|| BitSearch::new(graph, mode, job), of_batch);
    let counts = batches.try_reduce(Vec::new, |mut total: Vec<u64>, counts| {
        total.try_resize(total.len().max(counts.len()), 0, job)?;
        total.iter_mut().zip(counts).for_each(|(total, count)| *total += count);
        Ok(total)
    })?;
    counts.into_iter().map(|count| count as f64).collect_vec(job)
}

fn by_dijkstra(
    graph: &Graph,
    sources: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<Vec<Profile>> {
    let lengths = Lengths::new(graph, metric, job)?;
    let profile = |search: &mut Dijkstra, &source: &VertexId| {
        search.run(source, job)?;
        let mut profile = Profile::default();
        search.settled()[1..]
            .iter()
            .for_each(|&to| profile.add(search.distances()[to as usize], 1));
        job.advance(1).map(|()| profile)
    };
    map_with_workspace(
        sources.par_iter(),
        job,
        || Dijkstra::new(&lengths, metric.cutoff, job),
        profile,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn summarise_the_rows_of_the_distance_matrix() {
        let larger = [true, false].map(|directed| random_graph(300, 500, directed, 2));
        for graph in small_graphs().chain(larger) {
            let all: Vec<_> = graph.vertices().collect();
            let weights = random_weights(&graph, &[0.5, 1.0, 3.25]);
            for (mode, weights) in
                MODES.into_iter().flat_map(|m| [(m, None), (m, Some(&weights[..]))])
            {
                let matrix = floyd_warshall(&graph, mode, weights);
                for cutoff in [2.0, 4.0, f64::MAX] {
                    let metric = Metric::new(mode, weights).with_cutoff(cutoff);
                    for (row, found) in
                        matrix.iter().zip(profiles(&graph, &all, metric, &Job::default()).unwrap())
                    {
                        let near = row.iter().copied().filter(|&d| d > 0.0 && d <= cutoff);
                        assert_close(
                            &[found.reached.into(), found.sum, found.inverse_sum, found.farthest],
                            &[
                                near.clone().count() as f64,
                                near.clone().sum(),
                                near.clone().map(f64::recip).sum(),
                                near.fold(0.0, f64::max),
                            ],
                        );
                    }
                }
            }
        }
    }
}
