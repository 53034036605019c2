//! JSON in the node-link dialects of d3, networkx, graphology and Cytoscape, and in those of CX and
//! VOSviewer. One reader tells them apart.

mod cx;
mod cx_write;
mod outline;
mod read;
mod records;
pub(super) mod vosviewer;
mod write;

use crate::{Format, Reader, Writer};

/// The reader of every dialect.
pub(super) const READER: Reader = Reader::Text { read: read::read, recognise: Some(recognise) };

/// Reads and writes JSON files.
pub static FORMAT: Format = Format {
    name: "json",
    aliases: &[],
    extensions: &["json"],
    reader: READER,
    read_arguments: &["directed"],
    writer: Some(Writer {
        write: |document, out, context| write::write(document, None, out, context),
        arguments: &["dialect"],
        gzip: false,
    }),
};

/// As [`FORMAT`], but in Cytoscape's dialect unless another is asked for.
pub static CYTOSCAPE: Format = Format {
    name: "cyjs",
    extensions: &["cyjs"],
    writer: Some(Writer {
        write: |document, out, context| write::write(document, Some("cytoscape"), out, context),
        arguments: &["dialect"],
        gzip: false,
    }),
    ..FORMAT
};

/// Reads and writes the first version of CX, the exchange format of NDEx and Cytoscape.
pub static CX: Format = Format {
    name: "cx",
    extensions: &["cx"],
    writer: Some(Writer { write: cx_write::write_first, arguments: &[], gzip: false }),
    ..FORMAT
};

/// Reads and writes the second version of CX.
pub static CX2: Format = Format {
    name: "cx2",
    extensions: &["cx2"],
    writer: Some(Writer { write: cx_write::write_second, arguments: &[], gzip: false }),
    ..FORMAT
};

/// The top-level key under which our own files keep their hints.
const HINTS: &str = "edgewise";

fn recognise(head: &str) -> bool {
    let head = head.trim_start();
    let object = head.strip_prefix('[').unwrap_or(head).trim_start().strip_prefix('{');
    let key = object.and_then(|rest| rest.trim_start().strip_prefix('"')?.split_once('"'));
    key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

#[cfg(test)]
mod tests;
