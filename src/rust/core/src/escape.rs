//! A way out of cancelled work that does not look at its [`Job`](crate::Job).
//!
//! A single pass over a large graph takes seconds, and there are too many such passes to hand each
//! a job. So what they all do, such as reading a row of an index or comparing in a sort, is a
//! [`point`] at which the thread unwinds once the host has opened the [`Escape`].

use rayon::slice::ParallelSliceMut;
use std::cmp::Ordering;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static IS_OPEN: AtomicBool = AtomicBool::new(false);

/// While this lives, every thread of the process unwinds at its next [`point`].
pub struct Escape(());

impl Escape {
    pub fn open() -> Self {
        IS_OPEN.store(true, Relaxed);
        Self(())
    }
}

impl Drop for Escape {
    fn drop(&mut self) {
        IS_OPEN.store(false, Relaxed);
    }
}

#[inline(always)]
pub fn point() {
    #[cold]
    fn unwind() -> ! {
        std::panic::resume_unwind(Box::new("cancelled"))
    }
    if IS_OPEN.load(Relaxed) {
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
