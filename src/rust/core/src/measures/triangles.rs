//! Triangles, ignoring directions, loops and parallel edges.
//!
//! Vertices are ranked by degree and each edge points to its end of higher degree, so that no
//! vertex has many out-neighbours and each triangle is met once (Chiba and Nishizeki 1985).

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The number of vertices whose triangles one thread counts at a time.
const BLOCK: usize = 256;
/// A vertex with more out-neighbours than this is worth a check of the job by itself.
const LONG_LIST: usize = 64;

/// A graph oriented by degree, from which its triangles are listed in O(m√m).
pub struct Triangles {
    /// The vertices, by descending degree.
    by_rank: Vec<VertexId>,
    /// By rank, the distinct neighbours of smaller rank.
    upward: Lists,
}

impl Triangles {
    /// Ranks the vertices and orients the edges, at about the cost of building an index.
    pub fn new(graph: &Graph, job: &Job) -> Result<Self> {
        let by_rank = crate::query::by_degree_descending(graph, job)?;
        let ranks = crate::graph::inverse(&by_rank, job)?;
        let ends = graph
            .tails()
            .par_iter()
            .zip(graph.heads())
            .map(|(&a, &b)| (ranks[a as usize], ranks[b as usize]));
        let mut lower = memory::with_capacity(graph.edge_count(), job)?;
        let mut upper = memory::with_capacity(graph.edge_count(), job)?;
        ends.map(|(a, b)| (a.max(b), a.min(b))).unzip_into_vecs(&mut lower, &mut upper);
        let index = Csr::build(by_rank.len(), &[(&lower, &upper)], job)?;
        let mut upward = Lists::with_capacity(by_rank.len(), index.arc_count(), job)?;
        for rank in graph.vertices() {
            upward.push_from(index.distinct_neighbors(rank).filter(|&other| other != rank), job)?;
        }
        Ok(Self { by_rank, upward })
    }

    /// Counts the distinct neighbours of each vertex, in O(n + m) time.
    pub fn degrees(&self, job: &Job) -> Result<Vec<f64>> {
        let mut degrees: Vec<u32> =
            self.upward.iter().map(|list| list.len() as u32).collect_vec(job)?;
        self.upward.iter().flatten().for_each(|&rank| degrees[rank as usize] += 1);
        self.by_vertex(degrees.into_iter().map(f64::from), job)
    }

    /// Counts the triangles that each vertex is in, in O(n + m√m) time.
    pub fn counts(&self, job: &Job) -> Result<Vec<f64>> {
        let n = self.by_rank.len();
        let totals = memory::zeroed::<AtomicU64>(n, job)?;
        job.begin(n.div_ceil(BLOCK));
        // A mark is one more than the triangles found so far through that neighbour.
        for_each_with_workspace(
            (0..n.div_ceil(BLOCK)).into_par_iter(),
            || memory::zeroed::<u32>(n, job),
            |marks, block| {
                for first in block * BLOCK..n.min((block + 1) * BLOCK) {
                    let neighbors = self.upward.get(first);
                    if neighbors.len() < 2 {
                        continue;
                    }
                    if neighbors.len() > LONG_LIST {
                        job.check()?;
                    }
                    neighbors.iter().for_each(|&other| marks[other as usize] = 1);
                    let onward = self.upward.items_from(first);
                    // A third corner comes before the second.
                    for (position, &second) in neighbors.iter().enumerate().skip(1) {
                        self.upward.look_ahead(&onward[position..]);
                        for &third in self.upward.get(second as usize) {
                            if marks[third as usize] > 0 {
                                marks[third as usize] += 1;
                                marks[second as usize] += 1;
                            }
                        }
                    }
                    let mut corners = 0;
                    for &other in neighbors {
                        let count = u64::from(std::mem::take(&mut marks[other as usize]) - 1);
                        if count > 0 {
                            totals[other as usize].fetch_add(count, Relaxed);
                            corners += count;
                        }
                    }
                    totals[first].fetch_add(corners / 2, Relaxed);
                }
                job.advance(1)
            },
        )?;
        self.by_vertex(totals.into_iter().map(|total| total.into_inner() as f64), job)
    }

    /// Shows `visit` the corners of each triangle, in O(n + m√m) time.
    pub fn for_each(
        &self,
        job: &Job,
        mut visit: impl FnMut([VertexId; 3]) -> Result<()>,
    ) -> Result<()> {
        let mut marks = memory::filled(usize::MAX, self.by_rank.len(), job)?;
        let mut meter = WorkMeter::default();
        for (first, neighbors) in self.upward.iter().enumerate() {
            neighbors.iter().for_each(|&other| marks[other as usize] = first);
            for &second in neighbors {
                let thirds = self.upward.get(second as usize);
                meter.add(1 + thirds.len(), job)?;
                for &third in thirds.iter().filter(|&&third| marks[third as usize] == first) {
                    visit([third, second, first as u32].map(|rank| self.by_rank[rank as usize]))?;
                }
            }
        }
        Ok(())
    }

    /// By vertex `i`, five sums over its triangles `i j k`, each taken in both orders of `j` and
    /// `k`, where `w` is the weight of an arc or zero: `w_ij`; and then the products that make a
    /// cycle, a middleman, an in-triangle and an out-triangle (Fagiolo 2007). Each triangle
    /// takes six binary searches.
    pub fn weighted_sums(
        &self,
        graph: &Graph,
        weights: &[f64],
        job: &Job,
    ) -> Result<Vec<[f64; 5]>> {
        let index = graph.adjacency(Mode::Out, job)?;
        let mut sums = memory::zeroed::<[f64; 5]>(self.by_rank.len(), job)?;
        let mut meter = WorkMeter::default();
        self.for_each(job, |corners| {
            let mut edges_read = 0;
            let mut weight = |from, to| {
                let edges = index.edges_between(from, to);
                edges_read += edges.len();
                edges.iter().fold(0.0, |sum, &edge| sum + weights[edge as usize])
            };
            let w = corners
                .map(|from| corners.map(|to| if from == to { 0.0 } else { weight(from, to) }));
            for [i, j, k] in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
                let terms = [
                    w[i][j],
                    w[i][j] * w[j][k] * w[k][i],
                    w[i][j] * w[k][j] * w[k][i],
                    w[j][i] * w[j][k] * w[k][i],
                    w[i][j] * w[j][k] * w[i][k],
                ];
                sums[corners[i] as usize]
                    .iter_mut()
                    .zip(terms)
                    .for_each(|(sum, term)| *sum += term);
            }
            meter.add(edges_read, job)
        })?;
        Ok(sums)
    }

    /// Puts values that come in the order of the ranks in the order of the vertices.
    fn by_vertex(&self, by_rank: impl Iterator<Item = f64>, job: &Job) -> Result<Vec<f64>> {
        let mut values = memory::zeroed(self.by_rank.len(), job)?;
        self.by_rank
            .iter()
            .zip(by_rank)
            .for_each(|(&vertex, value)| values[vertex as usize] = value);
        Ok(values)
    }
}
