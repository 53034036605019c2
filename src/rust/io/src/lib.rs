//! Graph files: bytes to and from a graph with typed attribute columns. Knows nothing of R.
//!
//! [`read`] and [`write`] do all that formats share: compression, text encodings, line ends,
//! recognising the format, checking arguments and replacing the target safely. A format is one
//! module of [`formats`] that turns text or bytes into a [`Document`] and back.
//!
//! Every function takes time linear in the text or the columns that it handles, unless it says
//! otherwise.

mod collect;
pub mod column;
pub mod context;
mod directions;
pub mod document;
mod encoding;
pub mod error;
pub mod formats;
mod guess;
pub mod hints;
pub mod json;
pub mod markup;
pub mod options;
pub mod output;
mod percent;
mod plain;
mod scan;
pub mod source;
pub mod strings;
pub mod table;
mod target;
pub mod temporal;
pub mod vertex_ids;
pub mod xml;

#[cfg(test)]
mod testing;

pub use column::{Attributes, AttributesBuilder, Column, ColumnBuilder, Kind, Names, Texts, Value};
pub use column::{dates, number};
pub use context::{Context, Note};
pub use document::{Document, Scope};
pub use error::{Error, Result};
pub use formats::{Format, Reader, Writer};
pub use options::Options;
pub use output::Output;
pub use source::Source;
pub use vertex_ids::VertexIds;

use std::path::Path;

/// The deepest nesting of blocks or elements that any reader accepts.
pub const MAX_DEPTH: usize = 256;

/// Reads a graph. With no `format`, the content and then the extension decide.
///
/// # Errors
/// [`Error::Parse`] for malformed content, and [`Error::Argument`] for an unknown format or a wrong
/// argument.
pub fn read(source: Source, format: Option<&str>, context: &Context) -> Result<Document> {
    read_with_vertices(source, None, format, context)
}

/// As [`read`], with the order and the attributes of the vertices from a second table.
pub fn read_with_vertices(
    source: Source,
    vertices: Option<table::VertexTable>,
    format: Option<&str>,
    context: &Context,
) -> Result<Document> {
    let context = &context.for_file(context.options, format.is_some());
    let format = match format {
        Some(name) => formats::detect::named_for_reading(name, &source, context)?,
        None => formats::detect::for_reading(&source, context)?,
    };
    format.check_read_arguments(context)?;
    format.read(source, vertices, context)
}

/// Writes a graph. With no `format`, the extension decides; it also picks the compression.
///
/// # Errors
/// [`Error::File`] if the system refuses, and [`Error::Argument`] for a wrong argument or a graph that
/// the format cannot hold. An existing regular file is then left as it was.
pub fn write(
    document: &Document,
    path: &Path,
    format: Option<&str>,
    context: &Context,
) -> Result<()> {
    let extension = source::extension_of(&path.to_string_lossy());
    let by_extension = || formats::detect::for_writing(&extension, document, context);
    let format = format.map_or_else(by_extension, formats::named)?;
    let unwritable = || Error::Argument(format!("The {} format can only be read.", format.name));
    let writer = format.writer.as_ref().ok_or_else(unwritable)?;
    context.options.check(&[writer.arguments, formats::COMMON_WRITE_ARGUMENTS], format.name)?;
    document.check()?;
    output::to_file(path, writer.gzip, context, |out| {
        out.fit_rows_to(document);
        (writer.write)(document, out, context)
    })
}
