//! Pajek's networks (.net), and its projects (.paj), which add partitions and vectors.

mod intervals;
mod read;
mod write;

use crate::scan::first_line;
use crate::{Format, Reader, Writer};

/// Reads and writes Pajek's networks.
pub static FORMAT: Format = Format {
    name: "pajek",
    aliases: &["net"],
    extensions: &["net", "pajek"],
    reader: Reader::Text { read: read::read, recognise: Some(recognise) },
    read_arguments: &[],
    writer: Some(Writer {
        write: |document, out, context| write::write(document, false, out, context),
        arguments: &[],
        gzip: false,
    }),
};

/// Reads and writes Pajek's projects.
pub static PROJECT: Format = Format {
    name: "paj",
    aliases: &[],
    extensions: &["paj"],
    reader: Reader::Text { read: read::read, recognise: None },
    read_arguments: &[],
    writer: Some(Writer {
        write: |document, out, context| write::write(document, true, out, context),
        arguments: &[],
        gzip: false,
    }),
};

fn recognise(head: &str) -> bool {
    let line = first_line(head, &['%', '#']);
    let keyword = line.split_whitespace().next().unwrap_or_default();
    ["*vertices", "*network", "*partition", "*vector", "*permutation"].contains(&keyword)
}

/// A drawing parameter: Pajek's keyword, igraph's attribute, and whether it is a number.
type Parameter = (&'static str, &'static str, bool);

const VERTEX_PARAMETERS: &[Parameter] = &[
    ("x_fact", "xfact", true),
    ("y_fact", "yfact", true),
    ("ic", "color", false),
    ("bc", "framecolor", false),
    ("lc", "labelcolor", false),
    ("bw", "framewidth", true),
    ("r", "radius", true),
    ("q", "diamondratio", true),
    ("phi", "rotation", true),
    ("la", "labeldegree", true),
    ("lr", "labeldist", true),
    ("lphi", "labeldegree2", true),
    ("fos", "fontsize", true),
    ("size", "vertexsize", true),
    ("font", "font", false),
    ("url", "url", false),
];

const EDGE_PARAMETERS: &[Parameter] = &[
    ("c", "color", false),
    ("w", "edgewidth", true),
    ("s", "arrowsize", true),
    ("a", "arrowtype", false),
    ("p", "linepattern", false),
    ("l", "label", false),
    ("lp", "labelpos", true),
    ("lr", "labelangle", true),
    ("lphi", "labelangle2", true),
    ("lc", "labelcolor", false),
    ("la", "labeldegree", true),
    ("fos", "fontsize", true),
    ("font", "font", false),
    ("h1", "hook1", true),
    ("h2", "hook2", true),
    ("a1", "angle1", true),
    ("a2", "angle2", true),
    ("k1", "velocity1", true),
    ("k2", "velocity2", true),
    ("ap", "arrowpos", true),
];

const SHAPES: [&str; 11] = [
    "ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman", "circle",
    "square",
];

#[cfg(test)]
mod tests;
