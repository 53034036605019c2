//! Columns filled one value at a time, in any order and with gaps.

use super::{Column, Kind, Value};
use crate::{Attributes, Names, Result};
use edgewise_core::NONE;
use edgewise_core::runtime::memory;

#[derive(Debug, Clone, Default)]
pub struct ColumnBuilder {
    values: Column,
    /// The row of each value; empty as long as the values came for rows 0, 1, 2 ...
    rows: Vec<u32>,
}

impl ColumnBuilder {
    /// A builder that starts as `kind`, for a file that declares its types.
    pub fn of_kind(kind: Kind) -> Self {
        Self { values: Column::new(kind), rows: Vec::new() }
    }

    /// Gives `row` a value, widening the column as [`Column::push`] does.
    #[inline]
    pub fn set(&mut self, row: usize, value: Value) {
        if !self.rows.is_empty() || row != self.values.len() {
            self.rows.extend(self.rows.len() as u32..self.values.len() as u32);
            self.rows.push(row as u32);
        }
        self.values.push(value);
    }

    /// Sets all that `other` holds, with its rows counted from `first_row`.
    pub fn append(&mut self, other: &Self, first_row: usize) {
        for (position, value) in other.values.values().enumerate() {
            let row = other.rows.get(position).map_or(position, |&row| row as usize);
            self.set(first_row + row, value);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// A column of `len` rows, missing where none was set. A row's last value wins.
    pub fn finish(self, len: usize) -> Column {
        self.finish_or(len, Value::Missing)
    }

    /// As [`Self::finish`], with `default` where no value was set.
    pub fn finish_or(mut self, len: usize, default: Value) -> Column {
        if self.rows.is_empty() && self.values.len() == len {
            return self.values.narrowed();
        }
        let count = self.values.len() as u32;
        self.rows.extend(self.rows.len() as u32..count);
        self.values.push(default);
        let mut sources = vec![count; len];
        for (source, &row) in (0..).zip(&self.rows) {
            if let Some(slot) = sources.get_mut(row as usize) {
                *slot = source;
            }
        }
        self.values.narrowed().take(&sources)
    }

    /// As [`Self::finish`], but a list column if any row was set more than once.
    pub fn finish_keeping_repeats(self, len: usize) -> Column {
        let mut seen = vec![false; if self.rows.is_empty() { 0 } else { len }];
        if !self.rows.iter().any(|&row| std::mem::replace(&mut seen[row as usize], true)) {
            return self.finish(len);
        }
        let mut sources = vec![Vec::new(); len];
        (0..NONE).zip(&self.rows).for_each(|(source, &row)| sources[row as usize].push(source));
        let values = self.values.narrowed();
        Column::List(sources.iter().map(|rows| values.take(rows)).collect())
    }
}

/// Columns that come into being as their names first occur.
#[derive(Debug, Default)]
pub struct AttributesBuilder {
    names: Names,
    columns: Vec<ColumnBuilder>,
}

impl AttributesBuilder {
    #[inline]
    pub fn column(&mut self, name: &str) -> &mut ColumnBuilder {
        let position = self.names.intern(name) as usize;
        if position == self.columns.len() {
            self.columns.push(ColumnBuilder::default());
        }
        &mut self.columns[position]
    }

    #[inline]
    pub fn set(&mut self, name: &str, row: usize, value: Value) {
        self.column(name).set(row, value);
    }

    /// Sets all that `other` holds, with its rows counted from `first_row`.
    pub fn append(&mut self, other: &Self, first_row: usize) {
        for (name, column) in other.names.iter().zip(&other.columns) {
            self.column(name).append(column, first_row);
        }
    }

    /// Columns of `len` rows, in which a row's last value wins.
    pub fn finish(self, len: usize) -> Result<Attributes> {
        self.finish_with(len, ColumnBuilder::finish)
    }

    /// Columns of `len` rows, which are lists where a row was set more than once.
    pub fn finish_keeping_repeats(self, len: usize) -> Result<Attributes> {
        self.finish_with(len, ColumnBuilder::finish_keeping_repeats)
    }

    fn finish_with(
        self,
        len: usize,
        finish: fn(ColumnBuilder, usize) -> Column,
    ) -> Result<Attributes> {
        // A file in which every row has a key of its own asks for a square table.
        memory::check_bytes(16.0 * len as f64 * self.columns.len() as f64)?;
        let named = |(id, column)| (self.names.name(id).to_owned(), finish(column, len));
        Ok(Attributes((0..).zip(self.columns).map(named).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;

    #[test]
    fn fills_gaps_and_settles_repeats() {
        let mut builder = ColumnBuilder::default();
        for (row, number) in [(0, 1), (2, 2), (0, 3)] {
            builder.set(row, Value::Integer(number));
        }
        assert_eq!(builder.clone().finish(4), column([Some(3), None, Some(2), None]));
        assert_eq!(builder.clone().finish_or(3, 0.5.into()), column([3.0, 0.5, 2.0]));
        let lists = vec![column([1, 3]), Column::default(), column([2])];
        assert_eq!(builder.finish_keeping_repeats(3), Column::List(lists));
    }
}
