//! Edge lists: bare pairs of numbers, and tables with names, a header and further columns.

mod read;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use read::settle_direction;

use crate::{Format, Reader, Writer};

const READER: Reader = Reader::Text { read: read::read, recognise: None };
const READ_ARGUMENTS: &[&str] = &[
    "n",
    "directed",
    "ids",
    "from",
    "to",
    "sep",
    "header",
    "skip",
    "comment",
    "decimal",
    "date_order",
    "pairs",
];

/// Pairs of vertex positions, separated by white space.
pub static FORMAT: Format = Format {
    name: "edgelist",
    aliases: &["edges", "edge"],
    extensions: &["edgelist", "edges", "edge", "el"],
    reader: READER,
    read_arguments: READ_ARGUMENTS,
    writer: Some(Writer { write: write::write_pairs, arguments: &[], gzip: false }),
};

/// A table of edges, separated by commas.
pub static CSV: Format = Format {
    name: "csv",
    aliases: &[],
    extensions: &["csv"],
    reader: READER,
    read_arguments: READ_ARGUMENTS,
    writer: Some(Writer {
        write: |document, out, context| write::write_table(document, ',', out, context),
        arguments: &[],
        gzip: false,
    }),
};

/// A table of edges, separated by tabs.
pub static TSV: Format = Format {
    name: "tsv",
    aliases: &[],
    extensions: &["tsv"],
    reader: READER,
    read_arguments: READ_ARGUMENTS,
    writer: Some(Writer {
        write: |document, out, context| write::write_table(document, '\t', out, context),
        arguments: &[],
        gzip: false,
    }),
};
