//! Cancellation and progress for a long computation.

use crate::{Error, Result};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// The cancellation flag and the progress of one computation, which its threads share.
#[derive(Debug, Default)]
pub struct Job {
    cancelled: AtomicBool,
    done: AtomicU64,
    total: AtomicU64,
    on_check: Option<fn(&Job)>,
}

impl Job {
    /// A job that runs `on_check` at every check, for a caller with no thread to watch from.
    pub fn with_hook(on_check: fn(&Job)) -> Self {
        Self { on_check: Some(on_check), ..Self::default() }
    }

    /// Fails once the job is cancelled. Call it after every few milliseconds of work or sooner.
    #[inline]
    pub fn check(&self) -> Result<()> {
        if let Some(hook) = self.on_check {
            hook(self);
        }
        if self.cancelled.load(Relaxed) { Err(Error::Interrupted) } else { Ok(()) }
    }

    /// Checks at one step in 4,096, for loops whose steps take nanoseconds.
    #[inline]
    pub fn check_at(&self, step: usize) -> Result<()> {
        if step % 4096 == 4095 { self.check() } else { Ok(()) }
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

    /// For another library's work, which cannot be stopped: it gets a thread of its own, and is
    /// left to finish there if the job is cancelled.
    pub fn wait_for<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let (sender, receiver) = channel();
        std::thread::spawn(move || drop(sender.send(work())));
        loop {
            match receiver.recv_timeout(Duration::from_millis(20)) {
                Err(RecvTimeoutError::Timeout) => self.check()?,
                ended => return Ok(ended.expect("the work sends its result unless it panics")),
            }
        }
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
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
    }

    #[test]
    fn a_hook_can_cancel() {
        assert_eq!(Job::with_hook(Job::cancel).check(), Err(Error::Interrupted));
    }
}
