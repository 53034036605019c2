//! How many cliques there are of each size, from one up, without trailing zeros.

use super::CliqueQuery;
use super::neighborhoods::{Local, Neighborhoods};
use super::search::Step;
use crate::runtime::parallel;
use crate::{Graph, Job, Result};

/// By the number of vertices that a clique must have, and of those that it may have.
#[derive(Default)]
struct Tally(Vec<Vec<u64>>);

impl Tally {
    fn add(&mut self, held: usize, optional: usize, count: u64) {
        self.0.resize_with(self.0.len().max(held + 1), Vec::new);
        let row = &mut self.0[held];
        row.resize(row.len().max(optional + 1), 0);
        row[optional] += count;
    }

    fn entries(&self) -> impl Iterator<Item = (usize, usize, u64)> + '_ {
        let rows = self.0.iter().enumerate();
        let all = rows.flat_map(|(held, row)| (0..).zip(row).map(move |(i, &n)| (held, i, n)));
        all.filter(|entry| entry.2 > 0)
    }
}

/// The number of maximal cliques of each size. Exponential at worst.
pub fn maximal_clique_counts(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Vec<f64>> {
    count(graph, query, job, |local, task, tally| {
        local.load(task, true)?;
        local.search.each_maximal(query.fewest_others(), job, |chosen| {
            tally.add(chosen.len() + 1, 0, 1);
            Ok(true)
        })
    })
}

/// Nothing is listed: a leaf of the pivoting search stands for all subsets of its pivots, and
/// each clique is at one leaf (Jain and Seshadhri 2020).
pub fn clique_counts(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Vec<f64>> {
    count(graph, query, job, |local, task, tally| {
        local.load(task, false)?;
        local.search.begin();
        local.search.walk::<false>(job, |node| {
            let held = node.clique.len() + 1 - node.pivot_count;
            if node.clique.len() + node.candidate_count < query.fewest_others() {
                return Ok(Step::Back);
            }
            // With room for one more vertex at most, any candidate can be that one.
            if node.candidate_count > 0 && held as f64 + 2.0 <= query.ceiling() {
                return Ok(Step::Deeper);
            }
            tally.add(held, node.pivot_count + node.candidate_count, 1);
            Ok(Step::Back)
        })
    })
}

fn count(
    graph: &Graph,
    query: &CliqueQuery,
    job: &Job,
    search: impl Fn(&mut Local, usize, &mut Tally) -> Result<()> + Sync,
) -> Result<Vec<f64>> {
    let all = Neighborhoods::new(graph, query, job)?;
    let new_worker = || Ok((all.local()?, Tally::default()));
    let workers =
        parallel::for_each_dynamic(all.owners.len(), job, new_worker, |(local, tally), task| {
            if all.candidates(task).len() < query.fewest_others() {
                return Ok(());
            }
            search(local, task, tally)
        })?;
    let (mut total, mut counts) = (Tally::default(), Vec::new());
    for (held, optional, count) in workers.iter().flat_map(|worker| worker.1.entries()) {
        total.add(held, optional, count);
    }
    for (held, optional, count) in total.entries() {
        let mut ways = 1.0;
        for (taken, size) in (held..=held + optional).enumerate() {
            if query.range.contains(&(size as f64)) {
                counts.resize(counts.len().max(size), 0.0);
                counts[size - 1] += ways * count as f64;
            }
            ways = (ways * (optional - taken) as f64 / (taken + 1) as f64).round();
        }
    }
    Ok(counts)
}
