//! Every shortest path from a source: a walk back from each target along the arcs that are tight.
//!
//! Edges of length zero can make the tight arcs cyclic, so the walk avoids its own vertices.

use super::{Dijkstra, Lengths, Metric, Paths, same_length};
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Result, VertexId};

/// Lists all shortest paths from `source` to `targets`, and counts by vertex the shortest paths
/// to it. It takes one search and then a walk along each path, of which there can be
/// exponentially many.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn all_shortest_paths(
    graph: &Graph,
    source: VertexId,
    targets: &[VertexId],
    metric: Metric,
    job: &Job,
) -> Result<(Paths, Vec<f64>)> {
    let lengths = Lengths::new(graph, metric, job)?;
    let mut search = Dijkstra::new(&lengths, f64::INFINITY, job)?;
    search.run(source, job)?;
    let distances = search.distances();
    let (mut heads, mut steps) = (Vec::new(), Vec::new());
    let mut counts = memory::zeroed::<f64>(graph.vertex_count(), job)?;
    counts[source as usize] = 1.0;
    let mut has_zero_length_arc = false;
    for (place, &from) in search.settled().iter().enumerate() {
        job.check_at(place)?;
        let degree = lengths.degree(from);
        memory::reserve(&mut heads, degree, job)?;
        memory::reserve(&mut steps, degree, job)?;
        lengths.for_each_edge(from, |to, length, edge| {
            let (here, there) = (distances[from as usize], distances[to as usize]);
            if to != from && to != source && same_length(here + length, there) {
                has_zero_length_arc |= there <= here;
                counts[to as usize] += counts[from as usize];
                heads.push(to);
                steps.push((from, edge));
            }
        });
    }
    // This lists the paths in the order that igraph's users know.
    if metric.weights.is_none() {
        heads.reverse();
        steps.reverse();
    }
    let inbound = Lists::group(&heads, graph.vertex_count(), job)?;
    let on_path = memory::zeroed(graph.vertex_count(), job)?;
    let mut walker = Walker { source, inbound, steps, on_path, meter: WorkMeter::default() };
    for &vertex in search.settled().iter().filter(|_| has_zero_length_arc) {
        counts[vertex as usize] = 0.0;
        walker.for_each_path(vertex, job, |_| {
            counts[vertex as usize] += 1.0;
            Ok(())
        })?;
    }
    memory::check_bytes(targets.iter().map(|&target| 200.0 * counts[target as usize]).sum())?;
    let (mut paths, mut edges) = (Paths::default(), Vec::new());
    for &target in targets {
        walker.for_each_path(target, job, |backwards| {
            edges.clear();
            edges.try_extend(backwards.iter().rev().copied(), job)?;
            paths.push_from(graph, source, &edges, job)
        })?;
    }
    Ok((paths, counts))
}

/// A depth-first search back along the tight arcs.
struct Walker {
    source: VertexId,
    /// By vertex, positions in `steps`.
    inbound: Lists,
    steps: Vec<(VertexId, EdgeId)>,
    on_path: Vec<bool>,
    meter: WorkMeter,
}

impl Walker {
    /// Shows `visit` the edges of each path, from the target back.
    fn for_each_path(
        &mut self,
        target: VertexId,
        job: &Job,
        mut visit: impl FnMut(&[EdgeId]) -> Result<()>,
    ) -> Result<()> {
        let mut stack = vec![(target, self.inbound.get(target as usize).iter())];
        let mut edges = Vec::new();
        while let Some((vertex, options)) = stack.last_mut() {
            let untried = options.len();
            self.on_path[*vertex as usize] = true;
            if *vertex == self.source {
                self.meter.add(edges.len(), job)?;
                visit(&edges)?;
            }
            let next = options
                .map(|&step| self.steps[step as usize])
                .find(|step| !self.on_path[step.0 as usize]);
            self.meter.add(1 + untried - options.len(), job)?;
            match next {
                Some((before, edge)) => {
                    edges.try_push(edge, job)?;
                    stack.try_push((before, self.inbound.get(before as usize).iter()), job)?;
                }
                None => {
                    self.on_path[*vertex as usize] = false;
                    stack.pop();
                    edges.pop();
                }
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
            for choices in [&[0.1, 0.2, 0.3][..], &[0.0, 1.0]] {
                let weights = random_weights(&graph, choices);
                let shortest = floyd_warshall(&graph, Mode::Out, Some(&weights)).remove(0);
                let mut expected = simple_walks(&graph, Mode::Out, 0);
                expected.retain(|(end, edges)| {
                    length_of(edges, Some(&weights)) < shortest[*end as usize] + 1e-9
                });
                let all: Vec<_> = graph.vertices().collect();
                let metric = Metric::new(Mode::Out, Some(&weights));
                let (paths, counts) =
                    all_shortest_paths(&graph, 0, &all, metric, &Job::default()).unwrap();
                assert_eq!(
                    sorted(paths.edges.iter()),
                    sorted(expected.iter().map(|path| &path.1[..]))
                );
                assert_eq!(counts.iter().sum::<f64>(), expected.len() as f64);
            }
        }
    }
}
