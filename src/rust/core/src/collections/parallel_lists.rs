//! Gathering lists from parallel tasks, in an order that does not depend on the threads.

use super::Lists;
use crate::runtime::parallel::for_each_range_dynamic;
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// The lists that tasks add, in the order of the tasks. A task stops adding at `limit`; unless
/// that is `usize::MAX`, tasks run in turn, so that none does more than is wanted.
pub fn collect_lists<W: Send>(
    tasks: usize,
    limit: usize,
    job: &Job,
    new_worker: impl Fn() -> Result<W> + Sync,
    work: impl Fn(&mut W, usize, &mut Lists) -> Result<()> + Sync,
) -> Result<Lists> {
    let mut all = Lists::default();
    if limit < usize::MAX {
        let mut worker = new_worker()?;
        for task in 0..tasks {
            if all.len() < limit {
                job.check().and_then(|()| work(&mut worker, task, &mut all))?;
            }
        }
        return Ok(all);
    }
    let new_worker = || Ok((new_worker()?, Vec::new()));
    let workers = for_each_range_dynamic(tasks, job, new_worker, |(worker, parts), range| {
        let mut found = Lists::default();
        range.clone().try_for_each(|task| work(worker, task, &mut found))?;
        parts.try_push((range.start, found), job)
    })?;
    let mut parts = workers.into_iter().flat_map(|worker| worker.1).collect_vec(job)?;
    parts.sort_unstable_by_key(|part| part.0);
    parts.into_iter().try_for_each(|part| job.check().and_then(|()| all.append(&part.1, job)))?;
    Ok(all)
}
