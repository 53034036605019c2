//! Address space that is set aside for small blocks, since Rust aborts if one is refused.
//!
//! The budget leaves room for them, but R's own code may fill a capped address space to the brim.
//! The reserve is never touched, so it takes no real memory.

use edgewise_core::runtime::memory;
use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_READ, PROT_WRITE, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering::SeqCst};

const PIECE_BYTES: usize = 2 << 20;

/// Given up one by one, so that R cannot take at once all that a first shortage frees.
static PIECES: [AtomicPtr<c_void>; 8] = [const { AtomicPtr::new(null_mut()) }; 8];

/// Sets aside what is missing of the reserve, as far as there is room. It runs on R's thread.
#[inline]
pub(super) fn refill() {
    // The first is the first to go, and the last to come back.
    if !PIECES[0].load(SeqCst).is_null() {
        return;
    }
    for piece in PIECES.iter().rev().filter(|piece| piece.load(SeqCst).is_null()) {
        let (access, kind) = (PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS);
        // SAFETY: a new mapping touches no memory in use.
        match unsafe { libc::mmap(null_mut(), PIECE_BYTES, access, kind, -1, 0) } {
            MAP_FAILED => return,
            start => piece.store(start, SeqCst),
        }
    }
    memory::set_exhausted(false);
}

/// Gives up one piece, and tells whether there was any.
pub(super) fn release_piece() -> bool {
    let taken = PIECES.iter().map(|piece| piece.swap(null_mut(), SeqCst)).find(|at| !at.is_null());
    // SAFETY: the swap made this thread the only owner of the piece, which holds nothing.
    taken.is_some_and(|start| unsafe { libc::munmap(start, PIECE_BYTES) } == 0)
}

/// The block that `allocate` gives, if need be from the reserve. Jobs then stop at their next
/// charge, unless memory has come free.
#[inline]
pub(super) fn backed(allocate: impl Fn() -> *mut u8) -> *mut u8 {
    loop {
        let block = allocate();
        if !block.is_null() || !release_piece() {
            return block;
        }
        memory::set_exhausted(true);
    }
}
