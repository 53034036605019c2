//! Subgraph isomorphism: the mappings of a pattern into a target, by a choice of three methods.

use super::domains::Domains;
use super::embedding::{Embedding, Method, Search};
use super::pair::GraphPair;
use super::{forward_checking, lad, vf2};
use crate::collections::{Lists, collect_lists};
use crate::runtime::parallel;
use crate::{Error, Job, Result};
use std::time::Instant;

impl Embedding<'_> {
    /// The images of the pattern's vertices. Sorted, unless limited.
    pub fn mappings(&self, limit: usize, job: &Job) -> Result<Lists> {
        Ok(self.search(Some(limit), job)?.0)
    }

    pub fn count(&self, job: &Job) -> Result<f64> {
        Ok(self.search(None, job)?.1)
    }

    /// So many mappings, or with no `limit` their number.
    fn search(&self, limit: Option<usize>, job: &Job) -> Result<(Lists, f64)> {
        let pair = GraphPair::new(self)?;
        if pair.pattern.len() > pair.target.len() {
            return Ok((Lists::default(), 0.0));
        }
        if pair.pattern.len() == 0 {
            let mut only = Lists::default();
            if limit.is_some_and(|limit| limit > 0) {
                only.push(&[])?;
            }
            return Ok((only, 1.0));
        }
        match self.method {
            Method::Vf2 => results(&vf2::Vf2::new(self, &pair), limit, job),
            Method::Lad => results(&lad::Lad::new(self, &pair, job)?, limit, job),
            Method::ForwardChecking => {
                let mut domains = Domains::new(self, &pair, job)?;
                domains.filter_briefly(job)?;
                results(&forward_checking::ForwardChecking::new(self, &domains), limit, job)
            }
        }
    }

    /// Counts a step of a search, and now and then fails if it is cancelled or out of time.
    pub(super) fn count_step(&self, steps: &mut usize, job: &Job) -> Result<()> {
        *steps += 1;
        if *steps % 256 == 1 {
            job.check()?;
            if self.deadline.is_some_and(|deadline| Instant::now() > deadline) {
                return Err(Error::NoConvergence("The search ran out of time.".into()));
            }
        }
        Ok(())
    }
}

fn results(search: &impl Search, limit: Option<usize>, job: &Job) -> Result<(Lists, f64)> {
    let tasks = search.task_count();
    let Some(limit) = limit else {
        let new_worker = || Ok((search.new_state()?, 0u64));
        let workers =
            parallel::for_each_dynamic(tasks, job, new_worker, |(state, count), task| {
                search.run(state, task, job, |_| {
                    *count += 1;
                    Ok(true)
                })
            })?;
        return Ok((Lists::default(), workers.iter().map(|worker| worker.1).sum::<u64>() as f64));
    };
    let new_worker = || search.new_state();
    let found = collect_lists(tasks, limit, job, new_worker, |state, task, found| {
        search.run(state, task, job, |images| found.push(images).map(|()| found.len() < limit))
    })?;
    let count = found.len() as f64;
    Ok((if limit == usize::MAX { found.sorted()? } else { found }, count))
}
