//! A table with an edge in each row to a graph.

use super::{Content, Layout, Roles, Table, VertexTable, direction, nominations, numbering};
use crate::formats::konect;
use crate::{Context, Document, Error, Result, Source, plain};
use edgewise_core::EdgeList;
use edgewise_core::runtime::prelude::*;

/// The arguments of every format that is such a table.
#[rustfmt::skip]
pub const READ_ARGUMENTS: &[&str] = &[
    "n", "directed", "ids", "from", "to", "sep", "header", "skip", "comment", "decimal",
    "date_order", "pairs", "time", "end", "weight",
];

/// What a kind of table fixes, so that it need not be guessed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Convention {
    /// Nothing.
    Plain,
    /// The columns are from, to, weight and time, and the ids count from one.
    Konect,
    /// The columns are from, to and weight, the ids are labels, and the edges have no direction.
    Vosviewer,
}

/// Reads a table of edges or a run of pairs, in time linear in the text.
pub fn read_graph(
    mut source: Source,
    vertices: Option<VertexTable>,
    convention: Convention,
    context: &Context,
) -> Result<Document> {
    let column_types = source.take_column_types();
    let text = &source.into_text(context)?;
    let layout = Layout::detect(text, Content::Edges, context)?;
    let is_flat = convention == Convention::Plain && is_run_of_pairs(&layout, context)?;
    let roles = match is_flat {
        true => Roles { ends: [0, 1], ..Roles::default() },
        false => Roles::decide(&layout, convention, false, context)?,
    };
    let required = &roles.ends[..if roles.further_targets.is_empty() { 2 } else { 1 }];
    let mut table = match is_flat {
        true => Table::read_flat(layout, context)?,
        false => Table::read(layout, required, context)?,
    };
    table.column_types = column_types;
    let mut document = if roles.further_targets.is_empty() {
        let ids =
            numbering::Ids::decide(&table.layout, &roles, convention, vertices.is_some(), context)?;
        one_edge_a_row(&mut table, &roles, ids, is_flat, context)?
    } else {
        nominations::read(&mut table, &roles, context)?
    };
    if convention == Convention::Konect {
        konect::check_size(&table, context);
    }
    let default = convention != Convention::Vosviewer;
    if let Some(is_arc) = direction::settle(&mut document, &table.layout, default, context)? {
        document.settle_directions(&is_arc, context)?;
    }
    if let Some(vertices) = vertices {
        vertices.join(&mut document, 0, context)?;
    }
    if convention == Convention::Vosviewer && document.vertex_attributes.get("label").is_some() {
        let attributes = &mut document.vertex_attributes;
        if let Some((ids, labels)) = attributes.remove("name").zip(attributes.remove("label")) {
            plain::set_names(attributes, ids.to_texts(context.job)?, labels, 1, context.job)?;
        }
    }
    context.warn_if_empty(&document);
    Ok(document)
}

fn one_edge_a_row(
    table: &mut Table,
    roles: &Roles,
    ids: numbering::Ids,
    is_flat: bool,
    context: &Context,
) -> Result<Document> {
    let (text, job) = (table.layout.text, context.job);
    if is_flat && table.row_count % 2 == 1 {
        return Err(Error::expected(text, text.len(), "the other end of the last edge"));
    }
    let columns = roles.ends[..if is_flat { 1 } else { 2 }].iter().map(|&end| table.take(end));
    let numbering::Numbered { mut columns, count, names } =
        ids.number(columns.collect(), table, context)?;
    let (from, to) = match (columns.pop().unwrap_or_default(), columns.pop()) {
        (to, Some(from)) => (from, to),
        (both, None) => {
            let ends = |side: usize| both.chunks_exact(2).map(|pair| pair[side]).collect_vec(job);
            (ends(0)?, ends(1)?)
        }
    };
    let wanted = context.options.count("n")?.unwrap_or(0);
    if names.is_some() && wanted > count {
        return Err(Error::Argument(format!(
            "`n` is {wanted}, but the file names {count} vertices and the others would have no \
             name. Leave `n` out, and use `add_vertices()`."
        )));
    }
    let vertex_count = count.max(wanted);
    let mut document = Document::new(EdgeList { vertex_count, directed: true, from, to });
    if let Some(names) = names {
        document.has_integer_names = names.is_numeric();
        document.vertex_attributes.set("name", names);
    }
    if table.layout.konect() == Some("bip") {
        konect::separate_modes(&mut document, job)?;
    }
    if !is_flat {
        document.edge_attributes = table.take_attributes(Some(roles), context)?;
        mention_unnamed_columns(table, &document, context);
    }
    Ok(document)
}

/// Whether the numbers are to be paired up regardless of lines. Lines that all have the same
/// length are a table, unless there is only one.
fn is_run_of_pairs(layout: &Layout, context: &Context) -> Result<bool> {
    let picked = context.options.has_any(&["from", "to", "time", "end", "weight"]);
    match context.options.flag("pairs")? {
        Some(true) if picked => {
            return Err(Error::Argument("A run of `pairs` has no columns to pick.".into()));
        }
        Some(given) => return Ok(given),
        None => {}
    }
    let is_id = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let Some((_, before_last)) = layout.sample.split_last() else { return Ok(false) };
    if picked
        || layout.dialect.separator.is_some_and(|separator| separator != b'\t')
        || !layout.names.is_empty()
        || layout.konect().is_some()
        || !layout.sample.iter().flatten().all(|word| !word.is_empty() && is_id(word))
    {
        return Ok(false);
    }
    let last_line = layout.text.trim_end().rsplit('\n').next().unwrap_or_default();
    let last = last_line.split_whitespace().take_while(|word| is_id(word)).count();
    let lengths: Vec<_> =
        layout.sample.iter().map(Vec::len).chain((last > 0).then_some(last)).collect();
    let uneven = lengths.iter().any(|&len| len != lengths[0]);
    let single_words = before_last.iter().filter(|row| row.len() == 1).count();
    // One short line among many is a damaged row, not a way of writing.
    Ok(4 * single_words > before_last.len()
        || lengths.iter().all(|len| len % 2 == 0)
            && (uneven || before_last.is_empty() && lengths[0] > 2))
}

fn mention_unnamed_columns(table: &Table, document: &Document, context: &Context) {
    let attributes = &document.edge_attributes;
    let paired = table.width().is_multiple_of(2)
        && attributes.iter().all(|named| named.1.kind() == crate::Kind::Integer);
    if table.layout.names.is_empty()
        && table.layout.konect().is_none()
        && !context.options.has_any(&["pairs", "from", "to"])
        && paired
        && table.width() > 2
    {
        context.message(format!(
            "Each line was read as one edge with {} attributes. If a line holds several edges, \
             use `pairs = TRUE`.",
            table.width() - 2
        ));
    }
}
