//! A way out of cancelled work that does not look at its [`Job`](crate::Job).
//!
//! A single pass over a large graph takes seconds, and there are too many such passes to hand each
//! a job. So what they all do, such as reading a row of an index or comparing in a sort, is a
//! [`point`] at which the thread unwinds once the host has opened the [`Escape`].

use crate::{Error, Result};
use rayon::slice::ParallelSliceMut;
use std::cmp::Ordering;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// rayon runs the rest of a loop after a part has unwound, and splits it the finer the faster parts
/// end. Without a limit, it would unwind once for each item.
const EXITS_PER_THREAD: usize = 16;

static EXITS: AtomicUsize = AtomicUsize::new(0);
static IS_OPEN: AtomicBool = AtomicBool::new(false);

/// While this lives, any thread of the process unwinds at its next [`point`].
pub struct Escape(());

impl Escape {
    pub fn open(threads: usize) -> Self {
        EXITS.store(threads * EXITS_PER_THREAD, Relaxed);
        IS_OPEN.store(true, Relaxed);
        Self(())
    }
}

impl Drop for Escape {
    fn drop(&mut self) {
        EXITS.store(0, Relaxed);
        IS_OPEN.store(false, Relaxed);
    }
}

/// For code that can fail. Unlike unwinding, an error ends a parallel loop, so it needs no limit.
pub fn check() -> Result<()> {
    if IS_OPEN.load(Relaxed) { Err(Error::Interrupted) } else { Ok(()) }
}

/// A cancellation point.
///
/// # Panics
/// Unwinds, without a message, while an [`Escape`] is open.
#[inline(always)]
pub fn point() {
    #[cold]
    fn unwind() -> ! {
        let _ = EXITS.fetch_update(Relaxed, Relaxed, |exits| exits.checked_sub(1));
        std::panic::resume_unwind(Box::new("cancelled"))
    }
    if EXITS.load(Relaxed) > 0 {
        unwind()
    }
}

/// Unstable parallel sorts with a [`point`] in each comparison.
pub trait LongSort<T> {
    fn long_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering + Sync);

    fn long_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K + Sync) {
        self.long_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    fn long_sort(&mut self)
    where
        T: Ord,
    {
        self.long_sort_by(T::cmp);
    }
}

impl<T: Send> LongSort<T> for [T] {
    fn long_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering + Sync) {
        self.par_sort_unstable_by(|a, b| {
            point();
            compare(a, b)
        });
    }
}
