//! Fallible growth of the standard containers, charged to a job.

use super::job::Charge;
use super::memory::retried;
use crate::{Job, Result};
use std::collections::{BinaryHeap, HashMap, HashSet, VecDeque};
use std::hash::{BuildHasher, Hash};

/// A container that keeps its items in one block of memory.
pub trait Growable {
    /// The bytes that the block takes for each item, at most.
    const ITEM_BYTES: usize;

    /// The number of items, and the number that the block can hold.
    fn len_and_capacity(&self) -> (usize, usize);

    /// Makes the block hold `additional` more items than it has. Whether the allocator agreed.
    fn grow_by(&mut self, additional: usize) -> bool;
}

macro_rules! growable {
    ([$($generics:tt)*] $container:ty, $item_bytes:expr, $reserve:ident) => {
        impl<$($generics)*> Growable for $container {
            const ITEM_BYTES: usize = $item_bytes;

            #[inline(always)]
            fn len_and_capacity(&self) -> (usize, usize) {
                (self.len(), self.capacity())
            }

            fn grow_by(&mut self, additional: usize) -> bool {
                self.$reserve(additional).is_ok()
            }
        }
    };
}

growable!([T] Vec<T>, size_of::<T>(), try_reserve_exact);
growable!([T] VecDeque<T>, size_of::<T>(), try_reserve_exact);
growable!([T: Ord] BinaryHeap<T>, size_of::<T>(), try_reserve_exact);
growable!([] String, 1, try_reserve_exact);
// A hash table may have over two slots for each item, and has a control byte for each slot.
growable!([K: Eq + Hash, V, S: BuildHasher] HashMap<K, V, S>, 3 * (size_of::<(K, V)>() + 1), try_reserve);
growable!([K: Eq + Hash, S: BuildHasher] HashSet<K, S>, 3 * (size_of::<K>() + 1), try_reserve);

/// Makes the container hold `additional` more items without allocating. A block that has to grow
/// at least doubles, so adding items one by one takes amortised constant time.
#[inline(always)]
pub fn reserve<C: Growable>(container: &mut C, additional: usize, job: &Job) -> Result<()> {
    let (len, capacity) = container.len_and_capacity();
    if capacity - len >= additional { Ok(()) } else { grow(container, additional, job) }
}

#[cold]
#[inline(never)]
fn grow<C: Growable>(container: &mut C, additional: usize, job: &Job) -> Result<()> {
    const LEAST_CAPACITY: usize = 8;
    let (len, capacity) = container.len_and_capacity();
    let wanted = len.saturating_add(additional).max(2 * len).max(LEAST_CAPACITY);
    job.charge(Charge::Block(wanted.saturating_sub(capacity).saturating_mul(C::ITEM_BYTES)))?;
    match container.grow_by(wanted - len) {
        true => Ok(()),
        false => retried(wanted as f64 * C::ITEM_BYTES as f64, || {
            container.grow_by(wanted - len).then_some(())
        }),
    }
}

/// Fallible `push`.
pub trait TryPush<T> {
    /// Adds an item: to a vector or a queue, at its end.
    fn try_push(&mut self, item: T, job: &Job) -> Result<()>;
}

macro_rules! try_push {
    ([$($generics:tt)*] $container:ty, $push:ident) => {
        impl<$($generics)*> TryPush<T> for $container {
            #[inline(always)]
            fn try_push(&mut self, item: T, job: &Job) -> Result<()> {
                if self.len() == self.capacity() {
                    grow(self, 1, job)?;
                }
                self.$push(item);
                Ok(())
            }
        }
    };
}

try_push!([T] Vec<T>, push);
try_push!([T] VecDeque<T>, push_back);
try_push!([T: Ord] BinaryHeap<T>, push);

/// Fallible ways to add many items to a vector.
pub trait TryExtend<T> {
    /// Appends the items.
    fn try_extend(&mut self, items: impl IntoIterator<Item = T>, job: &Job) -> Result<()>;

    /// Appends copies of the items.
    fn try_extend_from_slice(&mut self, items: &[T], job: &Job) -> Result<()>
    where
        T: Clone;

    /// Shortens the vector to `len` items, or lengthens it with copies of `value`.
    fn try_resize(&mut self, len: usize, value: T, job: &Job) -> Result<()>
    where
        T: Clone;
}

impl<T> TryExtend<T> for Vec<T> {
    #[inline]
    fn try_extend(&mut self, items: impl IntoIterator<Item = T>, job: &Job) -> Result<()> {
        let mut items = items.into_iter();
        let (least, most) = items.size_hint();
        reserve(self, least, job)?;
        if most.is_some_and(|most| most <= self.capacity() - self.len()) {
            self.extend(items);
            return Ok(());
        }
        items.try_for_each(|item| self.try_push(item, job))
    }

    #[inline]
    fn try_extend_from_slice(&mut self, items: &[T], job: &Job) -> Result<()>
    where
        T: Clone,
    {
        reserve(self, items.len(), job).map(|()| self.extend_from_slice(items))
    }

    #[inline]
    fn try_resize(&mut self, len: usize, value: T, job: &Job) -> Result<()>
    where
        T: Clone,
    {
        reserve(self, len.saturating_sub(self.len()), job).map(|()| self.resize(len, value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    #[test]
    fn pushing_one_by_one_moves_the_block_a_logarithmic_number_of_times() {
        let (job, mut items, mut capacities) = (Job::default(), Vec::new(), HashSet::new());
        for item in 0..4096 {
            items.try_push(item, &job).unwrap();
            capacities.insert(items.capacity());
        }
        assert!(items.into_iter().eq(0..4096));
        assert_eq!(capacities.len(), 10);
    }

    #[test]
    fn a_refusal_leaves_the_container_as_it_was() {
        let (job, mut items, mut set) = (Job::default(), vec![1u64], HashSet::from([1u64]));
        assert!(matches!(items.try_resize(1 << 50, 0, &job), Err(Error::TooLarge(_))));
        assert!(matches!(reserve(&mut set, usize::MAX, &job), Err(Error::TooLarge(_))));
        assert_eq!((items, set.len()), (vec![1], 1));
    }
}
