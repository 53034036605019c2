//! The graph as an R object: igraph's saved layout outside, and a named list of parts inside.
//!
//! The layout is a list of ten: the vertex count, the direction, two vectors of endpoints, four
//! `NULL`s, a list that holds the attributes, and an environment. `R/graph-object.R` lists the
//! parts.

mod endpoints;
mod read;
mod sequence_home;
mod write;

use crate::runtime::{Constant, Outcome, Sexp, Value, arg, guard};
use extendr_api::{Robj, extendr, extendr_module};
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

fn named_parts(values: [Sexp; PART_NAMES.len()]) -> Outcome<Value> {
    thread_local!(static NAMES: Constant = Constant::default());
    let names =
        NAMES.with(|names| names.get(|| Value::strings(PART_NAMES.into_iter().map(Some))))?;
    let parts = Value::list(values.into_iter())?;
    parts.set_attribute(c"names", names)?;
    Ok(parts)
}

/// These attributes, or if there are none the empty list with names that both packages use.
fn or_no_attributes(attributes: Sexp<'_>) -> Outcome<Sexp<'_>> {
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
#[extendr]
fn rs_graph_parts(graph: Robj) -> Robj {
    guard(|| read::parts(Sexp::of(&graph)))
}

/// The graph of these parts, still without its class. With a `NULL` id it gets a new one.
#[extendr]
fn rs_graph_object(structure: Robj, attributes: Robj, id: Robj, cache: Robj) -> Robj {
    guard(|| {
        let structure = Sexp::of(&structure).fields(["n", "directed", "from", "to"]);
        let attributes = [0, 1, 2].map(|kind| Sexp::of(&attributes).item(kind));
        write::object(structure, attributes, Sexp::of(&id), Sexp::of(&cache))
    })
}

/// So many new graphs of this `class`. `parts` has a list for each part, which holds one value for
/// all graphs or one for each.
#[extendr]
fn rs_graph_objects(parts: Robj, count: Robj, class: Robj) -> Robj {
    guard(|| {
        let structure = Sexp::of(&parts).fields(["n", "directed", "from", "to"]);
        let attributes = Sexp::of(&parts).fields(["graph_attrs", "vertex_attrs", "edge_attrs"]);
        Value::list((0..arg::<usize>(&count)?).map(|index| -> Outcome<Value> {
            let own = |values| Sexp::item(values, index % values.len());
            let graph =
                write::object(structure.map(own), attributes.map(own), Sexp::null(), Sexp::null())?;
            graph.set_attribute(c"class", Sexp::of(&class))?;
            Ok(graph)
        }))
    })
}

/// The environment for a graph in format 1, which has none. Its cache keeps it from call to call.
#[extendr]
fn rs_format_1_environment(id: Robj, cache: Robj) -> Robj {
    guard(|| {
        let (id, cache) = (Sexp::of(&id), Sexp::of(&cache));
        crate::runtime::cached_environment(cache, || write::environment(id, cache))
    })
}

/// The environment in which the sequences of the graph `g` find it.
#[extendr]
fn rs_sequence_home(g: Robj) -> Robj {
    guard(|| sequence_home::of(Sexp::of(&g)))
}

extendr_module! {
    mod object;
    fn rs_graph_parts;
    fn rs_graph_object;
    fn rs_graph_objects;
    fn rs_format_1_environment;
    fn rs_sequence_home;
}
