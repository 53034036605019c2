//! Cliques by weight, with branch and bound. A clique has one vertex at most of each colour, so
//! a greedy colouring of the candidates bounds what they can add (Tomita and Seki 2003; on bits,
//! San Segundo and others 2011).

use super::neighborhoods::{Local, Neighborhoods};
use super::{CliqueQuery, ROUNDING};
use crate::collections::bits::{self, BitMatrix};
use crate::collections::{Lists, collect_lists};
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Result};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Lists all cliques whose weight is in the range. The search visits O(n 2^d) cliques at worst.
pub fn cliques_within(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    list_within(&Neighborhoods::new(graph, query, job)?, query, job)
}

/// Lists the cliques of the greatest weight, whatever the range. The search visits O(n 2^d) cliques
/// at worst.
pub fn heaviest_cliques(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    let all = Neighborhoods::new(graph, query, job)?;
    let range = greatest_weight(&all, query.weights, job)? * (1.0 - ROUNDING)..=f64::INFINITY;
    list_within(&all, &CliqueQuery { range, ..query.clone() }, job)
}

/// The greatest weight of a clique, or without weights the clique number. The search visits O(n
/// 2^d) cliques at worst.
///
/// # Panics
/// If there are fewer weights than vertices.
pub fn heaviest_clique_weight(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<f64> {
    let query = CliqueQuery { weights, ..CliqueQuery::at_least(0) };
    let all = Neighborhoods::new(graph, &query, job)?;
    let weight = greatest_weight(&all, weights, job)?;
    if weights.is_none() {
        return Ok(weight);
    }
    // Which of several equal cliques a thread met first must not show in the last digit.
    let first = CliqueQuery { range: weight..=f64::INFINITY, limit: 1, ..query };
    Ok(list_within(&all, &first, job)?.iter().flatten().fold(0.0, |sum, &v| sum + first.weight(v)))
}

fn list_within(all: &Neighborhoods, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    let new_worker = || BranchAndBound::new(all, query, job);
    collect_lists(all.owners.len(), query.limit, job, new_worker, |search, task, found| {
        search.each(
            task,
            || query.min_weight(),
            job,
            |clique, _| found.push(clique, job).map(|()| found.len() < query.limit),
        )
    })
}

fn greatest_weight(all: &Neighborhoods, weights: Option<&[f64]>, job: &Job) -> Result<f64> {
    // The bits of floats that are not negative sort as the floats do.
    let (best, query) = (AtomicU64::new(0), CliqueQuery { weights, ..CliqueQuery::at_least(0) });
    let lower_bound = || f64::from_bits(best.load(Relaxed)) * (1.0 + ROUNDING / 2.0);
    let new_worker = || BranchAndBound::new(all, &query, job);
    parallel::for_each_dynamic(all.owners.len(), job, new_worker, |search, task| {
        search.each(task, lower_bound, job, |_, weight| {
            best.fetch_max(weight.to_bits(), Relaxed);
            Ok(true)
        })
    })?;
    Ok(f64::from_bits(best.into_inner()))
}

/// One thread's search.
struct BranchAndBound<'a> {
    all: &'a Neighborhoods<'a>,
    query: &'a CliqueQuery<'a>,
    local: Local<'a>,
    weights: Vec<f64>,
    levels: Vec<Level>,
    chosen: Vec<u32>,
    scratch: [Vec<u64>; 2],
    work: WorkMeter,
}

/// The state of the search at one size of clique.
#[derive(Clone, Default)]
struct Level {
    weight: f64,
    candidates: Vec<u64>,
    /// Candidates, each with the most that it and those before it can add.
    branches: Vec<(u32, f64)>,
}

impl<'a> BranchAndBound<'a> {
    fn new(all: &'a Neighborhoods<'a>, query: &'a CliqueQuery<'a>, job: &Job) -> Result<Self> {
        let (weights, levels, chosen, scratch, work) = Default::default();
        Ok(Self { all, query, local: all.local(job)?, weights, levels, chosen, scratch, work })
    }

    /// Visits one owner's cliques from the weight `lower_bound()` up, while `visit` returns true.
    fn each(
        &mut self,
        task: usize,
        lower_bound: impl Fn() -> f64,
        job: &Job,
        mut visit: impl FnMut(&[u32], f64) -> Result<bool>,
    ) -> Result<()> {
        let Self { all, query, local, weights, levels, chosen, scratch, work } = self;
        let own = query.weight(all.owners[task]);
        weights.clear();
        weights.try_extend(all.candidates(task).iter().map(|&vertex| query.weight(vertex)), job)?;
        if own + weights.iter().sum::<f64>() < lower_bound() || own > query.max_weight() {
            return Ok(());
        }
        local.load_task(task, false, job)?;
        let rows = &local.search.rows;
        chosen.clear();
        memory::reserve(chosen, weights.len(), job)?;
        for set in scratch.iter_mut() {
            set.clear();
            memory::reserve(set, weights.len().div_ceil(64), job)?;
        }
        let lightest = weights.iter().copied().fold(f64::INFINITY, f64::min);
        if levels.len() <= weights.len() {
            levels.try_resize(weights.len() + 1, Level::default(), job)?;
        }
        bits::fill(&mut levels[0].candidates, weights.len(), job)?;
        levels[0].weight = own;
        loop {
            let level = &mut levels[chosen.len()];
            if level.weight >= lower_bound() && !visit(local.members.of(chosen), level.weight)? {
                return Ok(());
            }
            level.branches.clear();
            if level.weight + lightest <= query.max_weight() {
                level.color(rows, weights, scratch, job)?;
            }
            work.add(1 + chosen.len() + level.branches.len(), job)?;
            loop {
                let (above, below) = levels.split_at_mut(chosen.len() + 1);
                let level = &mut above[chosen.len()];
                match level.branches.pop().filter(|branch| level.weight + branch.1 >= lower_bound())
                {
                    Some((vertex, _)) => {
                        bits::remove(&mut level.candidates, vertex);
                        below[0].weight = level.weight + weights[vertex as usize];
                        if below[0].weight <= query.max_weight() {
                            let row = rows.row(vertex);
                            bits::intersect(&mut below[0].candidates, &level.candidates, row, job)?;
                            chosen.push(vertex);
                            break;
                        }
                    }
                    None if chosen.pop().is_none() => return Ok(()),
                    None => {}
                }
            }
        }
    }
}

impl Level {
    /// Colours the candidates greedily, and lists them as branches with their bounds.
    fn color(
        &mut self,
        rows: &BitMatrix,
        weights: &[f64],
        [uncolored, available]: &mut [Vec<u64>; 2],
        job: &Job,
    ) -> Result<()> {
        uncolored.clone_from(&self.candidates);
        let mut earlier_colors = 0.0;
        while !bits::is_empty(uncolored) {
            available.clone_from(uncolored);
            let mut heaviest = 0.0f64;
            for word in 0..available.len() {
                while available[word] != 0 {
                    let vertex = 64 * word as u32 + available[word].trailing_zeros();
                    bits::remove(uncolored, vertex);
                    bits::remove(available, vertex);
                    available[word..]
                        .iter_mut()
                        .zip(&rows.row(vertex)[word..])
                        .for_each(|(a, b)| *a &= !b);
                    heaviest = heaviest.max(weights[vertex as usize]);
                    self.branches.try_push((vertex, earlier_colors + heaviest), job)?;
                }
            }
            earlier_colors += heaviest;
        }
        Ok(())
    }
}
