//! Large arrays in 2 MB pages, which many Linux systems give only on request.
//!
//! Graph algorithms read their arrays at random. With 4 kB pages nearly every read misses the
//! cache of addresses too, and first touching an array costs more than filling it.

use super::reserve::backed;
use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_READ, PROT_WRITE};
use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;

const HUGE: usize = 2 << 20;
/// A page that would be this full is taken whole, so at most a quarter of an array is waste.
const NEARLY_HUGE: usize = HUGE / 4 * 3;
/// A multiple of every size that ordinary pages have.
const PAGE: usize = 64 << 10;

struct HugePages;

#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

/// The length of the block's own mapping, or `None` if it is left to the system's allocator.
fn mapped_len(size: usize, align: usize) -> Option<usize> {
    let unit = if size % HUGE >= NEARLY_HUGE { HUGE } else { PAGE };
    (size >= NEARLY_HUGE && align <= HUGE).then(|| size.next_multiple_of(unit))
}

/// Zeroed memory that starts on a huge page, or null.
fn map(len: usize) -> *mut u8 {
    let (access, kind) = (PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS);
    // SAFETY: only the margins of the new mapping are unmapped, and the advice changes no byte.
    unsafe {
        let start = libc::mmap(null_mut(), len + HUGE, access, kind, -1, 0);
        if start == MAP_FAILED {
            return null_mut();
        }
        let margin = start.addr().next_multiple_of(HUGE) - start.addr();
        let block = start.byte_add(margin);
        if margin > 0 {
            libc::munmap(start, margin);
        }
        libc::munmap(block.byte_add(len), HUGE - margin);
        libc::madvise(block, len, libc::MADV_HUGEPAGE);
        block.cast()
    }
}

/// Asks for huge pages within memory that another allocator gave, before it is first touched.
pub fn advise(start: *mut u8, len: usize) {
    let margin = start.addr().next_multiple_of(HUGE) - start.addr();
    let inner = len.saturating_sub(margin) / HUGE * HUGE;
    if inner > 0 {
        // SAFETY: the advice changes no byte, wherever it is given.
        unsafe { libc::madvise(start.wrapping_add(margin).cast(), inner, libc::MADV_HUGEPAGE) };
    }
}

// SAFETY: the layout alone decides who owns a block, so each goes back to where it came from.
unsafe impl GlobalAlloc for HugePages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is passed on.
        mapped_len(layout.size(), layout.align())
            .map_or_else(|| backed(|| unsafe { System.alloc(layout) }), map)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        match mapped_len(layout.size(), layout.align()) {
            Some(len) => map(len),
            // SAFETY: the caller's contract is passed on.
            None => backed(|| unsafe { System.alloc_zeroed(layout) }),
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block was made for this layout.
        unsafe {
            match mapped_len(layout.size(), layout.align()) {
                Some(len) => _ = libc::munmap(block.cast(), len),
                None => System.dealloc(block, layout),
            }
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let lens = [layout.size(), size].map(|size| mapped_len(size, layout.align()));
        // SAFETY: the block was made for `layout`, and the caller vouches for the new size. The
        // old block is given up only once its content is in the new one.
        unsafe {
            let moved = match lens {
                [None, None] => return backed(|| System.realloc(block, layout, size)),
                [old, new] if old == new => return block,
                _ => self.alloc(Layout::from_size_align_unchecked(size, layout.align())),
            };
            if moved.is_null() {
                return moved;
            }
            if let [Some(old), Some(new)] = lens {
                // Handing the pages over spares a copy, and holding both blocks at once.
                let how = libc::MREMAP_MAYMOVE | libc::MREMAP_FIXED;
                let done = libc::mremap(block.cast(), old, new, how, moved) != MAP_FAILED;
                // After a failure `moved` may be unmapped already, and so is not ours to free.
                return if done { moved } else { null_mut() };
            }
            moved.copy_from_nonoverlapping(block, size.min(layout.size()));
            self.dealloc(block, layout);
            moved
        }
    }
}
