//! When R may act on Ctrl-C: only in a poll. Its garbage collector would also act on it, in any
//! allocation, and jump over Rust frames without dropping what they own.

use super::r_api;
use std::cell::Cell;

thread_local! {
    static SUSPENDED_BY_CALLER: Cell<bool> = const { Cell::new(false) };
}

/// Runs `body`, which must not panic, while R only takes note of Ctrl-C.
pub(super) fn deferring<T>(body: impl FnOnce() -> T) -> T {
    // SAFETY: sets a flag of R's on R's thread.
    let suspend = |suspended: bool| unsafe { r_api::edgewise_suspend(suspended.into()) } != 0;
    let outer = SUSPENDED_BY_CALLER.replace(suspend(true));
    let result = body();
    suspend(SUSPENDED_BY_CALLER.replace(outer));
    result
}

/// Whether the user's code runs under `suspendInterrupts()`, which a poll must respect.
pub(super) fn suspended_by_caller() -> bool {
    SUSPENDED_BY_CALLER.get()
}
