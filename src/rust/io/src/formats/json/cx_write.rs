//! Writing CX, in both versions.

use super::HINTS;
use crate::document::unused_name;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::json::{push_members, push_value};
use crate::plain::{self, Chosen};
use crate::{Column, Context, Document, Kind, Output, Result, Scope, Value, xml};
use edgewise_core::runtime::prelude::*;

/// The attributes of one scope, each under its key and with its type.
type Declared<'a> = Vec<(String, &'a Column, String)>;

/// What both versions make of a graph.
struct Plan<'a> {
    declared: [Declared<'a>; 3],
    /// The vertex attributes `x` and `y`, if they place every vertex.
    position: Option<[&'a Column; 2]>,
    /// The fragment with the direction and the hints.
    own: String,
}

fn type_name(column: &Column, is_list: bool) -> String {
    let item = match column.item_kind() {
        Kind::Logical => "boolean",
        Kind::Integer => "integer",
        Kind::Int64 => "long",
        Kind::Double => "double",
        _ => "string",
    };
    format!("{}{item}", if is_list { "list_of_" } else { "" })
}

impl<'a> Plan<'a> {
    fn new(document: &'a Document, context: &Context) -> Result<Self> {
        charge_head(document, context.job)?;
        let is_finite = |value: Value| value.as_double().is_some_and(f64::is_finite);
        let axis =
            |name| document.vertex_attributes.get(name).filter(|axis| axis.values().all(is_finite));
        let position = axis("x").zip(axis("y")).map(<[_; 2]>::from);
        let (mut declared, mut hints) = (<[Declared; 3]>::default(), Vec::new());
        for scope in Scope::ALL {
            let attributes = document.attributes(scope);
            for (name, column) in attributes.iter() {
                // The second version forbids an attribute called `id`.
                let key = unused_name(name, |key| {
                    key == "id" || key != name && attributes.get(key).is_some()
                });
                hints.push(format!("\"{}\"", Hint::new(scope, &key, name, column)));
                let is_list =
                    column.kind() == Kind::List || scope == Scope::Graph && column.len() != 1;
                if !(scope == Scope::Vertex && position.is_some() && matches!(name, "x" | "y")) {
                    declared[scope as usize].push((key, column, type_name(column, is_list)));
                }
            }
        }
        let (directed, hints) = (document.edges.directed, hints.join(", "));
        let own =
            format!("{{\"{HINTS}\": [{{\"directed\": {directed}, \"hints\": [{hints}]}}]}},\n");
        Ok(Self { declared, position, own })
    }

    fn place(&self, vertex: usize) -> impl Iterator<Item = (&str, Value<'a>)> {
        ["x", "y"]
            .into_iter()
            .zip(self.position.into_iter().flatten().map(move |axis| axis.get(vertex)))
    }
}

/// Writes a fragment with one element for each of `count` rows. `print` fills the open object.
fn write_aspect(
    name: &str,
    count: usize,
    out: &mut Output,
    print: impl Fn(usize, &mut String) + Sync,
) -> Result<()> {
    if count == 0 {
        return Ok(());
    }
    out.text(&format!("{{\"{name}\": ["))?;
    out.rows(count, |row, text| {
        text.push_str(if row == 0 { "\n  {" } else { ",\n  {" });
        print(row, text);
        text.push('}');
    })?;
    out.text("\n]},\n")
}

/// The fragment that lists the aspects which have elements.
fn metadata(counts: &[(&str, usize)], more: impl Fn(&str) -> String) -> String {
    let entry = |&(name, count): &(&str, usize)| {
        format!("{{\"name\": \"{name}\", \"elementCount\": {count}{}}}", more(name))
    };
    let entries: Vec<_> = counts.iter().filter(|aspect| aspect.1 > 0).map(entry).collect();
    format!("{{\"metaData\": [{}]}},\n", entries.join(", "))
}

const END: &str = "{\"status\": [{\"error\": \"\", \"success\": true}]}]\n";

fn ends(document: &Document, edge: usize) -> [(&str, Value<'_>); 2] {
    let edges = &document.edges;
    [("s", Value::Integer(edges.from[edge].into())), ("t", Value::Integer(edges.to[edge].into()))]
}

/// Writes the first version, in which each value of an attribute is an element.
pub fn write_first(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (mut plan, vertex_count, edge_count) =
        (Plan::new(document, context)?, document.edges.vertex_count, document.edges.edge_count());
    let mut take = |scope: Scope, name: &'static str| {
        let declared = &mut plan.declared[scope as usize];
        let at = declared.iter().position(|entry| entry.0 == name && entry.1.kind() == Kind::Text);
        Chosen(at.map(|at| (name, declared.remove(at).1)))
    };
    let (names, interactions) = (take(Scope::Vertex, "name"), take(Scope::Edge, "interaction"));
    let value_count = |scope: Scope| -> usize {
        let present = |column: &Column| match scope {
            Scope::Graph => usize::from(!plain::whole_value(column).is_missing()),
            _ => column.values().filter(|value| !value.is_missing()).count(),
        };
        plan.declared[scope as usize].iter().map(|entry| present(entry.1)).sum()
    };
    let aspects = ["networkAttributes", "nodeAttributes", "edgeAttributes"];
    let placed = if plan.position.is_some() { vertex_count } else { 0 };
    let mut counts = vec![
        (HINTS, 1),
        ("nodes", vertex_count),
        ("edges", edge_count),
        ("cartesianLayout", placed),
    ];
    counts.extend(aspects.into_iter().zip(Scope::ALL.map(value_count)));
    let last_id = vertex_count + edge_count;
    let more = |name: &str| match name {
        "nodes" | "edges" => format!(", \"version\": \"1.0\", \"idCounter\": {last_id}"),
        _ => ", \"version\": \"1.0\"".into(),
    };
    out.text("[{\"numberVerification\": [{\"longNumber\": 281474976710655}]},\n")?;
    out.text(&(metadata(&counts, more) + &plan.own))?;
    write_aspect("nodes", vertex_count, out, |row, text| {
        push_members(text, [("@id", Value::Integer(row as i64)), ("n", names.get(row))]);
    })?;
    // Cytoscape wants the ids of edges to differ from those of nodes.
    write_aspect("edges", edge_count, out, |row, text| {
        push_members(text, [("@id", Value::Integer((vertex_count + row) as i64))]);
        push_members(text, ends(document, row).into_iter().chain([("i", interactions.get(row))]));
    })?;
    write_aspect("cartesianLayout", placed, out, |row, text| {
        push_members(
            text,
            [("node", Value::Integer(row as i64))].into_iter().chain(plan.place(row)),
        );
    })?;
    for (scope, aspect) in Scope::ALL.into_iter().zip(aspects) {
        for declared in &plan.declared[scope as usize] {
            write_values(
                aspect,
                scope,
                declared,
                [0, 0, vertex_count][scope as usize],
                out,
                context,
            )?;
        }
    }
    out.text(END)
}

/// Writes a fragment with the values of one attribute, as text.
fn write_values(
    aspect: &str,
    scope: Scope,
    (key, column, kind): &(String, &Column, String),
    first_id: usize,
    out: &mut Output,
    context: &Context,
) -> Result<()> {
    let value =
        |row| if scope == Scope::Graph { plain::whole_value(column) } else { column.get(row) };
    let rows = 0..if scope == Scope::Graph { 1 } else { column.len() };
    let rows = rows.filter(|&row| !value(row).is_missing()).collect_vec(context.job)?;
    let push_item = |text: &mut String, item: Value| match item {
        Value::Missing | Value::Text(_) => push_value(text, item),
        Value::Logical(_) | Value::Double(_) => push_value(text, Value::Text(&java_spelling(item))),
        _ => push_value(text, Value::Text(&item.to_string())),
    };
    write_aspect(aspect, rows.len(), out, |position, text| {
        let (row, value) = (rows[position], value(rows[position]));
        let owner = (scope != Scope::Graph).then_some((first_id + row) as i64);
        push_members(
            text,
            [("po", owner.into()), ("n", Value::Text(key)), ("d", Value::Text(kind))],
        );
        text.push_str(", \"v\": ");
        let Value::List(items) = value else { return push_item(text, value) };
        text.push('[');
        for (position, item) in items.values().enumerate() {
            text.push_str(if position == 0 { "" } else { ", " });
            push_item(text, item);
        }
        text.push(']');
    })
}

fn java_spelling(value: Value) -> String {
    let mut text = String::new();
    xml::push_value(&mut text, value);
    text
}

/// Writes the second version, in which attributes are declared and stand with their elements.
pub fn write_second(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (plan, vertex_count, edge_count) =
        (Plan::new(document, context)?, document.edges.vertex_count, document.edges.edge_count());
    let has_network = usize::from(!plan.declared[0].is_empty());
    let counts = [
        ("attributeDeclarations", 1),
        (HINTS, 1),
        ("networkAttributes", has_network),
        ("nodes", vertex_count),
        ("edges", edge_count),
    ];
    let mut head = String::from("[{\"CXVersion\": \"2.0\", \"hasFragments\": false},\n");
    head += &metadata(&counts, |_| String::new());
    head += "{\"attributeDeclarations\": [{";
    for (aspect, declared) in
        ["networkAttributes", "nodes", "edges"].into_iter().zip(&plan.declared)
    {
        head += &format!("{}\"{aspect}\": {{", if head.ends_with('{') { "" } else { ", " });
        for (key, _, kind) in declared {
            head.push_str(if head.ends_with('{') { "" } else { ", " });
            push_value(&mut head, Value::Text(key));
            head += &format!(": {{\"d\": \"{kind}\"}}");
        }
        head.push('}');
    }
    out.text(&(head + "}]},\n" + &plan.own))?;
    write_aspect("networkAttributes", has_network, out, |_, text| {
        push_members(
            text,
            plan.declared[0].iter().map(|entry| (&*entry.0, plain::whole_value(entry.1))),
        );
    })?;
    let push_values = |text: &mut String, scope: Scope, row: usize| {
        text.push_str(", \"v\": {");
        push_members(
            text,
            plan.declared[scope as usize].iter().map(|entry| (&*entry.0, entry.1.get(row))),
        );
        text.push('}');
    };
    write_aspect("nodes", vertex_count, out, |row, text| {
        push_members(text, [("id", Value::Integer(row as i64))].into_iter().chain(plan.place(row)));
        push_values(text, Scope::Vertex, row);
    })?;
    write_aspect("edges", edge_count, out, |row, text| {
        push_members(
            text,
            [("id", Value::Integer(row as i64))].into_iter().chain(ends(document, row)),
        );
        push_values(text, Scope::Edge, row);
    })?;
    out.text(END)
}
