//! Writing GraphML.

use crate::document::unused_name;
use crate::error::quote;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::xml::{has_forbidden, is_forbidden, push_escaped, push_value, warn_of_forbidden};
use crate::{Column, Context, Document, Kind, Names, Output, Result, Scope, Texts, Value, number};

const PROLOGUE: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns
         http://graphml.graphdrawing.org/xmlns/1.0/graphml.xsd">
"#;

/// A column, and the start tag of its values.
type Tagged<'a> = (String, &'a Column);

/// Writes the graph with all its attributes.
pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let edges = &document.edges;
    let ids = match document.vertex_attributes.get("id") {
        Some(column @ Column::Text(ids))
            if Names::all_distinct(ids, context.job)? && !has_forbidden(column) =>
        {
            Some(ids)
        }
        _ => None,
    };
    let mut head = PROLOGUE.to_owned();
    let [graph, vertices, edge_columns] = declare_keys(document, ids, &mut head, context)?;
    head += &format!(
        "  <graph id=\"G\" edgedefault=\"{}directed\">\n",
        if edges.directed { "" } else { "un" }
    );
    for (tag, column) in &graph {
        push_data(
            &mut head,
            tag,
            if column.len() == 1 { column.get(0) } else { Value::List(column) },
        );
    }
    out.text(&head)?;
    let push_id = |text: &mut String, vertex: usize| match ids {
        Some(ids) => push_escaped(text, ids.get(vertex).unwrap_or_default()),
        None => {
            text.push('n');
            number::push_integer(text, vertex);
        }
    };
    let push_rest = |text: &mut String, columns: &[Tagged], row, end: &str| {
        if columns.is_empty() {
            return text.push_str("\"/>\n");
        }
        text.push_str("\">\n");
        columns.iter().for_each(|(tag, column)| push_data(text, tag, column.get(row)));
        text.push_str(end);
    };
    out.rows(edges.vertex_count, |row, text| {
        text.push_str("    <node id=\"");
        push_id(text, row);
        push_rest(text, &vertices, row, "    </node>\n");
    })?;
    out.rows(edges.edge_count(), |row, text| {
        text.push_str("    <edge source=\"");
        push_id(text, edges.from[row] as usize);
        text.push_str("\" target=\"");
        push_id(text, edges.to[row] as usize);
        push_rest(text, &edge_columns, row, "    </edge>\n");
    })?;
    out.text("  </graph>\n</graphml>\n")
}

/// Appends a `<key>` for each attribute to `head`, and returns the columns of each scope.
fn declare_keys<'a>(
    document: &'a Document,
    ids: Option<&Texts>,
    head: &mut String,
    context: &Context,
) -> Result<[Vec<Tagged<'a>>; 3]> {
    let prefixed = context.options.flag("prefixAttr")?.unwrap_or(true);
    let (mut used, mut tagged) = (Names::default(), <[Vec<Tagged>; 3]>::default());
    for (scope, (prefix, domain)) in
        Scope::ALL.into_iter().zip([("g_", "graph"), ("v_", "node"), ("e_", "edge")])
    {
        for (name, column) in document.attributes(scope).iter() {
            if scope == Scope::Vertex && name == "id" && ids.is_some() {
                continue;
            }
            let token =
                name.replace(|letter: char| !letter.is_ascii_alphanumeric() && letter != '.', "_");
            let id = unused_name(&format!("{}{token}", if prefixed { prefix } else { "" }), |id| {
                used.get(id).is_some()
            });
            used.intern(&id, context.job)?;
            let kind =
                if scope == Scope::Graph && column.len() != 1 { Kind::List } else { column.kind() };
            if kind == Kind::List {
                let described = format!("the {scope} attribute {}", quote(name));
                context.warn(format!("GraphML has no lists, so {described} was written as text."));
            }
            if has_forbidden(column) || name.contains(is_forbidden) {
                warn_of_forbidden(scope, name, context);
            }
            *head += &format!("  <key id=\"{id}\" for=\"{domain}\" attr.name=\"");
            push_escaped(head, name);
            *head += &format!("\" attr.type=\"{}\"", type_name(kind));
            *head += &match kind {
                Kind::Int64 | Kind::Date | Kind::DateTime => {
                    format!("><desc>{}</desc></key>\n", Hint::new(scope, &id, &id, column))
                }
                _ => "/>\n".to_owned(),
            };
            let indent = if scope == Scope::Graph { "    " } else { "      " };
            tagged[scope as usize].push((format!("{indent}<data key=\"{id}\">"), column));
        }
    }
    Ok(tagged)
}

fn type_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Logical => "boolean",
        Kind::Integer => "int",
        Kind::Int64 => "long",
        Kind::Double => "double",
        _ => "string",
    }
}

fn push_data(text: &mut String, tag: &str, value: Value) {
    if value.is_missing() {
        return;
    }
    text.push_str(tag);
    push_value(text, value);
    text.push_str("</data>\n");
}
