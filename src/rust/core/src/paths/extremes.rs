//! The diameter, the radius and the centre, from few searches.
//!
//! A search from one vertex bounds the eccentricity of every other in its component by the
//! triangle inequality, and vertices whose bounds rule them out are never searched (Takes and
//! Kosters 2011). Where the bounds close slowly, the rest are searched 256 at a time.

use super::{Dijkstra, Lengths, Metric, profiles, same_length};
use crate::connectivity::components;
use crate::runtime::prelude::*;
use crate::traversal::hop_counts;
use crate::{Graph, Job, NONE, Result, VertexId};
use rayon::prelude::*;

/// After these rounds, bounding goes on only while it has cost less than finishing would.
const MIN_ROUNDS: usize = 2;
/// The most steps from the vertex of highest degree in a small world to any other.
const SMALL_WORLD: f64 = 8.0;
/// How many searches from central vertices are kept, to bound distances among the last candidates.
const LANDMARKS: usize = 3;

/// Which extreme of the eccentricities is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extreme {
    /// The greatest eccentricity.
    Diameter,
    /// The same, with the first vertex that has it.
    FirstFarthest,
    /// The least eccentricity.
    Radius,
    /// The same, with all the vertices that have it.
    Center,
}

/// A vertex that may be extreme, with bounds on its eccentricity.
struct Candidate {
    vertex: VertexId,
    degree: u32,
    lower: f64,
    upper: f64,
}

/// The most extreme eccentricity so far, and the vertices that have it.
struct Best {
    goal: Extreme,
    value: f64,
    vertices: Vec<VertexId>,
    /// The relative error of a bound.
    slack: f64,
}

impl Best {
    fn wants_greatest(&self) -> bool {
        matches!(self.goal, Extreme::Diameter | Extreme::FirstFarthest)
    }

    fn record(&mut self, vertex: VertexId, eccentricity: f64, job: &Job) -> Result<()> {
        if self.vertices.is_empty() || !same_length(eccentricity, self.value) {
            if !self.vertices.is_empty() && (eccentricity > self.value) != self.wants_greatest() {
                return Ok(());
            }
            self.value = eccentricity;
            self.vertices.clear();
        }
        self.vertices.try_push(vertex, job)
    }

    /// Drops the candidates that cannot change the answer.
    fn prune(&self, candidates: &mut Vec<Candidate>) {
        let Some(&first) = self.vertices.iter().min() else { return };
        let margin = self.slack * self.value;
        candidates.retain(|candidate| match self.goal {
            Extreme::FirstFarthest if candidate.vertex < first => {
                candidate.upper >= self.value - margin
            }
            Extreme::Diameter | Extreme::FirstFarthest => candidate.upper > self.value,
            Extreme::Radius => candidate.lower < self.value,
            Extreme::Center => candidate.lower <= self.value + margin,
        });
    }
}

/// Finds the extreme eccentricity, NaN if there are no vertices, and in increasing order vertices
/// that have it. An eccentricity is the greatest distance to a vertex that is in reach. It takes
/// O(n) searches at worst.
///
/// # Errors
/// If a weight is negative or NaN.
pub fn extreme_eccentricity(
    graph: &Graph,
    metric: Metric,
    goal: Extreme,
    job: &Job,
) -> Result<(f64, Vec<VertexId>)> {
    let slack = if metric.weights.is_some() { 1e-9 } else { 0.0 };
    let mut best = Best { goal, value: f64::NAN, vertices: Vec::new(), slack };
    let settle = |best: &mut Best, vertices: Vec<VertexId>| -> Result<()> {
        let found = profiles(graph, &vertices, metric, job)?;
        vertices
            .into_iter()
            .zip(found)
            .try_for_each(|(vertex, own)| best.record(vertex, own.farthest, job))
    };
    // The bounds hold among vertices that all reach each other, which an infinite length may undo.
    let found = components(graph, metric.mode, job)?;
    let has_infinite_length =
        metric.weights.is_some_and(|weights| weights.contains(&f64::INFINITY));
    let largest = (0..found.sizes.len() as u32)
        .max_by_key(|&label| found.sizes[label as usize])
        .filter(|_| !has_infinite_length);
    let is_inside = |vertex: &VertexId| Some(found.membership[*vertex as usize]) == largest;
    let inside = graph.vertices().filter(is_inside).collect_vec(job)?;
    let outside = graph.vertices().filter(|vertex| !is_inside(vertex)).collect_vec(job)?;
    let adjacency = graph.adjacency_view(metric.mode, job)?;
    if let Some(&sink) =
        outside.iter().find(|&&v| goal == Extreme::Radius && adjacency.degree(v) == 0)
    {
        return Ok((0.0, vec![sink]));
    }
    settle(&mut best, outside)?;

    let searcher = Searcher::new(graph, metric, job)?;
    let mut candidates: Vec<_> = inside
        .into_iter()
        .map(|vertex| Candidate {
            vertex,
            degree: adjacency.degree(vertex) as u32,
            lower: 0.0,
            upper: f64::INFINITY,
        })
        .collect_vec(job)?;
    let mut landmarks: Vec<Vec<f64>> = Vec::new();
    for round in 0.. {
        best.prune(&mut candidates);
        for distances in &landmarks {
            bound_among_themselves(&mut candidates, distances);
            best.prune(&mut candidates);
        }
        if candidates.is_empty()
            || (round >= MIN_ROUNDS && 2 * round * searcher.cost(best.value) > candidates.len())
        {
            break;
        }
        // The most central candidate tightens upper bounds, and the most remote one lower ones.
        // Bounds are not negative, so their bits are in their order.
        let central = || candidates.iter().min_by_key(|own| (own.lower.to_bits(), !own.degree));
        let remote = || candidates.iter().max_by_key(|own| (own.upper.to_bits(), !own.degree));
        // The first pivot has the highest degree, which in a small world is central enough.
        let is_centred = round == 1 && metric.weights.is_none() && best.value <= SMALL_WORLD;
        let central = (!is_centred).then(central).flatten().map(|own| own.vertex);
        let remote = (round != 0).then(remote).flatten().map(|own| own.vertex);
        let mut pivots: Vec<_> = central.into_iter().chain(remote).collect();
        pivots.dedup();
        let searches = pivots.par_iter().map(|&pivot| searcher.both_ways(pivot, job));
        for (&pivot, (outward, inward)) in pivots.iter().zip(searches.collect::<Result<Vec<_>>>()?)
        {
            let eccentricity =
                greatest(outward.iter().map(|&d| if d.is_finite() { d } else { 0.0 }));
            best.record(pivot, eccentricity, job)?;
            let back = inward.as_ref().unwrap_or(&outward);
            for Candidate { vertex, lower, upper, .. } in &mut candidates {
                let (from, to) = (outward[*vertex as usize], back[*vertex as usize]);
                (*lower, *upper) =
                    (lower.max(to).max(eccentricity - from), upper.min(to + eccentricity));
            }
            let place = candidates.binary_search_by_key(&pivot, |candidate| candidate.vertex);
            candidates.remove(place.expect("the pivot is a candidate"));
            if goal == Extreme::Diameter && inward.is_none() && Some(pivot) == central {
                landmarks.truncate(LANDMARKS - 1);
                landmarks.insert(0, outward);
            }
        }
    }
    settle(&mut best, candidates.iter().map(|candidate| candidate.vertex).collect_vec(job)?)?;
    best.vertices.try_sort(job)?;
    Ok((best.value, best.vertices))
}

/// Lowers the upper bounds by the `distances` from a landmark. Where paths go both ways, both ends
/// of one that beats the best so far are still candidates. So it is no longer than the way through
/// the landmark to the remotest of them.
fn bound_among_themselves(candidates: &mut [Candidate], distances: &[f64]) {
    let distance = |candidate: &Candidate| distances[candidate.vertex as usize];
    let remotest = greatest(candidates.iter().map(distance));
    for candidate in candidates {
        candidate.upper = candidate.upper.min(distance(candidate) + remotest);
    }
}

/// The greatest distance. None is negative, so their bits are in their order, and compare faster.
fn greatest(distances: impl Iterator<Item = f64>) -> f64 {
    f64::from_bits(distances.map(f64::to_bits).max().unwrap_or(0))
}

/// Searches from and to a pivot.
struct Searcher<'a> {
    graph: &'a Graph,
    /// Outward, then inward if that differs.
    ways: Vec<(Metric<'a>, Option<Lengths<'a>>)>,
}

impl<'a> Searcher<'a> {
    fn new(graph: &'a Graph, metric: Metric<'a>, job: &Job) -> Result<Self> {
        let ways = [metric, metric.reversed()]
            .into_iter()
            .take(1 + usize::from(graph.is_one_way(metric.mode)));
        let prepare = |way: Metric<'a>| {
            graph.adjacency_view(way.mode, job)?;
            Ok((way, way.weights.map(|_| Lengths::new(graph, way, job)).transpose()?))
        };
        Ok(Self { graph, ways: ways.map(prepare).collect::<Result<_>>()? })
    }

    /// How many sources the plain method would search in the time that one pivot takes.
    /// The deeper a graph is, the less work searches share.
    fn cost(&self, depth: f64) -> usize {
        let by_bits = (768.0 / depth).clamp(4.0, 96.0) as usize;
        self.ways.len() * if self.ways[0].1.is_some() { 2 } else { by_bits }
    }

    fn both_ways(&self, pivot: VertexId, job: &Job) -> Result<(Vec<f64>, Option<Vec<f64>>)> {
        job.check()?;
        let mut found = self.ways.iter().map(|(metric, lengths)| match lengths {
            Some(lengths) => {
                let mut search = Dijkstra::new(lengths, f64::INFINITY, job)?;
                search.run(pivot, job).and_then(|()| memory::copied(search.distances(), job))
            }
            None => {
                let hops = hop_counts(self.graph, pivot, metric.mode, NONE, job)?.into_iter();
                hops.map(|hops| if hops == NONE { f64::INFINITY } else { hops.into() })
                    .collect_vec(job)
            }
        });
        Ok((found.next().expect("there is an outward way")?, found.next().transpose()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn agree_with_all_eccentricities() {
        let larger =
            (0..12).map(|seed| random_graph(120, 150 + 30 * seed as usize, seed % 2 == 0, seed));
        for (graph, mode) in small_graphs()
            .chain(larger)
            .filter(|g| g.vertex_count() > 0)
            .zip(MODES.into_iter().cycle())
        {
            let weights = random_weights(&graph, &[0.1, 0.2, 0.3, 1.7]);
            for weights in [None, Some(&weights[..])] {
                let farthest =
                    |row: Vec<f64>| row.into_iter().filter(|d| d.is_finite()).fold(0.0, f64::max);
                let all: Vec<_> =
                    floyd_warshall(&graph, mode, weights).into_iter().map(farthest).collect();
                let (least, most) = (
                    all.iter().copied().fold(f64::MAX, f64::min),
                    all.iter().copied().fold(0.0, f64::max),
                );
                let having = |value: f64| {
                    graph
                        .vertices()
                        .filter(|&v| (all[v as usize] - value).abs() < 1e-9)
                        .collect::<Vec<_>>()
                };
                let find = |goal| {
                    extreme_eccentricity(&graph, Metric::new(mode, weights), goal, &Job::default())
                        .unwrap()
                };
                assert_close(&[find(Extreme::Radius).0, find(Extreme::Diameter).0], &[least, most]);
                assert_eq!(find(Extreme::Center).1, having(least));
                assert_eq!(find(Extreme::FirstFarthest).1[0], having(most)[0]);
            }
        }
    }

    #[test]
    fn bounds_among_candidates_never_lose_the_diameter() {
        for seed in 0..150 {
            let graph = random_graph(700, 700 + 10 * seed as usize, false, seed);
            let (metric, job) = (Metric::new(crate::Mode::All, None), Job::default());
            let all =
                profiles(&graph, &graph.vertices().collect::<Vec<_>>(), metric, &job).unwrap();
            let found = extreme_eccentricity(&graph, metric, Extreme::Diameter, &job).unwrap();
            assert_eq!(found.0, all.iter().map(|own| own.farthest).fold(0.0, f64::max));
        }
    }
}
