//! Files of time-stamped edges to events.

use super::{Events, from_graph, from_table};
use crate::formats::{self, Reader, detect};
use crate::table::VertexTable;
use crate::{Context, Result, Source};

const ARGUMENTS: &[&str] = &["directed", "time", "end", "stamps", "decimal", "date_order"];
const TABLE_ARGUMENTS: &[&str] = &["from", "to", "weight", "sep", "header", "skip", "comment"];

/// Reads a table, or any other format whose edges have a time attribute.
///
/// # Errors
/// As [`crate::read`], and [`crate::Error::Parse`] for an edge whose time is absent or malformed.
pub fn read(
    source: Source,
    vertices: Option<VertexTable>,
    format: Option<&str>,
    context: &Context,
) -> Result<Events> {
    let context = &context.for_file(context.options, format.is_some());
    let by_content = || detect::for_reading_time_stamps(&source, context);
    let format = format.map_or_else(by_content, formats::named)?;
    let own = if matches!(format.reader, Reader::Table { .. }) { TABLE_ARGUMENTS } else { &[] };
    context.options.check(&[own, ARGUMENTS, formats::COMMON_READ_ARGUMENTS], format.name)?;
    let mut events = match format.reader {
        Reader::Table { convention, .. } => {
            context.found_graphs(1)?;
            from_table::read(source, convention, context)?
        }
        _ => from_graph::read(format.read(source, None, context)?, context)?,
    };
    if let Some(vertices) = vertices {
        events.join(vertices, context)?;
    }
    Ok(events)
}
