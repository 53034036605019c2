//! Nodes and edges, read from one parsed record at a time.

use super::outline::{BARE, Raw};
use crate::error::quote;
use crate::{AttributesBuilder, Column, Error, Names, Result, Texts, Value, number, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job, NONE};
use serde_json::{Map, Value as Json};
use std::borrow::Cow;

const ENDS: [[&str; 2]; 4] =
    [["source", "target"], ["from", "to"], ["src", "dst"], ["source_id", "target_id"]];
/// The keys by which edges may name nodes, the likeliest first.
const NODE_KEYS: [&str; 4] = ["id", "key", "name", "label"];

/// The value as a cell, or `None` for an array or an object.
pub fn scalar(json: &Json) -> Option<Value<'_>> {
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

/// The items as a column, or `None` if one is an array or an object.
pub fn scalars(items: &[Json], job: &Job) -> Result<Option<Column>> {
    Column::from_all(items.iter().map(scalar), job)?.map(|items| items.narrowed(job)).transpose()
}

/// An id as text, with one spelling for each number.
pub fn id_text(json: &Json) -> Cow<'_, str> {
    match json {
        Json::String(text) => text.into(),
        Json::Number(number) if number.is_f64() => Value::from(number.as_f64()).to_string().into(),
        _ => json.to_string().into(),
    }
}

/// Sets the values in `object` but for the keys in `skipped`. Nested objects are flattened, with
/// `prefix` before their keys. serde_json limits the depth.
fn set_all(
    attributes: &mut AttributesBuilder,
    row: usize,
    prefix: &str,
    object: &Map<String, Json>,
    skipped: &[&str],
    job: &Job,
) -> Result<()> {
    for (key, json) in object.iter().filter(|entry| !skipped.contains(&entry.0.as_str())) {
        strings::charge_temporary(4 * (prefix.len() + key.len()), job)?;
        let name: Cow<str> =
            if prefix.is_empty() { key.into() } else { format!("{prefix}{key}").into() };
        match json {
            Json::Object(inner) if matches!(&*name, "attributes" | "position" | "metadata") => {
                set_all(attributes, row, "", inner, &[], job)
            }
            Json::Object(inner) => set_all(attributes, row, &format!("{name}_"), inner, &[], job),
            Json::Array(items) => match scalars(items, job)? {
                Some(items) => attributes.set(&name, row, Value::List(&items), job),
                None => attributes.set(&name, row, Value::Text(&json.to_string()), job),
            },
            _ => attributes.set(&name, row, scalar(json).unwrap_or(Value::Missing), job),
        }?;
    }
    Ok(())
}

/// Sets the values of a node or an edge, but for the keys in `skipped`.
fn set_item(
    attributes: &mut AttributesBuilder,
    row: usize,
    item: &Json,
    skipped: &[&str],
    job: &Job,
) -> Result<()> {
    let Some(object) = item.as_object() else { return Ok(()) };
    let Some(data) = item.get("data").and_then(Json::as_object) else {
        return set_all(attributes, row, "", object, skipped, job);
    };
    set_all(attributes, row, "", data, skipped, job)?;
    let group =
        if matches!(item["group"].as_str(), Some("nodes" | "edges")) { "group" } else { "data" };
    set_all(attributes, row, "", object, &[skipped, &["data", group]].concat(), job)
}

/// The value under a key of a node or an edge, which Cytoscape puts under `data`.
fn field<'a>(item: &'a Json, key: &str) -> Option<&'a Json> {
    item.get(key).or_else(|| item.get("data")?.get(key)).filter(|json| !json.is_null())
}

/// The two ends of an edge, and their keys.
pub fn ends_of(edge: &Json) -> Option<([&Json; 2], [&'static str; 2])> {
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

/// The values under a key that tells all nodes apart.
pub struct Ids {
    pub key: &'static str,
    pub names: Names,
    pub are_numbers: bool,
}

/// Whether the values under `key` are ids alone, and no attribute.
fn is_id(key: &str) -> bool {
    matches!(key, "id" | "key")
}

/// The nodes of a graph.
pub struct Nodes {
    pub count: usize,
    pub attributes: AttributesBuilder,
    /// Those of [`NODE_KEYS`] under which every node has a value of its own.
    candidates: Vec<Ids>,
}

impl Nodes {
    /// Reads the nodes. `held_ids` has their keys if an object holds them, and is otherwise empty.
    pub fn read(records: &[Raw], held_ids: &Names, job: &Job) -> Result<Self> {
        // Only the last node settles which key holds the ids, but the first nearly always tells.
        let guess =
            Self::read_without(None, &records[..records.len().min(1)], held_ids, job)?.id_key();
        let nodes = Self::read_without(guess, records, held_ids, job)?;
        match nodes.id_key() {
            key if key == guess => Ok(nodes),
            key => Self::read_without(key, records, held_ids, job),
        }
    }

    fn read_without(
        id_key: Option<&str>,
        records: &[Raw],
        held_ids: &Names,
        job: &Job,
    ) -> Result<Self> {
        let new_ids = |key| Some(Ids { key, names: Names::default(), are_numbers: true });
        let (mut candidates, mut attributes) =
            (NODE_KEYS.map(new_ids), AttributesBuilder::default());
        for (row, record) in (0..).zip(records) {
            let node = record.parse(job)?;
            let held = (!held_ids.is_empty()).then(|| held_ids.name(row));
            for candidate in &mut candidates {
                let Some(ids) = candidate else { continue };
                let value = field(&node, ids.key);
                ids.are_numbers &= value.is_some_and(Json::is_number);
                let own = || if node.is_object() { value } else { Some(&node) }.map(id_text);
                match held.map(Cow::from).or_else(own) {
                    Some(id) if ids.names.intern(&id, job)? == row => {}
                    _ => *candidate = None,
                }
            }
            set_item(&mut attributes, row as usize, &node, id_key.as_slice(), job)?;
        }
        Ok(Self {
            count: records.len(),
            attributes,
            candidates: candidates.into_iter().flatten().collect(),
        })
    }

    fn id_key(&self) -> Option<&'static str> {
        self.candidates.first().map(|ids| ids.key).filter(|key| is_id(key))
    }

    /// Takes the nodes' ids, if they have any.
    pub fn take_ids(&mut self) -> Option<Ids> {
        self.id_key().map(|_| self.candidates.remove(0))
    }
}

/// The edges of a graph, whose ends are not yet matched with nodes.
#[derive(Default)]
pub struct Links {
    /// Whether `undirected` gives an edge's direction, as in graphology, and is no attribute.
    have_directions: bool,
    /// Each edge's two ends as ids, and as positions or [`NONE`].
    ends: Texts,
    positions: Vec<u32>,
    pub is_arc: Vec<bool>,
    pub attributes: AttributesBuilder,
}

fn edge_fault(row: usize, what: &str) -> Error {
    Error::content(format!("Edge {} {what}.", row + 1))
}

impl Links {
    /// No edges.
    pub fn new(have_directions: bool) -> Self {
        Self { have_directions, ..Self::default() }
    }

    /// Adds an edge.
    ///
    /// # Errors
    /// If it lacks an end.
    pub fn add(&mut self, edge: &Json, job: &Job) -> Result<()> {
        let row = self.is_arc.len();
        let (ends, [from, to]) =
            ends_of(edge).ok_or_else(|| edge_fault(row, "has no \"source\" and \"target\""))?;
        for end in ends {
            self.ends.push(Some(&id_text(end)), job)?;
            let position = end.as_u64().and_then(|position| position.try_into().ok());
            self.positions.try_push(position.unwrap_or(NONE), job)?;
        }
        let undirected = self.have_directions.then(|| edge["undirected"].as_bool()).flatten();
        let skipped = [from, to, if undirected.is_some() { "undirected" } else { to }];
        set_item(&mut self.attributes, row, edge, &skipped, job)?;
        match edge.get(2) {
            Some(Json::Object(values)) => set_all(&mut self.attributes, row, "", values, &[], job)?,
            Some(weight) => {
                self.attributes.set("weight", row, scalar(weight).unwrap_or(Value::Missing), job)?
            }
            None => {}
        }
        Ok(self.is_arc.try_push(undirected != Some(true), job)?)
    }

    /// The vertex of each end under the first of `candidates` that knows them all.
    fn ends_under<'a>(
        &self,
        candidates: impl Iterator<Item = &'a Ids>,
        job: &Job,
    ) -> Result<Option<Vec<u32>>> {
        for ids in candidates {
            let known = self.ends.iter().flatten().map_while(|end| ids.names.get(end));
            let mut vertices = memory::with_capacity(self.ends.len(), job)?;
            for vertex in known {
                job.check_at(vertices.len())?;
                vertices.push(vertex);
            }
            if vertices.len() == self.ends.len() {
                return Ok(Some(vertices));
            }
        }
        Ok(None)
    }

    /// Matches the ends with the nodes' ids, else their positions, else their names or labels. If
    /// there are no nodes, the ends become them.
    ///
    /// # Errors
    /// If none of those accounts for every end.
    pub fn resolve(&self, nodes: &mut Nodes, directed: bool, job: &Job) -> Result<EdgeList> {
        if nodes.count == 0 {
            let ids = &mut nodes.candidates[0].names;
            for (at, end) in self.ends.iter().flatten().enumerate() {
                job.check_at(at)?;
                ids.intern(end, job)?;
            }
            nodes.count = ids.len();
        }
        let is_position = |&position: &u32| (position as usize) < nodes.count;
        let candidates =
            |of_ids: bool| nodes.candidates.iter().filter(move |ids| is_id(ids.key) == of_ids);
        let vertices = match self.ends_under(candidates(true), job)? {
            Some(vertices) => Cow::from(vertices),
            None if self.positions.iter().all(is_position) => Cow::from(&self.positions),
            None => match self.ends_under(candidates(false), job)? {
                Some(vertices) => Cow::from(vertices),
                None => return Err(self.first_unknown_end(nodes, job)?),
            },
        };
        let mut edges =
            EdgeList::sized(nodes.count as f64, self.is_arc.len() as f64, directed, job)?;
        edges.extend(vertices.chunks_exact(2).map(|pair| (pair[0], pair[1])));
        Ok(edges)
    }

    fn first_unknown_end(&self, nodes: &Nodes, job: &Job) -> Result<Error> {
        let is_known = |at: usize, end: &str| match nodes.candidates.first() {
            Some(ids) => ids.names.get(end).is_some(),
            None => (self.positions[at] as usize) < nodes.count,
        };
        let mut unknown = (0, "");
        for (at, end) in self.ends.iter().flatten().enumerate() {
            job.check_at(at)?;
            if !is_known(at, end) {
                unknown = (at / 2, end);
                break;
            }
        }
        let what = format!("ends at {}, which is not the id of exactly one node", quote(unknown.1));
        Ok(edge_fault(unknown.0, &what))
    }
}
