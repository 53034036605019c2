//! GEXF, Gephi's format, in versions 1.1 to 1.3.

mod read;
mod values;
mod write;

use crate::{Format, Reader, Writer, xml};

/// Reads and writes GEXF files.
pub static FORMAT: Format = Format {
    name: "gexf",
    aliases: &[],
    extensions: &["gexf"],
    reader: Reader::Text { read: read::read, recognise: Some(|head| xml::has_root(head, "gexf")) },
    read_arguments: &[],
    writer: Some(Writer { write: write::write, arguments: &[], gzip: false }),
};

/// The graph attributes that `<meta>` holds.
const META: [&str; 3] = ["creator", "description", "keywords"];

#[cfg(test)]
mod tests;
