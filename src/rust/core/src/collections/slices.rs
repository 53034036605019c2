//! Operations on slices that Rust's own library lacks in our oldest version.

use crate::runtime::prelude::*;
use crate::{Job, Result};
use bytemuck::Pod;

/// The items in arrays of `N`, and those that are left over.
#[inline]
pub fn as_arrays<const N: usize, T: Pod>(items: &[T]) -> (&[[T; N]], &[T]) {
    let (whole, rest) = items.split_at(items.len() / N * N);
    (bytemuck::cast_slice(whole), rest)
}

/// The items in arrays of `N`, without those that are left over.
pub fn as_arrays_mut<const N: usize, T: Pod>(items: &mut [T]) -> &mut [[T; N]] {
    let whole = items.len() / N * N;
    bytemuck::cast_slice_mut(&mut items[..whole])
}

/// Moves the items that pass `test` to the end of `to`. Both lists keep their order.
pub fn move_where<T: Copy>(
    from: &mut Vec<T>,
    to: &mut Vec<T>,
    job: &Job,
    mut test: impl FnMut(&T) -> bool,
) -> Result<()> {
    memory::reserve(to, from.len(), job)?;
    from.retain(|item| {
        let moves = test(item);
        if moves {
            to.push(*item);
        }
        !moves
    });
    Ok(())
}
