//! GraphML, with the labels and geometry of yEd.

mod keys;
mod plain;
mod read;
mod runs;
#[cfg(test)]
mod tests;
mod write;
mod yed;

use crate::{Format, Reader, Writer, xml};

/// Reads and writes GraphML files.
pub static FORMAT: Format = Format {
    name: "graphml",
    aliases: &[],
    extensions: &["graphml"],
    reader: Reader::Text {
        read: read::read,
        recognise: Some(|head| xml::has_root(head, "graphml")),
    },
    read_arguments: &[],
    writer: Some(Writer { write: write::write, arguments: &["prefixAttr"], gzip: false }),
};

/// Reads and writes gzipped GraphML files.
pub static GZIPPED: Format = Format {
    name: "graphmlz",
    aliases: &[],
    extensions: &["graphmlz"],
    reader: Reader::Text { read: read::read, recognise: None },
    read_arguments: &[],
    writer: Some(Writer { write: write::write, arguments: &["prefixAttr"], gzip: true }),
};
