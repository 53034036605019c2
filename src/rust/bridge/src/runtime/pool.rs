//! Where work runs: small jobs on R's thread, large ones on our own pool while R's thread
//! watches for Ctrl-C and draws the progress bar.
//!
//! rayon's global pool is never started, because its threads do not survive `fork()`. R's
//! thread is instead the only member of a pool of its own, so that parallel iterators that it
//! meets simply run in place.

use super::from_r::sexp;
use super::{Failure, Outcome, Store, interrupts, r_api, threads};
use edgewise_core::escape::Escape;
use edgewise_core::{Graph, Job, Mode};
use extendr_api::Robj;
use extendr_ffi as ffi;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;
use std::sync::mpsc::channel;
use std::time::{Duration, Instant};

const POLL_INTERVAL: Duration = Duration::from_millis(100);

/// The passes over a graph to reckon for a search that may take any number.
pub const SEARCH_PASSES: usize = 500;

/// A rough count of the steps that a job takes. It decides only where the job runs.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Cost(pub f64);

impl Cost {
    /// From here on, waking the pool costs little beside the work.
    pub const LARGE: Self = Self(1e5);

    /// So many passes over the whole graph.
    pub fn passes(graph: &Graph, count: usize) -> Self {
        Self((graph.vertex_count() + graph.edge_count()) as f64 * count as f64)
    }

    /// Up to a step for each pair of so many vertices.
    pub fn all_pairs(vertex_count: usize) -> Self {
        Self((vertex_count as f64).powi(2))
    }

    /// So many look-ups in the index of `mode`, which may have to be built first.
    pub fn lookups(graph: &Graph, mode: Mode, count: usize) -> Self {
        let building = Self::passes(graph, usize::from(!graph.is_indexed(mode)));
        Self(building.0 + count as f64)
    }
}

struct Workers {
    process: u32,
    pool: Rc<ThreadPool>,
}

thread_local! {
    static WORKERS: RefCell<Option<Workers>> = const { RefCell::new(None) };
    static WATCHER: Cell<ffi::SEXP> = const { Cell::new(std::ptr::null_mut()) };
    /// When the current job started, and when R was last polled.
    static CLOCK: Cell<(Instant, Instant)> = Cell::new((Instant::now(), Instant::now()));
}

pub fn start(watcher: &Robj) -> Outcome<()> {
    // SAFETY: the environment is preserved before its address is kept.
    unsafe { ffi::R_PreserveObject(sexp(watcher)) };
    WATCHER.set(sexp(watcher));
    // `guard` reports panics, so they are not printed as well.
    std::panic::set_hook(Box::new(|_| {}));
    if rayon::current_thread_index().is_none() {
        let pool = ThreadPoolBuilder::new().num_threads(1).use_current_thread().build();
        std::mem::forget(pool.map_err(no_threads)?);
    }
    Ok(())
}

/// Runs `work`, which must not touch R, and stops it on Ctrl-C.
pub fn run<T: Send, E: Into<Failure> + Send>(
    cost: Cost,
    work: impl FnOnce(&Job) -> Result<T, E> + Send,
) -> Outcome<T> {
    let now = Instant::now();
    CLOCK.set((now, now));
    let (job, pool) = match cost < Cost::LARGE {
        true => (Job::with_hook(poll_when_due), None),
        false => (Job::default(), Some(workers()?)),
    };
    let result = match pool {
        None => Some(work(&job)),
        Some(pool) => watch(&pool, &job, work),
    };
    if CLOCK.get().1 > now {
        poll(&job, None);
    }
    // The poll has used up the Ctrl-C, so it is reported even if the work got to its end.
    job.check().inspect_err(|_| return_freed_memory())?;
    result.expect("only cancelled work escapes").map_err(Into::into)
}

/// Runs work that takes about so many `passes` over the R graph `g`.
pub fn run_on<T: Send>(
    g: &Robj,
    passes: usize,
    work: impl FnOnce(&Graph, &Job) -> edgewise_core::Result<T> + Send,
) -> Outcome<T> {
    let store = Store::open(g)?;
    let graph = store.graph();
    run(Cost::passes(graph, passes), |job| work(graph, job))
}

/// Runs work that takes up to a pass over the R graph `g` for each of the chosen vertices.
pub fn run_from<T: Send>(
    g: &Robj,
    vertices: &Robj,
    work: impl FnOnce(&Graph, &[u32], &Job) -> edgewise_core::Result<T> + Send,
) -> Outcome<T> {
    let store = Store::open(g)?;
    let (graph, vertices) = (store.graph(), store.chosen_vertices(vertices)?);
    run(Cost::passes(graph, vertices.len().max(1)), |job| work(graph, &vertices, job))
}

/// Fails on Ctrl-C, between jobs.
pub(super) fn check_interrupt() -> Outcome<()> {
    let job = Job::default();
    poll(&job, None);
    Ok(job.check()?)
}

/// `None` if the work was cancelled, and so its outcome is of no interest.
fn watch<T: Send>(pool: &ThreadPool, job: &Job, work: impl FnOnce(&Job) -> T + Send) -> Option<T> {
    let (sender, receiver) = channel();
    let mut escape = None;
    // The scope waits for the worker.
    let outcome = pool.in_place_scope(|scope| {
        scope.spawn(|_| drop(sender.send(catch_unwind(AssertUnwindSafe(|| work(job))))));
        while job.check().is_ok() {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Ok(outcome) => return Some(outcome),
                Err(_) => poll_when_due(job),
            }
        }
        escape = Some(Escape::open(pool.current_num_threads()));
        None
    });
    outcome.map(|outcome| outcome.unwrap_or_else(|panic| resume_unwind(panic)))
}

/// glibc keeps the small blocks that a worker has freed, unless it is told not to.
fn return_freed_memory() {
    // SAFETY: only memory that is free is touched.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    unsafe {
        libc::malloc_trim(0)
    };
}

fn poll_when_due(job: &Job) {
    let (started, polled) = CLOCK.get();
    if polled.elapsed() >= POLL_INTERVAL {
        CLOCK.set((started, Instant::now()));
        poll(job, Some(started.elapsed()));
    }
}

/// With no `elapsed` time, tells R that the job is over.
fn poll(job: &Job, elapsed: Option<Duration>) {
    let seconds = elapsed.map_or(f64::NAN, |elapsed| elapsed.as_secs_f64());
    let fraction = job.fraction_done().unwrap_or(f64::NAN);
    let suspended = interrupts::suspended_by_caller().into();
    // SAFETY: runs on R's thread, and the C side stops every jump of R's short of Rust frames.
    if unsafe { r_api::edgewise_poll(WATCHER.get(), seconds, fraction, suspended) } != 0 {
        job.cancel();
    }
}

fn workers() -> Outcome<Rc<ThreadPool>> {
    let (process, threads) = (std::process::id(), threads::count()?);
    WORKERS.with_borrow_mut(|workers| {
        // After a fork the threads are gone and their locks may be held: leave them be.
        std::mem::forget(workers.take_if(|workers| workers.process != process));
        workers.take_if(|workers| workers.pool.current_num_threads() != threads);
        if let Some(workers) = workers {
            return Ok(Rc::clone(&workers.pool));
        }
        let pool = ThreadPoolBuilder::new().num_threads(threads).build().map_err(no_threads)?;
        Ok(Rc::clone(&workers.insert(Workers { process, pool: Rc::new(pool) }).pool))
    })
}

fn no_threads(error: rayon::ThreadPoolBuildError) -> Failure {
    let advice = "Ask for fewer with `options(edgewise.threads = )`.";
    Failure::new("too_large", format!("Cannot start the worker threads: {error}. {advice}"))
}
