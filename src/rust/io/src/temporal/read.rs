//! Files of time-stamped edges to events.

use super::{Events, NO_VERTEX, insert_column, stamps};
use crate::column::infer;
use crate::error::{quote, quote_all};
use crate::formats::{self, Format, edgelist};
use crate::plain::Chosen;
use crate::table::{Layout, Table, cells, header, ids};
use crate::{Column, Context, Document, Error, Kind, Result, Scope, Source, Texts, Value};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

const ARGUMENTS: &[&str] = &["directed", "time", "end", "stamps", "decimal", "date_order"];
const TABLE_ARGUMENTS: &[&str] = &["from", "to", "sep", "header", "skip", "comment"];

/// Reads a table, or any other format whose edges have a time attribute.
///
/// # Errors
/// As [`crate::read`], and [`Error::Parse`] for an edge whose time is absent or malformed.
pub fn read(source: Source, format: Option<&str>, context: &Context) -> Result<Events> {
    let format = formats::for_reading(&source, format, context)?;
    let is_table = [&edgelist::FORMAT, &edgelist::CSV, &edgelist::TSV]
        .iter()
        .any(|table| table.name == format.name);
    let own = if is_table { TABLE_ARGUMENTS } else { &[] };
    context.options.check(&[own, ARGUMENTS, formats::COMMON_READ_ARGUMENTS], format.name)?;
    if is_table {
        context.found_graphs(1)?;
        from_table(&source.into_text(context)?, context)
    } else {
        from_document(format, source, context)
    }
}

fn from_table(text: &str, context: &Context) -> Result<Events> {
    let (layout, job) = (Layout::detect(text, context)?, context.job);
    let ends = layout.end_columns(context)?;
    let time = time_column(&layout, ends, context)?;
    let end = layout.picked("end", context)?;
    if let Some(column) = end.filter(|end| *end == time || ends.contains(end)) {
        let column = column + 1;
        return Err(Error::Argument(format!(
            "`end` picks column {column}, which is already in use."
        )));
    }
    let mut table = Table::read(layout, ends, context)?;
    let stamps = take_stamps(&mut table, time, "time", context)?;
    let end = end.map(|column| take_stamps(&mut table, column, "end", context)).transpose()?;
    let mut columns = ends.map(|end| table.take(end));
    if table.hint(Scope::Vertex, "name").is_none() {
        ids::unify_numbers(&mut columns, false, job)?;
    }
    let (mut columns, names) = ids::by_name(columns.into(), job)?;
    ids::mention_stray_names(&names, context);
    let (to, from) = (columns.pop().unwrap_or_default(), columns.pop().unwrap_or_default());
    let marker = names.iter().position(|name| name == Some(NO_VERTEX)).map(|vertex| vertex as u32);
    let fault = |row, message: &str| Err(table.fault(row, message, job));
    if let Some(row) = marker.and_then(|marker| from.iter().position(|&vertex| vertex == marker)) {
        return fault(row, "Expected a vertex as the source, but found -1, which stands for none.");
    }
    if let Some(row) =
        (0..to.len()).find(|&row| stamps::is_absent(stamps.get(row)) && Some(to[row]) != marker)
    {
        return fault(row, &format!("Expected a time stamp in column {}.", time + 1));
    }
    if let Some((row, message)) = end.as_ref().and_then(|end| stamps::wrong_end(&stamps, end)) {
        return fault(row, &message);
    }
    let mut document =
        Document::new(EdgeList { vertex_count: names.len(), directed: true, from, to });
    document.vertex_attributes.set("name", Column::Text(names));
    let konect = table.layout.konect().is_some();
    document.edge_attributes = table
        .take_attributes(|position, _| (konect && position == 2).then_some("weight"), context)?;
    if let Some(end) = end {
        insert_column(&mut document.edge_attributes, 0, "end", end, job)?;
    }
    let mut events = Events { document, arrivals: Vec::new(), stamps };
    if let Some(marker) = marker {
        events.split_off_arrivals(marker, context)?;
    }
    events.settle_direction(&table.layout, context)?;
    Ok(events)
}

/// By `time`, else the third column, unless the header shows the time to be in another.
fn time_column(layout: &Layout, ends: [usize; 2], context: &Context) -> Result<usize> {
    let mut free = (layout.first_column()..).filter(|column| !ends.contains(column));
    let third = layout.first_column() + 2;
    let usual = if ends.contains(&third) { free.next().unwrap_or(third) } else { third };
    let named = header::time_column(&layout.names).filter(|column| !ends.contains(column));
    let column = match (layout.picked("time", context)?, named) {
        (Some(picked), _) => picked,
        (None, Some(named))
            if !layout.names.get(usual).is_some_and(|name| header::names_time(name)) =>
        {
            let name = quote(&layout.names[named]);
            context.message(format!(
                "The time stamps are in the column {name}. Pick another with `time`."
            ));
            named
        }
        (None, None) if layout.konect().is_some() && layout.width() == 4 => 3,
        _ => usual,
    };
    if ends.contains(&column) {
        return Err(Error::Argument(format!(
            "Column {} cannot hold both vertices and times. Give `from`, `to` and `time` together.",
            column + 1
        )));
    }
    if column >= layout.width() && !layout.sample.is_empty() {
        return Err(Error::expected(
            layout.text,
            layout.start,
            &format!("a time stamp in column {}", column + 1),
        ));
    }
    Ok(column)
}

fn take_stamps(table: &mut Table, column: usize, name: &str, context: &Context) -> Result<Column> {
    let (parts, job) = (table.take(column), context.job);
    let as_text = |parts| infer::join_texts(&cells::into_texts(parts, job)?, job).map(Column::Text);
    if stamps::wants_text(context)? {
        return as_text(parts);
    }
    if let Some(hint) = table.hint(Scope::Edge, name) {
        return stamps::widened(hint.restore(as_text(parts)?, job)?, job);
    }
    if let Some(numbers) = cells::join_integers(&parts, job)? {
        return Ok(Column::Double(numbers));
    }
    let typed = stamps::from_texts(&cells::into_texts(parts, job)?, table.spelling(), job)?;
    stamps::widened(typed.map_err(|(row, message)| table.fault(row, message, job))?, job)
}

impl Events {
    /// Turns the edges to the vertex `marker` into arrivals, and removes that vertex.
    fn split_off_arrivals(&mut self, marker: u32, context: &Context) -> Result<()> {
        let job = context.job;
        let Document { edges, vertex_attributes, edge_attributes, .. } = &mut self.document;
        let rows_where = |is_arrival: bool| {
            let rows = 0..edges.edge_count() as u32;
            rows.filter(|&row| (edges.to[row as usize] == marker) == is_arrival).collect_vec(job)
        };
        let (mut rows, arrivals) = (rows_where(false)?, rows_where(true)?);
        let has_value =
            |column: &Column| arrivals.iter().any(|&row| !column.get(row as usize).is_missing());
        let lost = edge_attributes
            .iter()
            .filter(|named| has_value(named.1))
            .map(|named| named.0)
            .collect_vec(job)?;
        if !lost.is_empty() {
            context.warn(format!(
                "Rows that only register a vertex have values in {}, which were left out.",
                quote_all(lost)
            ));
        }
        let pick = |ends: &[u32], rows: &[u32]| {
            rows.iter()
                .map(|&row| ends[row as usize])
                .map(|vertex| vertex - u32::from(vertex > marker))
                .collect_vec(job)
        };
        self.arrivals = pick(&edges.from, &arrivals)?;
        (edges.from, edges.to) = (pick(&edges.from, &rows)?, pick(&edges.to, &rows)?);
        let vertices = (0..edges.vertex_count as u32).filter(|&vertex| vertex != marker);
        vertex_attributes.select_rows(&vertices.collect_vec(job)?, job)?;
        edges.vertex_count -= 1;
        edge_attributes.select_rows(&rows, job)?;
        rows.try_extend_from_slice(&arrivals, job)?;
        self.stamps = self.stamps.take(&rows, job)?;
        Ok(())
    }

    fn settle_direction(&mut self, layout: &Layout, context: &Context) -> Result<()> {
        let (document, job) = (&mut self.document, context.job);
        let wanted = context.options.flag("directed")?;
        let count = document.edges.edge_count() as i32;
        // An edge may become two arcs, which a column of row numbers then shows.
        let may_double =
            document.edge_attributes.names().any(|name| name.eq_ignore_ascii_case("type"));
        if may_double {
            let row_numbers = Column::Integer((0..count).collect_vec(job)?);
            document.edge_attributes.0.try_push((String::new(), row_numbers), job)?;
        }
        edgelist::settle_direction(document, layout, wanted, context)?;
        let row_numbers = if may_double { document.edge_attributes.0.pop() } else { None };
        if let Some((_, Column::Integer(rows))) = row_numbers {
            let rows = rows.into_iter().chain(count..self.stamps.len() as i32);
            self.stamps = self.stamps.take(&rows.map(|row| row as u32).collect_vec(job)?, job)?;
        }
        Ok(())
    }
}

fn from_document(format: &Format, source: Source, context: &Context) -> Result<Events> {
    let (mut document, job) = (format.read(source, context)?, context.job);
    let key = context.options.text("time")?.unwrap_or("time");
    let (vertex_count, edge_count) = (document.edges.vertex_count, document.edges.edge_count());
    if context.options.flag("directed")?.is_some_and(|wanted| wanted != document.edges.directed) {
        let found = if document.edges.directed { "directed" } else { "undirected" };
        context
            .message(format!("The file says that the graph is {found}, which overrules `type`."));
    }
    let names = take_names(&mut document, job)?;
    let mut stamps = take_attribute(&mut document, key, "time")?;
    let end_key = context.options.text("end")?;
    let end = end_key.map(|key| take_attribute(&mut document, key, "end")).transpose()?;
    let mut arrivals = Vec::new();
    if let Some(times) = document.vertex_attributes.remove(key) {
        arrivals = (0..vertex_count as u32).collect_vec(job)?;
        if stamps.is_empty() {
            stamps = times;
        } else {
            for (vertex, time) in times.values().enumerate() {
                job.check_at(vertex)?;
                stamps
                    .push(if time == Value::Text("NULL") { Value::Missing } else { time }, job)?;
            }
        }
    }
    let name = |vertex: u32| quote(names.get(vertex as usize).unwrap_or_default());
    let fault = |row: usize, message: &str| {
        let owner = match document.edges.from.get(row) {
            Some(&from) => {
                format!("Edge {}, from {} to {}", row + 1, name(from), name(document.edges.to[row]))
            }
            None => format!("Node {}", name((row - edge_count) as u32)),
        };
        Error::content(format!("{owner}: {message}"))
    };
    let typed = |stamps: Column| -> Result<Column> {
        let typed = match stamps {
            Column::List(_) => {
                let row = stamps
                    .values()
                    .position(|value| matches!(value, Value::List(items) if items.len() > 1));
                return Err(fault(row.unwrap_or(0), "Expected one time stamp, but found several."));
            }
            _ if stamps::wants_text(context)? => Column::Text(stamps.to_texts(job)?),
            Column::Text(texts) => stamps::from_texts(&[texts], context.options.spelling()?, job)?
                .map_err(|(row, message)| fault(row, &message))?,
            typed => typed,
        };
        stamps::widened(typed, job)
    };
    let (stamps, end) = (typed(stamps)?, end.map(typed).transpose()?);
    if let Some((row, message)) = end.as_ref().and_then(|end| stamps::wrong_end(&stamps, end)) {
        return Err(fault(row, &message));
    }
    if let Some(row) = (0..edge_count).find(|&row| stamps::is_absent(stamps.get(row))) {
        return Err(fault(row, "Expected a time stamp."));
    }
    let is_flag = |column: &Column| matches!(column.kind(), Kind::Integer | Kind::Logical);
    if let Some(isolated) =
        document.vertex_attributes.get("isolated").filter(|column| is_flag(column))
    {
        let lacks_time = |vertex: usize| {
            arrivals.is_empty() || stamps::is_absent(stamps.get(edge_count + vertex))
        };
        let is_set =
            |vertex| matches!(isolated.get(vertex), Value::Integer(1) | Value::Logical(true));
        if let Some(vertex) = (0..vertex_count).find(|&vertex| is_set(vertex) && lacks_time(vertex))
        {
            return Err(fault(
                edge_count + vertex,
                "Expected a time, since the node is `isolated`.",
            ));
        }
        document.vertex_attributes.remove("isolated");
    }
    insert_column(&mut document.vertex_attributes, 0, "name", Column::Text(names), job)?;
    if let Some(end) = end {
        insert_column(&mut document.edge_attributes, 0, "end", end, job)?;
    }
    Ok(Events { document, arrivals, stamps })
}

/// The edge attribute `key`, which `argument` picks.
fn take_attribute(document: &mut Document, key: &str, argument: &str) -> Result<Column> {
    let column = document.edge_attributes.remove(key);
    if column.is_none() && document.edges.edge_count() > 0 {
        let known = quote_all(document.edge_attributes.names());
        let advice = if known.is_empty() {
            String::new()
        } else {
            format!(" Pick one of {known} with `{argument}`.")
        };
        return Err(Error::content(format!("The edges have no attribute {}.{advice}", quote(key))));
    }
    Ok(column.unwrap_or_default())
}

/// The `name` attribute if it tells the vertices apart, else their ids, else their positions.
fn take_names(document: &mut Document, job: &Job) -> Result<Texts> {
    let attributes = &mut document.vertex_attributes;
    let usable = |key| Chosen::named(attributes, key).distinct_texts(job);
    let (names, ids) = (usable("name")?, usable("id")?);
    let count = document.edges.vertex_count as i32;
    let counts_up = matches!(attributes.get("id"), Some(Column::Integer(ids)) if ids.iter().copied().eq(0..count));
    if counts_up || names.is_none() && ids.is_some() {
        attributes.remove("id");
    }
    if let (Some(other), None) = (attributes.remove("name"), &names) {
        attributes.add("name_2", other, job)?;
    }
    names.or(ids).map_or_else(|| Column::Integer((1..=count).collect_vec(job)?).to_texts(job), Ok)
}
