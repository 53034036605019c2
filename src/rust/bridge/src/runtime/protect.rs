//! Keeps R from jumping over Rust's frames, which would skip their destructors.
//!
//! R jumps when an allocation fails, and its garbage collector jumps on Ctrl-C. So every call of
//! R's that may allocate goes through [`protected`], and interrupts are suspended in every entry
//! point. The C side is `src/protect.c`.

use super::error::r_out_of_memory;
use super::{Result, Sexp, r_api};
use extendr_ffi::SEXP;
use std::cell::Cell;
use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// From this size on, the microseconds that an R error handler takes to set up do not count.
const HANDLED_BYTES: usize = 1 << 19;

thread_local! {
    /// Within an entry point, whether its caller had suspended interrupts. `None` outside one, and
    /// so on every thread but R's.
    static SUSPENDED_BY_CALLER: Cell<Option<bool>> = const { Cell::new(None) };
}

/// Runs the body of an entry point, which must not panic, while R only takes note of Ctrl-C.
pub(super) fn suspending_interrupts<T>(body: impl FnOnce() -> T) -> T {
    // SAFETY: sets a flag of R's, on the thread from which R has called us.
    let suspend = |suspended: bool| unsafe { r_api::edgewise_suspend(suspended.into()) } != 0;
    let was_suspended = suspend(true);
    let outer = SUSPENDED_BY_CALLER.replace(Some(was_suspended));
    let result = body();
    SUSPENDED_BY_CALLER.set(outer);
    suspend(was_suspended);
    result
}

/// Whether this is R's thread, within an entry point.
pub(super) fn is_on_r_thread() -> bool {
    SUSPENDED_BY_CALLER.get().is_some()
}

/// Whether the user's code runs under `suspendInterrupts()`.
pub(super) fn suspended_by_caller() -> bool {
    SUSPENDED_BY_CALLER.get() == Some(true)
}

/// Makes calls of R's that may allocate.
///
/// # Errors
/// If R jumps, which it does when it is out of memory.
///
/// # Panics
/// On any thread but R's.
///
/// # Safety
/// A jump skips the frames of `calls`, so they must own nothing that needs dropping: they may only
/// borrow Rust's data. `calls` must not panic.
#[inline]
pub(super) unsafe fn protected<T: Copy>(calls: impl Fn() -> T) -> Result<T> {
    assert!(is_on_r_thread(), "R is called from another thread than its own");
    let mut result = None;
    let mut keep_result = || result = Some(calls());
    let (body, data) = as_callback(&mut keep_result);
    // SAFETY: the closure outlives the call, and the caller vouches for the rest.
    unsafe { r_api::edgewise_protect(body, data) };
    result.ok_or_else(r_out_of_memory)
}

/// Runs `build`, which allocates about so many `bytes` of R's through [`protected`]. If R refuses
/// them, the user sees our error alone; without this, R would report its own as well.
///
/// R checks its protection stack afterwards, so `build` must drop every `Value` that it makes.
pub(super) fn hiding_r_errors(bytes: usize, build: impl FnOnce() -> Result<()>) -> Result<()> {
    if bytes < HANDLED_BYTES {
        return build();
    }
    let (mut build, mut outcome) = (Some(build), None);
    let mut build_once = || outcome = build.take().map(|it| catch_unwind(AssertUnwindSafe(it)));
    let (body, data) = as_callback(&mut build_once);
    // SAFETY: `build` stops R's jumps itself, and its panic is carried around R's frames.
    let handled = unsafe { protected(|| r_api::edgewise_hide_errors(body, data)) };
    match outcome {
        Some(Err(panic)) => resume_unwind(panic),
        Some(Ok(built)) => built.and(handled),
        None => Err(r_out_of_memory()),
    }
}

/// A closure as C takes it. The pointer is valid for as long as the closure.
fn as_callback<F: FnMut()>(closure: &mut F) -> (r_api::Callback, *mut c_void) {
    unsafe extern "C" fn call<F: FnMut()>(closure: *mut c_void) -> SEXP {
        // SAFETY: this is the pointer that `as_callback` returned with this function.
        unsafe { (*closure.cast::<F>())() };
        Sexp::null().raw()
    }
    (call::<F>, std::ptr::from_mut(closure).cast())
}
