//! A graph as layouts see it: undirected, without loops, and with parallel edges merged.

use super::Point;
use crate::paths::{Metric, distance_matrix};
use crate::runtime::escape::LongSort;
use crate::runtime::{escape, memory};
use crate::{EdgeList, Graph, Job, Mode, Result, VertexId};

pub type WeightedEdge = (VertexId, VertexId, f64);

/// A simple, undirected graph with a positive weight on each edge.
#[derive(Debug)]
pub struct WeightedGraph {
    graph: Graph,
    weights: Vec<f64>,
    starts: Vec<usize>,
    arcs: Vec<(VertexId, f64)>,
}

impl WeightedGraph {
    /// Weights are strengths, and those of parallel edges add up.
    pub fn strengths(graph: &Graph, weights: Option<&[f64]>) -> Result<Self> {
        Self::of_graph(graph, weights, |a, b| a + b)
    }

    /// Weights are lengths, and the shortest of parallel edges counts.
    pub fn lengths(graph: &Graph, weights: Option<&[f64]>) -> Result<Self> {
        Self::of_graph(graph, weights, f64::min)
    }

    fn of_graph(
        graph: &Graph,
        weights: Option<&[f64]>,
        merge: fn(f64, f64) -> f64,
    ) -> Result<Self> {
        Metric::new(Mode::All, weights)
            .require_weights("positive and finite", |weight| weight > 0.0 && weight.is_finite())?;
        memory::check_bytes(
            200.0 * graph.vertex_count() as f64 + 100.0 * graph.edge_count() as f64,
        )?;
        let weight = |edge: usize| weights.map_or(1.0, |weights| weights[edge]);
        let weighted_edges = graph.edges().enumerate().map(|(edge, (a, b))| (a, b, weight(edge)));
        Self::new(graph.vertex_count(), weighted_edges, merge)
    }

    pub(super) fn new(
        vertex_count: usize,
        weighted_edges: impl Iterator<Item = WeightedEdge>,
        merge: fn(f64, f64) -> f64,
    ) -> Result<Self> {
        let mut weighted_edges: Vec<WeightedEdge> = weighted_edges
            .inspect(|_| escape::point())
            .filter(|edge| edge.0 != edge.1)
            .map(|(a, b, w)| (a.min(b), a.max(b), w))
            .collect();
        weighted_edges.long_sort_by_key(|edge| (edge.0, edge.1, edge.2.to_bits()));
        let (mut edges, mut weights) = (EdgeList::new(vertex_count, false), Vec::new());
        for bundle in weighted_edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            escape::point();
            edges.push(bundle[0].0, bundle[0].1);
            weights.push(bundle[1..].iter().fold(bundle[0].2, |all, edge| merge(all, edge.2)));
        }
        let graph = edges.into_graph()?;
        let index = graph.adjacency(Mode::All)?;
        let ends = graph.vertices().map(|vertex| index.range(vertex).end);
        let starts = std::iter::once(0).chain(ends).collect();
        let arcs = index.all_neighbors().iter().copied().zip(index.per_arc(&weights));
        Ok(Self { arcs: memory::collected(arcs)?, graph, weights, starts })
    }

    /// The same edges with other weights.
    pub(super) fn reweighted(&self, weight: impl Fn(WeightedEdge) -> f64) -> Result<Self> {
        Self::new(
            self.vertex_count(),
            self.iter().map(|edge| (edge.0, edge.1, weight(edge))),
            f64::min,
        )
    }

    pub(super) fn graph(&self) -> &Graph {
        &self.graph
    }

    pub fn vertex_count(&self) -> usize {
        self.graph.vertex_count()
    }

    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = WeightedEdge> + '_ {
        self.graph.edges().zip(&self.weights).map(|((a, b), &weight)| (a, b, weight))
    }

    /// The neighbours of a vertex, in order, with the weights of the edges to them.
    #[inline]
    pub(super) fn of(&self, vertex: usize) -> &[(VertexId, f64)] {
        escape::point();
        &self.arcs[self.starts[vertex]..self.starts[vertex + 1]]
    }

    pub(super) fn mean_weight(&self) -> f64 {
        let count = self.weights.len() as f64;
        if count == 0.0 { 1.0 } else { self.weights.iter().map(|weight| weight / count).sum() }
    }

    /// The pull of a vertex's edges, and their stiffness. `tension` of an edge's length and weight
    /// is its pull for each unit of length.
    #[inline]
    pub(super) fn springs<const D: usize>(
        &self,
        points: &[Point<D>],
        vertex: usize,
        tension: impl Fn(f64, f64) -> f64,
    ) -> (Point<D>, f64) {
        let (mut pull, mut stiffness) = (Point::ZERO, 0.0);
        // Neighbours come in order, and those beyond `points` are not placed yet.
        for &(other, weight) in
            self.of(vertex).iter().take_while(|arc| (arc.0 as usize) < points.len())
        {
            let way = points[other as usize] - points[vertex];
            let tension = tension(way.length(), weight);
            pull += way * tension;
            stiffness += tension;
        }
        (pull, stiffness)
    }

    /// The drawn length of each edge.
    pub(super) fn spans<'a, const D: usize>(
        &'a self,
        points: &'a [Point<D>],
    ) -> impl ExactSizeIterator<Item = f64> + 'a {
        self.iter().map(|(a, b, _)| (points[a as usize] - points[b as usize]).length())
    }

    pub(super) fn mean_span<const D: usize>(&self, points: &[Point<D>]) -> f64 {
        let total: f64 = self.spans(points).sum();
        if total > 0.0 { total / self.weights.len() as f64 } else { 1.0 }
    }

    /// The weights as lengths of paths, from `source` to every vertex.
    pub(super) fn distances_from(&self, source: usize, job: &Job) -> Result<Vec<f64>> {
        self.distances(&[source as VertexId], job)
    }

    /// The square matrix of distances. Components lie as far apart as the farthest joined pair.
    pub(super) fn all_distances(&self, job: &Job) -> Result<Vec<f64>> {
        let mut matrix = self.distances(&self.graph.vertices().collect::<Vec<_>>(), job)?;
        let finite = matrix.iter().copied().filter(|distance| distance.is_finite());
        let longest = finite.fold(self.mean_weight(), f64::max);
        matrix.iter_mut().for_each(|distance| *distance = distance.min(longest));
        Ok(matrix)
    }

    fn distances(&self, sources: &[VertexId], job: &Job) -> Result<Vec<f64>> {
        let weights = self.weights.iter().any(|&weight| weight != 1.0).then_some(&self.weights[..]);
        let targets: Vec<_> = self.graph.vertices().collect();
        let mut matrix = memory::zeroed(sources.len().saturating_mul(targets.len()))?;
        let metric = Metric::new(Mode::All, weights);
        distance_matrix(&self.graph, sources, &targets, metric, &mut matrix, job)?;
        Ok(matrix)
    }

    /// The vertices that `root` reaches, breadth first, each with its parent and depth.
    pub(super) fn levels_from(&self, root: usize) -> Vec<Visit> {
        let mut seen = vec![false; self.vertex_count()];
        seen[root] = true;
        let mut visits = vec![Visit { vertex: root, parent: root, depth: 0 }];
        let mut next = 0;
        while let Some(&Visit { vertex: parent, depth, .. }) = visits.get(next) {
            next += 1;
            for &(other, _) in self.of(parent) {
                if !std::mem::replace(&mut seen[other as usize], true) {
                    visits.push(Visit { vertex: other as usize, parent, depth: depth + 1 });
                }
            }
        }
        visits
    }

    /// The middle of a long shortest path in a connected graph: in a tree, exactly its centre.
    pub(super) fn center(&self) -> usize {
        let far = self.levels_from(0).last().map_or(0, |visit| visit.vertex);
        let visits = self.levels_from(far);
        let mut on_path = visits[visits.len() - 1];
        let length = on_path.depth;
        let mut middles = Vec::new();
        for &visit in visits.iter().rev() {
            if visit.vertex == on_path.parent {
                on_path = visit;
            }
            if visit.vertex == on_path.vertex && (2 * visit.depth).abs_diff(length) <= 1 {
                middles.push(visit.vertex);
            }
        }
        let rank = |&vertex: &usize| (std::cmp::Reverse(self.of(vertex).len()), vertex);
        middles.into_iter().min_by_key(rank).unwrap_or(0)
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Visit {
    pub vertex: usize,
    pub parent: usize,
    pub depth: usize,
}
