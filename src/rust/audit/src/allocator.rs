//! The allocator of the tests, which finds memory that was not charged to a job.

use edgewise_core::runtime::job::Charge;
use std::alloc::{GlobalAlloc, Layout, System};
use std::backtrace::Backtrace;
use std::cell::Cell;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The smallest block that must be charged.
const LARGE_BLOCK: usize = 4 << 10;
/// The most that small blocks may hold at once without a charge.
const LARGE_TOTAL: usize = 64 << 10;
/// The number of offences that are traced, which is slow.
const MOST_TRACES: usize = 40;

/// The number of the current [`Watch`], or zero.
static CURRENT: AtomicUsize = AtomicUsize::new(0);
/// The bytes in live blocks that no helper allocated, and the estimates that were charged for such.
static OUTSIDE_HELPERS: AtomicUsize = AtomicUsize::new(0);
static ESTIMATED: AtomicUsize = AtomicUsize::new(0);
static OFFENCES: Mutex<Vec<(String, Backtrace)>> = Mutex::new(Vec::new());

thread_local! {
    static IS_WATCHED: Cell<bool> = const { Cell::new(false) };
    static NEXT_IS_CHARGED: Cell<bool> = const { Cell::new(false) };
}

/// Makes this thread's allocations count during a [`Watch`].
pub fn watch_this_thread() {
    IS_WATCHED.set(true);
}

/// Notes memory that a job has charged.
pub fn note(charge: Charge) {
    match charge {
        Charge::Block(_) => NEXT_IS_CHARGED.set(true),
        Charge::Estimate(bytes) => _ = ESTIMATED.fetch_add(bytes, Relaxed),
    }
}

/// A time in which allocations are compared with charges.
pub struct Watch(());

impl Watch {
    pub fn start() -> Self {
        static STARTED: AtomicUsize = AtomicUsize::new(0);
        OUTSIDE_HELPERS.store(0, Relaxed);
        ESTIMATED.store(0, Relaxed);
        OFFENCES.lock().unwrap().clear();
        CURRENT.store(STARTED.fetch_add(1, Relaxed) + 1, Relaxed);
        Self(())
    }

    /// A line for each place that took memory without a charge.
    pub fn finish(self) -> Vec<String> {
        drop(self);
        let offences = std::mem::take(&mut *OFFENCES.lock().unwrap());
        let mut places: Vec<_> =
            offences.iter().map(|(what, trace)| (callers(trace), what)).collect();
        places.sort();
        places.dedup_by(|a, b| a.0 == b.0);
        places.into_iter().map(|(callers, what)| format!("{what}, in {callers}")).collect()
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        CURRENT.store(0, Relaxed);
    }
}

/// The innermost of our own functions in a backtrace, with their lines in a debug build.
fn callers(trace: &Backtrace) -> String {
    let text = trace.to_string();
    let is_ours = |line: &&str| {
        ["edgewise_core::", "edgewise_io::", "core/src/", "io/src/"]
            .iter()
            .any(|it| line.contains(it))
            && !line.contains("/library/")
    };
    let frames = text.lines().filter(is_ours).filter_map(|line| line.trim().split_once(' '));
    frames.take(6).map(|frame| frame.1).collect::<Vec<_>>().join(" < ")
}

/// Accounts for a new block, and returns the watch under which it counts, or zero.
fn account_for(size: usize) -> usize {
    let current = CURRENT.load(Relaxed);
    if NEXT_IS_CHARGED.take() || current == 0 || !IS_WATCHED.get() {
        return 0;
    }
    let total = OUTSIDE_HELPERS.fetch_add(size, Relaxed) + size;
    let uncharged = total.saturating_sub(ESTIMATED.load(Relaxed));
    let is_large_block = size.min(uncharged) >= LARGE_BLOCK;
    if !is_large_block && uncharged < LARGE_TOTAL {
        return current;
    }
    // The report allocates too.
    IS_WATCHED.set(false);
    let mut offences = OFFENCES.lock().unwrap();
    if offences.len() < MOST_TRACES {
        let what = match is_large_block {
            true => format!("a block of {size} bytes"),
            false => format!("a total of {uncharged} bytes in small blocks"),
        };
        offences.push((what, Backtrace::force_capture()));
    }
    IS_WATCHED.set(true);
    // Once reported, the block is left out, so that it puts no blame on later ones.
    OUTSIDE_HELPERS.fetch_sub(size, Relaxed);
    0
}

/// The system's allocator, with a word after each block for the watch under which it counts.
struct Auditor;

#[global_allocator]
static ALLOCATOR: Auditor = Auditor;

/// The layout of a block with its word, and where the word lies.
fn with_word(layout: Layout) -> Option<(Layout, usize)> {
    layout.extend(Layout::new::<usize>()).ok()
}

// SAFETY: each block is the start of one of the system's, which is at least as large and aligned.
unsafe impl GlobalAlloc for Auditor {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some((whole, offset)) = with_word(layout) else { return std::ptr::null_mut() };
        let watch = account_for(layout.size());
        // SAFETY: `whole` is not empty, and holds an aligned word at `offset`.
        unsafe {
            let block = System.alloc(whole);
            if !block.is_null() {
                block.add(offset).cast::<usize>().write(watch);
            }
            block
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let Some((whole, offset)) = with_word(layout) else { return };
        // SAFETY: `alloc` made the block for this layout, and wrote its word.
        let watch = unsafe { block.add(offset).cast::<usize>().read() };
        if watch != 0 && watch == CURRENT.load(Relaxed) {
            OUTSIDE_HELPERS.fetch_sub(layout.size(), Relaxed);
        }
        // SAFETY: the system made the block for `whole`.
        unsafe { System.dealloc(block, whole) }
    }
}
