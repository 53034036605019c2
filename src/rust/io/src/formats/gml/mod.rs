//! GML, the Graph Modelling Language: nested lists of keys and values.

mod read;
#[cfg(test)]
mod tests;
mod tokens;
mod write;

pub(crate) use write::write;

use crate::{Format, Reader, Writer};

/// Reads and writes GML files.
pub static FORMAT: Format = Format {
    name: "gml",
    aliases: &[],
    extensions: &["gml"],
    reader: Reader::Text { read: read::read, recognise: Some(read::recognise) },
    read_arguments: &[],
    writer: Some(Writer { write, arguments: &["id", "creator"], gzip: false }),
};
