//! A graph's growth once more, with the same arrivals and steps but with new picks.

use crate::random::SumTree;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::temporal::rows_by_time;
use crate::{EdgeList, Graph, Job, Result, VertexId, ensure};
use rand::RngExt;

/// Draws anew each end of an edge that [`super::History`] takes for a pick, by the `attractiveness`
/// of a vertex and its degree before the step. While that is zero for all, all are equally likely.
/// Edges keep their order. It takes O((n + m) log n) time.
///
/// # Errors
/// If the weights grow too large to add up.
///
/// # Panics
/// If an edge has no time, or a vertex no arrival.
pub fn replay(
    graph: &Graph,
    times: &[f64],
    arrivals: &[f64],
    attractiveness: impl Fn(usize, usize) -> f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let (n, directed) = (graph.vertex_count(), graph.is_directed());
    let mut arrivals = memory::copied(arrivals, job)?;
    for ((tail, head), &time) in graph.edges().zip(times) {
        [tail, head].map(|end| end as usize).into_iter().for_each(|end| {
            arrivals[end] = arrivals[end].min(time);
        });
    }
    let (queue, mut arrived) = (rows_by_time(&arrivals, job)?, 0);
    let mut ends = graph.edges().map(<[VertexId; 2]>::from).collect_vec(job)?;
    let (mut weights, mut degrees) = (SumTree::new(n, job)?, memory::zeroed::<usize>(n, job)?);
    let (order, mut meter) = (rows_by_time(times, job)?, WorkMeter::default());
    for step in order.chunk_by(|&a, &b| times[a as usize] == times[b as usize]) {
        let is_there = |vertex: VertexId| arrivals[vertex as usize] < times[step[0] as usize];
        while let Some(&vertex) = queue.get(arrived).filter(|&&vertex| is_there(vertex)) {
            meter.add(1, job)?;
            weights.set(vertex as usize, attractiveness(vertex as usize, degrees[vertex as usize]));
            arrived += 1;
        }
        ensure!(weights.total().is_finite(), "The attachment weights grow too large to add up.");
        // In a directed graph only the head gains.
        let gaining = || step.iter().flat_map(|&e| (usize::from(directed)..2).map(move |s| (e, s)));
        for (edge, side) in gaining() {
            meter.add(1, job)?;
            let end = &mut ends[edge as usize][side];
            if is_there(*end) {
                *end = match weights.total() > 0.0 {
                    true => weights.find(rng.random()) as VertexId,
                    false => queue[rng.random_range(0..arrived)],
                };
            }
        }
        for vertex in gaining().map(|(edge, side)| ends[edge as usize][side]) {
            meter.add(1, job)?;
            degrees[vertex as usize] += 1;
            if is_there(vertex) {
                let vertex = vertex as usize;
                weights.set(vertex, attractiveness(vertex, degrees[vertex]));
            }
        }
    }
    let mut edges = EdgeList::sized(n as f64, ends.len() as f64, directed, job)?;
    edges.extend(ends.into_iter().map(<(VertexId, VertexId)>::from));
    Ok(edges)
}
