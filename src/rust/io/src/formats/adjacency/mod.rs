//! Adjacency matrices as text, with or without names. One that is not square is two-mode.

mod read;
mod shape;

pub(super) use shape::has_shape;

use crate::plain::{self, Chosen};
use crate::table::write::{Fields, most_quoted};
use crate::{Context, Document, Error, Format, Output, Reader, Result, Scope, Value, Writer};
use edgewise_core::runtime::prelude::*;

/// Reads and writes adjacency matrices.
pub static FORMAT: Format = Format {
    name: "adjacency",
    aliases: &["adj"],
    extensions: &["adjacency", "adj"],
    reader: Reader::Text { read: read::read, recognise: None },
    read_arguments: &[
        "sep",
        "comment",
        "comment_char",
        "attribute",
        "mode",
        "directed",
        "loops",
        "header",
        "skip",
        "decimal",
    ],
    writer: Some(Writer {
        write,
        arguments: &[
            "sep",
            "eol",
            "attribute",
            "names",
            "type",
            "default",
            "loops",
            "guard_formulas",
        ],
        gzip: false,
    }),
};

/// The first cell of a matrix in whose names formulas are guarded.
const GUARDED_CORNER: &str = "'";

/// What a loop adds to the diagonal.
fn loop_factor(directed: bool, context: &Context) -> Result<f64> {
    Ok(match context.options.choice("loops", &["once", "twice", "ignore"])? {
        Some("ignore") => 0.0,
        Some("twice") if !directed => 2.0,
        _ => 1.0,
    })
}

/// The row, column and value of each edge's cells, sorted.
fn cells(document: &Document, values: Chosen, context: &Context) -> Result<Vec<(u32, u32, f64)>> {
    let edges = &document.edges;
    let half = context.options.choice("type", &["both", "upper", "lower"])?;
    let (factor, job) = (loop_factor(edges.directed, context)?, context.job);
    let is_mirrored = !edges.directed && !matches!(half, Some("upper" | "lower"));
    // The row, column and edge of each entry. Parallel edges are added up in their own order.
    let mut entries =
        memory::with_capacity(edges.edge_count() * (1 + usize::from(is_mirrored)), job)?;
    for (edge, (from, to)) in (0u32..).zip(edges.edges()) {
        let (low, high) = (from.min(to), from.max(to));
        match half {
            _ if from == to => entries.extend((factor > 0.0).then_some((from, to, edge))),
            _ if edges.directed => entries.push((from, to, edge)),
            Some("upper") => entries.push((low, high, edge)),
            Some("lower") => entries.push((high, low, edge)),
            _ => entries.extend([(from, to, edge), (to, from, edge)]),
        }
    }
    entries.try_sort(job)?;
    let count = entries.len();
    let cell = |(row, column, edge): (u32, u32, u32)| {
        let value = values.get(edge as usize).as_double().unwrap_or(1.0);
        (row, column, if row == column { factor * value } else { value })
    };
    let mut cells = entries.into_iter().map(cell).collect_vec(job)?;
    cells.dedup_by(|next, kept| {
        let same = (next.0, next.1) == (kept.0, kept.1);
        if same {
            kept.2 += next.2;
        }
        same
    });
    if values.0.is_some() && cells.len() < count {
        context.warn("A matrix has one cell for parallel edges, so their values were added up.");
    }
    if cells.iter().any(|cell| cell.2 == 0.0) {
        context.warn("Edges whose value is 0 cannot be told from absent ones in a matrix.");
    }
    Ok(cells)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (options, count) = (context.options, document.edges.vertex_count);
    let separator = options.text("sep")?.filter(|sep| !sep.is_empty()).unwrap_or(" ");
    let line_end = options.text("eol")?.unwrap_or("\n");
    let absent = options.single("default", "a number or NA", |value| {
        (value.is_missing() || value.as_double().is_some()).then(|| value.to_string())
    })?;
    let values = Chosen::by_argument((document, Scope::Edge), "attribute", Chosen(None), context)?;
    if values.numeric("attribute")?.has_gaps() {
        return Err(Error::Argument("The values of `attribute` must not hold NA.".into()));
    }
    let default = Chosen::named(&document.vertex_attributes, "name");
    let names = Chosen::by_argument((document, Scope::Vertex), "names", default, context)?;
    let texts = names.distinct_texts(context.job)?;
    let first = plain::first_mode(document).filter(|first| {
        !document.edges.directed && !options.has("type") && (2 * first != count || texts.is_some())
    });
    let has_unused_weights = values.0.is_none() && Chosen::weights(document).0.is_some();
    if has_unused_weights {
        context.warn("The cells count edges. Use `attribute = \"weight\"` to write the weights.");
    }
    context.warn_unwritten("an adjacency matrix", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => names.is(name) && texts.is_some() || name == "type" && first.is_some(),
        Scope::Edge => values.is(name) || name == "weight" && has_unused_weights,
    });
    context.mention_direction(document, first.is_none());
    memory::check_bytes(256.0 * count as f64)?;
    let (cells, columns) = (cells(document, values, context)?, first.unwrap_or(0)..count);
    let name =
        |vertex: usize| texts.as_ref().and_then(|texts| texts.get(vertex)).unwrap_or_default();
    let mark = separator.chars().next().unwrap_or(' ');
    let fields = Fields::new(mark, texts.as_ref(), std::iter::empty(), context)?;
    let push_name = |text: &mut String, vertex: usize| fields.push_text(text, name(vertex));
    if texts.is_some() && count > 0 {
        let mut head =
            format!("\"{}\"", if fields.is_read_as_guarded { GUARDED_CORNER } else { "" });
        for vertex in columns.clone() {
            context.job.check_at(vertex)?;
            let most_bytes = separator.len() + most_quoted(name(vertex)) + line_end.len();
            memory::reserve(&mut head, most_bytes, context.job)?;
            head += separator;
            push_name(&mut head, vertex);
        }
        out.text(&(head + line_end))?;
    }
    let absent = absent.as_deref().unwrap_or("0");
    let most_filled = cells.chunk_by(|a, b| a.0 == b.0).map(<[_]>::len).max().unwrap_or(0);
    let row_bytes = columns.len() * (separator.len() + absent.len())
        + most_filled * Value::Double(0.0).most_bytes()
        + line_end.len();
    out.long_rows(first.unwrap_or(count), row_bytes, |row, text| {
        let start = cells.partition_point(|cell| (cell.0 as usize) < row);
        let mut filled = cells[start..].iter().peekable();
        if texts.is_some() {
            push_name(text, row);
        }
        for column in columns.clone() {
            text.push_str(if column > columns.start || texts.is_some() { separator } else { "" });
            match filled.next_if(|cell| (cell.0 as usize, cell.1 as usize) == (row, column)) {
                Some(cell) => Value::Double(cell.2).push_compact_to(text),
                None => text.push_str(absent),
            }
        }
        text.push_str(line_end);
    })
}

#[cfg(test)]
mod tests;
