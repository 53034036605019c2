use super::HINTS;
use crate::document::unused_name;
use crate::hints::Hint;
use crate::plain::{self, Chosen};
use crate::{Attributes, Column, Context, Document, Kind, Output, Result, Scope, Value};
use edgewise_core::Job;
use rayon::prelude::*;

/// The keys that give a file its structure, so that an attribute must go by another.
const RESERVED: [&[&str]; 3] = [&[], &["id", "key"], &["source", "target", "undirected"]];

fn push_value(out: &mut String, value: Value) {
    match value {
        Value::Missing => out.push_str("null"),
        Value::Logical(flag) => out.push_str(if flag { "true" } else { "false" }),
        Value::Integer(_) => value.push_to(out),
        Value::Double(number) if number.is_finite() => value.push_to(out),
        Value::List(items) => {
            out.push('[');
            for (position, item) in items.values().enumerate() {
                out.push_str(if position == 0 { "" } else { ", " });
                push_value(out, item);
            }
            out.push(']');
        }
        _ => out.push_str(&serde_json::Value::String(value.to_string()).to_string()),
    }
}

/// Appends members to an object that is open.
fn push_members<'a>(out: &mut String, members: impl IntoIterator<Item = (&'a str, Value<'a>)>) {
    for (key, value) in members.into_iter().filter(|member| !member.1.is_missing()) {
        out.push_str(if out.ends_with('{') { "" } else { ", " });
        push_value(out, Value::Text(key));
        out.push_str(": ");
        push_value(out, value);
    }
}

/// A JSON object for each of the first `count` rows of some attributes.
pub fn objects(
    attributes: &Attributes,
    count: usize,
    job: &Job,
) -> edgewise_core::Result<Vec<String>> {
    let object = |row| {
        let mut text = String::from("{");
        push_members(&mut text, attributes.iter().map(|(key, column)| (key, column.get(row))));
        job.check_at(row).map(|()| text + "}")
    };
    (0..count).into_par_iter().map(object).collect()
}

pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let dialects = ["d3", "networkx", "graphology", "cytoscape"];
    let dialect = context.options.choice("dialect", &dialects)?.unwrap_or("d3");
    let (edges, id_key) = (&document.edges, if dialect == "graphology" { "key" } else { "id" });
    let text = |name| {
        Chosen::named(&document.vertex_attributes, name).0.filter(|c| c.1.kind() == Kind::Text)
    };
    let given = ["id", "name"]
        .into_iter()
        .find_map(|name| Some((name, Chosen(text(name)).distinct_texts()?)));
    let id_name = given.as_ref().map_or("", |given| given.0);
    let ids = match given {
        Some((_, ids)) => Column::Text(ids),
        None if matches!(dialect, "d3" | "networkx") => {
            Column::Integer((0..edges.vertex_count as i32).collect())
        }
        None => Column::Text(plain::positions(edges.vertex_count)),
    };
    let (mut hints, mut columns) = (Vec::new(), <[Vec<(String, &Column)>; 3]>::default());
    for scope in Scope::ALL {
        let attributes = document.attributes(scope);
        for (name, column) in attributes.iter() {
            let taken = |key: &str| {
                RESERVED[scope as usize].contains(&key)
                    || key != name && attributes.get(key).is_some()
            };
            let is_id = scope == Scope::Vertex && name == id_name && !name.is_empty();
            let key = if is_id { id_key.to_owned() } else { unused_name(name, taken) };
            hints.push(Hint::new(scope, &key, name, column));
            columns[scope as usize].extend((!is_id).then_some((key, column)));
        }
    }
    if id_name.is_empty() {
        hints.push(Hint::new(Scope::Vertex, id_key, "", &ids));
    }
    let (directed, kind) = (edges.directed, if edges.directed { "directed" } else { "undirected" });
    // networkx merges parallel edges unless it is told to expect them.
    let mut pairs: Vec<_> = edges.edges().collect();
    pairs.sort_unstable();
    let multi = pairs.windows(2).any(|two| two[0] == two[1]);
    let mut head = match dialect {
        "graphology" => format!(
            "{{\"options\": {{\"type\": \"{kind}\", \"multi\": {multi}, \"allowSelfLoops\": true}},\n\"attributes\": {{"
        ),
        _ => {
            let key = if dialect == "cytoscape" { "data" } else { "graph" };
            format!("{{\"directed\": {directed}, \"multigraph\": {multi},\n\"{key}\": {{")
        }
    };
    push_members(
        &mut head,
        columns[0].iter().map(|(key, column)| (&**key, plain::whole_value(column))),
    );
    let hints: Vec<_> = hints.iter().map(|hint| format!("\n  \"{hint}\"")).collect();
    head += &format!("}},\n\"{HINTS}\": [{}\n],\n", hints.join(","));
    head += if dialect == "cytoscape" { "\"elements\": {\"nodes\": [" } else { "\"nodes\": [" };
    out.text(&head)?;
    let push_item = |text: &mut String, scope: Scope, row: usize, own: &[(&str, Value)]| {
        text.push_str(if row == 0 { "\n  {" } else { ",\n  {" });
        text.push_str(if dialect == "cytoscape" { "\"data\": {" } else { "" });
        push_members(text, own.iter().copied());
        text.push_str(if dialect == "graphology" { ", \"attributes\": {" } else { "" });
        push_members(
            text,
            columns[scope as usize].iter().map(|(key, column)| (&**key, column.get(row))),
        );
        text.push_str(if matches!(dialect, "d3" | "networkx") { "}" } else { "}}" });
    };
    out.rows(edges.vertex_count, |row, text| {
        push_item(text, Scope::Vertex, row, &[(id_key, ids.get(row))])
    })?;
    out.text(if dialect == "d3" { "\n],\n\"links\": [" } else { "\n],\n\"edges\": [" })?;
    out.rows(edges.edge_count(), |row, text| {
        let [from, to] = [edges.from[row], edges.to[row]].map(|end| ids.get(end as usize));
        push_item(text, Scope::Edge, row, &[("source", from), ("target", to)]);
    })?;
    out.text(if dialect == "cytoscape" { "\n]}}\n" } else { "\n]}\n" })
}
