//! Writing XGMML, with every attribute as an `<att>`.

use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::plain::{self, Chosen};
use crate::xml::{push_escaped, push_value, warn_if_forbidden};
use crate::{Column, Context, Document, Kind, Output, Result, Scope, Value, number};

/// Appends an `<att>`, with one inside it for each item of a list.
fn push_attribute(out: &mut String, name: &str, kind: Kind, value: Value) {
    out.push_str("<att name=\"");
    push_escaped(out, name);
    if let Value::List(items) = value {
        out.push_str("\" type=\"list\">");
        items.values().for_each(|item| push_attribute(out, name, items.kind(), item));
        return out.push_str("</att>");
    }
    out.push_str(match kind {
        Kind::Logical => "\" type=\"boolean\"",
        Kind::Integer => "\" type=\"integer\"",
        Kind::Int64 => "\" type=\"integer\" cy:type=\"Long\"",
        Kind::Double => "\" type=\"real\"",
        _ => "\" type=\"string\"",
    });
    if !value.is_missing() {
        out.push_str(" value=\"");
        push_value(
            out,
            if let Value::Logical(flag) = value { Value::Integer(flag.into()) } else { value },
        );
        out.push('"');
    }
    out.push_str("/>");
}

/// Writes the graph with all its attributes.
pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let edges = &document.edges;
    let mut head = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    for scope in Scope::ALL {
        for (name, column) in document.attributes(scope).iter() {
            if warn_if_forbidden(scope, name, column, context) {
                head += &format!("<!-- {} -->\n", Hint::new(scope, name, name, column));
            }
        }
    }
    // The labels are only there for Cytoscape to show.
    head += &format!(
        "<!-- {} -->\n<graph label=\"",
        Hint::new(Scope::Vertex, "", "", &Column::default())
    );
    let title =
        document.graph_attributes.get("name").map(plain::whole_value).and_then(Value::as_text);
    push_escaped(&mut head, title.unwrap_or("Network"));
    let directed = u8::from(edges.directed);
    head += &format!(
        "\" directed=\"{directed}\" xmlns=\"http://www.cs.rpi.edu/XGMML\" xmlns:cy=\"http://www.cytoscape.org\">\n"
    );
    for (name, column) in document.graph_attributes.iter() {
        push_attribute(&mut head, name, column.kind(), plain::whole_value(column));
        head.push('\n');
    }
    out.text(&head)?;
    let push_all = |line: &mut String, scope: Scope, row: usize| {
        for (name, column) in
            document.attributes(scope).iter().filter(|named| !named.1.get(row).is_missing())
        {
            push_attribute(line, name, column.kind(), column.get(row));
        }
    };
    let [names, x, y] =
        ["name", "x", "y"].map(|name| Chosen::named(&document.vertex_attributes, name));
    out.rows(edges.vertex_count, |row, line| {
        line.push_str("<node id=\"");
        number::push_integer(line, row + 1);
        line.push_str("\" label=\"");
        push_value(
            line,
            if names.get(row).is_missing() {
                Value::Integer(row as i64 + 1)
            } else {
                names.get(row)
            },
        );
        line.push_str("\">");
        if let (Value::Double(x), Value::Double(y)) = (x.get(row), y.get(row)) {
            *line += &format!("<graphics x=\"{}\" y=\"{}\"/>", Value::Double(x), Value::Double(y));
        }
        push_all(line, Scope::Vertex, row);
        line.push_str("</node>\n");
    })?;
    out.rows(edges.edge_count(), |row, line| {
        let [from, to] = [edges.from[row] + 1, edges.to[row] + 1];
        *line += &format!("<edge source=\"{from}\" target=\"{to}\" cy:directed=\"{directed}\">");
        push_all(line, Scope::Edge, row);
        line.push_str("</edge>\n");
    })?;
    out.text("</graph>\n")
}
