//! The named columns of a graph, its vertices or its edges.

use super::{Column, Names, Value};
use crate::{Result, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Named columns, in order.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Attributes(pub Vec<(String, Column)>);

impl Attributes {
    /// The column of this name, in time linear in the number of columns.
    pub fn get(&self, name: &str) -> Option<&Column> {
        self.iter().find(|(known, _)| *known == name).map(|(_, column)| column)
    }

    /// Adds a column, or replaces the one of that name. It is for the few names that are fixed in
    /// the code, and charges nothing.
    pub fn set(&mut self, name: &str, column: Column) {
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = column,
            None => self.0.push((name.to_owned(), column)),
        }
    }

    /// As [`Self::set`], for a name that comes from a file.
    pub fn try_set(&mut self, name: &str, column: Column, job: &Job) -> Result<()> {
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = column,
            None => self.0.try_push((strings::copied(name, job)?, column), job)?,
        }
        Ok(job.check()?)
    }

    /// Adds a column, as `name_2` or the like if the name is taken.
    pub fn add(&mut self, name: &str, column: Column, job: &Job) -> Result<()> {
        let (mut candidate, mut count) = (strings::copied(name, job)?, 1);
        while self.get(&candidate).is_some() {
            job.check()?;
            count += 1;
            candidate.truncate(name.len());
            strings::push(&mut candidate, &format!("_{count}"), job)?;
        }
        Ok(self.0.try_push((candidate, column), job)?)
    }

    /// Puts a column at `position`. Another of that name is kept, as `name_2`.
    pub fn insert(&mut self, position: usize, name: &str, column: Column, job: &Job) -> Result<()> {
        if let Some(other) = self.remove(name) {
            self.add(&format!("{name}_2"), other, job)?;
        }
        memory::reserve(&mut self.0, 1, job)?;
        self.0.insert(position, (strings::copied(name, job)?, column));
        Ok(())
    }

    /// Gives the column `old`, in any letter case, the name `new`, unless that is taken.
    pub fn rename(&mut self, old: &str, new: &str) {
        let is_free = self.get(new).is_none();
        if let Some(named) =
            self.0.iter_mut().find(|named| is_free && named.0.eq_ignore_ascii_case(old))
        {
            named.0 = new.into();
        }
    }

    /// Takes out the column of this name.
    pub fn remove(&mut self, name: &str) -> Option<Column> {
        let position = self.names().position(|known| known == name)?;
        Some(self.0.remove(position).1)
    }

    /// Each name with its column.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Column)> {
        self.0.iter().map(|(name, column)| (name.as_str(), column))
    }

    /// The names in order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.iter().map(|(name, _)| name)
    }

    /// Lengthens every column to `len` rows with missing values.
    pub fn extend_to(&mut self, len: usize, job: &Job) -> Result<()> {
        for (_, column) in &mut self.0 {
            (column.len()..len).try_for_each(|_| column.push(Value::Missing, job))?;
        }
        Ok(())
    }

    /// Keeps the given rows of every column, in the given order.
    pub fn select_rows(&mut self, rows: &[u32], job: &Job) -> Result<()> {
        for (_, column) in &mut self.0 {
            *column = column.take(rows, job)?;
        }
        Ok(())
    }
}

/// Names for any number of columns, each in constant time.
#[derive(Default)]
pub struct UniqueNames {
    taken: Names,
    /// For each name, how often it has been asked for.
    counts: Vec<usize>,
}

impl UniqueNames {
    /// `name`, or the first of `name_2`, `name_3` and so on that is not taken.
    pub fn take(&mut self, name: &str, job: &Job) -> Result<String> {
        let (mut candidate, mut stem) = (strings::copied(name, job)?, None);
        loop {
            let id = self.taken.intern(&candidate, job)? as usize;
            if id == self.counts.len() {
                self.counts.try_push(1, job)?;
                return Ok(candidate);
            }
            let count = &mut self.counts[*stem.get_or_insert(id)];
            *count += 1;
            candidate.truncate(name.len());
            strings::push(&mut candidate, &format!("_{count}"), job)?;
        }
    }
}
