//! The graph as an R object: igraph's saved layout outside, and a named list of parts inside.
//!
//! The layout is a list of ten: the vertex count, the direction, two vectors of endpoints, four
//! `NULL`s, a list that holds the attributes, and an environment. `R/graph-object.R` lists the
//! parts.

mod endpoints;
mod read;
mod sequence_home;
mod write;

use crate::prelude::*;
use crate::runtime::{Constant, cached_environment};
use std::ffi::CStr;

/// The number of our own format, and of the latest layout of igraph's that we know.
const FORMAT: i32 = 2;
const IGRAPH_VERSION: i32 = 4;

const LAYOUT_LENGTH: usize = 10;
const ATTRIBUTES_SLOT: usize = 8;
const ENVIRONMENT_SLOT: usize = 9;

/// The variables in a graph's environment. The first two are igraph's.
const ID: &CStr = c"myid";
const IGRAPH_VERSION_NAME: &CStr = c".__igraph_version__.";
const FORMAT_NAME: &CStr = c"edgewise_format";
const CACHE: &CStr = c"edgewise_cache";
const TRANSIENT: &CStr = c"edgewise_transient";

const PART_NAMES: [&str; 11] = [
    "n",
    "directed",
    "from",
    "to",
    "graph_attrs",
    "vertex_attrs",
    "edge_attrs",
    "id",
    "cache",
    "transient",
    "home",
];

fn named_parts(values: [Sexp; PART_NAMES.len()]) -> Result<Value> {
    thread_local!(static NAMES: Constant = Constant::default());
    let names =
        NAMES.with(|names| names.get(|| Value::strings(PART_NAMES.into_iter().map(Some))))?;
    let parts = Value::list(values.into_iter())?;
    parts.set_attribute(c"names", names)?;
    Ok(parts)
}

/// These attributes, or if there are none the empty list with names that both packages use.
fn or_no_attributes(attributes: Sexp<'_>) -> Result<Sexp<'_>> {
    thread_local!(static NONE: Constant = Constant::default());
    if attributes.len() > 0 {
        return Ok(attributes);
    }
    NONE.with(|none| {
        none.get(|| {
            let list = Value::list(std::iter::empty::<()>())?;
            list.set_attribute(c"names", Value::strings(std::iter::empty::<Option<&str>>())?)?;
            Ok(list)
        })
    })
}

/// The checked parts of a graph, or `NULL` for anything that is not in a layout that we know.
#[entry_point]
fn graph_parts(graph: Sexp) -> Result<Option<Value>> {
    read::parts(graph)
}

/// The graph of these parts, still without its class. With a `NULL` id it gets a new one.
#[entry_point]
fn graph_object(topology: Sexp, attributes: Sexp, id: Sexp, cache: Sexp) -> Result<Value> {
    let attributes = [0, 1, 2].map(|kind| attributes.item(kind));
    write::object(topology.fields(["n", "directed", "from", "to"]), attributes, id, cache)
}

/// So many new graphs of this `class`. `parts` has a list for each part, which holds one value for
/// all graphs or one for each.
#[entry_point]
fn graph_objects(parts: Sexp, count: usize, class: Sexp) -> Result<Value> {
    let topologies = parts.fields(["n", "directed", "from", "to"]);
    let attributes = parts.fields(["graph_attrs", "vertex_attrs", "edge_attrs"]);
    Value::list((0..count).map(|index| -> Result<Value> {
        let own = |values| Sexp::item(values, index % values.len());
        let graph =
            write::object(topologies.map(own), attributes.map(own), Sexp::null(), Sexp::null())?;
        graph.set_attribute(c"class", class)?;
        Ok(graph)
    }))
}

/// The environment for a graph in format 1, which has none. Its cache keeps it from call to call.
#[entry_point]
fn format_1_environment(id: Sexp, cache: Sexp) -> Result<Value> {
    cached_environment(cache, || write::environment(id, cache))
}

/// The environment in which the sequences of the graph with these `parts` find it.
#[entry_point]
fn sequence_home(parts: Sexp) -> Result<Value> {
    sequence_home::of(parts)
}

extendr_module! {
    mod object;
    fn graph_parts;
    fn graph_object;
    fn graph_objects;
    fn format_1_environment;
    fn sequence_home;
}
