//! Entry points that concern the R session, and no graph.

use super::{cache, collector, entry, pool, threads, watcher};
use crate::prelude::*;

/// Sets up R's thread when the package is loaded. `watcher` is R's environment of that name.
#[entry_point]
fn start(watcher: Sexp, is_forked: bool) -> Result<()> {
    entry::prepare_errors()?;
    edgewise_core::runtime::memory::reclaim_with(collector::report_shortage);
    threads::note_process(is_forked);
    watcher::set_watcher(watcher)?;
    pool::adopt_r_thread()
}

/// Frees every cache and ends the worker threads, so that none of this library's code runs once
/// it is unloaded. Graphs stay valid, and make new caches if the package is loaded again.
#[entry_point]
fn stop() -> Result<()> {
    pool::end_workers();
    #[cfg(target_os = "linux")]
    while super::reserve::release_piece() {}
    cache::free_all()
}

/// The number of threads that large jobs would use if this process had not been forked.
#[entry_point]
fn allowed_threads() -> Result<f64> {
    Ok(threads::allowed()? as f64)
}

/// The number of threads that large jobs use now.
#[entry_point]
fn thread_count() -> Result<f64> {
    run(Cost::LARGE, |_| Result::Ok(rayon::current_num_threads() as f64))
}

/// Fails unless so many bytes are free, for vectors that R is about to make.
#[entry_point]
fn check_memory(bytes: f64) -> Result<()> {
    Ok(edgewise_core::runtime::memory::check_bytes(bytes)?)
}

/// Panics on a worker, so that tests can show that R survives a bug.
#[entry_point]
fn panic(message: String) -> Result<()> {
    run(Cost::LARGE, |_| -> Result<()> { panic!("{message}") })
}

/// Whether both are one value in memory, which `identical()` does not tell.
#[entry_point]
fn is_same_object(first: Sexp, second: Sexp) -> bool {
    first.raw() == second.raw()
}

extendr_module! {
    mod session;
    fn start;
    fn stop;
    fn allowed_threads;
    fn thread_count;
    fn check_memory;
    fn panic;
    fn is_same_object;
}
