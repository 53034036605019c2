//! A graph as layouts see it: undirected, without loops, and with parallel edges merged.

use super::Point;
use crate::graph::PackedRows;
use crate::paths::{Metric, distance_matrix};
use crate::runtime::prelude::*;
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
    /// Simplifies a graph whose weights are strengths, so that those of parallel edges add up.
    /// Takes O(n + m log m) time.
    ///
    /// # Errors
    /// If a weight is not positive and finite.
    pub fn strengths(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Self> {
        Self::of_graph(graph, weights, job, |a, b| a + b)
    }

    /// Simplifies a graph whose weights are lengths, so that the shortest of parallel edges counts.
    /// Takes O(n + m log m) time.
    ///
    /// # Errors
    /// If a weight is not positive and finite.
    pub fn lengths(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Self> {
        Self::of_graph(graph, weights, job, f64::min)
    }

    fn of_graph(
        graph: &Graph,
        weights: Option<&[f64]>,
        job: &Job,
        merge: fn(f64, f64) -> f64,
    ) -> Result<Self> {
        Metric::new(Mode::All, weights)
            .require_weights("positive and finite", |weight| weight > 0.0 && weight.is_finite())?;

        let weight = |edge: usize| weights.map_or(1.0, |weights| weights[edge]);
        let weighted_edges = graph.edges().enumerate().map(|(edge, (a, b))| (a, b, weight(edge)));
        Self::new(graph.vertex_count(), weighted_edges, job, merge)
    }

    /// Drops loops, and combines the weights of parallel edges with `merge`, least first.
    pub(super) fn new(
        vertex_count: usize,
        weighted_edges: impl Iterator<Item = WeightedEdge>,
        job: &Job,
        merge: fn(f64, f64) -> f64,
    ) -> Result<Self> {
        let mut kept: Vec<WeightedEdge> = memory::with_capacity(weighted_edges.size_hint().0, job)?;
        let without_loops = weighted_edges.filter(|edge| edge.0 != edge.1);
        kept.try_extend(without_loops.map(|(a, b, weight)| (a.min(b), a.max(b), weight)), job)?;
        kept.try_sort_by_key(job, |edge| (edge.0, edge.1, edge.2.to_bits()))?;
        kept.dedup_by(|next, first| {
            let is_parallel = (next.0, next.1) == (first.0, first.1);
            if is_parallel {
                first.2 = merge(first.2, next.2);
            }
            is_parallel
        });
        let mut edges = EdgeList::sized(vertex_count as f64, kept.len() as f64, false, job)?;
        edges.extend(kept.iter().map(|edge| (edge.0, edge.1)));
        let weights = kept.iter().map(|edge| edge.2).collect_vec(job)?;
        drop(kept);

        let graph = edges.into_graph()?;
        let index = graph.adjacency(Mode::All, job)?;
        let ends = graph.vertices().map(|vertex| index.range(vertex).end);
        let starts = std::iter::once(0).chain(ends).collect_vec(job)?;
        let arcs = index.all_neighbors().iter().copied().zip(index.per_arc(&weights, job)?);
        Ok(Self { arcs: arcs.collect_vec(job)?, graph, weights, starts })
    }

    /// The same edges with other weights.
    pub(super) fn reweighted(
        &self,
        job: &Job,
        weight: impl Fn(WeightedEdge) -> f64,
    ) -> Result<Self> {
        Self::new(
            self.vertex_count(),
            self.iter().map(|edge| (edge.0, edge.1, weight(edge))),
            job,
            f64::min,
        )
    }

    pub(super) fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.graph.vertex_count()
    }

    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = WeightedEdge> + '_ {
        self.graph.edges().zip(&self.weights).map(|((a, b), &weight)| (a, b, weight))
    }

    /// The neighbours of a vertex, in order, with the weights of the edges to them.
    #[inline]
    pub(super) fn arcs(&self, vertex: usize) -> &[(VertexId, f64)] {
        &self.arcs[self.starts[vertex]..self.starts[vertex + 1]]
    }

    /// The arcs of all vertices, in rows of a multiple of `lanes`.
    pub(super) fn packed_rows(&self, lanes: usize, job: &Job) -> Result<PackedRows> {
        PackedRows::new(
            self.graph.adjacency_view(Mode::All, job)?,
            self.weights_unless_ones(),
            lanes,
            job,
        )
    }

    /// The weights, unless all are one.
    fn weights_unless_ones(&self) -> Option<&[f64]> {
        self.weights.iter().any(|&weight| weight != 1.0).then_some(&self.weights)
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
            self.arcs(vertex).iter().take_while(|arc| (arc.0 as usize) < points.len())
        {
            let delta = points[other as usize] - points[vertex];
            let tension = tension(delta.length(), weight);
            pull += delta * tension;
            stiffness += tension;
        }
        (pull, stiffness)
    }

    /// The drawn length of each edge.
    pub(super) fn drawn_lengths<'a, const D: usize>(
        &'a self,
        points: &'a [Point<D>],
    ) -> impl ExactSizeIterator<Item = f64> + 'a {
        self.iter().map(|(a, b, _)| (points[a as usize] - points[b as usize]).length())
    }

    pub(super) fn mean_drawn_length<const D: usize>(&self, points: &[Point<D>]) -> f64 {
        let total: f64 = self.drawn_lengths(points).sum();
        if total > 0.0 { total / self.weights.len() as f64 } else { 1.0 }
    }

    /// The distances from `source` to every vertex, with the weights as lengths.
    pub(super) fn distances_from(&self, source: usize, job: &Job) -> Result<Vec<f64>> {
        self.distances(&[source as VertexId], job)
    }

    /// The square matrix of distances. Components lie as far apart as the farthest joined pair.
    pub(super) fn all_distances(&self, job: &Job) -> Result<Vec<f64>> {
        let mut matrix = self.distances(&self.graph.vertices().collect_vec(job)?, job)?;
        let (n, mut meter) = (self.vertex_count().max(1), WorkMeter::default());
        let mut longest = self.mean_weight();
        for row in matrix.chunks(n) {
            meter.add(n, job)?;
            let finite = row.iter().copied().filter(|distance| distance.is_finite());
            longest = finite.fold(longest, f64::max);
        }
        for row in matrix.chunks_mut(n) {
            meter.add(n, job)?;
            row.iter_mut().for_each(|distance| *distance = distance.min(longest));
        }
        Ok(matrix)
    }

    fn distances(&self, sources: &[VertexId], job: &Job) -> Result<Vec<f64>> {
        let weights = self.weights_unless_ones();
        let targets = self.graph.vertices().collect_vec(job)?;
        let mut matrix = memory::zeroed(sources.len().saturating_mul(targets.len()), job)?;
        let metric = Metric::new(Mode::All, weights);
        distance_matrix(&self.graph, sources, &targets, metric, &mut matrix, job)?;
        Ok(matrix)
    }

    /// The vertices that `root` reaches, breadth first, each with its parent and depth.
    pub(super) fn breadth_first(&self, root: usize, job: &Job) -> Result<Vec<Visit>> {
        let mut seen = memory::zeroed::<bool>(self.vertex_count(), job)?;
        seen[root] = true;
        let mut visits = memory::with_capacity(self.vertex_count(), job)?;
        visits.push(Visit { vertex: root, parent: root, depth: 0 });
        let mut next = 0;
        while let Some(&Visit { vertex: parent, depth, .. }) = visits.get(next) {
            job.check_at(next)?;
            next += 1;
            for &(other, _) in self.arcs(parent) {
                if !std::mem::replace(&mut seen[other as usize], true) {
                    visits.push(Visit { vertex: other as usize, parent, depth: depth + 1 });
                }
            }
        }
        Ok(visits)
    }

    /// The middle of a long shortest path in a connected graph: in a tree, exactly its centre.
    pub(super) fn center(&self, job: &Job) -> Result<usize> {
        let far = self.breadth_first(0, job)?.last().map_or(0, |visit| visit.vertex);
        let visits = self.breadth_first(far, job)?;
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
        let rank = |&vertex: &usize| (std::cmp::Reverse(self.arcs(vertex).len()), vertex);
        Ok(middles.into_iter().min_by_key(rank).unwrap_or(0))
    }
}

/// A vertex in a breadth-first tree. The root is its own parent.
#[derive(Debug, Clone, Copy)]
pub(super) struct Visit {
    pub vertex: usize,
    pub parent: usize,
    pub depth: usize,
}
