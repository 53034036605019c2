//! Which format a file has, when the caller does not say.
//!
//! A mark in the content counts most, such as an XML root. Then comes the extension. The shape of
//! the rows counts least, and whatever is left is a table of edges.

use super::{
    FORMATS, Format, Reader, adjacency, adjlist, edgelist, metis, mtx, sif, tgf, vosviewer,
};
use crate::{Context, Document, Result, Source, encoding, number};
use edgewise_core::Job;

/// A test of the first lines of a file.
type Test = fn(&str, &Job) -> Result<bool>;

/// The formats that have no mark, each with the test of its shape.
static SHAPES: [(&Format, Test); 4] = [
    (&metis::FORMAT, metis::has_shape),
    (&tgf::FORMAT, tgf::has_shape),
    (&adjacency::FORMAT, adjacency::has_shape),
    (&adjlist::FORMAT, adjlist::has_shape),
];

/// The formats whose extensions are often given to plain tables, each with the test that tells.
static OFTEN_MISNAMED: [(&Format, Test); 3] = [
    (&metis::FORMAT, metis::may_begin),
    (&mtx::FORMAT, mtx::may_begin),
    (&sif::FORMAT, sif::may_begin),
];

/// Version 0.1.0 knew none of these extensions, and wrote edge lists under them.
#[rustfmt::skip]
const LATER_EXTENSIONS: [&str; 12] = [
    "adjlist", "cx", "cx2", "gdf", "graph", "konect", "metis", "sif", "tgf", "tntp", "vna", "xgmml",
];

fn find(test: impl Fn(&Format) -> bool) -> Option<&'static Format> {
    FORMATS.iter().copied().find(|format| test(format))
}

/// The format that has this extension.
pub fn with_extension(extension: &str) -> Option<&'static Format> {
    find(|format| format.extensions.contains(&extension))
}

/// The format to write under an extension.
pub fn for_writing(
    extension: &str,
    document: &Document,
    context: &Context,
) -> Result<&'static Format> {
    if extension == "graph" && metis::obstacle(document, context.job)?.is_some() {
        context.message("METIS cannot hold this graph, so the file is an edge list.");
        return Ok(&edgelist::FORMAT);
    }
    Ok(with_extension(extension).unwrap_or(&edgelist::FORMAT))
}

/// The format of time-stamped edges under an extension.
pub fn for_time_stamps(extension: &str) -> &'static Format {
    let known = with_extension(extension).filter(|_| !LATER_EXTENSIONS.contains(&extension));
    known.unwrap_or(&edgelist::FORMAT)
}

/// The format of a file of time-stamped edges. Those that go by shape hold no times.
pub fn for_reading_time_stamps(source: &Source, context: &Context) -> Result<&'static Format> {
    let head = encoding::decode_head(&source.bytes, context)?;
    Ok(by_mark(source, &head).unwrap_or_else(|| for_time_stamps(&source.extension)))
}

/// The format whose mark the content has.
fn by_mark(source: &Source, head: &str) -> Option<&'static Format> {
    find(|format| match format.reader {
        Reader::Text { recognise, .. } | Reader::Table { recognise, .. } => {
            recognise.is_some_and(|test| test(head))
        }
        Reader::Binary { recognise, .. } => recognise.is_some_and(|test| test(&source.bytes)),
    })
}

/// The format that `name` stands for. "vosviewer" may be either kind of its files.
pub fn named_for_reading(
    name: &str,
    source: &Source,
    context: &Context,
) -> Result<&'static Format> {
    let format = super::named(name)?;
    let is_json = || {
        encoding::decode_head(&source.bytes, context).map(|head| head.trim_start().starts_with('{'))
    };
    Ok(if format.name == vosviewer::JSON.name && !is_json()? { &vosviewer::TEXT } else { format })
}

/// The format of a file, by its mark, its extension or its shape.
pub fn for_reading(source: &Source, context: &Context) -> Result<&'static Format> {
    let head = encoding::decode_head(&source.bytes, context)?;
    if let Some(marked) = by_mark(source, &head) {
        return Ok(marked);
    }
    let is_cut = source.bytes.len() > encoding::HEAD_BYTES;
    let lines = &head[..head.rfind('\n').filter(|_| is_cut).map_or(head.len(), |end| end + 1)];
    let claimed = by_extension(&source.extension, lines, context.job)?;
    // Many kinds of rows are saved as CSV.
    if let Some(format) = claimed.filter(|format| !matches!(format.name, "csv" | "tsv")) {
        return Ok(format);
    }
    for (format, has_shape) in SHAPES {
        if format.check_read_arguments(context).is_ok() && has_shape(lines, context.job)? {
            if format.name != adjacency::FORMAT.name {
                context.message(format!(
                    "The lines have the shape of the format \"{}\", and were read so. For one \
                     edge to a line, use `format = \"edgelist\"`.",
                    format.name
                ));
            }
            return Ok(format);
        }
    }
    Ok(claimed.unwrap_or(&edgelist::FORMAT))
}

fn by_extension(extension: &str, lines: &str, job: &Job) -> Result<Option<&'static Format>> {
    let Some(format) = with_extension(extension) else { return Ok(None) };
    if LATER_EXTENSIONS.contains(&extension) && is_written_edge_list(lines) {
        return Ok(Some(&edgelist::FORMAT));
    }
    match OFTEN_MISNAMED.iter().find(|entry| entry.0.name == format.name) {
        Some((_, may_begin)) if !may_begin(lines, job)? => Ok(None),
        _ => Ok(Some(format)),
    }
}

/// Whether the lines are what our edge lists are: sorted pairs of whole numbers.
fn is_written_edge_list(lines: &str) -> bool {
    let pair = |line: &str| {
        let (from, to) = line.split_once(' ')?;
        number::parse_plain_integer(from).zip(number::parse_plain_integer(to))
    };
    lines.lines().all(|line| pair(line).is_some()) && lines.lines().map(pair).is_sorted()
}
