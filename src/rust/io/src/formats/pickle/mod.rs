//! python-igraph's pickles. They are decoded as data: nothing in them is ever called.

mod machine;
mod read;
mod write;

use crate::{Format, Reader, Writer};

/// Reads and writes pickles.
pub static FORMAT: Format = Format {
    name: "pickle",
    aliases: &[],
    extensions: &["pickle", "pkl"],
    reader: Reader::Binary { read: read::read, recognise: Some(recognise) },
    read_arguments: &[],
    writer: Some(Writer { write: write::write, arguments: &["version"], gzip: false }),
};

/// Reads and writes gzipped pickles.
pub static GZIPPED: Format = Format {
    name: "picklez",
    aliases: &[],
    extensions: &["picklez"],
    reader: Reader::Binary { read: read::read, recognise: None },
    read_arguments: &[],
    writer: Some(Writer { write: write::write, arguments: &["version"], gzip: true }),
};

/// The field of the Python object under which our own files keep their hints.
const HINTS: &str = "_edgewise";

fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(b"cigraph\nGraph\n") || matches!(bytes, [0x80, 2..=5, .., b'.'])
}

#[cfg(test)]
mod tests;
