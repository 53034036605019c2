use super::HINTS;
use super::tree::{BARE, parse};
use crate::error::quote;
use crate::hints::Hint;
use crate::{AttributesBuilder, Column, Context, Document, Error, Names, Result, Texts, Value};
use crate::{number, plain};
use edgewise_core::EdgeList;
use edgewise_core::runtime::escape;
use serde_json::{Map, Value as Json};
use std::borrow::Cow;

const ENDS: [[&str; 2]; 3] = [["source", "target"], ["from", "to"], ["src", "dst"]];

/// `None` for an array or an object.
fn scalar(json: &Json) -> Option<Value<'_>> {
    Some(match json {
        Json::Null => Value::Missing,
        Json::Bool(flag) => Value::Logical(*flag),
        Json::Number(number) => number.as_i64().map_or(number.as_f64().into(), Value::Integer),
        Json::String(text) => match text.strip_prefix(BARE).and_then(number::parse_double) {
            Some(number) => Value::Double(number),
            None => Value::Text(text),
        },
        _ => return None,
    })
}

fn id_text(json: &Json) -> Cow<'_, str> {
    escape::point();
    match json {
        Json::String(text) => text.into(),
        Json::Number(number) if number.is_f64() => Value::from(number.as_f64()).to_string().into(),
        _ => json.to_string().into(),
    }
}

/// Sets the values in `object` but for the keys in `skipped`. Nested objects are flattened.
fn set_all(
    attributes: &mut AttributesBuilder,
    row: usize,
    object: &Map<String, Json>,
    skipped: &[&str],
) {
    let mut open = vec![(String::new(), object.iter())];
    while let Some((prefix, entries)) = open.last_mut() {
        let Some((key, json)) = entries.next() else {
            open.pop();
            continue;
        };
        let name: Cow<str> =
            if prefix.is_empty() { key.into() } else { format!("{prefix}{key}").into() };
        match json {
            _ if open.len() == 1 && skipped.contains(&&**key) => {}
            Json::Object(inner) if matches!(&*name, "attributes" | "position" | "metadata") => {
                open.push((String::new(), inner.iter()));
            }
            Json::Object(inner) => open.push((format!("{name}_"), inner.iter())),
            Json::Array(items) => match items.iter().map(scalar).collect::<Option<Column>>() {
                Some(items) => attributes.set(&name, row, Value::List(&items.narrowed())),
                None => attributes.set(&name, row, Value::Text(&json.to_string())),
            },
            _ => attributes.set(&name, row, scalar(json).unwrap_or(Value::Missing)),
        }
    }
}

/// A key of a node or an edge, which Cytoscape puts under `data`.
fn field<'a>(item: &'a Json, key: &str) -> Option<&'a Json> {
    escape::point();
    item.get(key).or_else(|| item.get("data")?.get(key)).filter(|json| !json.is_null())
}

fn set_item(attributes: &mut AttributesBuilder, row: usize, item: &Json, skipped: &[&str]) {
    let Some(object) = item.as_object() else { return };
    if let Some(data) = item.get("data").and_then(Json::as_object) {
        set_all(attributes, row, data, skipped);
        let group = if matches!(item["group"].as_str(), Some("nodes" | "edges")) {
            "group"
        } else {
            "data"
        };
        set_all(attributes, row, object, &[skipped, &["data", group]].concat());
    } else {
        set_all(attributes, row, object, skipped);
    }
}

/// Each node, with the key that it has if they are held in an object.
type Nodes<'a> = Vec<(Option<&'a str>, &'a Json)>;

fn nodes_and_edges(graph: &Json) -> Result<(Nodes<'_>, Vec<&Json>)> {
    let holder = graph.get("elements").unwrap_or(graph);
    if let Some(elements) = holder.as_array() {
        let is_edge = |item: &&Json| item["group"] != "nodes" && ends_of(item).is_some();
        let nodes = elements.iter().filter(|item| !is_edge(item)).map(|item| (None, item));
        return Ok((nodes.collect(), elements.iter().filter(is_edge).collect()));
    }
    let find = |keys: [&str; 2]| keys.into_iter().find_map(|key| holder.get(key));
    let (nodes, edges) = (find(["nodes", "vertices"]), find(["links", "edges"]));
    let fault =
        || Error::content("Expected JSON with a list of \"nodes\", and of \"links\" or \"edges\".");
    let listed = match nodes {
        Some(Json::Array(items)) => items.iter().map(|item| (None, item)).collect(),
        Some(Json::Object(items)) => items.iter().map(|(id, item)| (Some(&**id), item)).collect(),
        None if edges.is_some() => Vec::new(),
        _ => return Err(fault()),
    };
    // Edges under a key that is not known here must not pass for none.
    let has_items = |json: &&Json| json.get(0).is_some_and(|first| scalar(first).is_none());
    let others = holder.as_object().into_iter().flat_map(Map::values).filter(has_items);
    if edges.is_none() && others.count() > usize::from(nodes.filter(has_items).is_some()) {
        return Err(fault());
    }
    let edges = edges.map(|edges| edges.as_array().ok_or_else(fault)).transpose()?;
    Ok((listed, edges.into_iter().flatten().collect()))
}

/// networkx can also list each node's neighbours, and an undirected edge from both of its ends.
fn links_from_adjacency(root: &mut Json) -> Option<()> {
    let (nodes, lists) = (root["nodes"].as_array()?, root["adjacency"].as_array()?);
    let (mut links, mut passed) = (Vec::new(), Names::default());
    for (node, list) in nodes.iter().zip(lists) {
        for neighbour in list.as_array()? {
            let mut link = neighbour.as_object()?.clone();
            let target = link.shift_remove("id")?;
            if root["directed"] == true || passed.get(&id_text(&target)).is_none() {
                link.extend([("source".into(), node["id"].clone()), ("target".into(), target)]);
                links.push(Json::Object(link));
            }
        }
        passed.intern(&id_text(&node["id"]));
    }
    root.as_object_mut()?.entry("links").or_insert(links.into());
    Some(())
}

fn ends_of(edge: &Json) -> Option<([&Json; 2], [&'static str; 2])> {
    if let Some([from, to, ..]) = edge.as_array().map(Vec::as_slice) {
        return Some(([from, to], ENDS[0]));
    }
    // After a simulation, d3 has put the nodes themselves in place of their ids.
    let end = |key| {
        field(edge, key)
            .map(|end| ["id", "index", "name"].iter().find_map(|k| end.get(k)).unwrap_or(end))
    };
    ENDS.into_iter().find_map(|keys| Some(([end(keys[0])?, end(keys[1])?], keys)))
}

/// The ids under `key`, if every node has one of its own.
fn ids_under(nodes: &Nodes, key: &str) -> Option<Names> {
    let mut ids = Names::default();
    for (row, &(held, node)) in (0..).zip(nodes) {
        let own =
            || if node.is_object() { field(node, key).map(id_text) } else { Some(id_text(node)) };
        (ids.intern(&held.map(Cow::from).or_else(own)?) == row).then_some(())?;
    }
    Some(ids)
}

/// Fills in the edges, and returns the key of the nodes' ids with those ids, if they have any.
fn link(
    nodes: &Nodes,
    edges: &[&Json],
    list: &mut EdgeList,
) -> Result<Option<(&'static str, Texts)>> {
    let fault = |row: usize, what: &str| Error::content(format!("Edge {} {what}.", row + 1));
    let pairs = edges.iter().enumerate().map(|(row, edge)| {
        ends_of(edge)
            .map(|found| found.0)
            .ok_or_else(|| fault(row, "has no \"source\" and \"target\""))
    });
    let ends = pairs.collect::<Result<Vec<_>>>()?.concat();
    let mut candidates: Vec<_> = ["id", "key", "name", "label"]
        .into_iter()
        .filter_map(|key| Some((key, ids_under(nodes, key)?)))
        .collect();
    if nodes.is_empty() {
        ends.iter().for_each(|end| _ = candidates[0].1.intern(&id_text(end)));
    }
    let by_id =
        |ids: &Names| ends.iter().map(|end| ids.get(&id_text(end))).collect::<Option<Vec<_>>>();
    let position =
        |end: &&Json| end.as_u64().filter(|&at| at < nodes.len() as u64).map(|at| at as u32);
    let by_position = || ends.iter().map(position).collect::<Option<Vec<_>>>();
    let is_id = |key: &str| matches!(key, "id" | "key");
    let by_keys =
        |ids: bool| candidates.iter().filter(|c| is_id(c.0) == ids).find_map(|c| by_id(&c.1));
    let Some(vertices) = by_keys(true).or_else(by_position).or_else(|| by_keys(false)) else {
        let known =
            |end: &&Json| candidates.first().map_or(position(end), |c| c.1.get(&id_text(end)));
        let at = ends.iter().position(|end| known(end).is_none()).unwrap_or(0);
        let end = quote(&id_text(ends[at]));
        return Err(fault(
            at / 2,
            &format!("ends at {end}, which is not the id of exactly one node"),
        ));
    };
    list.extend(vertices.chunks_exact(2).map(|pair| (pair[0], pair[1])));
    let ids = candidates.into_iter().next().filter(|found| is_id(found.0));
    list.vertex_count = ids.as_ref().map_or(nodes.len(), |found| found.1.len());
    Ok(ids.map(|(key, ids)| (key, ids.into_texts())))
}

fn read_graph_attributes(graph: &Json, document: &mut Document) {
    let holders = ["graph", "attributes", "data", "metadata"]
        .iter()
        .filter_map(|key| graph.get(key)?.as_object());
    for (key, json) in holders.flatten() {
        let items = json.as_array().map_or(std::slice::from_ref(json), Vec::as_slice);
        let values = items.iter().map(scalar).collect::<Option<Column>>();
        let as_text = || Column::from_iter([Value::Text(&json.to_string())]);
        document.graph_attributes.add(key, values.unwrap_or_else(as_text).narrowed());
    }
}

pub fn read(text: &str, context: &Context) -> Result<Document> {
    let mut tree = parse(text)?;
    links_from_adjacency(&mut tree.held);
    let root = &tree.held;
    let is_graph = |json: &Json| json.get("nodes").is_some_and(|nodes| scalar(nodes).is_none());
    let graphs = match root.get("graphs").unwrap_or(root).as_array() {
        Some(graphs) if graphs.iter().any(is_graph) => graphs,
        _ => std::slice::from_ref(
            root.get("graph").filter(|inner| !is_graph(root) && is_graph(inner)).unwrap_or(root),
        ),
    };
    context.found_graphs(graphs.len())?;
    let graph = &graphs[context.index()?];
    let (nodes, edges) = nodes_and_edges(graph)?;
    let (wanted, kind) = (context.options.flag("directed")?, graph["options"]["type"].as_str());
    let has_arrows = graph.is_array() || graph.get("elements").is_some();
    let stated = graph["directed"].as_bool().or(kind.map(|kind| kind != "undirected"));
    let keyed = nodes.first().is_some_and(|node| node.1.get("key").is_some());
    let directed = wanted.or(stated).unwrap_or(has_arrows || keyed);
    let mut document = Document::new(EdgeList::new(0, directed));
    let ids = link(&nodes, &edges, &mut document.edges)?;
    read_graph_attributes(graph, &mut document);
    let (mut vertices, mut links) = <(AttributesBuilder, AttributesBuilder)>::default();
    let id_key = ids.as_ref().map(|ids| ids.0);
    for (row, (_, node)) in nodes.iter().enumerate() {
        context.job.check()?;
        set_item(&mut vertices, row, node, id_key.as_slice());
    }
    let mut is_arc = Vec::new();
    for (row, edge) in edges.iter().enumerate() {
        context.job.check()?;
        let [from, to] = ends_of(edge).map_or(ENDS[0], |found| found.1);
        let undirected = edge["undirected"].as_bool().filter(|_| keyed || kind.is_some());
        set_item(
            &mut links,
            row,
            edge,
            &[from, to, if undirected.is_some() { "undirected" } else { to }],
        );
        match edge.get(2) {
            Some(Json::Object(values)) => set_all(&mut links, row, values, &[]),
            Some(weight) => links.set("weight", row, scalar(weight).unwrap_or(Value::Missing)),
            None => {}
        }
        is_arc.push(directed && (wanted.is_some() || undirected != Some(true)));
    }
    document.vertex_attributes = vertices.finish(document.edges.vertex_count)?;
    document.edge_attributes = links.finish(edges.len())?;
    let hints = graph[HINTS]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(|line| Hint::parse(line.as_str()?));
    let hints: Vec<_> = hints.collect();
    if let Some((key, ids)) = ids.filter(|ids| !ids.1.is_empty()) {
        let vertices = &mut document.vertex_attributes;
        let is_position = nodes.iter().all(|node| field(node.1, key).is_some_and(Json::is_number))
            && ids == plain::positions(ids.len());
        if !hints.is_empty() {
            vertices.0.insert(0, (key.into(), Column::Text(ids)));
        } else if !is_position {
            vertices
                .add(if vertices.get("name").is_some() { "id" } else { "name" }, Column::Text(ids));
        }
    }
    Hint::restore_all(&hints, &mut document, |_, column| column)?;
    document.settle_directions(&is_arc, context)?;
    Ok(document)
}
