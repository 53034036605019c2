//! When to run R's garbage collector, which does not see what Rust holds for a graph.
//!
//! It runs once in a call that is short of memory, and before a call when indexes have piled up.

use super::protect::{is_on_r_thread, protected};
use super::r_api;
use std::cell::Cell;
use std::sync::atomic::{AtomicU8, Ordering::SeqCst};
use std::time::{Duration, Instant};

/// Indexes may grow by this much, and by as much as the last collection left, before the next.
const GROWTH_BYTES: usize = 128 << 20;
/// Up to this growth, collections take at most one part in [`WORK_PER_COLLECTION`] of the time.
const PATIENT_BYTES: usize = 320 << 20;
const WORK_PER_COLLECTION: u32 = 4;

/// The state of the one collection that a call may ask for.
static SHORTAGE: AtomicU8 = AtomicU8::new(NONE);
const NONE: u8 = 0;
const REPORTED: u8 = 1;
const ANSWERED: u8 = 2;

thread_local! {
    /// The bytes of all indexes, and the least that they have been since the last collection.
    static INDEX_BYTES: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    static NEXT_COLLECTION: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// Notes that the indexes of a graph have gone from one size to another.
pub(super) fn note_indexes(old_bytes: usize, new_bytes: usize) {
    let (all, least) = INDEX_BYTES.get();
    let all = all + new_bytes - old_bytes;
    INDEX_BYTES.set((all, least.min(all)));
}

/// Runs at the start of every call from R.
#[inline]
pub(super) fn begin_call() {
    if SHORTAGE.load(SeqCst) == ANSWERED {
        SHORTAGE.store(NONE, SeqCst);
    }
    let (all, least) = INDEX_BYTES.get();
    let is_due = || NEXT_COLLECTION.get().is_none_or(|next| Instant::now() >= next);
    if all > 2 * least + GROWTH_BYTES && (all > 2 * least + PATIENT_BYTES || is_due()) {
        collect();
    }
}

fn collect() {
    let (start, (all, _)) = (Instant::now(), INDEX_BYTES.get());
    // A finalizer may call us again.
    INDEX_BYTES.set((all, all));
    // SAFETY: the closure owns nothing, and every R value that Rust holds is protected. If the
    // collector fails, there is just no more memory than before.
    let _ = unsafe { protected(|| r_api::R_gc()) };
    NEXT_COLLECTION.set(Some(Instant::now() + WORK_PER_COLLECTION * start.elapsed()));
}

/// Has R's thread collect, unless it has done so in this call, and waits for that.
pub(super) fn report_shortage() {
    let _ = SHORTAGE.compare_exchange(NONE, REPORTED, SeqCst, SeqCst);
    if is_on_r_thread() {
        return answer_shortage();
    }
    // Only while the pool works is R's thread sure to be watching.
    while rayon::current_thread_index().is_some() && SHORTAGE.load(SeqCst) == REPORTED {
        std::thread::sleep(Duration::from_millis(2));
    }
}

/// Collects if a shortage has been reported. It must be called on R's thread.
pub(super) fn answer_shortage() {
    if SHORTAGE.load(SeqCst) == REPORTED {
        // The first frees the indexes of dropped graphs, and the second the vectors that they held.
        collect();
        collect();
        super::pool::return_freed_memory();
        SHORTAGE.store(ANSWERED, SeqCst);
    }
}
