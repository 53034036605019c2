//! Asking for memory ahead of its use, so that the waits of a walk through a graph overlap.

/// How many vertices ahead of a loop their neighbours are asked for.
pub const AHEAD: usize = 8;

/// With fewer vertices, a few numbers for each stay in the cache, and asking ahead only costs.
pub const CACHED_VERTICES: usize = 1 << 15;

/// Starts loading an item into the cache. The position may be out of range.
#[inline(always)]
pub fn prefetch<T>(items: &[T], position: usize) {
    let address = items.as_ptr().wrapping_add(position);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a hint, which reads nothing and cannot fault. There is no safe way to give it.
    unsafe {
        std::arch::x86_64::_mm_prefetch(address.cast(), std::arch::x86_64::_MM_HINT_T0);
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
