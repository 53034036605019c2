//! Allocation that fails with an error, where Rust's own would abort the process.
//!
//! Use it for every size that an argument, a file header or a result decides.

use crate::runtime::escape;
use crate::{Error, Result};

/// Smaller requests are not worth a look at the system's free memory.
const UNCHECKED_BYTES: f64 = 64e6;
/// New memory is written in pieces of this size, with a look for a cancel between them.
const PIECE_BYTES: usize = 4 << 20;

/// Fails unless `bytes` more bytes fit in memory.
///
/// Linux grants more than it has and later kills the process, so asking the allocator is not
/// enough. The size is a float so that callers can multiply without overflow.
pub fn check_bytes(bytes: f64) -> Result<()> {
    if bytes < UNCHECKED_BYTES {
        return Ok(());
    }
    escape::check()?;
    let free = free_bytes();
    let granted = || Vec::<u8>::new().try_reserve_exact(bytes as usize).is_ok();
    if free.is_none_or(|free| bytes <= free) && granted() {
        return Ok(());
    }
    Err(too_large(bytes, free.filter(|&free| free < bytes)))
}

/// An empty vector with room for `capacity` items.
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    reserve(&mut items, capacity)?;
    Ok(items)
}

/// A vector of `len` copies of `value`.
pub fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let (mut items, piece) = (with_capacity(len)?, PIECE_BYTES.div_ceil(size_of::<T>().max(1)));
    while len - items.len() > piece {
        escape::check()?;
        items.resize(items.len() + piece, value.clone());
    }
    items.resize(len, value);
    Ok(items)
}

/// A vector of `len` zeros. For plain numbers, the system writes only the pages that get used.
pub fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>> {
    check_bytes(len as f64 * size_of::<T>() as f64)?;
    Ok(vec![T::default(); len])
}

/// Collects items that take seconds to write, with a way out after a cancel.
pub fn collected<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut all = with_capacity(items.len())?;
    all.extend(items.inspect(|_| escape::point()));
    Ok(all)
}

/// Makes room for `additional` more items in a result whose final size is unknown.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, additional: usize) -> Result<()> {
    if items.capacity() - items.len() >= additional {
        return Ok(());
    }
    let bytes = additional.max(items.len()) as f64 * size_of::<T>() as f64;
    check_bytes(bytes)?;
    items.try_reserve(additional).map_err(|_| too_large(bytes, None))
}

fn too_large(bytes: f64, free: Option<f64>) -> Error {
    let needed = match bytes / 1e9 {
        gigabytes @ ..1e6 => format!("This needs {gigabytes:.1} GB of memory"),
        gigabytes => format!("This needs {gigabytes:.1e} GB of memory"),
    };
    Error::TooLarge(match free {
        Some(free) => format!("{needed}, but {:.1} GB is free.", free / 1e9),
        None => format!("{needed}, which is more than the system grants."),
    })
}

/// Free memory and swap within the container's limit, on systems that publish them.
fn free_bytes() -> Option<f64> {
    let number = |path: &str, key: &str| -> Option<f64> {
        let text = std::fs::read_to_string(path).ok()?;
        let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
        rest.split_whitespace().next()?.parse().ok()
    };
    let swap = number("/proc/meminfo", "SwapFree:").unwrap_or(0.0);
    let machine = (number("/proc/meminfo", "MemAvailable:")? + swap) * 1024.0;
    let container = number("/sys/fs/cgroup/memory.max", "")
        .map(|limit| limit - number("/sys/fs/cgroup/memory.stat", "anon ").unwrap_or(0.0));
    Some(container.map_or(machine, |container| container.min(machine)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn refuses_what_no_machine_holds() {
        assert!(matches!(filled(0u64, 1 << 50), Err(Error::TooLarge(_))));
        assert!(matches!(zeroed::<u64>(1 << 50), Err(Error::TooLarge(_))));
        assert!(matches!(collected(0..usize::MAX), Err(Error::TooLarge(_))));
        assert!(matches!(with_capacity::<u64>(usize::MAX), Err(Error::TooLarge(_))));
    }

    #[test]
    fn grants_ordinary_sizes() {
        assert_eq!(filled(7, 3), Ok(vec![7, 7, 7]));
        assert!(filled(7u8, 2 * PIECE_BYTES + 1) == Ok(vec![7; 2 * PIECE_BYTES + 1]));
        assert_eq!(zeroed(2), Ok(vec![0.0, 0.0]));
        assert_eq!(collected(1..4), Ok(vec![1, 2, 3]));
    }
}
