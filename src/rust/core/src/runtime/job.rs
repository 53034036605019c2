//! Cancellation, progress and the memory budget of a computation.

use super::budget::Budget;
use crate::{Error, Result};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// The cancellation flag, the progress and the memory budget of one computation, which its threads
/// share.
///
/// A function that takes a job may fail with [`Error::Interrupted`] once the job is cancelled, and
/// with [`Error::TooLarge`] when memory runs out. Its own `# Errors` section lists only the others.
#[derive(Default)]
pub struct Job {
    is_cancelled: AtomicBool,
    done: AtomicU64,
    total: AtomicU64,
    budget: Budget,
    observer: Option<&'static dyn Observer>,
}

/// Memory that is about to be allocated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Charge {
    /// One block, which a helper of [`memory`](super::memory) allocates next on this thread.
    Block(usize),
    /// At most so many bytes, in any number of blocks: see [`Job::charge_estimate`].
    Estimate(usize),
}

/// Is told of what a job does, on the thread that does it.
pub trait Observer: Sync {
    /// Runs at each [`Job::check`], and may cancel the job.
    fn on_check(&self, _job: &Job) {}

    /// Runs before memory is allocated.
    ///
    /// # Errors
    /// To refuse the memory.
    fn on_charge(&self, _job: &Job, _charge: Charge) -> Result<()> {
        Ok(())
    }
}

impl Job {
    /// A job with an observer: for a host that has no other thread to watch from, and for tests.
    pub fn observed_by(observer: &'static dyn Observer) -> Self {
        Self { observer: Some(observer), ..Self::default() }
    }

    /// Fails once the job is cancelled. Call it after every few milliseconds of work or sooner.
    #[inline]
    pub fn check(&self) -> Result<()> {
        if let Some(observer) = self.observer {
            observer.on_check(self);
        }
        self.check_flag()
    }

    /// Checks at one step in 4,096, for loops whose steps take nanoseconds.
    #[inline]
    pub fn check_at(&self, step: usize) -> Result<()> {
        if step % 4096 == 4095 { self.check() } else { Ok(()) }
    }

    #[inline]
    fn check_flag(&self) -> Result<()> {
        if self.is_cancelled.load(Relaxed) { Err(Error::Interrupted) } else { Ok(()) }
    }

    /// Announces a phase of `total` steps.
    pub fn begin(&self, total: usize) {
        self.done.store(0, Relaxed);
        self.total.store(total as u64, Relaxed);
    }

    /// Counts finished steps, then checks.
    pub fn advance(&self, steps: usize) -> Result<()> {
        self.done.fetch_add(steps as u64, Relaxed);
        self.check()
    }

    /// Charges memory that no helper can allocate, before it is taken: that of another crate, or
    /// many small strings and tree nodes. `bytes` is an upper bound on what they hold at once.
    pub fn charge_estimate(&self, bytes: usize) -> Result<()> {
        self.charge(Charge::Estimate(bytes))
    }

    /// Takes memory from the budget. Every charge is also a check for cancellation.
    pub(super) fn charge(&self, charge: Charge) -> Result<()> {
        let (Charge::Block(bytes) | Charge::Estimate(bytes)) = charge;
        self.check_flag()?;
        self.budget.spend(bytes)?;
        self.observer.map_or(Ok(()), |observer| observer.on_charge(self, charge))
    }

    /// Runs another library's work, which cannot be stopped, on a thread of its own. If the job is
    /// cancelled, this returns at once and the work is left to finish there.
    ///
    /// # Panics
    /// If `work` panics.
    pub fn wait_for<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let (sender, receiver) = channel();
        std::thread::Builder::new()
            .spawn(move || drop(sender.send(work())))
            .map_err(|error| Error::TooLarge(format!("Cannot start a thread: {error}.")))?;
        loop {
            match receiver.recv_timeout(Duration::from_millis(20)) {
                Err(RecvTimeoutError::Timeout) => self.check()?,
                ended => return Ok(ended.expect("the work sends its result unless it panics")),
            }
        }
    }

    /// Makes every later check and charge fail.
    pub fn cancel(&self) {
        self.is_cancelled.store(true, Relaxed);
    }

    /// The finished fraction of the current phase, if its length is known.
    pub fn fraction_done(&self) -> Option<f64> {
        let total = self.total.load(Relaxed);
        (total > 0).then(|| (self.done.load(Relaxed) as f64 / total as f64).min(1.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reports_progress_until_cancelled() {
        let job = Job::default();
        assert_eq!(job.fraction_done(), None);
        job.begin(8);
        assert_eq!(job.advance(2), Ok(()));
        assert_eq!(job.fraction_done(), Some(0.25));
        job.cancel();
        assert_eq!(job.advance(1), Err(Error::Interrupted));
        assert_eq!(job.charge_estimate(1), Err(Error::Interrupted));
    }

    #[test]
    fn an_observer_can_cancel() {
        struct Impatient;
        impl Observer for Impatient {
            fn on_check(&self, job: &Job) {
                job.cancel();
            }
        }
        assert_eq!(Job::observed_by(&Impatient).check(), Err(Error::Interrupted));
    }

    #[test]
    fn cancelling_one_job_leaves_another_running() {
        let (cancelled, other) = (Job::default(), Job::default());
        cancelled.cancel();
        assert_eq!(other.check(), Ok(()));
    }
}
