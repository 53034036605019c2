//! Sets of small numbers as words of bits.

use crate::runtime::prelude::*;
use crate::{Job, NONE, Result};

/// Rows of equal length in one allocation.
#[derive(Debug, Default)]
pub struct BitMatrix {
    words: usize,
    bits: Vec<u64>,
}

impl BitMatrix {
    /// Empties it, and gives it this shape.
    pub fn reset(&mut self, rows: usize, columns: usize, job: &Job) -> Result<()> {
        self.words = columns.div_ceil(64);
        self.bits.clear();
        self.bits.try_resize(rows * self.words, 0, job)
    }

    /// A row as a set.
    #[inline]
    pub fn row(&self, row: u32) -> &[u64] {
        &self.bits[row as usize * self.words..][..self.words]
    }

    /// A row as a set that can be changed.
    #[inline]
    pub fn row_mut(&mut self, row: u32) -> &mut [u64] {
        &mut self.bits[row as usize * self.words..][..self.words]
    }

    /// Adds the members to a row, passing over [`NONE`]. Whether it then has any.
    #[inline]
    pub fn insert_all(&mut self, row: u32, members: impl Iterator<Item = u32>) -> bool {
        let row = self.row_mut(row);
        match row {
            // The usual case needs no branch.
            [word] => *word = members.fold(*word, |set, m| set | 1u64.checked_shl(m).unwrap_or(0)),
            _ => members.filter(|&member| member != NONE).for_each(|member| insert(row, member)),
        }
        !is_empty(row)
    }
}

/// Whether the set has no member.
#[inline]
pub fn is_empty(set: &[u64]) -> bool {
    set.iter().all(|&word| word == 0)
}

/// Whether `member` is in the set.
#[inline]
pub fn has(set: &[u64], member: u32) -> bool {
    set[member as usize / 64] >> (member % 64) & 1 == 1
}

/// Adds a member, which must be below 64 times the number of words.
#[inline]
pub fn insert(set: &mut [u64], member: u32) {
    set[member as usize / 64] |= 1 << (member % 64);
}

/// Removes a member, if it is there.
#[inline]
pub fn remove(set: &mut [u64], member: u32) {
    set[member as usize / 64] &= !(1 << (member % 64));
}

/// Makes it the set of all numbers below `count`.
pub fn fill(set: &mut Vec<u64>, count: usize, job: &Job) -> Result<()> {
    set.clear();
    memory::reserve(set, count.div_ceil(64), job)?;
    set.resize(count / 64, u64::MAX);
    set.extend((!count.is_multiple_of(64)).then(|| (1 << (count % 64)) - 1));
    Ok(())
}

/// Replaces `set` by the intersection of two others.
#[inline]
pub fn intersect(set: &mut Vec<u64>, first: &[u64], second: &[u64], job: &Job) -> Result<()> {
    set.clear();
    set.try_extend(first.iter().zip(second).map(|(a, b)| a & b), job)
}

/// The number of members.
#[inline(always)]
pub fn count(words: impl Iterator<Item = u64>) -> usize {
    words.map(|word| word.count_ones() as usize).sum()
}

/// The members, in increasing order.
#[inline]
pub fn members(words: impl Iterator<Item = u64>) -> impl Iterator<Item = u32> {
    words.zip((0..).step_by(64)).flat_map(|(mut word, first)| {
        std::iter::from_fn(move || {
            let member = (word != 0).then(|| first + word.trailing_zeros());
            word &= word.wrapping_sub(1);
            member
        })
    })
}
