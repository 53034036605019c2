//! Parallel loops in which many tasks reuse one workspace.

use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;

/// Does `work` for each item in parallel, with a workspace for each run of items that one thread
/// takes. It stops at the first error, so a workspace is not used again after one.
pub(crate) fn for_each_with_workspace<I: ParallelIterator, W>(
    items: I,
    new_workspace: impl Fn() -> Result<W> + Sync + Send,
    work: impl Fn(&mut W, I::Item) -> Result<()> + Sync + Send,
) -> Result<()> {
    items.try_for_each_init(new_workspace, |workspace, item| {
        work(workspace.as_mut().map_err(|error| error.clone())?, item)
    })
}

/// Like [`for_each_with_workspace`], but collects a value for each item.
pub(crate) fn map_with_workspace<I: IndexedParallelIterator, W, T: Clone + Default + Send>(
    items: I,
    job: &Job,
    new_workspace: impl Fn() -> Result<W> + Sync + Send,
    value_of: impl Fn(&mut W, I::Item) -> Result<T> + Sync + Send,
) -> Result<Vec<T>> {
    let mut values = memory::filled(T::default(), items.len(), job)?;
    for_each_with_workspace(items.zip(&mut values), new_workspace, |workspace, (item, value)| {
        value_of(workspace, item).map(|found| *value = found)
    })?;
    Ok(values)
}
