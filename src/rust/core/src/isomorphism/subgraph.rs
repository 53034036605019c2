//! Subgraph isomorphism: the mappings of a pattern into a target, by a choice of three methods.

use super::domains::Domains;
use super::embedding::{Embedding, Method, Search};
use super::pair::GraphPair;
use super::{forward_checking, lad, vf2};
use crate::collections::{Lists, collect_lists};
use crate::runtime::parallel;
use crate::{Job, Result};

impl Embedding<'_> {
    /// Lists up to `limit` mappings, each as the images of the pattern's vertices. They are sorted
    /// if `limit` is `usize::MAX`. The time is exponential in the pattern at worst.
    ///
    /// # Errors
    /// If the deadline passes.
    pub fn mappings(&self, limit: usize, job: &Job) -> Result<Lists> {
        Ok(self.search(Some(limit), job)?.0)
    }

    /// Counts the mappings without storing them. The time is exponential in the pattern at worst.
    ///
    /// # Errors
    /// If the deadline passes.
    pub fn count(&self, job: &Job) -> Result<f64> {
        Ok(self.search(None, job)?.1)
    }

    /// Lists up to `limit` mappings, or with no `limit` counts them.
    fn search(&self, limit: Option<usize>, job: &Job) -> Result<(Lists, f64)> {
        let pair = GraphPair::new(self, job)?;
        if pair.pattern.len() > pair.target.len() {
            return Ok((Lists::default(), 0.0));
        }
        if pair.pattern.len() == 0 {
            let mut only = Lists::default();
            if limit.is_some_and(|limit| limit > 0) {
                only.push(&[], job)?;
            }
            return Ok((only, 1.0));
        }
        match self.method {
            Method::Vf2 => results(&vf2::Vf2::new(self, &pair, job)?, limit, job),
            Method::Lad => results(&lad::Lad::new(self, &pair, job)?, limit, job),
            Method::ForwardChecking => {
                let mut domains = Domains::new(self, &pair, job)?;
                domains.filter_briefly(job)?;
                results(&forward_checking::ForwardChecking::new(self, &domains, job)?, limit, job)
            }
        }
    }
}

/// Runs the tasks of a search, to list up to `limit` mappings or with no `limit` to count them.
fn results(search: &impl Search, limit: Option<usize>, job: &Job) -> Result<(Lists, f64)> {
    let tasks = search.task_count();
    let Some(limit) = limit else {
        let new_worker = || Ok((search.new_state(job)?, 0u64));
        let workers =
            parallel::for_each_dynamic(tasks, job, new_worker, |(state, count), task| {
                search.run(state, task, job, |_| {
                    *count += 1;
                    Ok(true)
                })
            })?;
        return Ok((Lists::default(), workers.iter().map(|worker| worker.1).sum::<u64>() as f64));
    };
    let new_worker = || search.new_state(job);
    let found = collect_lists(tasks, limit, job, new_worker, |state, task, found| {
        search.run(state, task, job, |images| found.push(images, job).map(|()| found.len() < limit))
    })?;
    let count = found.len() as f64;
    Ok((if limit == usize::MAX { found.sorted(job)? } else { found }, count))
}
