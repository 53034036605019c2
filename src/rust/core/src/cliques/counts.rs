//! How many cliques there are of each size, from one up, without trailing zeros.

use super::CliqueQuery;
use super::neighborhoods::{Local, Neighborhoods};
use super::search::Step;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Result};

/// The number of leaves of a search, by how many vertices their cliques must hold, and then by how
/// many more are optional.
#[derive(Default)]
struct LeafCounts(Vec<Vec<u64>>);

impl LeafCounts {
    fn add(&mut self, held: usize, optional: usize, count: u64, job: &Job) -> Result<()> {
        if self.0.len() <= held {
            self.0.try_resize(held + 1, Vec::new(), job)?;
        }
        let row = &mut self.0[held];
        if row.len() <= optional {
            row.try_resize(optional + 1, 0, job)?;
        }
        row[optional] += count;
        Ok(())
    }

    fn entries(&self) -> impl Iterator<Item = (usize, usize, u64)> + '_ {
        let rows = self.0.iter().enumerate();
        let all = rows.flat_map(|(held, row)| (0..).zip(row).map(move |(i, &n)| (held, i, n)));
        all.filter(|entry| entry.2 > 0)
    }
}

/// Counts the maximal cliques of each size. The search has O(n 3^(d/3)) leaves at worst.
pub fn maximal_clique_counts(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Vec<f64>> {
    count(graph, query, job, |local, task, leaves| {
        local.load_task(task, true, job)?;
        local.search.each_maximal(query.fewest_others(), job, |chosen| {
            leaves.add(chosen.len() + 1, 0, 1, job)?;
            Ok(true)
        })
    })
}

/// Counts all cliques of each size. The search has O(n 3^(d/3)) leaves at worst.
///
/// Nothing is listed: a leaf of the pivoting search stands for all subsets of its pivots, and each
/// clique is at one leaf (Jain and Seshadhri 2020).
pub fn clique_counts(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Vec<f64>> {
    count(graph, query, job, |local, task, leaves| {
        local.load_task(task, false, job)?;
        local.search.begin(job)?;
        local.search.walk::<false>(job, |node| {
            let held = node.clique.len() + 1 - node.pivot_count;
            if node.clique.len() + node.candidate_count < query.fewest_others() {
                return Ok(Step::Back);
            }
            // If only one more vertex may be added, any candidate can be that one.
            if node.candidate_count > 0 && held as f64 + 2.0 <= query.max_weight() {
                return Ok(Step::Deeper);
            }
            leaves.add(held, node.pivot_count + node.candidate_count, 1, job)?;
            Ok(Step::Back)
        })
    })
}

/// Runs `search` on each neighbourhood, and turns its leaves into counts by size.
fn count(
    graph: &Graph,
    query: &CliqueQuery,
    job: &Job,
    search: impl Fn(&mut Local, usize, &mut LeafCounts) -> Result<()> + Sync,
) -> Result<Vec<f64>> {
    let all = Neighborhoods::new(graph, query, job)?;
    let new_worker = || Ok((all.local(job)?, LeafCounts::default()));
    let workers =
        parallel::for_each_dynamic(all.owners.len(), job, new_worker, |(local, leaves), task| {
            if all.candidates(task).len() < query.fewest_others() {
                return Ok(());
            }
            search(local, task, leaves)
        })?;
    let (mut total, mut counts) = (LeafCounts::default(), Vec::new());
    for (held, optional, count) in workers.iter().flat_map(|worker| worker.1.entries()) {
        total.add(held, optional, count, job)?;
    }
    for (held, optional, count) in total.entries() {
        job.check()?;
        let mut binomial = 1.0;
        for (taken, size) in (held..=held + optional).enumerate() {
            if query.range.contains(&(size as f64)) {
                counts.try_resize(counts.len().max(size), 0.0, job)?;
                counts[size - 1] += binomial * count as f64;
            }
            binomial = (binomial * (optional - taken) as f64 / (taken + 1) as f64).round();
        }
    }
    Ok(counts)
}
