//! Numbers for strings, in order of first appearance.

use crate::{Column, Texts};
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;

/// Marks a key that is the hash of a long name. A shorter name is its own key, which spares
/// most look-ups a visit to the text.
const HASHED: u64 = 1 << 63;

#[derive(Debug, Clone, Default)]
pub struct Names {
    texts: Texts,
    table: HashTable<(u64, u32)>,
    hasher: RandomState,
}

impl Names {
    pub fn len(&self) -> usize {
        self.texts.len()
    }

    pub fn is_empty(&self) -> bool {
        self.texts.is_empty()
    }

    /// The number of `name`, which is the next free one if the name is new.
    #[inline]
    pub fn intern(&mut self, name: &str) -> u32 {
        let key = self.key(name);
        self.find(key, name).unwrap_or_else(|| {
            let id = self.texts.len() as u32;
            self.texts.push(Some(name));
            let hash = |entry: &(u64, u32)| self.hasher.hash_one(entry.0);
            self.table.insert_unique(hash(&(key, id)), (key, id), hash);
            id
        })
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<u32> {
        self.find(self.key(name), name)
    }

    pub fn name(&self, id: u32) -> &str {
        self.texts.get(id as usize).unwrap_or_default()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().flatten()
    }

    pub fn into_texts(self) -> Texts {
        self.texts
    }

    pub fn into_column(self) -> Column {
        Column::Text(self.texts)
    }

    /// Whether `texts` could serve as ids: none missing, none repeated.
    pub fn all_distinct(texts: &Texts) -> bool {
        let mut names = Self::default();
        (0..).zip(texts.iter()).all(|(id, text)| text.is_some_and(|text| names.intern(text) == id))
    }

    #[inline]
    fn key(&self, name: &str) -> u64 {
        if name.len() > 7 {
            return self.hasher.hash_one(name) | HASHED;
        }
        name.bytes().fold(1, |key, byte| key << 8 | u64::from(byte))
    }

    #[inline]
    fn find(&self, key: u64, name: &str) -> Option<u32> {
        let same =
            |&(known, id): &(u64, u32)| known == key && (key < HASHED || self.name(id) == name);
        self.table.find(self.hasher.hash_one(key), same).map(|entry| entry.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_by_first_appearance() {
        let mut names = Names::default();
        let given = ["b", "", "a long name", "b", "\0b", "a long name", "a long namf", ""];
        assert_eq!(given.map(|name| names.intern(name)), [0, 1, 2, 0, 3, 2, 4, 1]);
        assert_eq!((names.get("a"), names.name(2)), (None, "a long name"));
    }
}
