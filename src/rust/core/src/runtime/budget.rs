//! The memory that a job may still take.
//!
//! Linux grants more memory than it has and later kills the process, so it is not enough to ask
//! the allocator. Reading the system's figures takes tens of microseconds, so a job spends from an
//! allowance, and reads them again when that is used up. Freed memory shows at the next reading.

use super::system_memory::{free_bytes, held_bytes};
use crate::{Error, Result};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// What is left free for the small blocks that no one charges.
const HEADROOM: usize = 16 << 20;
/// What a job may take before the first reading.
const FIRST_ALLOWANCE: usize = HEADROOM / 2;
/// The most that one reading allows, since other processes take memory too.
const LARGEST_ALLOWANCE: usize = 256 << 20;

/// Aligned to a cache line, so that charges do not slow down other threads' checks of the job.
#[repr(align(64))]
pub(super) struct Budget {
    allowance: AtomicUsize,
}

impl Default for Budget {
    fn default() -> Self {
        Self { allowance: AtomicUsize::new(FIRST_ALLOWANCE) }
    }
}

impl Budget {
    /// Takes `bytes` from the allowance, or fails if they do not fit in memory.
    pub(super) fn spend(&self, bytes: usize) -> Result<()> {
        self.spend_within(bytes, || free_bytes_for(bytes as f64))
    }

    fn spend_within(&self, bytes: usize, free_bytes: impl Fn() -> Option<f64>) -> Result<()> {
        let take = |left: usize| left.checked_sub(bytes);
        if IS_EXHAUSTED.load(Relaxed)
            || self.allowance.fetch_update(Relaxed, Relaxed, take).is_err()
        {
            let spare = spare_after(bytes as f64, free_bytes())?;
            // Half, because the allocator rounds blocks up and keeps some that are freed.
            self.allowance.store(LARGEST_ALLOWANCE.min((spare / 2.0) as usize), Relaxed);
        }
        Ok(())
    }
}

static IS_EXHAUSTED: AtomicBool = AtomicBool::new(false);

/// Tells whether the allocator is living on its last reserve. While it is, no allowance counts.
pub fn set_exhausted(is_exhausted: bool) {
    IS_EXHAUSTED.store(is_exhausted, Relaxed);
}

/// What the host does when memory is short. Memory belongs to the process, so all jobs share it.
static RECLAIM: OnceLock<fn()> = OnceLock::new();

/// Has `reclaim` run, on whichever thread is short of memory, before a request is refused.
pub fn reclaim_with(reclaim: fn()) {
    let _ = RECLAIM.set(reclaim);
}

/// Asks the host to give memory back, unless all that the process holds would not make `bytes`.
pub(super) fn reclaim_for(bytes: f64) {
    const MOST_HELD: f64 = 1e12;
    if let Some(reclaim) = RECLAIM.get().filter(|_| bytes <= held_bytes().unwrap_or(MOST_HELD)) {
        reclaim();
    }
}

/// The free memory, after an attempt to get some back if `bytes` do not fit.
pub(super) fn free_bytes_for(bytes: f64) -> Option<f64> {
    let free = free_bytes()?;
    let lacking = bytes + HEADROOM as f64 - free;
    if lacking <= 0.0 {
        return Some(free);
    }
    reclaim_for(lacking);
    free_bytes()
}

/// What is spare of `free` memory once `bytes` and the headroom are taken, or the error.
pub(super) fn spare_after(bytes: f64, free: Option<f64>) -> Result<f64> {
    let usable = free.map_or(f64::INFINITY, |free| (free - HEADROOM as f64).max(0.0));
    if bytes > usable {
        return Err(too_large(bytes, Some(usable)));
    }
    Ok(usable - bytes)
}

/// The error for `bytes` that do not fit in `free` memory, or that the allocator refused.
#[cold]
pub(super) fn too_large(bytes: f64, free: Option<f64>) -> Error {
    let size = |bytes: f64| match bytes {
        ..1e8 => format!("{:.1} MB", bytes / 1e6),
        ..1e15 => format!("{:.1} GB", bytes / 1e9),
        _ => format!("{:.1e} GB", bytes / 1e9),
    };
    let limit = match free {
        Some(free) => format!("but {} is free", size(free)),
        None => "which is more than the system grants".into(),
    };
    Error::TooLarge(format!("This needs {} of memory, {limit}.", size(bytes)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn many_small_charges_stop_before_the_headroom() {
        let (budget, free, readings) = (Budget::default(), Cell::new(100 << 20), Cell::new(0));
        let read = || {
            readings.set(readings.get() + 1);
            Some(free.get() as f64)
        };
        while budget.spend_within(1 << 16, read).is_ok() {
            free.set(free.get() - (1 << 16));
        }
        assert_eq!(free.get(), HEADROOM);
        assert!(readings.get() < 20);
    }

    #[test]
    fn says_what_is_needed_and_what_is_free() {
        let refusal = spare_after(2.5e9, Some(4e7 + HEADROOM as f64)).unwrap_err();
        assert_eq!(refusal.to_string(), "This needs 2.5 GB of memory, but 40.0 MB is free.");
    }
}
