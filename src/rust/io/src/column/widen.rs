//! Appending to a column, whose type widens to hold each new value.

use super::{
    Column, EXACT_IN_DOUBLE, Kind, MISSING_DOUBLE, MISSING_INT64, MISSING_INTEGER, Value,
    push_as_text,
};
use crate::Result;
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

impl Column {
    /// Appends a value, first widening the column if it does not fit: integer, 64-bit integer,
    /// double; date, date-time; and text for any other mixture.
    #[inline]
    pub fn push(&mut self, value: Value, job: &Job) -> Result<()> {
        if self.push_if_fitting(value, job)? { Ok(()) } else { self.widen_for(value, job) }
    }

    /// Appends a value if this kind of column holds it, and says whether it did.
    #[inline]
    fn push_if_fitting(&mut self, value: Value, job: &Job) -> Result<bool> {
        match (self, value) {
            (Self::Logical(items), Value::Logical(flag)) => items.try_push(Some(flag), job)?,
            (Self::Integer(items), Value::Integer(n)) if n.unsigned_abs() <= i32::MAX as u64 => {
                items.try_push(n as i32, job)?;
            }
            (Self::Int64(items), Value::Integer(n)) if n != MISSING_INT64 => {
                items.try_push(n, job)?
            }
            (Self::Double(items), Value::Integer(n)) if n.unsigned_abs() <= EXACT_IN_DOUBLE => {
                items.try_push(n as f64, job)?;
            }
            (Self::Double(items), Value::Double(number))
            | (Self::Date(items), Value::Date(number))
            | (Self::DateTime(items, _), Value::DateTime(number)) => items.try_push(number, job)?,
            (Self::DateTime(items, _), Value::Date(days)) => {
                items.try_push(days * 86_400.0, job)?
            }
            (Self::Logical(items), Value::Missing) => items.try_push(None, job)?,
            (Self::Integer(items), Value::Missing) => items.try_push(MISSING_INTEGER, job)?,
            (Self::Int64(items), Value::Missing) => items.try_push(MISSING_INT64, job)?,
            (
                Self::Double(items) | Self::Date(items) | Self::DateTime(items, _),
                Value::Missing,
            ) => {
                items.try_push(MISSING_DOUBLE, job)?;
            }
            (Self::List(items), _) => items.try_push(Self::list_item(value, job)?, job)?,
            (_, Value::List(_)) => return Ok(false),
            (Self::Text(items), Value::Text(text)) => items.push(Some(text), job)?,
            (Self::Text(items), _) => push_as_text(items, value, job)?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// A value as one row of a list column.
    fn list_item(value: Value, job: &Job) -> Result<Self> {
        match value {
            Value::Missing => Ok(Self::default()),
            Value::List(item) => item.try_clone(job),
            _ => Self::try_from_iter([value], job),
        }
    }

    #[cold]
    fn widen_for(&mut self, value: Value, job: &Job) -> Result<()> {
        use Kind::*;
        for kind in [Integer, Int64, Double, Date, DateTime, Text, List] {
            if kind > self.kind() && Self::new(kind).push_if_fitting(value, job)? {
                let Some(wider) = self.converted(kind, job)? else { continue };
                *self = wider;
                return self.push_if_fitting(value, job).map(drop);
            }
        }
        Ok(())
    }

    /// The same values in a column of `kind`, if it holds them all.
    pub fn converted(&self, kind: Kind, job: &Job) -> Result<Option<Self>> {
        let mut column = Self::new(kind);
        if let Self::DateTime(_, zone) = &column {
            // Each row of a list column has a zone of its own.
            job.charge_estimate(zone.len())?;
        }
        for (row, value) in self.values().enumerate() {
            job.check_at(row)?;
            if !column.push_if_fitting(value, job)? {
                return Ok(None);
            }
        }
        Ok(Some(column))
    }

    /// Doubles in place of 64-bit integers where that loses nothing, as more code accepts them.
    pub fn narrowed(self, job: &Job) -> Result<Self> {
        match self.kind() {
            Kind::Int64 => Ok(self.converted(Kind::Double, job)?.unwrap_or(self)),
            _ => Ok(self),
        }
    }
}
