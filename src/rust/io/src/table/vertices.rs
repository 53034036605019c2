//! A second table, with a row for each vertex.

use super::own_header::POSITION;
use super::profile::Profile;
use super::words::{self, Words};
use super::{Cells, Content, Layout, Table, cells, ids};
use crate::column::infer::join_texts;
use crate::error::{quote, quote_all};
use crate::{Column, Context, Document, Error, Names, Options, Result, Source, number, plain};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Job, NONE};
use std::cmp::Reverse;

/// A table of vertices that is still to be read.
pub struct VertexTable<'a> {
    pub source: Source,
    /// Those of a table of edges that concern its spelling, and `vertex_id` for its column of ids.
    pub options: &'a Options,
}

impl VertexTable<'_> {
    /// Gives the graph the table's vertices, in the table's order and with its columns. Vertices
    /// are matched by name; in a graph without names, by their numbers from `first_id` on.
    /// It returns the new number of each old vertex.
    ///
    /// # Errors
    /// [`Error::Parse`] if the table is malformed, repeats an id, or has none of the graph's.
    pub fn join(
        self,
        document: &mut Document,
        first_id: usize,
        context: &Context,
    ) -> Result<Vec<u32>> {
        let joined = join(self.source, document, first_id, &context.for_file(self.options, false));
        joined.map_err(|error| match error {
            Error::Parse { .. } => Error::content(format!("In the table of vertices: {error}")),
            other => other,
        })
    }
}

fn join(
    mut source: Source,
    document: &mut Document,
    first_id: usize,
    context: &Context,
) -> Result<Vec<u32>> {
    let job = context.job;
    let ids = take_ids(document, first_id, job)?;
    let column_types = source.take_column_types();
    let text = &source.into_text(context)?;
    let is_id = |cell: &str| ids.get(cell).is_some();
    let layout = Layout::detect(text, Content::Vertices(&is_id), context)?;
    let key = id_column(&layout, &ids, context)?;
    let mut table = Table::read(layout, key.as_slice(), context)?;
    table.column_types = column_types;
    let mut keys = match key {
        Some(column) => take_keys(&mut table, column, &ids, job)?,
        None => row_numbers(table.row_count, &ids, context)?,
    };
    let places = ids.iter().map(|id| keys.intern(id, job)).try_collect_vec(job)?;
    check_listed(&keys, table.row_count, ids.len(), context)?;

    let mut old_vertices = memory::filled(NONE, keys.len(), job)?;
    (0..).zip(&places).for_each(|(old, &new)| old_vertices[new as usize] = old);
    document.vertex_attributes.select_rows(&old_vertices, job)?;
    for ends in [&mut document.edges.from, &mut document.edges.to] {
        job.check()?;
        ends.iter_mut().for_each(|end| *end = places[*end as usize]);
    }
    document.edges.vertex_count = keys.len();

    let mut attributes = table.take_attributes(None, context)?;
    attributes.extend_to(keys.len(), job)?;
    let (heading, keys) = (key.map(|key| table.layout.names.get(key)), keys.into_texts());
    let are_positions = heading.is_none_or(|heading| heading.is_some_and(|name| name == POSITION))
        && (key.is_none() || keys == plain::positions(keys.len(), job)?);
    if !are_positions {
        let has_names = attributes.get("name").is_some();
        let name = heading.flatten().filter(|name| has_names && !name.is_empty());
        let name = name.map_or(if has_names { "id" } else { "name" }, String::as_str);
        attributes.insert(0, name, Column::Text(keys), job)?;
    }
    for (name, column) in std::mem::take(&mut document.vertex_attributes).0 {
        attributes.add(&name, column, job)?;
    }
    document.vertex_attributes = attributes;
    Ok(places)
}

/// Removes the names of the vertices, or gives their numbers.
fn take_ids(document: &mut Document, first_id: usize, job: &Job) -> Result<Names> {
    let count = document.edges.vertex_count;
    document.has_integer_names = false;
    let numbers =
        || (first_id..first_id + count).map(|id| id as i32).collect_vec(job).map(Column::Integer);
    let texts =
        document.vertex_attributes.remove("name").map_or_else(numbers, Ok)?.to_texts(job)?;
    let mut ids = Names::default();
    texts.iter().flatten().try_for_each(|id| ids.intern(id, job).map(drop))?;
    if ids.len() < count {
        let message = "The graph's names are missing or repeated, so `vertices` cannot be matched.";
        return Err(Error::Argument(message.into()));
    }
    Ok(ids)
}

/// The column that holds the ids of the edges' ends, or `None` if those are row numbers.
fn id_column(layout: &Layout, ids: &Names, context: &Context) -> Result<Option<usize>> {
    const MOST_TRIED: usize = 64;
    if let Some(picked) = layout.picked("vertex_id", context)? {
        return Ok(Some(picked));
    }
    let words = words::of_header(&layout.names, context.job)?;
    let (mut best, first) = (None, layout.row_name_columns());
    for column in 0..layout.width().min(MOST_TRIED) {
        let profile = Profile::of(layout, column, context.job)?;
        let is_found =
            |row: &&Vec<String>| row.get(column).is_some_and(|cell| ids.get(cell).is_some());
        let spelled_alike = profile.cells.iter().filter(|cell| ids.get(cell).is_some()).count();
        let found = spelled_alike.max(layout.sampled_rows().filter(is_found).count());
        let rank = words.get(column).and_then(Words::id_rank);
        let is_key =
            profile.distinct.len() == profile.cells.len() && 2 * found > profile.cells.len();
        if found > 0 && (is_key || rank.is_some() || column == first) {
            let is_ours = column == 0
                && (layout.own_header.is_some()
                    || layout.names.first().is_some_and(|name| name == POSITION));
            let lacks_ids = found < ids.len();
            let order = (
                !is_ours,
                lacks_ids,
                rank.unwrap_or(usize::MAX),
                column < first,
                Reverse(found),
                column,
            );
            best = Some(best.map_or(order, |best| order.min(best)));
        }
    }
    let are_numbers = !ids.is_empty() && ids.iter().all(|id| id.parse::<u32>().is_ok());
    let has_own_key = layout.own_header.is_some() && layout.names[0] == POSITION;
    let Some((.., column)) = best else {
        return Ok((!are_numbers || has_own_key || layout.width() == 0).then_some(first));
    };
    if column != first {
        let name = layout.names.get(column).map_or((column + 1).to_string(), |name| quote(name));
        context.message(format!(
            "The ids of the vertices are in the column {name}. Pick another with `vertex_id`."
        ));
    }
    Ok(Some(column))
}

fn take_keys(table: &mut Table, column: usize, ids: &Names, job: &Job) -> Result<Names> {
    let mut parts: [Vec<Cells>; 1] = [table.take(column)];
    let is_exact = table.layout.own_header.is_some() || table.known_type(column).is_some();
    if !is_exact && ids.iter().all(|id| number::parse_plain_integer(id).is_some()) {
        ids::unify_numbers(&mut parts, false, job)?;
    }
    let [parts] = parts;
    let (texts, mut keys) = (join_texts(&cells::into_texts(parts, job)?, job)?, Names::default());
    for (row, key) in texts.iter().flatten().enumerate() {
        job.check_at(row)?;
        if keys.intern(key, job)? as usize != row {
            let message =
                format!("The id {} is used twice. Is `vertex_id` another column?", quote(key));
            return Err(table.fault(row, message, job));
        }
    }
    Ok(keys)
}

/// The numbers of the rows, from zero or from one as the ids show.
fn row_numbers(count: usize, ids: &Names, context: &Context) -> Result<Names> {
    let first = match (ids.get("0"), ids.get(&count.to_string())) {
        (Some(_), None) => 0,
        (None, Some(_)) => 1,
        _ => return Err(unmatched()),
    };
    context.message(format!(
        "No column of the vertices holds the ids of the edges, so those were taken as row numbers \
         from {first}. Pick a column with `vertex_id`."
    ));
    let mut keys = Names::default();
    for number in first..first + count {
        keys.intern(itoa::Buffer::new().format(number), context.job)?;
    }
    Ok(keys)
}

fn unmatched() -> Error {
    Error::content("No column holds the ids that the edges use. Pick one with `vertex_id`.")
}

/// `keys` has the table's ids first, and then those that only the edges have.
fn check_listed(keys: &Names, listed: usize, id_count: usize, context: &Context) -> Result<()> {
    match keys.len() - listed {
        0 => {}
        unlisted if unlisted == id_count => return Err(unmatched()),
        _ => context.warn(format!(
            "The table of vertices lacks these ends of edges, which were added with NA: {}.",
            quote_all(keys.iter().skip(listed))
        )),
    }
    Ok(())
}
