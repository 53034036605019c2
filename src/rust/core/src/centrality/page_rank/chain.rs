//! The walk as a Markov chain, whose ranks sum to one at every step.

use super::MAX_STEPS;
use crate::graph::AdjacencyMatrix;
use crate::numeric::linalg::{GOOD_GAIN, TOLERANCE, TRIAL_STEPS, fixed_point};
use crate::runtime::parallel::{self, BLOCK};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;

/// The transition probabilities of the walk.
pub(super) struct Chain<'a> {
    pub inflow: &'a AdjacencyMatrix<'a>,
    /// By vertex, the part of its rank that it passes along an edge of weight one.
    pub damping_over_strength: &'a [f64],
    pub restart: &'a [f64],
    pub damping: f64,
}

impl Chain<'_> {
    /// Runs the power method while it converges fast, and tells whether it has converged. A step
    /// is a single pass over the graph.
    pub fn power_iterate(&self, ranks: &mut [f64], job: &Job) -> Result<bool> {
        let mut outflow = memory::zeroed(ranks.len(), job)?;
        let mut next_outflow = memory::zeroed(ranks.len(), job)?;
        let (mut moving, mut previous, mut steps) =
            (self.set_outflow(ranks, &mut outflow), f64::INFINITY, 0);
        loop {
            job.check()?;
            let step_block = |(block, (ranks, outflows)): (usize, (&mut [f64], &mut [f64]))| {
                let (mut change, mut leaving) = (0.0, 0.0);
                for ((v, rank), own) in (block * BLOCK..).zip(ranks).zip(outflows) {
                    let next = self.inflow.row_times(v as u32, &outflow)
                        + (1.0 - moving) * self.restart[v];
                    change += (next - std::mem::replace(rank, next)).abs();
                    leaving += if self.damping_over_strength[v] > 0.0 { next } else { 0.0 };
                    *own = self.damping_over_strength[v] * next;
                }
                (change, leaving)
            };
            let blocks = ranks.par_chunks_mut(BLOCK).zip(next_outflow.par_chunks_mut(BLOCK));
            let sums = blocks.enumerate().map(step_block).collect_vec(job)?;
            let change: f64 = sums.iter().map(|sum| sum.0).sum();
            moving = self.damping * sums.iter().map(|sum| sum.1).sum::<f64>();
            std::mem::swap(&mut outflow, &mut next_outflow);
            let is_fast = change < GOOD_GAIN * previous || steps < TRIAL_STEPS;
            if change <= TOLERANCE || !is_fast {
                return Ok(change <= TOLERANCE);
            }
            (previous, steps) = (change, steps + 1);
        }
    }

    /// The stationary distribution, however slowly the chain mixes.
    pub fn solve(&self, start: Vec<f64>, job: &Job) -> Result<Vec<f64>> {
        // With no restarts a periodic walk never settles, unless it sometimes stays put.
        let laziness = if self.damping == 1.0 { 0.5 } else { 0.0 };
        let mut outflow = memory::zeroed(start.len(), job)?;
        let step = |ranks: &[f64], next: &mut [f64]| {
            let moving = self.set_outflow(ranks, &mut outflow);
            self.inflow.multiply_then(&outflow, next, |v, arriving| {
                let arriving = arriving - moving * self.restart[v];
                laziness * ranks[v] + (1.0 - laziness) * arriving
            });
        };
        let constant: Vec<_> = self
            .restart
            .iter()
            .map(|probability| (1.0 - laziness) * probability)
            .collect_vec(job)?;
        // Without restarts there is no bound on the steps, and the host has a direct method.
        let max_steps = if self.damping == 1.0 { MAX_STEPS / 100 } else { MAX_STEPS };
        fixed_point(step, &constant, start, max_steps, job)
    }

    /// Sets what each vertex passes along an edge, and returns all the rank that follows edges.
    fn set_outflow(&self, ranks: &[f64], outflow: &mut [f64]) -> f64 {
        parallel::fill(outflow, |v| self.damping_over_strength[v] * ranks[v]);
        let leaving = |v: usize| if self.damping_over_strength[v] > 0.0 { ranks[v] } else { 0.0 };
        self.damping * parallel::sum(ranks.len(), leaving)
    }
}
