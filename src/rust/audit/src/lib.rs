//! Tests that a kernel charges its memory to its job, and stops cleanly when the job is cancelled
//! or memory is refused. This crate is never part of the R package's library.
//!
//! `tests/kernels/` has a file for each topic, which gives every kernel to [`audit`].
//! `tests/completeness.rs` fails if the bridge calls a kernel that none of them names.

mod allocator;
pub mod inputs;

use allocator::Watch;
use edgewise_core::runtime::job::{Charge, Observer};
use edgewise_core::{Error, Job};
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::fmt::Debug;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex, PoisonError};

/// Runs `kernel` several times, each on a new input, and fails the test unless:
///
/// - it takes no block of 4 kB or more, nor 64 kB at once, that is not charged to the job;
/// - cancelled at the start, in the middle or near the end, it gives [`Error::Interrupted`];
/// - refused memory at such points, it gives [`Error::TooLarge`];
/// - after each of those, it gives its usual answer on the same input, whose cached indexes and
///   facts are therefore sound.
///
/// The input must be large enough for a forgotten buffer to reach the limit: some 5,000 vertices
/// wherever the kernel's cost allows. Answers are compared by their `Debug` text.
#[track_caller]
pub fn audit<I: Sync, T: Debug + Send, E: Debug + Send>(
    new_input: impl Fn() -> I,
    kernel: impl Fn(&I, &Job) -> Result<T, E> + Sync,
) {
    // The allocator's accounts are those of the whole process.
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);
    let run = |input: &I, fault: Fault, at: usize| {
        POOL.install(|| kernel(input, &Job::observed_by(OBSERVER.restarted(fault, at))))
    };

    let input = new_input();
    LazyLock::force(&POOL);
    let watch = Watch::start();
    let answer = run(&input, Fault::Cancel, usize::MAX);
    let offences = watch.finish();
    assert!(offences.is_empty(), "memory was not charged to the job:\n{}", offences.join("\n"));
    let answer = format!("{:?}", answer.expect("the kernel fails on its input"));
    let (events, charges) = (OBSERVER.events.load(Relaxed), OBSERVER.charges.load(Relaxed));
    assert!(events > 0, "the kernel never checks its job");

    for (fault, count) in [(Fault::Cancel, events), (Fault::Refuse, charges)] {
        for at in [0, count / 2, count * 7 / 8].into_iter().filter(|&at| at < count) {
            let input = new_input();
            match run(&input, fault, at) {
                Err(error) => {
                    let is_expected = format!("{error:?}").contains(fault.error_name());
                    assert!(is_expected, "{fault:?} at {at} of {count} gave {error:?}");
                }
                // Threads may share the work otherwise, and so end before a later fault.
                Ok(found) => assert!(
                    at > 0 && format!("{found:?}") == answer,
                    "{fault:?} at {at} of {count} was swallowed"
                ),
            }
            let again = run(&input, fault, usize::MAX).map(|found| format!("{found:?}"));
            assert!(again.is_ok_and(|found| found == answer), "wrong after {fault:?} at {at}");
        }
    }
}

/// The only threads whose allocations are watched.
static POOL: LazyLock<ThreadPool> = LazyLock::new(|| {
    let builder = ThreadPoolBuilder::new().num_threads(2);
    let pool = builder.start_handler(|_| allocator::watch_this_thread()).build().unwrap();
    // Both threads have then made their own queues.
    pool.broadcast(|_| ());
    pool
});

/// What goes wrong in a run.
#[derive(Debug, Clone, Copy)]
enum Fault {
    Cancel,
    Refuse,
}

impl Fault {
    fn error_name(self) -> &'static str {
        match self {
            Self::Cancel => "Interrupted",
            Self::Refuse => "TooLarge",
        }
    }
}

/// Counts a job's checks and charges, and makes it fail from a chosen one on.
struct FaultInjector {
    /// Checks and charges together.
    events: AtomicUsize,
    charges: AtomicUsize,
    cancel_at: AtomicUsize,
    refuse_at: AtomicUsize,
}

static OBSERVER: FaultInjector = FaultInjector {
    events: AtomicUsize::new(0),
    charges: AtomicUsize::new(0),
    cancel_at: AtomicUsize::new(0),
    refuse_at: AtomicUsize::new(0),
};

impl FaultInjector {
    fn restarted(&self, fault: Fault, at: usize) -> &Self {
        let (cancel_at, refuse_at) = match fault {
            Fault::Cancel => (at, usize::MAX),
            Fault::Refuse => (usize::MAX, at),
        };
        self.events.store(0, Relaxed);
        self.charges.store(0, Relaxed);
        self.cancel_at.store(cancel_at, Relaxed);
        self.refuse_at.store(refuse_at, Relaxed);
        self
    }

    fn counts_to_cancel(&self, job: &Job) -> bool {
        let is_due = self.events.fetch_add(1, Relaxed) >= self.cancel_at.load(Relaxed);
        if is_due {
            job.cancel();
        }
        is_due
    }
}

impl Observer for FaultInjector {
    fn on_check(&self, job: &Job) {
        self.counts_to_cancel(job);
    }

    fn on_charge(&self, job: &Job, charge: Charge) -> edgewise_core::Result<()> {
        if self.counts_to_cancel(job) {
            return Err(Error::Interrupted);
        }
        if self.charges.fetch_add(1, Relaxed) >= self.refuse_at.load(Relaxed) {
            return Err(Error::TooLarge("The audit refuses this memory.".into()));
        }
        allocator::note(charge);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use edgewise_core::runtime::prelude::*;
    use std::sync::OnceLock;

    #[test]
    fn passes_memory_that_is_charged() {
        audit(|| 9000, |&len, job| (0..len).filter(|item| item % 3 == 0).collect_vec(job));
        audit(|| 9000, |&len, job| job.charge_estimate(len).map(|()| vec![1u8; len]));
    }

    #[test]
    #[should_panic(expected = "a block of 9000 bytes")]
    fn fails_a_large_block() {
        audit(|| 9000, |&len, job| job.charge_estimate(len / 2).map(|()| vec![1u8; len]));
    }

    #[test]
    #[should_panic(expected = "a total of")]
    fn fails_many_small_blocks() {
        audit(|| 9000, |&len, job| (0..len).map(Box::<u64>::new).collect_vec(job));
    }

    #[test]
    #[should_panic(expected = "was swallowed")]
    fn fails_a_kernel_that_ignores_an_error() {
        audit(|| 9, |&len, job| Ok::<_, Error>(memory::filled(1, len, job).unwrap_or_default()));
    }

    #[test]
    #[should_panic(expected = "wrong after")]
    fn fails_a_kernel_that_caches_unfinished_work() {
        audit(OnceLock::new, |cache, job| {
            let is_done = *cache.get_or_init(|| job.check().is_ok());
            job.check().map(|()| is_done)
        });
    }
}
