//! Graph files: bytes to and from a graph with typed attribute columns. Knows nothing of R.
//!
//! [`read`] and [`write`] do all that formats share: compression, text encodings, line ends,
//! recognising the format, checking arguments and replacing the target safely. A format is one
//! module of [`formats`] that turns text or bytes into a [`Document`] and back.

pub mod column;
pub mod context;
pub mod dates;
pub mod document;
mod encoding;
pub mod error;
pub mod formats;
pub mod hints;
pub mod markup;
pub mod names;
pub mod number;
pub mod options;
pub mod output;
mod percent;
mod plain;
mod scan;
pub mod source;
pub mod table;
pub mod temporal;
pub mod vertex_ids;
pub mod xml;

#[cfg(test)]
mod testing;

pub use column::{AttributesBuilder, Column, ColumnBuilder, Kind, Texts, Value};
pub use context::{Context, Note};
pub use document::{Attributes, Document, Scope};
pub use error::{Error, Result};
pub use formats::{Format, Reader, Writer};
pub use names::Names;
pub use options::Options;
pub use output::Output;
pub use source::Source;
pub use vertex_ids::VertexIds;

use std::path::Path;

/// The deepest nesting of blocks or elements that any reader accepts.
pub const MAX_DEPTH: usize = 256;

/// Reads a graph. With no `format`, the content and then the extension decide.
pub fn read(source: Source, format: Option<&str>, context: &Context) -> Result<Document> {
    let format = formats::for_reading(&source, format, context)?;
    context.options.check(&[format.read_arguments, formats::COMMON_READ_ARGUMENTS], format.name)?;
    format.read(source, context)
}

/// Writes a graph. With no `format`, the extension decides; it also picks the compression.
pub fn write(
    document: &Document,
    path: &Path,
    format: Option<&str>,
    context: &Context,
) -> Result<()> {
    let (format, writer) = formats::for_writing(path, format)?;
    context.options.check(&[writer.arguments, formats::COMMON_WRITE_ARGUMENTS], format.name)?;
    document.check()?;
    output::to_file(path, writer.gzip, context, |out| (writer.write)(document, out, context))
}
