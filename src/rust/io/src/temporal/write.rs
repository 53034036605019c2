//! A graph with times to a table or to GML.

use super::{NO_VERTEX, stamps};
use crate::column::infer::looks_typed;
use crate::error::quote;
use crate::formats::{self, detect, edgelist, gml};
use crate::hints::Hint;
use crate::table::own_header::{COMMENT_MARK, COMMENTED_START, ENDS};
use crate::table::write::{Fields, shows_its_type, warn_of_carriage_returns};
use crate::{
    Column, Context, Document, Error, Kind, Names, Output, Result, Scope, Texts, Value, collect,
    number, output, source, strings,
};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use edgewise_core::temporal::time_order;
use std::path::Path;

/// Writes a graph with a `time` edge attribute as a table or as GML.
/// A table is sorted by time, in O((n + m) log(n + m)) time.
///
/// # Errors
/// As [`crate::write`], and [`Error::Argument`] if an edge has no time or names are not distinct.
pub fn write(
    document: Document,
    path: &Path,
    format: Option<&str>,
    context: &Context,
) -> Result<()> {
    let extension = source::extension_of(&path.to_string_lossy());
    let format = format.map_or(Ok(detect::for_time_stamps(&extension)), formats::named)?;
    context.options.check(&[&["guard_formulas"], formats::COMMON_WRITE_ARGUMENTS], format.name)?;
    let tables = [(&edgelist::FORMAT, ' '), (&edgelist::CSV, ','), (&edgelist::TSV, '\t')];
    let separator = tables.iter().find(|table| table.0.name == format.name).map(|table| table.1);
    if separator.is_none() && format.name != gml::FORMAT.name {
        return Err(Error::Argument(format!(
            "A time-stamped file is \"edgelist\", \"csv\", \"tsv\" or \"gml\". \
             For {}, use `write_graph()`.",
            quote(format.name)
        )));
    }
    let timeline = Timeline::new(document, context.job)?;
    output::to_file(path, false, context, |out| match separator {
        Some(separator) => timeline.write_table(separator, out, context),
        None => timeline.write_gml(out, context),
    })
}

struct Timeline {
    /// Without `name` and `time`.
    document: Document,
    names: Texts,
    /// The time of each edge, then of each vertex.
    stamps: Column,
    /// Whether a vertex's arrival cannot be told from its edges.
    isolated: Vec<bool>,
}

impl Timeline {
    fn new(mut document: Document, job: &Job) -> Result<Self> {
        document.check()?;
        let (vertex_count, edge_count) = (document.edges.vertex_count, document.edges.edge_count());
        let refuse = |message: &str| Err(Error::Argument(message.into()));
        let mut stamps = match document.edge_attributes.remove("time") {
            Some(Column::List(_)) => {
                return refuse("The edge attribute `time` must not be a list.");
            }
            Some(times) => times,
            None if edge_count == 0 => Column::default(),
            None => {
                return refuse(
                    "The graph has no edge attribute `time`. Set one, or use `write_graph()`.",
                );
            }
        };
        if let Some(row) = stamps.values().position(stamps::is_absent) {
            return refuse(&format!("Edge {} has no `time`.", row + 1));
        }
        let kind = stamps.kind();
        match document.vertex_attributes.remove("time") {
            Some(times) if edge_count == 0 => stamps = times,
            Some(times) => {
                for (vertex, time) in times.values().enumerate() {
                    job.check_at(vertex)?;
                    stamps.push(time, job)?;
                }
            }
            None => (0..vertex_count).try_for_each(|_| stamps.push(Value::Missing, job))?,
        }
        if edge_count > 0 && stamps.kind() != kind && stamps.kind() >= Kind::Text {
            return refuse(
                "The `time` of the vertices must be of the same type as that of the edges.",
            );
        }
        // Whole numbers are written without decimals, and read back as doubles all the same.
        let whole = |value: Value| {
            if value.is_missing() {
                Some(Value::Missing)
            } else {
                value.as_whole().map(Value::Integer)
            }
        };
        if let Some(integers) = Column::from_all(stamps.values().map(whole), job)? {
            stamps = integers;
        }
        let positions = || (1..=vertex_count as i32).collect_vec(job).map(Column::Integer);
        let names =
            document.vertex_attributes.remove("name").map_or_else(positions, Ok)?.to_texts(job)?;
        if !Names::all_distinct(&names, job)? {
            return refuse(
                "The vertex names are the file's ids, so none may be missing or repeated.",
            );
        }
        let mut isolated = memory::filled(true, vertex_count, job)?;
        for (row, (from, to)) in document.edges.edges().enumerate() {
            job.check_at(row)?;
            for vertex in [from as usize, to as usize] {
                if isolated[vertex] {
                    let arrival = stamps.get(edge_count + vertex);
                    isolated[vertex] = arrival != stamps.get(row) && !stamps::is_absent(arrival);
                }
            }
        }
        Ok(Self { document, names, stamps, isolated })
    }

    /// The names as numbers, if they are all ids of the classic kind.
    fn numeric_ids(&self, job: &Job) -> Result<Option<Vec<i32>>> {
        let id = |name: Option<&str>| {
            i32::try_from(number::parse_plain_integer(name?)?).ok().filter(|&id| id >= 0)
        };
        collect::all(self.names.iter().map(id), job)
    }

    fn write_table(self, separator: char, out: &mut Output, context: &Context) -> Result<()> {
        let Document { edges, edge_attributes: attributes, .. } = &self.document;
        let job = context.job;
        if self.names.iter().any(|name| name == Some(NO_VERTEX)) {
            let message =
                "In a table -1 stands for no vertex, so none may have that name. Use GML.";
            return Err(Error::Argument(message.into()));
        }
        context.warn_unwritten("a time-stamped table", &self.document, |scope, _| {
            scope == Scope::Edge
        });
        let columns = attributes.iter().chain([("time", &self.stamps)]);
        let fields = Fields::new(separator, Some(&self.names), columns, context)?;
        out.text(&self.table_head(fields, context)?)?;
        let edge_count = edges.edge_count();
        let arrivals =
            (0..).zip(&self.isolated).filter(|entry| *entry.1).map(|entry| edge_count + entry.0);
        let mut rows = (0..edge_count).chain(arrivals).collect_vec(job)?;
        let keys =
            rows.iter().map(|&row| stamps::sort_key(self.stamps.get(row))).collect_vec(job)?;
        if let Some(order) = time_order(&keys, job)? {
            rows = order.iter().map(|&position| rows[position as usize]).collect_vec(job)?;
        }
        let names = fields.of_names(&self.names, ENDS[0], job)?;
        let name = |vertex: usize| names.get(vertex).unwrap_or_default();
        out.fit_rows_to(&self.document);
        let extra_bytes = 2 * names.longest() + output::most_written("time", &self.stamps);
        out.long_rows(rows.len(), extra_bytes, |position, line| {
            let row = rows[position];
            let is_edge = row < edge_count;
            line.push_str(name(if is_edge { edges.from[row] as usize } else { row - edge_count }));
            line.push(separator);
            line.push_str(if is_edge { name(edges.to[row] as usize) } else { NO_VERTEX });
            fields.push(line, self.stamps.get(row));
            for (_, column) in attributes.iter() {
                fields.push(line, if is_edge { column.get(row) } else { Value::Missing });
            }
            line.push('\n');
        })
    }

    /// As little as it takes to read the graph back: nothing, for a directed graph of numbers.
    fn table_head(&self, fields: Fields, context: &Context) -> Result<String> {
        let (attributes, job) = (&self.document.edge_attributes, context.job);
        let separator = fields.separator;
        // Each attribute may get a hint.
        strings::charge_temporary(attributes.names().map(|name| 512 + 24 * name.len()).sum(), job)?;
        let mut head = String::new();
        let has_types = attributes.names().any(|name| name.eq_ignore_ascii_case("type"));
        if !self.document.edges.directed || has_types {
            head += if self.document.edges.directed {
                "# Directed graph\n"
            } else {
                "# Undirected graph\n"
            };
        }
        let mut hint = |scope, name, column: &Column| {
            head += &format!("# {}\n", Hint::new(scope, name, name, column))
        };
        let classic = self.numeric_ids(job)?.is_some();
        if !classic && self.names.iter().flatten().all(|name| number::parse(name).is_some()) {
            hint(Scope::Vertex, "name", &Column::new(Kind::Text));
        }
        warn_of_carriage_returns(Scope::Vertex, "name", &self.names, context);
        let plain_stamps = match &self.stamps {
            Column::Text(texts) => {
                // A stamp is tried as a number in a copy.
                strings::charge_temporary(2 * texts.longest(), job)?;
                texts.position(job, looks_typed)?.is_none()
                    && shows_its_type(&self.stamps, separator, job)?
            }
            other => other.is_numeric() || shows_its_type(other, separator, job)?,
        };
        if !plain_stamps {
            hint(Scope::Edge, "time", &self.stamps);
        }
        for (name, column) in attributes.iter() {
            if column.kind() == Kind::List {
                context.warn(format!(
                    "A table has no lists, so the edge attribute {} was written as text.",
                    quote(name)
                ));
            } else if !shows_its_type(column, separator, job)?
                || name != "weight" && name.eq_ignore_ascii_case("weight")
            {
                hint(Scope::Edge, name, column);
            }
            if let Column::Text(texts) = column {
                warn_of_carriage_returns(Scope::Edge, name, texts, context);
            }
        }
        if !classic || separator != ' ' || !attributes.0.is_empty() {
            // PAFit takes no header, but passes over comments.
            let names = ["time"].into_iter().chain(attributes.names());
            let header = fields.header(fields.of_ends(ENDS), names, job)?;
            if classic && self.stamps.is_numeric() && header.starts_with(COMMENTED_START) {
                head += COMMENT_MARK;
            }
            head += &header;
        }
        Ok(head)
    }

    fn write_gml(self, out: &mut Output, context: &Context) -> Result<()> {
        let job = context.job;
        let ids =
            self.numeric_ids(job)?.filter(|_| self.document.vertex_attributes.get("id").is_none());
        let Self { mut document, names, stamps, isolated } = self;
        let edge_count = document.edges.edge_count();
        let times = |rows: std::ops::Range<usize>| {
            stamps.take(&rows.map(|row| row as u32).collect_vec(job)?, job)
        };
        document.edge_attributes.insert(0, "time", times(0..edge_count)?, job)?;
        let arrivals = times(edge_count..stamps.len())?;
        if document.vertex_attributes.remove("isolated").is_some() {
            context.warn("Left out, as its name is reserved: vertex attribute \"isolated\".");
        }
        let flags = isolated
            .iter()
            .zip(arrivals.values())
            .map(|(&alone, time)| i32::from(alone && !stamps::is_absent(time)));
        let flags = Column::Integer(flags.collect_vec(job)?);
        let identity = ids.map_or(("name".into(), Column::Text(names)), |ids| {
            ("id".into(), Column::Integer(ids))
        });
        memory::reserve(&mut document.vertex_attributes.0, 3, job)?;
        document
            .vertex_attributes
            .0
            .splice(0..0, [identity, ("time".into(), arrivals), ("isolated".into(), flags)]);
        out.fit_rows_to(&document);
        gml::write(&document, out, context)
    }
}
