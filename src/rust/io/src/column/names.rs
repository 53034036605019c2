//! Numbers for strings, in order of first appearance.

use crate::{Column, Result, Texts};
use edgewise_core::Job;
use edgewise_core::runtime::memory::{self, Growable};
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;

/// Marks a key that is the hash of a long name. A shorter name is its own key, which spares
/// most look-ups a visit to the text.
const HASHED: u64 = 1 << 63;

/// Distinct strings, each with a number.
#[derive(Debug, Clone, Default)]
pub struct Names {
    texts: Texts,
    index: Index,
}

/// The key and the number of each name.
#[derive(Debug, Clone, Default)]
struct Index {
    table: HashTable<(u64, u32)>,
    hasher: RandomState,
}

impl Growable for Index {
    const ITEM_BYTES: usize = <std::collections::HashMap<u64, u32>>::ITEM_BYTES;

    #[inline]
    fn len_and_capacity(&self) -> (usize, usize) {
        (self.table.len(), self.table.capacity())
    }

    fn grow_by(&mut self, additional: usize) -> bool {
        self.table.try_reserve(additional, |entry| self.hasher.hash_one(entry.0)).is_ok()
    }
}

impl Names {
    /// The number of names.
    pub fn len(&self) -> usize {
        self.texts.len()
    }

    /// Whether there are no names.
    pub fn is_empty(&self) -> bool {
        self.texts.is_empty()
    }

    /// The number of `name`, which is the next free one if the name is new.
    #[inline]
    pub fn intern(&mut self, name: &str, job: &Job) -> Result<u32> {
        let key = self.key(name);
        if let Some(id) = self.find(key, name) {
            return Ok(id);
        }
        let id = self.texts.len() as u32;
        memory::reserve(&mut self.index, 1, job)?;
        self.texts.push(Some(name), job)?;
        let hash = |entry: &(u64, u32)| self.index.hasher.hash_one(entry.0);
        self.index.table.insert_unique(hash(&(key, id)), (key, id), hash);
        Ok(id)
    }

    /// The number of `name`, if it has one.
    #[inline]
    pub fn get(&self, name: &str) -> Option<u32> {
        self.find(self.key(name), name)
    }

    /// The name that has this number.
    ///
    /// # Panics
    /// If none has.
    pub fn name(&self, id: u32) -> &str {
        self.texts.get(id as usize).unwrap_or_default()
    }

    /// The names in the order of their numbers.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().flatten()
    }

    /// The names in the order of their numbers.
    pub fn into_texts(self) -> Texts {
        self.texts
    }

    /// The names as a column of text.
    pub fn into_column(self) -> Column {
        Column::Text(self.texts)
    }

    /// Whether `texts` could serve as ids: none missing, none repeated.
    pub fn all_distinct(texts: &Texts, job: &Job) -> Result<bool> {
        let mut names = Self::default();
        for (row, text) in texts.iter().enumerate() {
            job.check_at(row)?;
            let Some(text) = text else { return Ok(false) };
            if names.intern(text, job)? as usize != row {
                return Ok(false);
            }
        }
        Ok(true)
    }

    #[inline]
    fn key(&self, name: &str) -> u64 {
        if name.len() > 7 {
            return self.index.hasher.hash_one(name) | HASHED;
        }
        name.bytes().fold(1, |key, byte| key << 8 | u64::from(byte))
    }

    #[inline]
    fn find(&self, key: u64, name: &str) -> Option<u32> {
        let same =
            |&(known, id): &(u64, u32)| known == key && (key < HASHED || self.name(id) == name);
        self.index.table.find(self.index.hasher.hash_one(key), same).map(|entry| entry.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_by_first_appearance() {
        let mut names = Names::default();
        let given = ["b", "", "a long name", "b", "\0b", "a long name", "a long namf", ""];
        assert_eq!(
            given.map(|name| names.intern(name, &Job::default()).unwrap()),
            [0, 1, 2, 0, 3, 2, 4, 1]
        );
        assert_eq!((names.get("a"), names.name(2)), (None, "a long name"));
    }
}
