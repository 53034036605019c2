//! Edge lists: bare pairs of numbers, and tables with names, a header and further columns.

#[cfg(test)]
mod tests;
mod write;

use crate::table::{Convention, READ_ARGUMENTS};
use crate::{Format, Reader, Writer};

const READER: Reader = Reader::Table { convention: Convention::Plain, recognise: None };
const WRITE_ARGUMENTS: &[&str] = &["guard_formulas", "vertices"];

/// Pairs of vertex positions, separated by white space.
pub static FORMAT: Format = Format {
    name: "edgelist",
    aliases: &["edges", "edge"],
    extensions: &["edgelist", "edges", "edge", "el"],
    reader: READER,
    read_arguments: READ_ARGUMENTS,
    writer: Some(Writer { write: write::write_pairs, arguments: &["vertices"], gzip: false }),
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
        arguments: WRITE_ARGUMENTS,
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
        arguments: WRITE_ARGUMENTS,
        gzip: false,
    }),
};
