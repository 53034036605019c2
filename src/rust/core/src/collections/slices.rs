//! Ways to cut a slice that Rust's own library has only after 1.86, our oldest version.

use bytemuck::Pod;

/// Splits the first `len` items off a slice, which keeps the rest. `None` if it has fewer.
pub trait TakeFront: Sized {
    fn take_front(&mut self, len: usize) -> Option<Self>;
}

impl<T> TakeFront for &[T] {
    fn take_front(&mut self, len: usize) -> Option<Self> {
        let (front, rest) = self.split_at_checked(len)?;
        *self = rest;
        Some(front)
    }
}

impl<T> TakeFront for &mut [T] {
    fn take_front(&mut self, len: usize) -> Option<Self> {
        if len > self.len() {
            return None;
        }
        let (front, rest) = std::mem::take(self).split_at_mut(len);
        *self = rest;
        Some(front)
    }
}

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
pub fn move_where<T: Copy>(from: &mut Vec<T>, to: &mut Vec<T>, mut test: impl FnMut(&T) -> bool) {
    from.retain(|item| {
        let moves = test(item);
        if moves {
            to.push(*item);
        }
        !moves
    });
}
