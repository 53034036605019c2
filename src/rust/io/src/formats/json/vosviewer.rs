//! VOSviewer's JSON: a network of items with labels, and undirected links with a strength.

use super::outline::Outline;
use super::records::{Links, Nodes};
use crate::formats::head::charge_head;
use crate::json::push_members;
use crate::plain::{self, Chosen};
use crate::{Column, Context, Document, Names, Output, Result, Scope, Texts, Value};
use edgewise_core::Job;

/// The member `network`, if the root has one with items.
pub fn network<'a>(root: &Outline<'a>, job: &Job) -> Result<Option<Outline<'a>>> {
    let network =
        root.get("network").filter(|network| network.is_object() && root.get("nodes").is_none());
    let network = network.map(|network| network.outline(job)).transpose()?;
    Ok(network.filter(|network| network.get("items").is_some_and(|items| items.is_array())))
}

/// Reads the items and the links. Each weight and score of the items is a vertex attribute.
pub fn read(root: &Outline, network: &Outline, context: &Context) -> Result<Document> {
    let job = context.job;
    let records = |key| {
        network
            .get(key)
            .filter(|raw| raw.is_array())
            .map_or(Ok(Vec::new()), |raw| raw.outline(job).map(|all| all.values))
    };
    let (mut nodes, mut links) =
        (Nodes::read(&records("items")?, &Names::default(), job)?, Links::new(false));
    records("links")?.iter().try_for_each(|link| links.add(&link.parse(job)?, job))?;
    let directed = context.options.flag("directed")?.unwrap_or(false);
    let mut document = Document::new(links.resolve(&mut nodes, directed, job)?);
    let ids = nodes.take_ids().map_or(Texts::default(), |ids| ids.names.into_texts());
    let attributes = &mut document.vertex_attributes;
    *attributes = nodes.attributes.finish(nodes.count, job)?;
    let labels =
        attributes.remove("label").map_or_else(|| Column::missing(nodes.count, job), Ok)?;
    plain::set_names(attributes, ids, labels, 1, job)?;
    document.edge_attributes = links.attributes.finish(links.is_arc.len(), job)?;
    document.edge_attributes.rename("strength", "weight");
    if let Some(title) = root.parse("info", job)?["title"].as_str() {
        document.graph_attributes.set("name", Column::try_from_iter([Value::Text(title)], job)?);
    }
    Ok(document)
}

/// The members of an item that are the vertex attributes of the same name.
const OWN: [&str; 6] = ["description", "url", "img_url", "x", "y", "cluster"];

/// Writes the graph. Any other vertex attribute of numbers is a score, or if its name begins with
/// `weights_` a weight.
pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let (edges, attributes) = (&document.edges, &document.vertex_attributes);
    let labels =
        Chosen(Chosen::named(attributes, "name").0.or(Chosen::named(attributes, "label").0));
    let weights = Chosen::weights(document);
    let is_own = |name: &str| OWN.contains(&name);
    let numbers = || {
        attributes
            .iter()
            .filter(|named| named.1.is_numeric() && !is_own(named.0) && !labels.is(named.0))
    };
    let title =
        document.graph_attributes.get("name").map(plain::whole_value).and_then(Value::as_text);
    context.warn_unwritten("VOSviewer", document, |scope, name| match scope {
        Scope::Graph => name == "name" && title.is_some(),
        Scope::Vertex => labels.is(name) || is_own(name) || numbers().any(|named| named.0 == name),
        Scope::Edge => weights.is(name),
    });
    context.mention_direction(document, false);
    let mut head = String::from("{\"info\": {");
    push_members(&mut head, [("title", title.into())]);
    out.text(&(head + "},\n\"network\": {\"items\": ["))?;
    let id = |vertex: u32| Value::Integer(i64::from(vertex) + 1);
    out.rows(edges.vertex_count, |row, text| {
        text.push_str(if row == 0 { "\n  {" } else { ",\n  {" });
        let label = labels.0.map_or(id(row as u32), |_| labels.get(row));
        let label = (!label.is_missing()).then(|| label.to_string());
        push_members(text, [("id", id(row as u32)), ("label", label.as_deref().into())]);
        push_members(text, OWN.map(|name| (name, Chosen::named(attributes, name).get(row))));
        for (group, is_weight) in [("weights", true), ("scores", false)] {
            let mut own =
                numbers().filter(|named| named.0.starts_with("weights_") == is_weight).peekable();
            if own.peek().is_some() {
                text.extend([", \"", group, "\": {"]);
                let prefix = format!("{group}_");
                push_members(
                    text,
                    own.map(|(name, column)| {
                        (name.strip_prefix(&prefix).unwrap_or(name), column.get(row))
                    }),
                );
                text.push('}');
            }
        }
        text.push('}');
    })?;
    out.text("\n],\n\"links\": [")?;
    out.rows(edges.edge_count(), |row, text| {
        text.push_str(if row == 0 { "\n  {" } else { ",\n  {" });
        let [from, to] = [edges.from[row], edges.to[row]].map(id);
        push_members(
            text,
            [("source_id", from), ("target_id", to), ("strength", weights.get(row))],
        );
        text.push('}');
    })?;
    out.text("\n]}}\n")
}
