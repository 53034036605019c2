//! DOT, the language of Graphviz.

mod read;
mod statements;
mod tokens;

use crate::column::MOST_ESCAPED;
use crate::error::quote;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::plain::{self, Chosen};
use crate::{Column, Context, Document, Format, Kind, Output, Reader, Result, Scope, Texts, Value};
use crate::{Writer, xml};

/// Reads and writes DOT files.
pub static FORMAT: Format = Format {
    name: "dot",
    aliases: &["graphviz", "gv"],
    extensions: &["dot", "gv"],
    reader: Reader::Text { read: read::read, recognise: Some(read::recognise) },
    read_arguments: &[],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// A remark by which our reader knows that the ids are only positions.
const UNNAMED: &str = "// edgewise: the ids are not names";

fn push_quoted(out: &mut String, text: &str) {
    let has_entity = xml::has_entity(text);
    out.push('"');
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '"' => out.push_str("\\\""),
            '\\' if letters.next_if_eq(&'\\').is_some() => out.push_str("\\\\"),
            // DOT has no escape for a backslash in these places, but Graphviz knows entities.
            '\\' if matches!(letters.peek(), None | Some('"' | '\n')) => out.push_str("&#92;"),
            '\r' => out.push_str("&#13;"),
            '&' if has_entity => out.push_str("&amp;"),
            _ => out.push(letter),
        }
    }
    out.push('"');
}

/// Ends a statement with the values that are not missing.
fn push_attributes<'a>(out: &mut String, values: impl Iterator<Item = (&'a str, Value<'a>)>) {
    let mut opened = false;
    for (name, value) in values.filter(|named| !named.1.is_missing()) {
        out.push_str(if std::mem::replace(&mut opened, true) { ", " } else { " [" });
        push_quoted(out, name);
        out.push('=');
        match value {
            Value::Text(text) => push_quoted(out, text),
            Value::Logical(flag) => out.push_str(if flag { "true" } else { "false" }),
            _ => push_quoted(out, &value.to_string()),
        }
    }
    out.push_str(if opened { "];\n" } else { ";\n" });
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let (edges, job) = (&document.edges, context.job);
    let names = Chosen::named(&document.vertex_attributes, "name").distinct_texts(job)?;
    let mut head = if names.is_some() { String::new() } else { format!("{UNNAMED}\n") };
    let mut columns = <[Vec<(&str, &Column)>; 3]>::default();
    for scope in Scope::ALL {
        for (name, column) in document.attributes(scope).iter() {
            if column.kind() == Kind::List || scope == Scope::Graph && column.len() != 1 {
                let name = quote(name);
                context.warn(format!(
                    "DOT has no lists, so the {scope} attribute {name} was written as text."
                ));
            } else {
                head += &format!("// {}\n", Hint::new(scope, name, name, column));
            }
            if !(scope == Scope::Vertex && name == "name" && names.is_some()) {
                columns[scope as usize].push((name, column));
            }
        }
    }
    head += if edges.directed { "digraph {\n" } else { "graph {\n" };
    let graph = columns[0].iter().map(|&(name, column)| (name, plain::whole_value(column)));
    if graph.clone().any(|named| !named.1.is_missing()) {
        head += "  graph";
        push_attributes(&mut head, graph);
    }
    out.text(&head)?;
    let mut ids = Texts::default();
    let names = names.map_or_else(|| plain::positions(edges.vertex_count, job), Ok)?;
    for name in names.iter().flatten() {
        job.check_at(ids.len())?;
        ids.push_with(MOST_ESCAPED * name.len() + 2, job, |out| push_quoted(out, name))?;
    }
    let id = |vertex: usize| ids.get(vertex).unwrap_or_default();
    out.rows(edges.vertex_count, |row, text| {
        text.extend(["  ", id(row)]);
        push_attributes(text, columns[1].iter().map(|&(name, column)| (name, column.get(row))));
    })?;
    let link = if edges.directed { " -> " } else { " -- " };
    out.rows(edges.edge_count(), |row, text| {
        text.extend(["  ", id(edges.from[row] as usize), link, id(edges.to[row] as usize)]);
        push_attributes(text, columns[2].iter().map(|&(name, column)| (name, column.get(row))));
    })?;
    out.text("}\n")
}

#[cfg(test)]
mod tests;
