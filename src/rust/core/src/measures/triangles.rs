//! Triangles, ignoring directions, loops and parallel edges.
//!
//! Vertices are ranked by degree and each edge points to its end of higher degree, so that no
//! vertex has many out-neighbours and each triangle is met once (Chiba and Nishizeki 1985).

use crate::collections::Lists;
use crate::runtime::parallel::for_each_dynamic;
use crate::runtime::prefetch::CACHED_VERTICES;
use crate::runtime::prelude::*;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};

/// The number of vertices whose triangles one thread counts at a time.
const BLOCK: usize = 64;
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
        let ends = || graph.edges().map(|(a, b)| (ranks[a as usize], ranks[b as usize]));
        let (lower, upper) = rayon::join(
            || ends().map(|(a, b)| a.max(b)).collect_vec(job),
            || ends().map(|(a, b)| a.min(b)).collect_vec(job),
        );
        let index = Csr::build(by_rank.len(), &[(&lower?, &upper?)], job)?;
        let mut upward = Lists::with_capacity(by_rank.len(), index.arc_count(), job)?;
        for rank in graph.vertices() {
            match index.neighbors(rank) {
                all if all.is_sorted_by(|a, b| a < b) && all.last() != Some(&rank) => {
                    upward.push(all, job)?
                }
                _ => upward.push_from(
                    index.distinct_neighbors(rank).filter(|&other| other != rank),
                    job,
                )?,
            }
        }
        Ok(Self { by_rank, upward })
    }

    /// Counts the distinct neighbours of each vertex, in O(n + m) time.
    pub fn degrees(&self, job: &Job) -> Result<Vec<f64>> {
        let mut degrees: Vec<u32> =
            self.upward.iter().map(|list| list.len() as u32).collect_vec(job)?;
        self.upward.items_from(0).iter().for_each(|&rank| degrees[rank as usize] += 1);
        self.by_vertex(degrees.into_iter().map(f64::from), job)
    }

    /// Counts the triangles that each vertex is in, in O(n + m√m) time.
    pub fn counts(&self, job: &Job) -> Result<Vec<f64>> {
        let n = self.by_rank.len();
        let new_worker = || Ok((memory::zeroed::<u32>(n, job)?, memory::zeroed::<u64>(n, job)?));
        let workers =
            for_each_dynamic(n.div_ceil(BLOCK), job, new_worker, |(marks, totals), block| {
                (block * BLOCK..n.min((block + 1) * BLOCK))
                    .try_for_each(|first| self.count_from(first, marks, totals, job))
            })?;
        let total = |rank: usize| workers.iter().map(|worker| worker.1[rank]).sum::<u64>() as f64;
        self.by_vertex((0..n).map(total), job)
    }

    /// Adds to `totals` the triangles whose corner of least degree is `first`. `marks` is all zero
    /// before and after.
    fn count_from(
        &self,
        first: usize,
        marks: &mut [u32],
        totals: &mut [u64],
        job: &Job,
    ) -> Result<()> {
        let neighbors = self.upward.get(first);
        if neighbors.len() < 2 {
            return Ok(());
        }
        if neighbors.len() > LONG_LIST {
            job.check()?;
        }
        // A mark is one more than the triangles found so far through that neighbour.
        neighbors.iter().for_each(|&other| marks[other as usize] = 1);
        let (onward, is_large) = (self.upward.items_from(first), marks.len() > 4 * CACHED_VERTICES);
        // A third corner comes before the second.
        for (position, &second) in neighbors.iter().enumerate().skip(1) {
            let thirds = self.upward.get(second as usize);
            self.upward.look_ahead(&onward[position..]);
            // Outside the cache, writing a mark that stays zero costs more than a branch.
            if is_large && thirds.iter().all(|&third| marks[third as usize] == 0) {
                continue;
            }
            let mut found = 0;
            for &third in thirds {
                let closes = u32::from(marks[third as usize] > 0);
                marks[third as usize] += closes;
                found += closes;
            }
            marks[second as usize] += found;
        }
        let mut corners = 0;
        for &other in neighbors {
            let count = u64::from(std::mem::take(&mut marks[other as usize]) - 1);
            totals[other as usize] += count;
            corners += count;
        }
        totals[first] += corners / 2;
        Ok(())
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
