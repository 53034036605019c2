//! What every entry point stands on: conversion, the store cache, threads and failures.

mod failure;
mod from_r;
#[cfg(target_os = "linux")]
mod huge_pages;
mod interrupts;
mod points;
mod pool;
mod r_api;
mod sexp;
mod store;
mod strings;
mod threads;
mod to_r;
mod transient;
mod value;

pub use failure::{Failure, Outcome, guard};
pub use from_r::{FromR, arg, field, get, map_elements};
pub use pool::{Cost, SEARCH_PASSES, run, run_from, run_on};
pub use sexp::{Constant, Sexp};
pub use store::{Store, cached_endpoints, cached_environment, damaged, is_cache, new_cache};
pub use strings::{StringIndex, StringKey, string_keys, texts};
pub use to_r::{Counts, Ids, Integers, Numbers, Record, ToR};
pub use transient::{Topic, Transient};
pub use value::Value;

use extendr_api::{Robj, extendr, extendr_module};

/// Sets up R's thread when the package is loaded. `watcher` is R's environment of that name.
#[extendr]
fn rs_start(watcher: Robj, is_forked: Robj) -> Robj {
    guard(|| {
        threads::note_process(arg(&is_forked)?);
        pool::start(&watcher)
    })
}

/// The number of threads that large jobs would use if this process had not been forked.
#[extendr]
fn rs_allowed_threads() -> Robj {
    guard(|| Ok(threads::allowed()? as f64))
}

/// The number of threads that large jobs use now.
#[extendr]
fn rs_thread_count() -> Robj {
    guard(|| Ok(run(Cost::LARGE, |_| Outcome::Ok(rayon::current_num_threads()))? as f64))
}

/// Fails unless so many bytes are free, for vectors that R is about to make.
#[extendr]
fn rs_check_room(bytes: Robj) -> Robj {
    guard(|| Ok(edgewise_core::memory::check_bytes(arg(&bytes)?)))
}

/// Panics on a worker, so that tests can show that R survives a bug.
#[extendr]
fn rs_panic(message: Robj) -> Robj {
    guard(|| {
        let message: String = arg(&message)?;
        run(Cost::LARGE, |_| -> Outcome<()> { panic!("{message}") })
    })
}

/// Whether both are one value in memory, which `identical()` does not tell.
#[extendr]
fn rs_is_same_object(first: Robj, second: Robj) -> Robj {
    guard(|| Ok(from_r::sexp(&first) == from_r::sexp(&second)))
}

extendr_module! {
    mod runtime;
    fn rs_start;
    fn rs_allowed_threads;
    fn rs_thread_count;
    fn rs_check_room;
    fn rs_panic;
    fn rs_is_same_object;
}
