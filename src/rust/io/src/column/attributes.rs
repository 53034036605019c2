//! The named columns of a graph, its vertices or its edges.

use super::Column;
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

    /// Keeps the given rows of every column, in the given order.
    pub fn select_rows(&mut self, rows: &[u32], job: &Job) -> Result<()> {
        for (_, column) in &mut self.0 {
            *column = column.take(rows, job)?;
        }
        Ok(())
    }
}
