//! A table of time-stamped edges to events.

use super::{Events, NO_VERTEX, stamps, timesets};
use crate::column::infer;
use crate::error::{quote, quote_all};
use crate::table::words::Words;
use crate::table::{Cells, Content, Convention, Layout, Roles, Table, VertexTable};
use crate::table::{cells, direction, ids};
use crate::{Column, Context, Document, Error, Kind, Result, Scope, Source, Value};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

/// Reads the table, in time linear in its text.
pub fn read(mut source: Source, convention: Convention, context: &Context) -> Result<Events> {
    let (column_types, job) = (source.take_column_types(), context.job);
    let text = &source.into_text(context)?;
    let layout = Layout::detect(text, Content::Edges, context)?;
    let roles = Roles::decide(&layout, convention, true, context)?;
    let time = roles.time.unwrap_or_default();
    if time >= layout.width() && !layout.sample.is_empty() {
        let what = format!("a time stamp in column {}", time + 1);
        return Err(Error::expected(text, layout.start, &what));
    }
    let mut table = Table::read(layout, &roles.ends, context)?;
    table.column_types = column_types;
    let spells = Spells::take(&mut table, time, roles.end, context)?;
    let (mut document, marker) = take_edges(&mut table, &roles, context)?;
    if let Some(rows) = &spells.rows {
        document.select_edges(rows, job)?;
    }
    spells.check(&document.edges, marker, time, &table, job)?;
    if let Some(ends) = spells.ends {
        document.edge_attributes.insert(0, "end", ends, job)?;
    }
    let mut events = Events { document, arrivals: Vec::new(), stamps: spells.times };
    if let Some(marker) = marker {
        events.split_off_arrivals(marker, context)?;
    }
    events.settle_direction(&table.layout, context)?;
    context.warn_if_empty(&events.document);
    Ok(events)
}

/// The graph of all rows, and the vertex that stands for none, if it occurs.
fn take_edges(
    table: &mut Table,
    roles: &Roles,
    context: &Context,
) -> Result<(Document, Option<u32>)> {
    let mut columns = roles.ends.map(|end| table.take(end));
    if table.hint(Scope::Vertex, "name").is_none() {
        ids::unify_numbers(&mut columns, false, context.job)?;
    }
    let (mut columns, names) = ids::by_name(columns.into(), context.job)?;
    ids::mention_stray_names(&names, context);
    let (to, from) = (columns.pop().unwrap_or_default(), columns.pop().unwrap_or_default());
    let marker = names.iter().position(|name| name == Some(NO_VERTEX)).map(|vertex| vertex as u32);
    let mut document =
        Document::new(EdgeList { vertex_count: names.len(), directed: true, from, to });
    document.vertex_attributes.set("name", Column::Text(names));
    document.edge_attributes = table.take_attributes(Some(roles), context)?;
    Ok((document, marker))
}

/// When the edges begin and end.
struct Spells {
    /// The row of each, if a row may have several.
    rows: Option<Vec<u32>>,
    times: Column,
    ends: Option<Column>,
}

impl Spells {
    fn take(table: &mut Table, time: usize, end: Option<usize>, context: &Context) -> Result<Self> {
        let (mut times, mut ends, mut rows) =
            (table.take(time), end.map(|end| table.take(end)), None);
        let mut columns = [Some(time), end];
        if timesets::begins(&times) && !stamps::wants_text(context)? && end.is_none() {
            let sets = timesets::split(times, context)?;
            times = vec![Cells::Texts(sets.times)];
            ends = sets.ends.map(|ends| vec![Cells::Texts(ends)]);
            (rows, columns) = (Some(sets.rows), [None; 2]);
        }
        let typed = |parts, column| typed_stamps(parts, column, rows.as_deref(), table, context);
        let times = typed(times, columns[0])?;
        let ends = ends.map(|ends| typed(ends, columns[1])).transpose()?;
        Ok(Self { rows, times, ends })
    }

    fn check(
        &self,
        edges: &EdgeList,
        marker: Option<u32>,
        time: usize,
        table: &Table,
        job: &Job,
    ) -> Result<()> {
        let fault = |edge, message: &str| {
            Err(table.fault(row_of(edge, self.rows.as_deref()), message, job))
        };
        if let Some(edge) =
            marker.and_then(|marker| edges.from.iter().position(|&end| end == marker))
        {
            return fault(
                edge,
                "Expected a vertex as the source, but found -1, which stands for none.",
            );
        }
        let is_timeless = |&edge: &usize| {
            stamps::is_absent(self.times.get(edge)) && Some(edges.to[edge]) != marker
        };
        if let Some(edge) = (0..edges.edge_count()).find(is_timeless) {
            return fault(edge, &format!("Expected a time stamp in column {}.", time + 1));
        }
        match self.ends.as_ref().and_then(|ends| stamps::wrong_end(&self.times, ends)) {
            Some((edge, message)) => fault(edge, &message),
            None => Ok(()),
        }
    }
}

fn row_of(edge: usize, rows: Option<&[u32]>) -> usize {
    rows.map_or(edge, |rows| rows[edge] as usize)
}

/// The stamps in `parts`, which are the table's `column` unless they were split out of it.
fn typed_stamps(
    parts: Vec<Cells>,
    column: Option<usize>,
    rows: Option<&[u32]>,
    table: &Table,
    context: &Context,
) -> Result<Column> {
    let job = context.job;
    let as_text = |parts| infer::join_texts(&cells::into_texts(parts, job)?, job).map(Column::Text);
    if stamps::wants_text(context)? {
        return as_text(parts);
    }
    // A data frame may hold its dates as text, whereas our own hint for text means it.
    let known = column.and_then(|column| table.known_type(column));
    if let Some(hint) =
        known.filter(|hint| hint.kind != Kind::Text || table.column_types.is_empty())
    {
        return stamps::widened(hint.restore(as_text(parts)?, job)?, job);
    }
    if let Some(numbers) = cells::join_integers(&parts, job)? {
        return Ok(Column::Double(numbers));
    }
    let texts = cells::into_texts(parts, job)?;
    let typed = stamps::from_texts(&texts, table.spelling(), job)?
        .map_err(|(edge, message)| table.fault(row_of(edge, rows), message, job))?;
    stamps::warn_of_lost_nanoseconds(&texts, &typed, context);
    stamps::widened(typed, job)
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
        let Some(is_arc) = direction::settle(&mut self.document, layout, true, context)? else {
            return Ok(());
        };
        self.document.settle_directions(&is_arc, context)?;
        if self.document.edges.edge_count() > is_arc.len() {
            let copies = |row: usize| if is_arc.get(row) == Some(&false) { 2 } else { 1 };
            let rows =
                (0..self.stamps.len()).flat_map(|row| std::iter::repeat_n(row as u32, copies(row)));
            self.stamps = self.stamps.take(&rows.collect_vec(context.job)?, context.job)?;
        }
        Ok(())
    }

    /// Joins a table of vertices. Its column of times, if it has one, gives their arrivals.
    pub(super) fn join(&mut self, vertices: VertexTable, context: &Context) -> Result<()> {
        let job = context.job;
        let places = vertices.join(&mut self.document, 1, context)?;
        self.arrivals.iter_mut().for_each(|vertex| *vertex = places[*vertex as usize]);
        let attributes = &mut self.document.vertex_attributes;
        let is_time = |name: &&str| Words::of(name).time_rank() == Some(0);
        let name =
            attributes.names().find(|name| *name == "time").or(attributes.names().find(is_time));
        let Some(name) = name.map(String::from) else { return Ok(()) };
        let times =
            attributes.get(&name).map_or(Ok(Column::default()), |times| times.try_clone(job))?;
        let (times, own) = (stamps::widened(times, job)?, &self.stamps);
        let is_dated = |column: &Column| matches!(column.kind(), Kind::Date | Kind::DateTime);
        if times.is_numeric() != own.is_numeric() || is_dated(&times) != is_dated(own) {
            let name = quote(&name);
            context.warn(format!(
                "The column {name} of the vertices is unlike the edges' times, and is not used."
            ));
            return Ok(());
        }
        attributes.remove(&name);
        for (time, vertex) in times.values().zip(0..).filter(|entry| entry.0 != Value::Missing) {
            self.stamps.push(time, job)?;
            self.arrivals.try_push(vertex, job)?;
        }
        Ok(())
    }
}
