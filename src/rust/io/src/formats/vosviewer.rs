//! VOSviewer's files: JSON, or a network file of links beside a map file of items.

use super::head::charge_head;
use super::json;
use crate::plain::Chosen;
use crate::table::write::push_text;
use crate::table::{Convention, READ_ARGUMENTS};
use crate::{Context, Document, Format, Output, Reader, Result, Scope, Value, Writer, number};
use edgewise_core::runtime::prelude::*;

/// Reads and writes VOSviewer's JSON.
pub static JSON: Format = Format {
    name: "vosviewer",
    aliases: &[],
    extensions: &[],
    reader: json::READER,
    read_arguments: &["directed"],
    writer: Some(Writer { write: json::vosviewer::write, arguments: &[], gzip: false }),
};

/// Reads and writes network files. A map file is their table of vertices.
pub static TEXT: Format = Format {
    name: "vosviewer_text",
    aliases: &[],
    extensions: &[],
    reader: Reader::Table { convention: Convention::Vosviewer, recognise: None },
    read_arguments: READ_ARGUMENTS,
    writer: Some(Writer { write: write_network, arguments: &["vertices"], gzip: false }),
};

fn write_network(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, weights) = (&document.edges, Chosen::weights(document));
    context.warn_unwritten("a network file", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => context.options.has("vertices"),
        Scope::Edge => weights.is(name),
    });
    context.mention_direction(document, false);
    out.rows(edges.edge_count(), |row, line| {
        let ends = [edges.from[row], edges.to[row]].map(|end| Value::Integer(i64::from(end) + 1));
        let values = ends.into_iter().chain(weights.0.map(|_| weights.get(row)));
        for (position, value) in values.enumerate() {
            line.push_str(if position == 0 { "" } else { "\t" });
            value.push_compact_to(line);
        }
        line.push('\n');
    })
}

/// Writes a map file: each vertex's number from one, its name as the label, and the attributes
/// that VOSviewer has columns for. Any other attribute of numbers is a score.
pub fn write_map(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let heading = |name: &str, is_numeric: bool| match name {
        "name" if document.vertex_attributes.get("label").is_none() => Some("label".to_owned()),
        "label" | "description" | "url" | "x" | "y" | "cluster" | "weight" => Some(name.to_owned()),
        _ if name.starts_with("weight<") || name.starts_with("score<") => Some(name.to_owned()),
        _ => is_numeric.then(|| format!("score<{name}>")),
    };
    charge_head(document, context.job)?;
    let attributes = document.vertex_attributes.iter();
    let columns = attributes
        .filter_map(|(name, column)| Some((heading(name, column.is_numeric())?, name, column)));
    let columns = columns.collect_vec(context.job)?;
    context.warn_unwritten("a map file", document, |scope, name| {
        scope != Scope::Vertex || columns.iter().any(|column| column.1 == name)
    });
    let mut header = String::from("id");
    for (heading, ..) in &columns {
        header.push('\t');
        push_text(&mut header, heading, '\t');
    }
    out.text(&(header + "\n"))?;
    out.rows(document.edges.vertex_count, |row, line| {
        number::push_integer(line, row + 1);
        for value in columns.iter().map(|column| column.2.get(row)) {
            line.push('\t');
            if !value.is_missing() {
                push_text(line, &value.to_string(), '\t');
            }
        }
        line.push('\n');
    })
}
