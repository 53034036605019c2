//! Every shortest path from a source: a walk back from each target along the arcs that are tight.
//!
//! Edges of length zero can make the tight arcs cyclic. The walk then avoids its own vertices, and
//! blocks those from which it found no way on, as in Johnson's (1975) search for cycles.

use super::path_counts::path_counts;
use super::{Lengths, Metric, Paths, TightArcs};
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Result, VertexId};
use rustc_hash::FxHashMap;

/// Lists the first `limit` shortest paths from `source` to `targets`, and counts by vertex the
/// shortest paths to it. It takes one search, and then up to O(n + m) time for each path.
///
/// Counting the paths through cycles of length zero is #P-hard. If it takes too long, the count of
/// each vertex beyond them is NaN, unless all its paths were listed.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn all_shortest_paths(
    graph: &Graph,
    source: VertexId,
    targets: &[VertexId],
    metric: Metric,
    limit: usize,
    job: &Job,
) -> Result<(Paths, Vec<f64>)> {
    let lengths = Lengths::new(graph, metric, job)?;
    let mut search = TightArcs::new(&lengths, f64::INFINITY, job)?;
    search.run(source, job)?;
    let (mut heads, mut steps) = (Vec::new(), Vec::new());
    for (place, &from) in search.settled().iter().enumerate() {
        job.check_at(place)?;
        memory::reserve(&mut heads, lengths.degree(from), job)?;
        memory::reserve(&mut steps, lengths.degree(from), job)?;
        search.for_each_arc(from, |to, edge, is_tight| {
            if is_tight && to != from && to != source {
                heads.push(to);
                steps.push((from, edge));
            }
        });
    }
    let tails = steps.iter().map(|step| step.0);
    let mut counts =
        path_counts(tails.zip(heads.iter().copied()), search.settled(), graph.vertex_count(), job)?;
    // This lists the paths in the order that igraph's users know.
    if metric.weights.is_none() {
        heads.reverse();
        steps.reverse();
    }
    let known: f64 =
        targets.iter().map(|&target| counts[target as usize]).filter(|count| !count.is_nan()).sum();
    memory::check_bytes(200.0 * known.min(limit as f64))?;
    let inbound = Lists::group(&heads, graph.vertex_count(), job)?;
    let mut walker = Walker::new(source, &inbound, &steps, job)?;
    let (mut paths, mut edges) = (Paths::default(), Vec::new());
    for &target in targets {
        let before = paths.edges.len();
        let is_complete = before < limit
            && walker.for_each_path(target, job, |backwards| {
                edges.clear();
                edges.try_extend(backwards.iter().rev().copied(), job)?;
                paths.push_from(graph, source, &edges, job)?;
                Ok(paths.edges.len() < limit)
            })?;
        if is_complete {
            counts[target as usize] = (paths.edges.len() - before) as f64;
        }
    }
    Ok((paths, counts))
}

/// A vertex on the walk.
struct Frame<'a> {
    vertex: VertexId,
    untried: std::slice::Iter<'a, u32>,
    has_reached_source: bool,
}

/// A depth-first search back along the tight arcs.
struct Walker<'a> {
    source: VertexId,
    /// By vertex, positions in `steps`.
    inbound: &'a Lists,
    /// The tail and the edge of each tight arc.
    steps: &'a [(VertexId, EdgeId)],
    /// Whether a vertex is on the walk, or leads to the source only through one that is.
    is_blocked: Vec<bool>,
    /// For each vertex, the blocked ones that get a way on when it does, each with its step.
    waiting: FxHashMap<VertexId, Vec<(VertexId, u32)>>,
    /// By step, whether its head is waiting for its tail.
    is_waiting: Vec<bool>,
    meter: WorkMeter,
}

impl<'a> Walker<'a> {
    fn new(
        source: VertexId,
        inbound: &'a Lists,
        steps: &'a [(VertexId, EdgeId)],
        job: &Job,
    ) -> Result<Self> {
        let (is_blocked, is_waiting) =
            (memory::zeroed(inbound.len(), job)?, memory::zeroed(steps.len(), job)?);
        let (waiting, meter) = Default::default();
        Ok(Self { source, inbound, steps, is_blocked, waiting, is_waiting, meter })
    }

    /// Shows `visit` the edges of each path, from the target back, while it returns true. It
    /// returns whether it got to the end, and only then may it be called again.
    fn for_each_path(
        &mut self,
        target: VertexId,
        job: &Job,
        mut visit: impl FnMut(&[EdgeId]) -> Result<bool>,
    ) -> Result<bool> {
        let (mut stack, mut edges) = (Vec::<Frame>::new(), Vec::new());
        let mut entered = Some(target);
        loop {
            if let Some(vertex) = entered {
                let has_reached_source = vertex == self.source;
                self.meter.add(if has_reached_source { edges.len() } else { 1 }, job)?;
                if has_reached_source && !visit(&edges)? {
                    return Ok(false);
                }
                self.is_blocked[vertex as usize] = true;
                let untried = self.inbound.get(vertex as usize).iter();
                stack.try_push(Frame { vertex, untried, has_reached_source }, job)?;
            }
            let Some(frame) = stack.last_mut() else { return Ok(true) };
            let untried = frame.untried.len();
            let mut steps = frame.untried.by_ref().map(|&step| self.steps[step as usize]);
            let next = steps.find(|step| !self.is_blocked[step.0 as usize]);
            self.meter.add(1 + untried - frame.untried.len(), job)?;
            entered = next.map(|step| step.0);
            if let Some((_, edge)) = next {
                edges.try_push(edge, job)?;
            } else if let Some(Frame { vertex, has_reached_source, .. }) = stack.pop() {
                edges.pop();
                stack
                    .last_mut()
                    .into_iter()
                    .for_each(|frame| frame.has_reached_source |= has_reached_source);
                if has_reached_source {
                    self.unblock(vertex, job)?
                } else {
                    self.keep_blocked(vertex, job)?
                }
            }
        }
    }

    fn keep_blocked(&mut self, vertex: VertexId, job: &Job) -> Result<()> {
        for &step in self.inbound.get(vertex as usize) {
            if !std::mem::replace(&mut self.is_waiting[step as usize], true) {
                memory::reserve(&mut self.waiting, 1, job)?;
                self.waiting
                    .entry(self.steps[step as usize].0)
                    .or_default()
                    .try_push((vertex, step), job)?;
            }
        }
        Ok(())
    }

    fn unblock(&mut self, vertex: VertexId, job: &Job) -> Result<()> {
        self.is_blocked[vertex as usize] = false;
        let mut pending = if self.waiting.is_empty() { None } else { self.waiting.remove(&vertex) }
            .unwrap_or_default();
        while let Some((vertex, step)) = pending.pop() {
            self.meter.add(1, job)?;
            self.is_waiting[step as usize] = false;
            if std::mem::take(&mut self.is_blocked[vertex as usize]) {
                pending.try_extend(self.waiting.remove(&vertex).into_iter().flatten(), job)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Mode;
    use crate::testing::*;

    #[test]
    fn are_the_shortest_of_all_simple_paths() {
        for graph in small_graphs().filter(|graph| graph.vertex_count() > 0) {
            for choices in [&[0.1, 0.2, 0.3][..], &[0.0, 1.0], &[0.0, 0.0, 0.0, 1.0]] {
                let weights = random_weights(&graph, choices);
                let shortest = floyd_warshall(&graph, Mode::Out, Some(&weights)).remove(0);
                let mut expected = simple_walks(&graph, Mode::Out, 0);
                expected.retain(|(end, edges)| {
                    length_of(edges, Some(&weights)) < shortest[*end as usize] + 1e-9
                });
                let all: Vec<_> = graph.vertices().collect();
                let metric = Metric::new(Mode::Out, Some(&weights));
                let (paths, counts) =
                    all_shortest_paths(&graph, 0, &all, metric, usize::MAX, &Job::default())
                        .unwrap();
                assert_eq!(
                    sorted(paths.edges.iter()),
                    sorted(expected.iter().map(|path| &path.1[..]))
                );
                assert_eq!(counts.iter().sum::<f64>(), expected.len() as f64);
                let (first, alone) =
                    all_shortest_paths(&graph, 0, &all, metric, 2, &Job::default()).unwrap();
                assert!(first.edges.iter().eq(paths.edges.iter().take(2)));
                assert_eq!(alone, counts);
            }
        }
    }

    #[test]
    fn dead_ends_among_edges_of_length_zero_are_not_explored() {
        let clique = (0..40).flat_map(|a| (0..a).map(move |b| (b, a)));
        let edges: Vec<_> = clique.chain([(0, 40), (0, 41)]).collect();
        let weights: Vec<_> = edges.iter().map(|edge| f64::from(edge.1 >= 40)).collect();
        let (graph, metric) = (graph_of(42, false, &edges), Metric::new(Mode::All, Some(&weights)));
        let (paths, counts) =
            all_shortest_paths(&graph, 40, &[41], metric, 9, &Job::default()).unwrap();
        assert!(paths.vertices.iter().eq([&[40, 0, 41][..]]));
        assert!(counts[41] == 1.0 && counts[7].is_nan());
    }
}
