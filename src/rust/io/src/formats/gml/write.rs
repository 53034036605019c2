//! Writing GML.

use crate::document::unused_name;
use crate::error::quote;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::plain::{has_parallel_edges, has_repeats};
use crate::{Column, Context, Document, Error, Kind, Output, Result, Scope, Value, number};
use edgewise_core::runtime::prelude::*;

/// Keys that mean something else in the graph, a node and an edge.
const RESERVED: [&[&str]; 3] = [
    &["node", "edge", "directed", "multigraph"],
    &["id", "node", "edge"],
    &["source", "target", "directed", "node", "edge"],
];

/// An attribute under the key that it is written with.
struct Keyed<'a> {
    key: String,
    name: &'a str,
    column: &'a Column,
}

/// Writes the graph with all its attributes.
pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let edges = &document.edges;
    let (ids, id_is_attribute) = vertex_ids(document, context)?;
    let keyed = Scope::ALL.map(|scope| keyed_attributes(document, scope, id_is_attribute, context));
    let mut head = String::new();
    for (scope, attributes) in Scope::ALL.into_iter().zip(&keyed) {
        // All or none, because the hints also give the order.
        if attributes.iter().any(needs_hint) {
            for Keyed { key, name, column } in attributes {
                head += &format!("# {}\n", Hint::new(scope, key, name, column));
            }
        }
    }
    push_entry(
        &mut head,
        "",
        "Creator",
        context.options.text("creator")?.unwrap_or("edgewise").into(),
    );
    head += &format!("Version 1\ngraph\n[\n  directed {}\n", u8::from(edges.directed));
    // networkx refuses parallel edges that are not announced.
    if has_parallel_edges(&document.edges, context.job)? {
        head += "  multigraph 1\n";
    }
    for Keyed { key, column, .. } in &keyed[0] {
        push_entry(&mut head, "  ", key, Value::List(column));
    }
    out.text(&head)?;
    let push_rest = |text: &mut String, attributes: &[Keyed], row| {
        text.push('\n');
        for Keyed { key, column, .. } in attributes {
            push_entry(text, "    ", key, column.get(row));
        }
        text.push_str("  ]\n");
    };
    let id = |vertex: usize| ids.as_ref().map_or(vertex as i64, |ids| ids[vertex]);
    let [_, mut vertex_attributes, edge_attributes] = keyed;
    vertex_attributes.retain(|attribute| attribute.key != "id");
    out.rows(edges.vertex_count, |row, text| {
        text.push_str("  node\n  [\n    id ");
        number::push_integer(text, id(row));
        push_rest(text, &vertex_attributes, row);
    })?;
    out.rows(edges.edge_count(), |row, text| {
        text.push_str("  edge\n  [\n    source ");
        number::push_integer(text, id(edges.from[row] as usize));
        text.push_str("\n    target ");
        number::push_integer(text, id(edges.to[row] as usize));
        push_rest(text, &edge_attributes, row);
    })?;
    out.text("]\n")
}

/// The ids unless they are positions, and whether they are the `id` attribute.
fn vertex_ids(document: &Document, context: &Context) -> Result<(Option<Vec<i64>>, bool)> {
    let (count, job) = (document.edges.vertex_count, context.job);
    let usable = |column: &Column| -> Result<Option<Vec<i64>>> {
        if !column.is_numeric() || column.len() != count {
            return Ok(None);
        }
        let ids = column.values().map_while(Value::as_whole).collect_vec(job)?;
        Ok((ids.len() == count && !has_repeats(memory::copied(&ids, job)?, job)?).then_some(ids))
    };
    let Some(given) = context.options.column("id") else {
        let ids = document.vertex_attributes.get("id").map_or(Ok(None), usable)?;
        let is_attribute = ids.is_some();
        return Ok((ids, is_attribute));
    };
    let refused =
        || Error::Argument(format!("`id` must be {count} distinct whole numbers, one per vertex."));
    Ok((Some(usable(given)?.ok_or_else(refused)?), false))
}

fn keyed_attributes<'a>(
    document: &'a Document,
    scope: Scope,
    id_is_attribute: bool,
    context: &Context,
) -> Vec<Keyed<'a>> {
    let attributes = document.attributes(scope);
    let mut keyed: Vec<Keyed> = Vec::new();
    for (name, column) in attributes.iter() {
        let survives = |items: &Column| {
            items
                .values()
                .all(|item| matches!(item, Value::Integer(_) | Value::Double(_) | Value::Text(_)))
        };
        let is_changed = match (scope, column) {
            (Scope::Graph, Column::List(_)) => true,
            (Scope::Graph, _) => column.len() != 1 && column.values().any(Value::is_missing),
            (_, Column::List(rows)) => {
                let mut kinds = rows.iter().filter(|row| !row.is_empty()).map(Column::is_numeric);
                let first = kinds.next();
                !rows.iter().all(survives) || kinds.any(|kind| Some(kind) != first)
            }
            _ => false,
        };
        if is_changed {
            context.warn(format!(
                "GML holds the {scope} attribute {} as repeated keys, which lose its missing \
                 values, its nesting and any mixture of types.",
                quote(name)
            ));
        }
        let mut key: String =
            name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        if !key.starts_with(|first: char| first.is_ascii_alphabetic()) {
            key.insert(0, 'x');
        }
        if !(scope == Scope::Vertex && name == "id" && id_is_attribute) {
            key = unused_name(&key, |key| {
                RESERVED[scope as usize].iter().any(|word| word.eq_ignore_ascii_case(key))
                    || key != name && attributes.get(key).is_some()
                    || keyed.iter().any(|earlier| earlier.key == key)
            });
        }
        keyed.push(Keyed { key, name, column });
    }
    // Most other programs show `label`, and networkx needs it.
    if let (Scope::Vertex, Some(column), None) =
        (scope, attributes.get("name"), attributes.get("label"))
    {
        keyed.push(Keyed { key: "label".into(), name: "", column });
    }
    keyed
}

fn needs_hint(attribute: &Keyed) -> bool {
    let Keyed { key, name, column } = attribute;
    key != name
        || !matches!(column.kind(), Kind::Integer | Kind::Double | Kind::Text)
        || key == "id" && column.kind() != Kind::Integer
        || column.values().next().is_none_or(Value::is_missing)
}

fn push_entry(text: &mut String, indent: &str, key: &str, value: Value) {
    match value {
        Value::Missing => return,
        Value::List(items) => {
            return items.values().for_each(|item| push_entry(text, indent, key, item));
        }
        _ => text.extend([indent, key, " "]),
    }
    match value {
        Value::Logical(flag) => text.push(if flag { '1' } else { '0' }),
        Value::Double(number) if number.is_nan() => text.push_str("NAN"),
        Value::Double(f64::INFINITY) => text.push_str("+INF"),
        Value::Double(f64::NEG_INFINITY) => text.push_str("-INF"),
        Value::Text(content) => push_quoted(text, content),
        Value::Date(_) | Value::DateTime(_) => {
            text.push('"');
            value.push_to(text);
            text.push('"');
        }
        _ => value.push_to(text),
    }
    text.push('\n');
}

/// Appends text in quotes. GML is ASCII, with entities for everything else.
fn push_quoted(text: &mut String, content: &str) {
    text.push('"');
    for letter in content.chars() {
        match letter {
            '"' => text.push_str("&quot;"),
            '&' => text.push_str("&amp;"),
            ' '..='~' => text.push(letter),
            _ => {
                text.push_str("&#");
                number::push_integer(text, u32::from(letter));
                text.push(';');
            }
        }
    }
    text.push('"');
}
