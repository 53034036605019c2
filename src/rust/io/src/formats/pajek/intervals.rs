//! Time intervals such as `[3,5-9,12-*]`, as the attributes `time` and `end`.

use crate::scan::Line;
use crate::{Attributes, Column, ColumnBuilder, Result, Value};
use edgewise_core::Job;

/// The intervals of all vertices, or of all edges.
#[derive(Default)]
pub struct Intervals {
    starts: ColumnBuilder,
    ends: ColumnBuilder,
    has_range: bool,
}

impl Intervals {
    /// Reads the intervals with which `line` begins.
    pub fn read(&mut self, line: &mut Line, row: usize, job: &Job) -> Result<()> {
        let start = *line;
        let fault = || start.expected("time intervals such as [1-5,8-*]");
        let inner = line.take(line.rest.find(']').ok_or_else(fault)? + 1);
        for part in inner[1..inner.len() - 1].split(',').map(str::trim).filter(|p| !p.is_empty()) {
            let bound = |text: &str, open: f64| match text.trim() {
                "*" => Some(open),
                text => crate::number::parse_double(text),
            };
            // A minus may also be a sign, or part of an exponent.
            let range = part.match_indices('-').take(4).find_map(|(at, _)| {
                bound(&part[..at], f64::NEG_INFINITY).zip(bound(&part[at + 1..], f64::INFINITY))
            });
            self.has_range |= range.is_some();
            let instant = || crate::number::parse_double(part).map(|time| (time, time));
            let (time, end) = range.or_else(instant).ok_or_else(fault)?;
            self.starts.set(row, time.into(), job)?;
            self.ends.set(row, end.into(), job)?;
        }
        Ok(())
    }

    /// Adds `time` if there was any interval, and `end` if any was more than an instant.
    pub fn finish(self, len: usize, attributes: &mut Attributes, job: &Job) -> Result<()> {
        if !self.starts.is_empty() {
            attributes.add("time", self.starts.finish_keeping_repeats(len, job)?, job)?;
        }
        if self.has_range {
            attributes.add("end", self.ends.finish_keeping_repeats(len, job)?, job)?;
        }
        Ok(())
    }
}

/// The `time` and `end` of a graph, as far as they are numbers.
pub struct Times<'a> {
    starts: Option<&'a Column>,
    ends: Option<&'a Column>,
}

impl<'a> Times<'a> {
    /// The times among `attributes`.
    pub fn of(attributes: &'a Attributes) -> Self {
        let numeric = |column: &&Column| match column {
            Column::List(rows) => rows.iter().all(|row| row.is_empty() || row.is_numeric()),
            _ => column.is_numeric(),
        };
        let starts = attributes.get("time").filter(numeric);
        Self { starts, ends: starts.and(attributes.get("end").filter(numeric)) }
    }

    /// Whether this attribute is written as intervals.
    pub fn holds(&self, name: &str) -> bool {
        name == "time" && self.starts.is_some() || name == "end" && self.ends.is_some()
    }

    /// Appends the intervals of a row, if it has any.
    pub fn push(&self, out: &mut String, row: usize) {
        let [starts, ends] = [self.starts, self.ends]
            .map(|column| column.map_or(Value::Missing, |column| column.get(row)));
        let count = starts.item_count().max(ends.item_count());
        let push_bound = |out: &mut String, bound: Value| match bound.as_double() {
            Some(number) if number.is_finite() => bound.push_compact_to(out),
            _ => out.push('*'),
        };
        for spell in 0..count {
            out.push_str(if spell == 0 { " [" } else { "," });
            push_bound(out, starts.item(spell));
            if self.ends.is_some() || !starts.item(spell).as_double().is_some_and(f64::is_finite) {
                out.push('-');
                push_bound(out, ends.item(spell));
            }
        }
        out.push_str(if count > 0 { "]" } else { "" });
    }
}
