//! A network that grows by one vertex at each step.

use crate::{EdgeList, Job, Result, ensure, memory};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub struct Growth<'a> {
    /// One for each vertex, none negative.
    pub fitness: &'a [f64],
    pub edges_per_step: usize,
    /// `A` for each degree that can occur, from zero up; none is negative.
    pub kernel: &'a [f64],
    /// In a directed graph, only incoming edges count toward a degree.
    pub directed: bool,
    /// Whether a new vertex may pick the same old one again.
    pub multiple: bool,
}

/// Weights at the leaves of a binary tree. Sums are always made anew, so errors do not build up.
struct SumTree(Vec<f64>);

impl SumTree {
    fn new(len: usize) -> Result<Self> {
        Ok(Self(memory::filled(0.0, 2 * len.next_power_of_two())?))
    }

    fn total(&self) -> f64 {
        self.0[1]
    }

    fn set(&mut self, leaf: usize, weight: f64) {
        let mut node = self.0.len() / 2 + leaf;
        self.0[node] = weight;
        while node > 1 {
            node /= 2;
            self.0[node] = self.0[2 * node] + self.0[2 * node + 1];
        }
    }

    /// The leaf at this share of the total, which never has weight zero.
    fn find(&self, share: f64) -> usize {
        let (mut node, mut rest) = (1, share * self.total());
        while node < self.0.len() / 2 {
            node *= 2;
            if rest >= self.0[node] && self.0[node + 1] > 0.0 {
                rest -= self.0[node];
                node += 1;
            }
        }
        node - self.0.len() / 2
    }
}

/// Edges run from each new vertex to those it picks, by their weights before its step. While all
/// weights are zero, all vertices are equally likely.
pub fn sample(growth: &Growth, seed: u64, job: &Job) -> Result<EdgeList> {
    let &Growth { fitness, edges_per_step, kernel, directed, multiple } = growth;
    let count = fitness.len();
    let edge_count = count.saturating_sub(1) as f64 * edges_per_step as f64;
    let mut edges = EdgeList::sized(count as f64, edge_count, directed)?;
    let (mut weights, mut degrees) = (SumTree::new(count)?, memory::filled(0, count)?);
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut picked = Vec::new();
    job.begin(count);
    for new in 0..count {
        ensure!(
            weights.total().is_finite(),
            "The attachment weights grow too large to add up at vertex {}.",
            new + 1
        );
        let wanted = if multiple && new > 0 { edges_per_step } else { edges_per_step.min(new) };
        while picked.len() < wanted {
            job.check_at(picked.len())?;
            let old = if weights.total() > 0.0 {
                weights.find(rng.random())
            } else {
                let old = rng.random_range(0..new);
                if !multiple && picked.contains(&old) {
                    continue;
                }
                old
            };
            if !multiple {
                weights.set(old, 0.0);
            }
            picked.push(old);
            edges.push(new as u32, old as u32);
            degrees[old] += 1;
        }
        degrees[new] = if directed { 0 } else { wanted };
        for vertex in picked.drain(..).chain([new]) {
            weights.set(vertex, kernel[degrees[vertex]] * fitness[vertex]);
        }
        if new % 1024 == 1023 {
            job.advance(1024)?;
        }
    }
    Ok(edges)
}
