//! Parallel loops in which many tasks reuse one workspace.

use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;
use std::sync::Mutex;

/// Workspaces that outlive a parallel loop, for those that take long to make. There are never more
/// than have been in use at once.
pub(crate) struct WorkspacePool<W>(Mutex<Vec<W>>);

impl<W> Default for WorkspacePool<W> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<W> WorkspacePool<W> {
    /// Does `work` with an idle workspace, or a new one. One in which work has failed is dropped.
    pub fn with<T>(
        &self,
        new_workspace: impl FnOnce() -> Result<W>,
        work: impl FnOnce(&mut W) -> Result<T>,
    ) -> Result<T> {
        let idle = || self.0.lock().expect("nothing panics under the lock");
        let found = idle().pop();
        let mut workspace = found.map_or_else(new_workspace, Ok)?;
        work(&mut workspace).inspect(|_| idle().push(workspace))
    }

    /// An idle workspace, if there is one, without the cost of the lock.
    pub fn idle_mut(&mut self) -> Option<&mut W> {
        self.0.get_mut().expect("nothing panics under the lock").last_mut()
    }
}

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
