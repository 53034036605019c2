//! JSON in the node-link dialects of d3, networkx, graphology and Cytoscape.

mod outline;
mod read;
mod records;
mod write;

use crate::{Format, Reader, Writer};

/// Reads and writes JSON files.
pub static FORMAT: Format = Format {
    name: "json",
    aliases: &["cyjs"],
    extensions: &["json", "cyjs"],
    reader: Reader::Text { read: read::read, recognise: Some(recognise) },
    read_arguments: &["directed"],
    writer: Some(Writer { write: write::write, arguments: &["dialect"], gzip: false }),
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
