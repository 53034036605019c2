//! Columns filled one value at a time, in any order and with gaps.

use super::{Column, Kind, Value};
use crate::{Attributes, Names, Result, strings};
use edgewise_core::Job;
use edgewise_core::collections::Lists;
use edgewise_core::runtime::prelude::*;

/// A column whose rows are set in any order.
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
    pub fn set(&mut self, row: usize, value: Value, job: &Job) -> Result<()> {
        if !self.rows.is_empty() || row != self.values.len() {
            if self.rows.is_empty() {
                self.list_rows(job)?;
            }
            self.rows.try_push(row as u32, job)?;
        }
        self.values.push(value, job)
    }

    /// Writes out the rows of the values that came in order.
    fn list_rows(&mut self, job: &Job) -> Result<()> {
        Ok(self.rows.try_extend(self.rows.len() as u32..self.values.len() as u32, job)?)
    }

    /// Sets all that `other` holds, with its rows counted from `first_row`.
    pub fn append(&mut self, other: &Self, first_row: usize, job: &Job) -> Result<()> {
        if self.rows.is_empty() && other.rows.is_empty() && first_row == self.values.len() {
            match (&mut self.values, &other.values) {
                (Column::Text(own), Column::Text(more)) => return own.append(more, job),
                (Column::Double(own), Column::Double(more)) => {
                    return Ok(own.try_extend_from_slice(more, job)?);
                }
                _ => {}
            }
        }
        for (position, value) in other.values.values().enumerate() {
            job.check_at(position)?;
            let row = other.rows.get(position).map_or(position, |&row| row as usize);
            self.set(first_row + row, value, job)?;
        }
        Ok(())
    }

    /// Whether no row was set.
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// A column of `len` rows, missing where none was set. A row's last value wins.
    pub fn finish(self, len: usize, job: &Job) -> Result<Column> {
        self.finish_or(len, Value::Missing, job)
    }

    /// As [`Self::finish`], with `default` where no value was set.
    pub fn finish_or(mut self, len: usize, default: Value, job: &Job) -> Result<Column> {
        if self.rows.is_empty() && self.values.len() == len {
            return self.values.narrowed(job);
        }
        let count = self.values.len() as u32;
        self.list_rows(job)?;
        self.values.push(default, job)?;
        let mut sources = memory::filled(count, len, job)?;
        for (source, &row) in (0..).zip(&self.rows) {
            if let Some(slot) = sources.get_mut(row as usize) {
                *slot = source;
            }
        }
        self.values.narrowed(job)?.take(&sources, job)
    }

    /// As [`Self::finish`], but a list column if any row was set more than once.
    ///
    /// # Panics
    /// If a row past `len` was set.
    pub fn finish_keeping_repeats(self, len: usize, job: &Job) -> Result<Column> {
        let mut seen = memory::zeroed::<bool>(if self.rows.is_empty() { 0 } else { len }, job)?;
        if !self.rows.iter().any(|&row| std::mem::replace(&mut seen[row as usize], true)) {
            return self.finish(len, job);
        }
        let (sources, values) = (Lists::group(&self.rows, len, job)?, self.values.narrowed(job)?);
        let lists = (0..len).map(|row| values.take(sources.get(row), job));
        lists.try_collect_vec(job).map(Column::List)
    }
}

/// Columns that come into being as their names first occur.
#[derive(Debug, Default)]
pub struct AttributesBuilder {
    names: Names,
    columns: Vec<ColumnBuilder>,
}

impl AttributesBuilder {
    /// The column of this name, which is added if it is new.
    #[inline]
    pub fn column(&mut self, name: &str, job: &Job) -> Result<&mut ColumnBuilder> {
        let position = self.names.intern(name, job)? as usize;
        if position == self.columns.len() {
            self.columns.try_push(ColumnBuilder::default(), job)?;
        }
        Ok(&mut self.columns[position])
    }

    /// Gives `row` a value in the column of this name.
    #[inline]
    pub fn set(&mut self, name: &str, row: usize, value: Value, job: &Job) -> Result<()> {
        self.column(name, job)?.set(row, value, job)
    }

    /// Sets all that `other` holds, with its rows counted from `first_row`.
    pub fn append(&mut self, other: &Self, first_row: usize, job: &Job) -> Result<()> {
        for (name, column) in other.names.iter().zip(&other.columns) {
            job.check()?;
            self.column(name, job)?.append(column, first_row, job)?;
        }
        Ok(())
    }

    /// Columns of `len` rows, in which a row's last value wins.
    pub fn finish(self, len: usize, job: &Job) -> Result<Attributes> {
        self.finish_with(len, job, ColumnBuilder::finish)
    }

    /// The values of row zero as attributes of a graph, in which a list is a column of its items.
    pub fn finish_as_graph_attributes(self, job: &Job) -> Result<Attributes> {
        let mut attributes = self.finish(1, job)?;
        for (_, column) in &mut attributes.0 {
            if let Column::List(rows) = column {
                *column = rows.pop().unwrap_or_default();
            }
        }
        Ok(attributes)
    }

    /// Columns of `len` rows, which are lists where a row was set more than once.
    pub fn finish_keeping_repeats(self, len: usize, job: &Job) -> Result<Attributes> {
        self.finish_with(len, job, ColumnBuilder::finish_keeping_repeats)
    }

    fn finish_with(
        self,
        len: usize,
        job: &Job,
        finish: fn(ColumnBuilder, usize, &Job) -> Result<Column>,
    ) -> Result<Attributes> {
        // A file in which every row has a key of its own asks for a square table.
        memory::check_bytes(16.0 * len as f64 * self.columns.len() as f64)?;
        let named = |(id, column)| {
            Ok((strings::copied(self.names.name(id), job)?, finish(column, len, job)?))
        };
        (0..).zip(self.columns).map(named).try_collect_vec(job).map(Attributes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;

    #[test]
    fn fills_gaps_and_settles_repeats() {
        let (mut builder, job) = (ColumnBuilder::default(), &Job::default());
        for (row, number) in [(0, 1), (2, 2), (0, 3)] {
            builder.set(row, Value::Integer(number), job).unwrap();
        }
        assert_eq!(builder.clone().finish(4, job).unwrap(), column([Some(3), None, Some(2), None]));
        assert_eq!(builder.clone().finish_or(3, 0.5.into(), job).unwrap(), column([3.0, 0.5, 2.0]));
        let lists = vec![column([1, 3]), Column::default(), column([2])];
        assert_eq!(builder.finish_keeping_repeats(3, job).unwrap(), Column::List(lists));
    }
}
