//! Triangles, ignoring directions, loops and parallel edges.
//!
//! Vertices are ranked by degree and each edge points to its end of higher degree, so that no
//! vertex has many out-neighbours and each triangle is met once (Chiba and Nishizeki 1985).

use crate::collections::Lists;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A graph oriented by degree, from which its triangles are listed in O(m√m).
pub struct Triangles {
    /// The vertices, by descending degree.
    by_rank: Vec<VertexId>,
    /// By rank, the distinct neighbours of smaller rank.
    upward: Lists,
}

impl Triangles {
    pub fn new(graph: &Graph) -> Result<Self> {
        let by_rank = crate::query::by_degree_descending(graph)?;
        let ranks = crate::graph::inverse(&by_rank);
        let ends = graph
            .tails()
            .par_iter()
            .zip(graph.heads())
            .map(|(&a, &b)| (ranks[a as usize], ranks[b as usize]));
        let (lower, upper): (Vec<_>, Vec<_>) = ends.map(|(a, b)| (a.max(b), a.min(b))).unzip();
        let index = Csr::build(by_rank.len(), &[(&lower, &upper)])?;
        let mut upward = Lists::with_capacity(by_rank.len(), index.arc_count())?;
        for rank in graph.vertices() {
            upward.push_from(index.distinct_neighbors(rank).filter(|&other| other != rank))?;
        }
        Ok(Self { by_rank, upward })
    }

    /// By vertex, its number of distinct neighbours.
    pub fn degrees(&self) -> Vec<f64> {
        let mut degrees: Vec<u32> = self.upward.iter().map(|list| list.len() as u32).collect();
        self.upward.iter().flatten().for_each(|&rank| degrees[rank as usize] += 1);
        self.by_vertex(degrees.into_iter().map(f64::from))
    }

    /// By vertex, the number of triangles that it is in.
    pub fn counts(&self, job: &Job) -> Result<Vec<f64>> {
        let n = self.by_rank.len();
        let totals: Vec<AtomicU64> = (0..n).map(|_| AtomicU64::new(0)).collect();
        job.begin(n.div_ceil(256));
        // A mark is one more than the triangles found so far through that neighbour.
        (0..n.div_ceil(256)).into_par_iter().try_for_each_init(
            || vec![0u32; n],
            |marks, block| {
                for first in block * 256..n.min(block * 256 + 256) {
                    let neighbors = self.upward.get(first);
                    if neighbors.len() < 2 {
                        continue;
                    }
                    neighbors.iter().for_each(|&other| marks[other as usize] = 1);
                    let onward = self.upward.onward(first);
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
        Ok(self.by_vertex(totals.into_iter().map(|total| total.into_inner() as f64)))
    }

    /// Shows `visit` the corners of each triangle.
    pub fn for_each(
        &self,
        job: &Job,
        mut visit: impl FnMut([VertexId; 3]) -> Result<()>,
    ) -> Result<()> {
        let mut marks = vec![usize::MAX; self.by_rank.len()];
        for (first, neighbors) in self.upward.iter().enumerate() {
            job.check_at(first * 64 + 63)?;
            neighbors.iter().for_each(|&other| marks[other as usize] = first);
            for &second in neighbors {
                for &third in self
                    .upward
                    .get(second as usize)
                    .iter()
                    .filter(|&&third| marks[third as usize] == first)
                {
                    visit([third, second, first as u32].map(|rank| self.by_rank[rank as usize]))?;
                }
            }
        }
        Ok(())
    }

    /// By vertex `i`, five sums over its triangles `i j k`, each taken in both orders of `j` and
    /// `k`, where `w` is the weight of an arc or zero: `w_ij`; and then the products that make a
    /// cycle, a middleman, an in-triangle and an out-triangle (Fagiolo 2007).
    pub fn weighted_sums(
        &self,
        graph: &Graph,
        weights: &[f64],
        job: &Job,
    ) -> Result<Vec<[f64; 5]>> {
        let index = graph.adjacency(Mode::Out)?;
        let mut sums = vec![[0.0; 5]; self.by_rank.len()];
        self.for_each(job, |corners| {
            let weight = |from, to| {
                index.edges_between(from, to).iter().fold(0.0, |sum, &e| sum + weights[e as usize])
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
            Ok(())
        })?;
        Ok(sums)
    }

    fn by_vertex(&self, by_rank: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut values = vec![0.0; self.by_rank.len()];
        self.by_rank
            .iter()
            .zip(by_rank)
            .for_each(|(&vertex, value)| values[vertex as usize] = value);
        values
    }
}
