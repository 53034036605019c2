//! Many strings in one allocation.

use crate::{Result, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Marks, in an end offset, a string that is missing.
const MISSING: u64 = 1 << 63;

/// A sequence of strings, any of which may be missing.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Texts {
    letters: String,
    ends: Vec<u64>,
}

impl Texts {
    /// One string, which comes from the code and so is not charged.
    pub(crate) fn constant(text: &str) -> Self {
        Self { letters: text.to_owned(), ends: vec![text.len() as u64] }
    }

    /// Collects the strings.
    pub fn try_from_iter<'a>(
        items: impl IntoIterator<Item = Option<&'a str>>,
        job: &Job,
    ) -> Result<Self> {
        let items = items.into_iter();
        let ends = memory::with_capacity(items.size_hint().0, job)?;
        let mut texts = Self { letters: String::new(), ends };
        for text in items {
            job.check_at(texts.len())?;
            texts.push(text, job)?;
        }
        Ok(texts)
    }

    /// A copy that is charged to the job.
    pub fn try_clone(&self, job: &Job) -> Result<Self> {
        Ok(Self {
            letters: strings::copied(&self.letters, job)?,
            ends: memory::copied(&self.ends, job)?,
        })
    }

    /// The number of strings, with the missing ones.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are no strings.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// Adds a string, or a missing one.
    #[inline]
    pub fn push(&mut self, text: Option<&str>, job: &Job) -> Result<()> {
        strings::push(&mut self.letters, text.unwrap_or_default(), job)?;
        let end = self.letters.len() as u64 | if text.is_none() { MISSING } else { 0 };
        Ok(self.ends.try_push(end, job)?)
    }

    /// Adds the string that `write` appends, which has at most `most_bytes` bytes.
    #[inline]
    pub fn push_with(
        &mut self,
        most_bytes: usize,
        job: &Job,
        write: impl FnOnce(&mut String),
    ) -> Result<()> {
        memory::reserve(&mut self.letters, most_bytes, job)?;
        write(&mut self.letters);
        Ok(self.ends.try_push(self.letters.len() as u64, job)?)
    }

    /// The string in a row, unless it is missing.
    #[inline]
    pub fn get(&self, row: usize) -> Option<&str> {
        let end = self.ends[row];
        let start = if row == 0 { 0 } else { self.ends[row - 1] & !MISSING };
        (end & MISSING == 0).then(|| &self.letters[start as usize..end as usize])
    }

    /// The strings in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        (0..self.len()).map(|row| self.get(row))
    }

    /// All the strings, run together.
    pub fn letters(&self) -> &str {
        &self.letters
    }

    /// The first row whose string is present and passes `test`.
    pub fn position(&self, job: &Job, test: impl Fn(&str) -> bool) -> Result<Option<usize>> {
        for (row, text) in self.iter().enumerate() {
            job.check_at(row)?;
            if text.is_some_and(&test) {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// The number of bytes in the longest string, in time linear in the number of strings.
    pub fn longest(&self) -> usize {
        let mut start = 0;
        let len = |end: &u64| (end & !MISSING) - std::mem::replace(&mut start, end & !MISSING);
        self.ends.iter().map(len).max().unwrap_or(0) as usize
    }

    /// Adds all the strings of `other`.
    pub fn append(&mut self, other: &Self, job: &Job) -> Result<()> {
        let shift = self.letters.len() as u64;
        strings::push(&mut self.letters, &other.letters, job)?;
        Ok(self.ends.try_extend(other.ends.iter().map(|end| end + shift), job)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_empty_from_missing() {
        let items = [Some("é"), None, Some(""), Some("b")];
        let mut texts = crate::testing::texts(items);
        texts.append(&texts.clone(), &Job::default()).unwrap();
        assert_eq!(texts.longest(), 2);
        assert_eq!(texts.iter().collect::<Vec<_>>(), [items, items].concat());
    }
}
