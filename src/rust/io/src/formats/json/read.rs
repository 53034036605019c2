//! Reading JSON: where each dialect keeps its graph, its nodes and its edges.

use super::outline::{Outline, Raw, with_outline};
use super::records::{Links, Nodes, ends_of, id_text, scalars};
use super::{HINTS, cx, vosviewer};
use crate::hints::Hint;
use crate::{Column, Context, Document, Error, Names, Result, Value, plain};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use serde_json::Value as Json;

/// Reads the graph that `index` picks.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    with_outline(text, context.job, |root| {
        if cx::has_aspects(root, context.job)? {
            return cx::read(root, context);
        } else if let Some(network) = vosviewer::network(root, context.job)? {
            return vosviewer::read(root, &network, context);
        }
        match inner_graph(root, context)? {
            Some(graph) => read_graph(&graph.outline(context.job)?, false, context),
            None => read_graph(root, true, context),
        }
    })
}

/// The graph that `index` picks, unless the root itself is the only graph.
fn inner_graph<'a>(root: &Outline<'a>, context: &Context) -> Result<Option<Raw<'a>>> {
    let job = context.job;
    let are_nodes =
        |nodes: Option<Raw>| nodes.is_some_and(|nodes| nodes.is_array() || nodes.is_object());
    let listed = root.get("graphs").map(|graphs| graphs.outline(job)).transpose()?;
    let graphs = listed.as_ref().unwrap_or(root);
    if graphs.raw.is_array() {
        for graph in &graphs.values {
            if are_nodes(graph.get("nodes", job)?) {
                context.found_graphs(graphs.values.len())?;
                return Ok(Some(graphs.values[context.index()?]));
            }
        }
    }
    context.found_graphs(1)?;
    match root.get("graph").filter(|_| !are_nodes(root.get("nodes"))) {
        Some(inner) if are_nodes(inner.get("nodes", job)?) => Ok(Some(inner)),
        _ => Ok(None),
    }
}

/// The nodes and edges of a graph.
struct Contents {
    nodes: Nodes,
    links: Links,
    /// Whether the first node has a `key`, as graphology's do.
    is_keyed: bool,
}

fn is_keyed(nodes: &[Raw], job: &Job) -> Result<bool> {
    nodes.first().map_or(Ok(false), |node| Ok(node.get("key", job)?.is_some()))
}

/// Reads one array of both nodes and edges, as Cytoscape has.
fn read_mixed(elements: &[Raw], have_directions: bool, job: &Job) -> Result<Contents> {
    let (mut nodes, mut links) = (Vec::new(), Links::new(have_directions));
    for &raw in elements {
        let element = raw.parse(job)?;
        if element["group"] != "nodes" && ends_of(&element).is_some() {
            links.add(&element, job)?;
            continue;
        }
        nodes.try_push(raw, job)?;
        if nodes.len() == 1 && !have_directions && is_keyed(&nodes, job)? {
            return read_mixed(elements, true, job);
        }
    }
    let is_keyed = is_keyed(&nodes, job)?;
    Ok(Contents { nodes: Nodes::read(&nodes, &Names::default(), job)?, links, is_keyed })
}

/// Reads the nodes and the edges from under their keys in `holder`.
fn read_apart(holder: &Outline, is_root: bool, has_type: bool, job: &Job) -> Result<Contents> {
    let find = |keys: [&str; 2]| keys.into_iter().find_map(|key| holder.get(key));
    let (nodes, edges) = (find(["nodes", "vertices"]), find(["links", "edges"]));
    let fault =
        || Error::content("Expected JSON with a list of \"nodes\", and of \"links\" or \"edges\".");
    if !nodes.map_or(edges.is_some(), |nodes| nodes.is_array() || nodes.is_object()) {
        return Err(fault());
    }
    let outline = nodes.map(|nodes| nodes.outline(job)).transpose()?;
    let (held_ids, records) = outline.map(|nodes| (nodes.keys, nodes.values)).unwrap_or_default();
    let is_keyed = is_keyed(&records, job)?;
    let new_links = || Links::new(has_type || is_keyed);
    let may_list_neighbours =
        is_root && holder.get("links").is_none() && holder.get("nodes").is_some_and(Raw::is_array);
    let adjacent = if may_list_neighbours {
        read_adjacency(holder, &records, new_links(), job)?
    } else {
        None
    };
    let lists = holder.values.iter().filter(|raw| raw.has_records());
    let links = match (adjacent, edges) {
        (Some(links), _) => links,
        (None, Some(edges)) if edges.is_array() => {
            let mut links = new_links();
            for edge in edges.outline(job)?.values {
                links.add(&edge.parse(job)?, job)?;
            }
            links
        }
        // Edges under a key that is not known here must not pass for none.
        (None, None) if lists.count() == usize::from(nodes.is_some_and(Raw::has_records)) => {
            new_links()
        }
        _ => return Err(fault()),
    };
    Ok(Contents { nodes: Nodes::read(&records, &held_ids, job)?, links, is_keyed })
}

/// Reads networkx's lists of each node's neighbours, if the root has them in due form. They hold
/// an undirected edge at both of its ends.
fn read_adjacency(
    root: &Outline,
    nodes: &[Raw],
    mut links: Links,
    job: &Job,
) -> Result<Option<Links>> {
    let Some(lists) = root.get("adjacency").filter(|lists| lists.is_array()) else {
        return Ok(None);
    };
    let (directed, mut passed) = (root.parse("directed", job)? == true, Names::default());
    for (node, list) in nodes.iter().zip(lists.outline(job)?.values) {
        if !list.is_array() {
            return Ok(None);
        }
        let source = node.get("id", job)?.map_or(Ok(Json::Null), |id| id.parse(job))?;
        for neighbour in list.outline(job)?.values {
            let Json::Object(mut link) = neighbour.parse(job)? else { return Ok(None) };
            let Some(target) = link.shift_remove("id") else { return Ok(None) };
            if directed || passed.get(&id_text(&target)).is_none() {
                link.extend([("source".into(), source.clone()), ("target".into(), target)]);
                links.add(&Json::Object(link), job)?;
            }
        }
        passed.intern(&id_text(&source), job)?;
    }
    Ok(Some(links))
}

fn read_graph_attributes(graph: &Outline, document: &mut Document, job: &Job) -> Result<()> {
    let holders =
        ["graph", "attributes", "data", "metadata"].into_iter().filter_map(|key| graph.get(key));
    for holder in holders.filter(|holder| holder.is_object()) {
        let holder = holder.outline(job)?;
        for (key, raw) in holder.keys.iter().zip(holder.values) {
            let json = raw.parse(job)?;
            let items = json.as_array().map_or(std::slice::from_ref(&json), Vec::as_slice);
            let as_text = || Column::try_from_iter([Value::Text(&json.to_string())], job);
            document.graph_attributes.add(
                key,
                scalars(items, job)?.map_or_else(as_text, Ok)?,
                job,
            )?;
        }
    }
    Ok(())
}

fn read_graph(graph: &Outline, is_root: bool, context: &Context) -> Result<Document> {
    let job = context.job;
    let options = graph.parse("options", job)?;
    let kind = options["type"].as_str();
    let elements = graph.get("elements").map(|elements| elements.outline(job)).transpose()?;
    let holder = elements.as_ref().unwrap_or(graph);
    let Contents { mut nodes, mut links, is_keyed } = match holder.raw.is_array() {
        true => read_mixed(&holder.values, kind.is_some(), job)?,
        false => read_apart(holder, is_root && elements.is_none(), kind.is_some(), job)?,
    };
    let wanted = context.options.flag("directed")?;
    let has_arrows = graph.raw.is_array() || elements.is_some();
    let stated = graph.parse("directed", job)?.as_bool().or(kind.map(|kind| kind != "undirected"));
    let directed = wanted.or(stated).unwrap_or(has_arrows || is_keyed);
    if wanted.is_some() || !directed {
        links.is_arc.fill(directed);
    }
    let mut document = Document::new(links.resolve(&mut nodes, directed, job)?);
    let ids = nodes.take_ids().filter(|ids| !ids.names.is_empty());
    read_graph_attributes(graph, &mut document, job)?;
    document.vertex_attributes = nodes.attributes.finish(nodes.count, job)?;
    document.edge_attributes = links.attributes.finish(links.is_arc.len(), job)?;
    let hints = graph.parse(HINTS, job)?;
    let hints =
        Hint::parse_all(hints.as_array().into_iter().flatten().filter_map(Json::as_str), job)?;
    if let Some(ids) = ids {
        let (vertices, texts) = (&mut document.vertex_attributes, ids.names.into_texts());
        if !hints.is_empty() {
            memory::reserve(&mut vertices.0, 1, job)?;
            vertices.0.insert(0, (ids.key.into(), Column::Text(texts)));
        } else if !ids.are_numbers || texts != plain::positions(texts.len(), job)? {
            let name = if vertices.get("name").is_some() { "id" } else { "name" };
            vertices.add(name, Column::Text(texts), job)?;
        }
    }
    Hint::restore_all(&hints, &mut document, job, |_, column| Ok(column))?;
    document.settle_directions(&links.is_arc, context)?;
    Ok(document)
}
