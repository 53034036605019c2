//! The walk as a Markov chain, whose ranks sum to one at every step.

use super::MAX_STEPS;
use crate::graph::AdjacencyMatrix;
use crate::numeric::linalg::{GOOD_GAIN, TOLERANCE, TRIAL_STEPS, fixed_point};
use crate::runtime::parallel::{self, BLOCK};
use crate::{Job, Result};
use rayon::prelude::*;

pub(super) struct Chain<'a> {
    pub inflow: &'a AdjacencyMatrix<'a>,
    /// By vertex, the part of its rank that it passes along an edge of weight one.
    pub damping_over_strength: &'a [f64],
    pub restart: &'a [f64],
    pub damping: f64,
}

impl Chain<'_> {
    /// Takes steps for as long as that is quick, and tells whether the ranks have settled. A step
    /// is a single pass over the vertices.
    pub fn iterate_while_gaining(&self, ranks: &mut [f64], job: &Job) -> Result<bool> {
        let (mut offered, mut next_offered) = (vec![0.0; ranks.len()], vec![0.0; ranks.len()]);
        let (mut moving, mut previous, mut steps) =
            (self.offer(ranks, &mut offered), f64::INFINITY, 0);
        loop {
            job.check()?;
            let step_block = |(block, (ranks, offers)): (usize, (&mut [f64], &mut [f64]))| {
                let (mut change, mut leaving) = (0.0, 0.0);
                for ((v, rank), offer) in (block * BLOCK..).zip(ranks).zip(offers) {
                    let next = self.inflow.row_times(v as u32, &offered)
                        + (1.0 - moving) * self.restart[v];
                    change += (next - std::mem::replace(rank, next)).abs();
                    leaving += if self.damping_over_strength[v] > 0.0 { next } else { 0.0 };
                    *offer = self.damping_over_strength[v] * next;
                }
                (change, leaving)
            };
            let blocks = ranks.par_chunks_mut(BLOCK).zip(next_offered.par_chunks_mut(BLOCK));
            let sums: Vec<_> = blocks.enumerate().map(step_block).collect();
            let change: f64 = sums.iter().map(|sum| sum.0).sum();
            moving = self.damping * sums.iter().map(|sum| sum.1).sum::<f64>();
            std::mem::swap(&mut offered, &mut next_offered);
            let is_gaining = change < GOOD_GAIN * previous || steps < TRIAL_STEPS;
            if change <= TOLERANCE || !is_gaining {
                return Ok(change <= TOLERANCE);
            }
            (previous, steps) = (change, steps + 1);
        }
    }

    /// The ranks at which the chain rests, however slowly it mixes.
    pub fn solve(&self, start: Vec<f64>, job: &Job) -> Result<Vec<f64>> {
        // With no restarts a periodic walk never settles, unless it sometimes stays put.
        let laziness = if self.damping == 1.0 { 0.5 } else { 0.0 };
        let mut offered = vec![0.0; start.len()];
        let step = |ranks: &[f64], next: &mut [f64]| {
            let moving = self.offer(ranks, &mut offered);
            parallel::fill(next, |v| {
                let arriving = self.inflow.row_times(v as u32, &offered) - moving * self.restart[v];
                laziness * ranks[v] + (1.0 - laziness) * arriving
            });
        };
        let constant: Vec<_> =
            self.restart.iter().map(|probability| (1.0 - laziness) * probability).collect();
        fixed_point(step, &constant, start, MAX_STEPS, job)
    }

    /// Sets what each vertex passes along an edge, and returns all the rank that follows edges.
    fn offer(&self, ranks: &[f64], offered: &mut [f64]) -> f64 {
        parallel::fill(offered, |v| self.damping_over_strength[v] * ranks[v]);
        let leaving = |v: usize| if self.damping_over_strength[v] > 0.0 { ranks[v] } else { 0.0 };
        self.damping * parallel::sum(ranks.len(), leaving)
    }
}
