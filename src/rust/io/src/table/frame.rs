//! Data frames, such as the host reads from workbooks and Parquet files, spelled out as CSV. So
//! they pass through the same detection of titles, headers and roles as any other table.

use super::write::{most_quoted, push_quoted};
use crate::{Attributes, Column, Kind, Output, Result, Source, Value, output, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// The frame as a table with commas. Without `has_header`, its columns are the cells of a sheet:
/// lists in which each cell has its own type, and among which any header is.
pub fn to_source(frame: &Attributes, has_header: bool, job: &Job) -> Result<Source> {
    let columns = || frame.iter().map(|named| named.1);
    let are_days = columns().map(|column| !has_header && has_only_days(column)).collect_vec(job)?;
    let mut text = Text { bytes: Vec::new(), job };
    let mut out = Output::new(&mut text, job);
    if has_header {
        let mut header = String::new();
        for (position, name) in frame.names().enumerate() {
            strings::push(&mut header, if position == 0 { "" } else { "," }, job)?;
            memory::reserve(&mut header, most_quoted(name) + 1, job)?;
            push_quoted(&mut header, name);
        }
        out.text(&(header + "\n"))?;
    }
    let row_bytes = frame.iter().map(|(_, column)| output::most_written("", column)).sum();
    out.long_rows(columns().next().map_or(0, Column::len), row_bytes, |row, line| {
        for (position, (column, &is_day)) in columns().zip(&are_days).enumerate() {
            line.push_str(if position == 0 { "" } else { "," });
            match column.get(row).item(0) {
                Value::Missing => {}
                Value::Text(text) => push_quoted(line, text),
                Value::DateTime(seconds) if is_day => Value::Date(seconds / 86_400.0).push_to(line),
                value => value.push_compact_to(line),
            }
        }
        line.push('\n');
    })?;
    let column_types = columns().map(|column| known_type(column, has_header)).collect_vec(job)?;
    Ok(Source { bytes: text.bytes, extension: "csv".into(), column_types: Some(column_types) })
}

/// A sheet has one type for dates and for date-times.
fn has_only_days(cells: &Column) -> bool {
    cells
        .values()
        .all(|cell| !matches!(cell.item(0), Value::DateTime(seconds) if seconds % 86_400.0 != 0.0))
}

/// An empty column of the type that `column` must come back as. In a sheet, only text is known.
fn known_type(column: &Column, is_typed: bool) -> Option<Column> {
    let is_text = |cell: Value| matches!(cell.item(0), Value::Missing | Value::Text(_));
    match column {
        Column::DateTime(_, zone) if is_typed => Some(Column::DateTime(Vec::new(), zone.clone())),
        _ if is_typed => Some(Column::new(column.kind())),
        _ => column.values().all(is_text).then(|| Column::new(Kind::Text)),
    }
}

/// A buffer that charges the job as it grows.
struct Text<'a> {
    bytes: Vec<u8>,
    job: &'a Job,
}

impl std::io::Write for Text<'_> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.bytes.try_extend_from_slice(bytes, self.job).map_err(std::io::Error::other)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
