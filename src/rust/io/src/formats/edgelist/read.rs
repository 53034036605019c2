//! Reading edge lists, whose ids are positions or names.

use crate::error::quote;
use crate::table::cells::join_integers;
use crate::table::{Cells, Layout, Table, ids};
use crate::{Column, Context, Document, Error, Result, Texts, collect, number};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job, NONE};
use rayon::prelude::*;

/// Ids dwarf their count when the largest is above both this and 100 for each end of an edge.
const MODEST_ID: usize = 1_000_000;

/// Reads a table of edges or a run of pairs, in time linear in the text.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let (layout, job) = (Layout::detect(text, context)?, context.job);
    let (konect, flat) = (layout.konect(), is_run_of_pairs(&layout, context)?);
    let ends = layout.end_columns(context)?;
    let mut table =
        if flat { Table::read_flat(layout, context) } else { Table::read(layout, ends, context) }?;
    if flat && table.row_count % 2 == 1 {
        return Err(Error::expected(text, text.len(), "the other end of the last edge"));
    }
    let columns = if flat { vec![table.take(0)] } else { ends.map(|end| table.take(end)).into() };
    let (mut columns, mut vertex_count, names) = number_vertices(columns, &table, ends, context)?;
    let (from, to) = match (columns.pop().unwrap_or_default(), columns.pop()) {
        (to, Some(from)) => (from, to),
        (both, None) => {
            let ends = |side: usize| both.chunks_exact(2).map(|pair| pair[side]).collect_vec(job);
            (ends(0)?, ends(1)?)
        }
    };
    let wanted = context.options.count("n")?.unwrap_or(0);
    if names.is_some() && wanted > vertex_count {
        return Err(Error::Argument(format!(
            "`n` is {wanted}, but the file names {vertex_count} vertices and the others would \
             have no name. Leave `n` out, and use `add_vertices()`."
        )));
    }
    vertex_count = vertex_count.max(wanted);
    let mut document = Document::new(EdgeList { vertex_count, directed: true, from, to });
    if let Some(names) = names {
        document.vertex_attributes.set("name", Column::Text(names));
    }
    if konect == Some("bip") {
        separate_modes(&mut document, job)?;
    }
    let third_is_last = table.width() == 3 && ends == [0, 1];
    let unnamed = |position, column: &Column| match position {
        2 if column.is_numeric() && (konect.is_some() || third_is_last) => Some("weight"),
        3 if konect.is_some() => Some("time"),
        _ => None,
    };
    if !flat {
        document.edge_attributes = table.take_attributes(unnamed, context)?;
        mention_unnamed_columns(&table, &document, context);
    }
    settle_direction(&mut document, &table.layout, context.options.flag("directed")?, context)?;
    Ok(document)
}

/// Whether the numbers are to be paired up regardless of lines. Lines that all have the same
/// length are a table, unless there is only one.
fn is_run_of_pairs(layout: &Layout, context: &Context) -> Result<bool> {
    let picked = context.options.has("from") || context.options.has("to");
    match context.options.flag("pairs")? {
        Some(true) if picked => {
            return Err(Error::Argument(
                "`from` and `to` pick columns, which a run of `pairs` does not have.".into(),
            ));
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

type Numbered = (Vec<Vec<u32>>, usize, Option<Texts>);

/// The columns as vertex numbers, the vertex count, and the names unless the ids are positions.
fn number_vertices(
    mut columns: Vec<Vec<Cells>>,
    table: &Table,
    ends: [usize; 2],
    context: &Context,
) -> Result<Numbered> {
    let job = context.job;
    let says_name = |end: &usize| {
        table.layout.names.get(*end).is_some_and(|name| name.to_lowercase().ends_with("name"))
    };
    let mode = match context.options.choice("ids", &["auto", "position", "name"])? {
        None | Some("auto")
            if ends.iter().all(says_name) || table.layout.konect() == Some("bip") =>
        {
            "name"
        }
        given => given.unwrap_or("auto"),
    };
    if mode != "name" {
        ids::unify_numbers(&mut columns, mode == "position", job)?;
        if let Some((smallest, largest)) = range_of(&columns, job)?.filter(|range| range.0 >= 0) {
            let count = (largest + 1) as usize;
            if mode == "auto" {
                let allowed = context.options.count("n")?.unwrap_or(0);
                if count > MODEST_ID.max(100 * columns.len() * table.row_count).max(allowed) {
                    return Err(sparse_ids(&largest.to_string()));
                }
                if smallest > 0 && count > 0 {
                    context.message(format!(
                        "The ids were taken as positions that count from 0, but 0 never occurs, \
                         so the graph's first vertex has no edge. If the ids are labels or count \
                         from {smallest}, use `ids = \"name\"`."
                    ));
                }
            }
            let joined = columns.iter().filter_map(|parts| join_integers(parts, job).transpose());
            return Ok((joined.try_collect_vec(job)?, count, None));
        }
    }
    let (numbered, names) = ids::by_name(columns, job)?;
    let is_whole = |name: &str| !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_digit());
    let name_of = |vertex: u32| names.get(vertex as usize).unwrap_or_default();
    if mode == "position" {
        let is_position =
            |name: Option<&str>| name.unwrap_or_default().parse::<i32>().is_ok_and(|id| id >= 0);
        let is_position = names.iter().map(is_position).collect_vec(job)?;
        let wrong = |&vertex: &u32| !is_position[vertex as usize];
        let faults =
            numbered.iter().filter_map(|ids| ids.iter().position(wrong).map(|row| (row, ids[row])));
        let (row, vertex) = faults.min().unwrap_or_default();
        let message = format!(
            "Expected a position from 0 to {}, but found {}. For labels, use `ids = \"name\"`.",
            i32::MAX - 2,
            quote(name_of(vertex))
        );
        let line = table.line_of(row, job)?.filter(|_| numbered.len() == 2);
        return Err(Error::Parse { line, message });
    }
    let texts = || names.iter().flatten();
    if mode == "auto" && texts().all(|name| is_whole(name) && !number::has_leading_zero(name)) {
        return Err(sparse_ids(texts().max_by_key(|name| (name.len(), *name)).unwrap_or_default()));
    }
    if mode == "auto" {
        ids::mention_stray_names(&names, context);
    }
    Ok((numbered, names.len(), Some(names)))
}

/// The smallest and largest id, if all are integers.
fn range_of(columns: &[Vec<Cells>], job: &Job) -> Result<Option<(i64, i64)>> {
    let Some(parts) = collect::all(columns.iter().flatten().map(Cells::integers), job)? else {
        return Ok(None);
    };
    let join = |a: (i32, i32), b: (i32, i32)| (a.0.min(b.0), a.1.max(b.1));
    let range = |part: &&[i32]| part.iter().map(|&id| (id, id)).fold((i32::MAX, -1), join);
    let (smallest, largest) = parts.par_iter().map(range).reduce(|| (i32::MAX, -1), join);
    Ok(Some((smallest.into(), largest.into())))
}

fn sparse_ids(largest: &str) -> Error {
    Error::content(format!(
        "The ids go up to {largest}, far beyond the number of edges, so as positions they would \
         make a graph of almost only lone vertices. Use `ids = \"name\"` for one vertex per id, \
         or `ids = \"position\"` if that is what you want."
    ))
}

/// Gives each mode its own vertices, since KONECT numbers both from one.
fn separate_modes(document: &mut Document, job: &Job) -> Result<()> {
    let edges = &mut document.edges;
    let Some(names) = document.vertex_attributes.remove("name") else { return Ok(()) };
    let names = names.to_texts(job)?;
    let (mut sided_names, mut sides) = (Texts::default(), Vec::new());
    for (ends, prefix, side) in [(&mut edges.from, "a", false), (&mut edges.to, "b", true)] {
        let mut vertices = memory::filled(NONE, names.len(), job)?;
        for (edge, end) in ends.iter_mut().enumerate() {
            job.check_at(edge)?;
            let vertex = &mut vertices[*end as usize];
            if *vertex == NONE {
                *vertex = sides.len() as u32;
                let name = names.get(*end as usize).unwrap_or_default();
                sided_names.push_with(1 + name.len(), job, |out| out.extend([prefix, name]))?;
                sides.try_push(Some(side), job)?;
            }
            *end = *vertex;
        }
    }
    edges.vertex_count = sides.len();
    document.vertex_attributes.set("name", Column::Text(sided_names));
    document.vertex_attributes.set("type", Column::Logical(sides));
    Ok(())
}

fn mention_unnamed_columns(table: &Table, document: &Document, context: &Context) {
    let attributes = &document.edge_attributes;
    let paired = table.width().is_multiple_of(2)
        && attributes.iter().all(|named| named.1.kind() == crate::Kind::Integer);
    if table.layout.names.is_empty()
        && table.layout.konect().is_none()
        && !context.options.has("pairs")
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

/// Sets the direction: as `wanted`, else by the comments, else by a Gephi `Type` column, else
/// directed.
pub fn settle_direction(
    document: &mut Document,
    layout: &Layout,
    wanted: Option<bool>,
    context: &Context,
) -> Result<()> {
    document.edges.directed = wanted.or_else(|| layout.stated_direction()).unwrap_or(true);
    let is_arc = |value: crate::Value| {
        let text = value.as_text()?;
        let words = ["undirected", "directed"];
        words.iter().position(|word| word.eq_ignore_ascii_case(text)).map(|position| position == 1)
    };
    let types = document.edge_attributes.iter().find(|named| named.0.eq_ignore_ascii_case("type"));
    let Some((_, types)) = types else { return Ok(()) };
    match collect::all(types.values().map(is_arc), context.job)? {
        Some(arcs) if wanted.is_none() && layout.stated_direction().is_none() => {
            document.settle_directions(&arcs, context)
        }
        _ => Ok(()),
    }
}
