//! A graph whose edges have a time attribute to events.

use super::{Events, stamps};
use crate::error::{quote, quote_all};
use crate::plain::Chosen;
use crate::{Column, Context, Document, Error, Kind, Result, Texts, Value};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Takes the times out of the attributes.
pub fn read(mut document: Document, context: &Context) -> Result<Events> {
    let job = context.job;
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
    document.vertex_attributes.insert(0, "name", Column::Text(names), job)?;
    if let Some(end) = end {
        document.edge_attributes.insert(0, "end", end, job)?;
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
