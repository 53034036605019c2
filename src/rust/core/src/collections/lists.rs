//! Many short lists of ids in one allocation.

use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// A sequence of lists of ids, stored end to end.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Lists {
    ends: Vec<usize>,
    items: Vec<u32>,
}

impl Lists {
    /// No lists yet, but capacity for so many, with so many ids in all.
    pub fn with_capacity(lists: usize, items: usize, job: &Job) -> Result<Self> {
        Ok(Self {
            ends: memory::with_capacity(lists, job)?,
            items: memory::with_capacity(items, job)?,
        })
    }

    /// The positions that carry each label, in order. Labels of `count` and above are left out.
    pub fn group(labels: &[u32], count: usize, job: &Job) -> Result<Self> {
        let kept = || (0u32..).zip(labels).filter(|&(_, &label)| (label as usize) < count);
        let mut ends = memory::zeroed::<usize>(count, job)?;
        kept().for_each(|(_, &label)| ends[label as usize] += 1);
        let mut total = 0;
        for end in &mut ends {
            total += std::mem::replace(end, total);
        }
        let mut items = memory::zeroed(total, job)?;
        for (position, &label) in kept() {
            items[ends[label as usize]] = position;
            ends[label as usize] += 1;
        }
        Ok(Self { ends, items })
    }

    /// Adds a list at the end.
    #[inline]
    pub fn push(&mut self, list: &[u32], job: &Job) -> Result<()> {
        self.items.try_extend_from_slice(list, job)?;
        self.ends.try_push(self.items.len(), job)
    }

    /// Adds a list at the end, from an iterator.
    #[inline]
    pub fn push_from(&mut self, list: impl Iterator<Item = u32>, job: &Job) -> Result<()> {
        self.items.try_extend(list, job)?;
        self.ends.try_push(self.items.len(), job)
    }

    /// Adds all the lists of `other` at the end.
    pub fn append(&mut self, other: &Self, job: &Job) -> Result<()> {
        self.ends.try_extend(other.ends.iter().map(|end| self.items.len() + end), job)?;
        self.items.try_extend_from_slice(&other.items, job)
    }

    /// A copy that is charged to the job.
    pub fn try_clone(&self, job: &Job) -> Result<Self> {
        Ok(Self {
            ends: memory::copied(&self.ends, job)?,
            items: memory::copied(&self.items, job)?,
        })
    }

    /// The lists in dictionary order.
    pub fn sorted(&self, job: &Job) -> Result<Self> {
        let mut lists = self.iter().collect_vec(job)?;
        lists.try_sort(job)?;
        let mut sorted = Self::with_capacity(self.len(), self.item_count(), job)?;
        for (step, list) in lists.into_iter().enumerate() {
            job.check_at(step)?;
            sorted.push(list, job)?;
        }
        Ok(sorted)
    }

    /// The number of lists.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there is no list.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The number of ids in all lists together.
    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    /// The list at `index`, which must be below [`Self::len`].
    #[inline]
    pub fn get(&self, index: usize) -> &[u32] {
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.items[start..self.ends[index]]
    }

    /// The ids of a list and of all that follow it.
    #[inline]
    pub fn items_from(&self, index: usize) -> &[u32] {
        &self.items[if index == 0 { 0 } else { self.ends[index - 1] }..]
    }

    /// Prefetches for a loop that reads the lists at each of `upcoming` in turn.
    #[inline(always)]
    pub fn look_ahead(&self, upcoming: &[u32]) {
        if let Some(&later) = upcoming.get(2 * AHEAD) {
            prefetch(&self.ends, later as usize);
            let soon = self.get(upcoming[AHEAD] as usize);
            prefetch(soon, 0);
            prefetch(soon, soon.len().min(16));
        }
    }

    /// The lists in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.len()).map(|index| self.get(index))
    }
}

/// The positions of `keys` by increasing key, and then by position. It is a counting sort, so its
/// time and memory are linear in the number of keys and in the greatest.
pub(crate) fn order_by_key(keys: &[u32], job: &Job) -> Result<Vec<u32>> {
    let limit = keys.iter().max().map_or(0, |&greatest| greatest as usize + 1);
    Ok(Lists::group(keys, limit, job)?.items)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_positions_by_label() {
        let groups = Lists::group(&[2, 0, 9, 2], 3, &Job::default()).unwrap();
        assert_eq!(groups.iter().collect::<Vec<_>>(), [&[1][..], &[], &[0, 3]]);
    }
}
