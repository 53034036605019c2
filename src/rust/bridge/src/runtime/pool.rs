//! Where work runs: small jobs on R's thread, large ones on our own pool while R's thread
//! watches for Ctrl-C and draws the progress bar.
//!
//! rayon's global pool is never started, because its threads do not survive `fork()`. R's
//! thread is instead the only member of a pool of its own, so that parallel iterators that it
//! meets simply run in place.

use super::watcher::show_progress;
use super::{BridgeError, ErrorKind, Ids, Result, Store, collector, threads};
use edgewise_core::runtime::job::Observer;
use edgewise_core::{Graph, Job, Mode};
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;
use std::sync::mpsc::channel;
use std::thread::JoinHandle;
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

    /// For serial work that gains nothing from the pool. It runs in place, whatever its size.
    pub const SERIAL: Self = Self(0.0);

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
    threads: Vec<JoinHandle<()>>,
}

thread_local! {
    static WORKERS: RefCell<Option<Workers>> = const { RefCell::new(None) };
    /// When the current job started, and when R was last polled.
    static CLOCK: Cell<(Instant, Instant)> = Cell::new((Instant::now(), Instant::now()));
}

/// Makes R's thread the only member of a pool of its own.
pub(super) fn adopt_r_thread() -> Result<()> {
    if rayon::current_thread_index().is_none() {
        let pool = ThreadPoolBuilder::new().num_threads(1).use_current_thread().build();
        std::mem::forget(pool.map_err(no_threads)?);
    }
    Ok(())
}

/// Ends the worker threads and waits for them. The next large job starts new ones.
pub(super) fn end_workers() {
    match WORKERS.take() {
        Some(Workers { process, pool, threads }) if process == std::process::id() => {
            // The threads end only with the last reference, which an outer job may hold.
            if Rc::into_inner(pool).map(drop).is_some() {
                threads.into_iter().for_each(|thread| drop(thread.join()));
            }
        }
        // After a fork the threads are gone and their locks may be held: leave them be.
        inherited => std::mem::forget(inherited),
    }
}

/// A job for the memory that a conversion from or to R takes. Nothing cancels it, since a
/// conversion is one pass.
pub fn conversion_job() -> Job {
    Job::default()
}

/// Polls R from within a job that runs on R's own thread.
struct Poller;

impl Observer for Poller {
    fn on_check(&self, job: &Job) {
        poll_when_due(job);
    }
}

/// Runs `work`, which must not touch R, and stops it on Ctrl-C.
pub fn run<T: Send, E: Into<BridgeError> + Send>(
    cost: Cost,
    work: impl FnOnce(&Job) -> std::result::Result<T, E> + Send,
) -> Result<T> {
    let now = Instant::now();
    CLOCK.set((now, now));
    let (job, pool) = match cost < Cost::LARGE {
        true => (Job::observed_by(&Poller), None),
        false => (Job::default(), Some(workers()?)),
    };
    let result = match pool {
        None => work(&job),
        Some(pool) => watch(&pool, &job, work),
    };
    if CLOCK.get().1 > now {
        poll(&job, None);
    }
    // The poll has used up the Ctrl-C, so it is reported even if the work got to its end.
    job.check().inspect_err(|_| return_freed_memory())?;
    result.map_err(Into::into)
}

/// Runs work that takes about so many `passes` over the graph.
pub fn run_on<T: Send>(
    graph: &Graph,
    passes: usize,
    work: impl FnOnce(&Graph, &Job) -> edgewise_core::Result<T> + Send,
) -> Result<T> {
    run(Cost::passes(graph, passes), |job| work(graph, job))
}

/// Runs work that takes up to a pass over the graph for each of the chosen vertices, or of all.
pub fn run_from<T: Send>(
    graph: &Store,
    vertices: Option<Ids>,
    work: impl FnOnce(&Graph, &[u32], &Job) -> edgewise_core::Result<T> + Send,
) -> Result<T> {
    let vertices = graph.vertices_or_all(vertices)?;
    run_on(graph, vertices.len().max(1), |graph, job| work(graph, &vertices, job))
}

/// Runs `work` on the pool, and polls R until it ends.
fn watch<T: Send>(pool: &ThreadPool, job: &Job, work: impl FnOnce(&Job) -> T + Send) -> T {
    let (sender, receiver) = channel();
    let outcome = pool.in_place_scope(|scope| {
        scope.spawn(|_| drop(sender.send(catch_unwind(AssertUnwindSafe(|| work(job))))));
        loop {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Ok(outcome) => return outcome,
                Err(_) if job.check().is_ok() => poll_when_due(job),
                Err(_) => {}
            }
            collector::answer_shortage();
        }
    });
    outcome.unwrap_or_else(|panic| resume_unwind(panic))
}

/// glibc keeps the small blocks that a worker has freed, unless it is told not to.
pub(super) fn return_freed_memory() {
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
    if show_progress(seconds, job.fraction_done().unwrap_or(f64::NAN)).is_err() {
        job.cancel();
    }
}

/// The pool for large jobs, which is made anew when the process or the thread count has changed.
fn workers() -> Result<Rc<ThreadPool>> {
    let (process, count) = (std::process::id(), threads::count()?);
    let suits = |workers: &&Workers| workers.process == process && workers.threads.len() == count;
    let current = WORKERS.with_borrow(|it| it.as_ref().filter(suits).map(|it| Rc::clone(&it.pool)));
    if let Some(pool) = current {
        return Ok(pool);
    }
    end_workers();
    share_heap_if_short(count);
    let mut threads = Vec::new();
    let builder = ThreadPoolBuilder::new().num_threads(count).spawn_handler(|worker| {
        threads.push(std::thread::Builder::new().spawn(|| worker.run())?);
        Ok(())
    });
    let pool = Rc::new(builder.build().map_err(no_threads)?);
    WORKERS.set(Some(Workers { process, pool: Rc::clone(&pool), threads }));
    Ok(pool)
}

/// glibc reserves a heap for each thread. A thread that finds no room for one takes a page and a
/// system call for every small block, so then it is better to share R's.
fn share_heap_if_short(_thread_count: usize) {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // Aligning a heap takes twice its size for a moment.
        let needed = (2 * threads::RESERVED_BYTES * _thread_count) as f64;
        let is_short = |free: f64| free < needed;
        if threads::address_space_cap().is_some()
            && edgewise_core::runtime::memory::free_bytes().is_some_and(is_short)
        {
            // SAFETY: the setting only concerns heaps that are still to be made.
            unsafe { libc::mallopt(libc::M_ARENA_MAX, 1) };
        }
    }
}

fn no_threads(error: rayon::ThreadPoolBuildError) -> BridgeError {
    let advice = "Ask for fewer with `options(edgewise.threads = )`.";
    let message = format!("Cannot start the worker threads: {error}. {advice}");
    BridgeError::new(ErrorKind::TooLarge, message)
}
