//! Cliques by weight, with branch and bound. A clique has one vertex at most of each colour, so
//! a greedy colouring of the candidates bounds what they can add (Tomita and Seki 2003; on bits,
//! San Segundo and others 2011).

use super::neighborhoods::{Local, Neighborhoods};
use super::{CliqueQuery, ROUNDING};
use crate::collections::bits::{self, BitMatrix};
use crate::collections::{Lists, collect_lists};
use crate::runtime::parallel;
use crate::{Graph, Job, Result};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// All cliques whose weight is in the range.
pub fn cliques_within(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    within(&Neighborhoods::new(graph, query, job)?, query, job)
}

/// Those of the greatest weight, whatever the range.
pub fn heaviest_cliques(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    let all = Neighborhoods::new(graph, query, job)?;
    let range = heaviest(&all, query.weights, job)? * (1.0 - ROUNDING)..=f64::INFINITY;
    within(&all, &CliqueQuery { range, ..query.clone() }, job)
}

/// The greatest weight of a clique, or without weights the clique number. Exponential at worst.
pub fn heaviest_clique_weight(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<f64> {
    let query = CliqueQuery { weights, ..CliqueQuery::at_least(0) };
    let all = Neighborhoods::new(graph, &query, job)?;
    let weight = heaviest(&all, weights, job)?;
    if weights.is_none() {
        return Ok(weight);
    }
    // Which of several equal cliques a thread met first must not show in the last digit.
    let first = CliqueQuery { range: weight..=f64::INFINITY, limit: 1, ..query };
    Ok(within(&all, &first, job)?.iter().flatten().fold(0.0, |sum, &v| sum + first.weight(v)))
}

fn within(all: &Neighborhoods, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    let new_worker = || Bounded::new(all, query);
    collect_lists(all.owners.len(), query.limit, job, new_worker, |search, task, found| {
        search.each(
            task,
            || query.floor(),
            job,
            |clique, _| found.push(clique).map(|()| found.len() < query.limit),
        )
    })
}

fn heaviest(all: &Neighborhoods, weights: Option<&[f64]>, job: &Job) -> Result<f64> {
    // The bits of floats that are not negative sort as the floats do.
    let (best, query) = (AtomicU64::new(0), CliqueQuery { weights, ..CliqueQuery::at_least(0) });
    let floor = || f64::from_bits(best.load(Relaxed)) * (1.0 + ROUNDING / 2.0);
    let new_worker = || Bounded::new(all, &query);
    parallel::for_each_dynamic(all.owners.len(), job, new_worker, |search, task| {
        search.each(task, floor, job, |_, weight| {
            best.fetch_max(weight.to_bits(), Relaxed);
            Ok(true)
        })
    })?;
    Ok(f64::from_bits(best.into_inner()))
}

struct Bounded<'a> {
    all: &'a Neighborhoods<'a>,
    query: &'a CliqueQuery<'a>,
    local: Local<'a>,
    weights: Vec<f64>,
    levels: Vec<Level>,
    scratch: [Vec<u64>; 2],
}

#[derive(Default)]
struct Level {
    weight: f64,
    candidates: Vec<u64>,
    /// Candidates, each with the most that it and those before it can add.
    branches: Vec<(u32, f64)>,
}

impl<'a> Bounded<'a> {
    fn new(all: &'a Neighborhoods<'a>, query: &'a CliqueQuery<'a>) -> Result<Self> {
        let (weights, levels, scratch) = Default::default();
        Ok(Self { all, query, local: all.local()?, weights, levels, scratch })
    }

    /// Visits one owner's cliques from the weight `floor()` up, while `visit` returns true.
    fn each(
        &mut self,
        task: usize,
        floor: impl Fn() -> f64,
        job: &Job,
        mut visit: impl FnMut(&[u32], f64) -> Result<bool>,
    ) -> Result<()> {
        let Self { all, query, local, weights, levels, scratch } = self;
        let own = query.weight(all.owners[task]);
        weights.clear();
        weights.extend(all.candidates(task).iter().map(|&vertex| query.weight(vertex)));
        if own + weights.iter().sum::<f64>() < floor() || own > query.ceiling() {
            return Ok(());
        }
        local.load(task, false)?;
        let (rows, mut chosen) = (&local.search.rows, Vec::new());
        let lightest = weights.iter().copied().fold(f64::INFINITY, f64::min);
        levels.resize_with(levels.len().max(weights.len() + 1), Level::default);
        bits::fill(&mut levels[0].candidates, weights.len());
        levels[0].weight = own;
        for step in 0.. {
            job.check_at(step)?;
            let level = &mut levels[chosen.len()];
            if level.weight >= floor() && !visit(local.members.of(&chosen), level.weight)? {
                break;
            }
            level.branches.clear();
            if level.weight + lightest <= query.ceiling() {
                level.color(rows, weights, scratch);
            }
            loop {
                let (above, below) = levels.split_at_mut(chosen.len() + 1);
                let level = &mut above[chosen.len()];
                match level.branches.pop().filter(|branch| level.weight + branch.1 >= floor()) {
                    Some((vertex, _)) => {
                        bits::remove(&mut level.candidates, vertex);
                        below[0].weight = level.weight + weights[vertex as usize];
                        if below[0].weight <= query.ceiling() {
                            let row = rows.row(vertex);
                            bits::intersect(&mut below[0].candidates, &level.candidates, row);
                            chosen.push(vertex);
                            break;
                        }
                    }
                    None if chosen.pop().is_none() => return Ok(()),
                    None => {}
                }
            }
        }
        Ok(())
    }
}

impl Level {
    fn color(&mut self, rows: &BitMatrix, weights: &[f64], [left, free]: &mut [Vec<u64>; 2]) {
        left.clone_from(&self.candidates);
        let mut earlier_colors = 0.0;
        while !bits::is_empty(left) {
            free.clone_from(left);
            let mut heaviest = 0.0f64;
            for word in 0..free.len() {
                while free[word] != 0 {
                    let vertex = 64 * word as u32 + free[word].trailing_zeros();
                    bits::remove(left, vertex);
                    bits::remove(free, vertex);
                    free[word..]
                        .iter_mut()
                        .zip(&rows.row(vertex)[word..])
                        .for_each(|(a, b)| *a &= !b);
                    heaviest = heaviest.max(weights[vertex as usize]);
                    self.branches.push((vertex, earlier_colors + heaviest));
                }
            }
            earlier_colors += heaviest;
        }
    }
}
