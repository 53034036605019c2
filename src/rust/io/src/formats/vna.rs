//! VNA, the format of NetDraw: tables of node data, node properties, tie data and tie properties.

use super::columns::{self, Section};
use crate::scan::first_line;
use crate::table::rows::{Dialect, Rows};
use crate::table::separator;
use crate::table::write::{check_attributes, most_quoted, push_quoted};
use crate::{Attributes, Context, Document, Error, Format, Names, Output, Reader, Result};
use crate::{Scope, Texts, Value, Writer, plain, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Job, NONE};

/// Reads and writes VNA files.
pub static FORMAT: Format = Format {
    name: "vna",
    aliases: &[],
    extensions: &["vna"],
    reader: Reader::Text {
        read,
        recognise: Some(|head| heading(&first_line(head, &[])).is_some()),
    },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

const HEADINGS: [&str; 4] = ["node data", "node properties", "tie data", "tie properties"];

/// Which of [`HEADINGS`] a line is.
fn heading(line: &str) -> Option<usize> {
    let words = line.trim().strip_prefix('*')?.trim_start();
    HEADINGS.iter().position(|known| known.eq_ignore_ascii_case(words))
}

/// The four tables, each empty if the file lacks it.
fn read_sections(text: &str, job: &Job) -> Result<[Option<Section>; 4]> {
    let (mut starts, mut offset) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        match heading(line) {
            Some(kind) => starts.try_push((kind, offset, offset + line.len()), job)?,
            None if starts.is_empty() && !line.trim().is_empty() => break,
            None => {}
        }
        offset += line.len();
    }
    if starts.is_empty() {
        return Err(Error::expected(text, offset, "\"*Node data\" or \"*Tie data\""));
    }
    let mut sections = <[Option<Section>; 4]>::default();
    for (position, &(kind, line, start)) in starts.iter().enumerate() {
        if sections[kind].is_some() {
            return Err(Error::at(text, line, "The file has this section twice."));
        }
        let end = starts.get(position + 1).map_or(text.len(), |next| next.1);
        let header = text[start..end].trim_start().lines().next().unwrap_or_default();
        let separator = separator::detect(header, "", job)?;
        let (mut rows, mut fields) =
            (Rows::new(&text[..end], start, Dialect::new(separator, ""), job), Vec::new());
        rows.next_into(&mut fields).map_err(|error| error.in_text(text))?;
        let names =
            fields.iter().map(|field| strings::copied(&field.text, job)).try_collect_vec(job)?;
        sections[kind] =
            Some(Section::read(text, rows.position..end, separator, names, 1 + kind / 2, job)?);
    }
    Ok(sections)
}

fn attributes_of(section: Section, keys: usize, job: &Job) -> Result<Attributes> {
    section.into_attributes(keys, job, |_, texts| {
        // With spaces between the fields, a missing value has to be written "".
        let present = texts.iter().map(|text| text.filter(|text| !text.is_empty()));
        columns::inferred(Texts::try_from_iter(present, job)?, job)
    })
}

/// Adds the columns of `properties` to the rows whose `keys` its first columns have.
fn add_properties(
    attributes: &mut Attributes,
    keys: &[&Texts],
    properties: Section,
    job: &Job,
) -> Result<()> {
    let key_of = |columns: &mut dyn Iterator<Item = &Texts>, row: usize| -> Result<String> {
        let mut key = String::new();
        for part in
            columns.take(keys.len()).flat_map(|column| [column.get(row).unwrap_or_default(), "\0"])
        {
            strings::push(&mut key, part, job)?;
        }
        Ok(key)
    };
    let (mut known, mut first_rows) = (Names::default(), Vec::new());
    for row in 0..properties.offsets.len() {
        if known.intern(&key_of(&mut properties.columns.iter(), row)?, job)? as usize
            == first_rows.len()
        {
            first_rows.try_push(row as u32, job)?;
        }
    }
    let row_of = |row| {
        key_of(&mut keys.iter().copied(), row)
            .map(|key| known.get(&key).map_or(NONE, |id| first_rows[id as usize]))
    };
    let rows = (0..keys[0].len()).map(row_of).try_collect_vec(job)?;
    for (name, column) in attributes_of(properties, keys.len(), job)?.0 {
        attributes.add(&name, column.take(&rows, job)?, job)?;
    }
    Ok(())
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let [vertices, mut drawing, edges, edge_drawing] = read_sections(text, job)?;
    if edges.is_none() {
        context.warn("The file has no \"*Tie data\", and so no edges. Is it cut off?");
    }
    let (vertices, edges) =
        (vertices.or_else(|| drawing.take()).unwrap_or_default(), edges.unwrap_or_default());
    let (mut document, ids) = columns::link(text, &vertices, &edges, context)?;
    document.edges.directed = context.options.flag("directed")?.unwrap_or(true);
    document.vertex_attributes = attributes_of(vertices, 1, job)?;
    document.vertex_attributes.extend_to(ids.len(), job)?;
    if let Some(drawing) = drawing {
        add_properties(&mut document.vertex_attributes, &[&ids], drawing, job)?;
    }
    columns::add_ids(&mut document.vertex_attributes, ids, job)?;
    let mut drawn = Attributes::default();
    if let (Some(drawing), [from, to, ..]) = (edge_drawing, &edges.columns[..]) {
        add_properties(&mut drawn, &[from, to], drawing, job)?;
    }
    let attributes = &mut document.edge_attributes;
    *attributes = attributes_of(edges, 2, job)?;
    drawn.0.into_iter().try_for_each(|(name, column)| attributes.add(&name, column, job))?;
    attributes.rename("strength", "weight");
    Ok(document)
}

fn push_field(line: &mut String, value: Value) {
    match value {
        Value::Missing => line.push_str("\"\""),
        Value::Text(_) | Value::List(_) => push_quoted(line, &value.to_string()),
        _ => value.push_to(line),
    }
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, job) = (&document.edges, context.job);
    let (ids, are_named) = plain::names_or_numbers(document, 0, job)?;
    context.warn_unwritten("VNA", document, |scope, _| scope != Scope::Graph);
    context.mention_direction(document, true);
    let mut write_section =
        |scope: Scope,
         start: &str,
         count: usize,
         push_ids: &(dyn Fn(&mut String, usize) + Sync)| {
            let is_id = |name: &str| scope == Scope::Vertex && are_named && name == "name";
            let columns = document
                .attributes(scope)
                .iter()
                .filter(|named| !is_id(named.0))
                .collect_vec(job)?;
            check_attributes(scope, columns.iter().copied(), ' ', context)?;
            let mut header = start.to_owned();
            for &(name, _) in &columns {
                memory::reserve(&mut header, most_quoted(name) + 16, job)?;
                header.push(' ');
                let is_strength = scope == Scope::Edge
                    && name == "weight"
                    && document.edge_attributes.get("strength").is_none();
                match name.chars().all(char::is_alphanumeric) && !name.is_empty() {
                    true => header.push_str(if is_strength { "strength" } else { name }),
                    false => push_quoted(&mut header, name),
                }
            }
            out.text(&(header + "\n"))?;
            out.rows(count, |row, line| {
                push_ids(line, row);
                for (_, column) in &columns {
                    line.push(' ');
                    push_field(line, column.get(row));
                }
                line.push('\n');
            })
        };
    let push_id = |line: &mut String, vertex: usize| push_field(line, ids.get(vertex).into());
    write_section(Scope::Vertex, "*Node data\nID", edges.vertex_count, &push_id)?;
    write_section(Scope::Edge, "*Tie data\nfrom to", edges.edge_count(), &|line, row| {
        push_id(line, edges.from[row] as usize);
        line.push(' ');
        push_id(line, edges.to[row] as usize);
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn properties_join_their_nodes_and_ties() {
        let text = "*Node data\nID age\n\"Ann Lee\" 30\nbo \"\"\n*node properties\nID, x\nbo, 5\n\
                    *Tie data\nFROM TO Strength\nbo \"Ann Lee\" 2.5\nbo bo 1\n\
                    *Tie properties\nfrom to color\nbo bo 255\n";
        let document = read("", text);
        assert_eq!(named_edges(&document), ["bo>Ann Lee", "bo>bo"]);
        let vertices = [("age", column([Some(30), None])), ("x", column([None, Some(5)]))];
        assert_attributes(&document.vertex_attributes, &vertices);
        let edges = [("weight", column([2.5, 1.0])), ("color", column([None, Some(255)]))];
        assert_attributes(&document.edge_attributes, &edges);
        assert_faults("vna", &[("*Tie data\nfrom to\na b\nc\n", 4, "2 fields")]);
        assert_warns("", "*Node data\nID\na\n", "cut off");
    }

    #[test]
    fn random_graphs_round_trip() {
        for document in weighted_documents() {
            assert_eq!(round_trip_as("vna", &document), document);
        }
    }
}
