//! Checks for cancellation in loops whose steps differ widely in length.

use crate::{Job, Result};

/// The operations between two checks.
const INTERVAL: usize = 1 << 14;

/// Spaces checks by the amount of work, where [`Job::check_at`] spaces them by the number of steps.
///
/// An operation, such as reading an arc, should take a few microseconds at most.
#[derive(Debug, Default)]
pub struct WorkMeter {
    since_check: usize,
}

impl WorkMeter {
    /// Counts a step with so many further operations, and tells whether a check is due.
    #[inline(always)]
    pub fn is_due_after(&mut self, operations: usize) -> bool {
        self.since_check += 1 + operations;
        let is_due = self.since_check >= INTERVAL;
        if is_due {
            self.since_check = 0;
        }
        is_due
    }

    /// Counts a step with so many further operations, and checks the job if that is due.
    #[inline(always)]
    pub fn add(&mut self, operations: usize, job: &Job) -> Result<()> {
        if self.is_due_after(operations) { job.check() } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    #[test]
    fn stops_after_one_long_step_or_many_short_ones() {
        let (job, mut meter) = (&Job::default(), WorkMeter::default());
        job.cancel();
        assert_eq!(meter.add(INTERVAL, job), Err(Error::Interrupted));
        assert_eq!((1..=INTERVAL).find(|_| meter.add(0, job).is_err()), Some(INTERVAL));
    }
}
