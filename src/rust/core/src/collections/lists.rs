//! Many short lists of ids in one allocation.

use crate::Result;
use crate::runtime::escape::LongSort;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::{escape, memory};

/// A sequence of lists of ids, stored end to end.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Lists {
    ends: Vec<usize>,
    items: Vec<u32>,
}

impl Lists {
    /// No lists yet, but room for so many, with so many ids in all.
    pub fn with_capacity(lists: usize, items: usize) -> Result<Self> {
        Ok(Self { ends: memory::with_capacity(lists)?, items: memory::with_capacity(items)? })
    }

    /// The positions that carry each label, in order. Labels of `count` and above are left out.
    pub fn group(labels: &[u32], count: usize) -> Result<Self> {
        let kept = || (0u32..).zip(labels).filter(|&(_, &label)| (label as usize) < count);
        let mut ends = memory::zeroed(count)?;
        kept().for_each(|(_, &label)| ends[label as usize] += 1);
        let mut total = 0;
        for end in &mut ends {
            total += std::mem::replace(end, total);
        }
        let mut items = memory::zeroed(total)?;
        for (position, &label) in kept() {
            items[ends[label as usize]] = position;
            ends[label as usize] += 1;
        }
        Ok(Self { ends, items })
    }

    pub fn push(&mut self, list: &[u32]) -> Result<()> {
        memory::reserve(&mut self.items, list.len())?;
        memory::reserve(&mut self.ends, 1)?;
        self.items.extend_from_slice(list);
        self.ends.push(self.items.len());
        Ok(())
    }

    #[inline]
    pub fn push_from(&mut self, list: impl Iterator<Item = u32>) -> Result<()> {
        for item in list {
            memory::reserve(&mut self.items, 1)?;
            self.items.push(item);
        }
        memory::reserve(&mut self.ends, 1)?;
        self.ends.push(self.items.len());
        Ok(())
    }

    pub fn append(&mut self, other: &Self) -> Result<()> {
        memory::reserve(&mut self.items, other.items.len())?;
        memory::reserve(&mut self.ends, other.len())?;
        self.ends.extend(other.ends.iter().map(|end| self.items.len() + end));
        self.items.extend_from_slice(&other.items);
        Ok(())
    }

    /// The lists in dictionary order.
    pub fn sorted(&self) -> Result<Self> {
        let mut lists = memory::with_capacity(self.len())?;
        lists.extend(self.iter());
        lists.long_sort();
        let mut sorted = Self::default();
        lists.into_iter().try_for_each(|list| sorted.push(list))?;
        Ok(sorted)
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The number of ids in all lists together.
    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> &[u32] {
        escape::point();
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.items[start..self.ends[index]]
    }

    /// The ids of a list and of all that follow it.
    #[inline]
    pub fn onward(&self, index: usize) -> &[u32] {
        &self.items[if index == 0 { 0 } else { self.ends[index - 1] }..]
    }

    /// For a loop that reads the lists at each of `upcoming` in turn.
    #[inline(always)]
    pub fn look_ahead(&self, upcoming: &[u32]) {
        if let Some(&later) = upcoming.get(2 * AHEAD) {
            prefetch(&self.ends, later as usize);
            let soon = self.get(upcoming[AHEAD] as usize);
            prefetch(soon, 0);
            prefetch(soon, soon.len().min(16));
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.len()).map(|index| self.get(index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_positions_by_label() {
        let groups = Lists::group(&[2, 0, 9, 2], 3).unwrap();
        assert_eq!(groups.iter().collect::<Vec<_>>(), [&[1][..], &[], &[0, 3]]);
    }
}
