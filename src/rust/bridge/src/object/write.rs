//! Assembles a graph object in igraph's saved layout.

use super::{
    ATTRIBUTES_SLOT, CACHE, ENVIRONMENT_SLOT, FORMAT, FORMAT_NAME, ID, IGRAPH_VERSION,
    IGRAPH_VERSION_NAME, LAYOUT_LENGTH, or_no_attributes,
};
use crate::runtime::{Constant, Result, Sexp, ToR, Value, damaged};
use std::hash::{BuildHasher, RandomState};

/// What igraph puts before the attributes. Each graph gets its own, as igraph counts in it.
const ATTRIBUTES_HEADER: [f64; 3] = [1.0, 0.0, 1.0];

/// The list of ten. A `NULL` id is replaced by a new one, and a `NULL` cache is made on first use.
pub fn object(
    [n, directed, from, to]: [Sexp; 4],
    attributes: [Sexp; 3],
    id: Sexp,
    cache: Sexp,
) -> Result<Value> {
    let count = n.number().ok_or_else(|| damaged("Its vertex count is missing."))?.to_r()?;
    let header = Value::doubles(ATTRIBUTES_HEADER.into_iter())?;
    let [own, vertices, edges] = attributes.map(or_no_attributes);
    let attributes = Value::list([header.view(), own?, vertices?, edges?].into_iter())?;
    let environment = environment(id, cache)?;

    let mut slots = [Sexp::null(); LAYOUT_LENGTH];
    slots[..4].copy_from_slice(&[count.view(), directed, from, to]);
    slots[ATTRIBUTES_SLOT] = attributes.view();
    slots[ENVIRONMENT_SLOT] = environment.view();
    Value::list(slots.into_iter())
}

/// A new environment for a graph. igraph keeps its own pointer and a copy of the graph in there,
/// so no two of our objects may share one.
pub fn environment(id: Sexp, cache: Sexp) -> Result<Value> {
    thread_local!(static NUMBERS: [Constant; 2] = Default::default());
    let constant = |index: usize, number: i32| {
        NUMBERS.with(|numbers| numbers[index].get(|| Value::integers([number].into_iter())))
    };
    let new_id = id.is_null().then(new_id).transpose()?;
    let variables = [
        (IGRAPH_VERSION_NAME, constant(0, IGRAPH_VERSION)?),
        (FORMAT_NAME, constant(1, FORMAT)?),
        (ID, new_id.as_ref().map_or(id, Value::view)),
        (CACHE, cache),
    ];
    let environment = Value::environment()?;
    environment.view().define(if cache.is_null() { &variables[..3] } else { &variables })?;
    Ok(environment)
}

/// A random id. It is not drawn from R's generator, so that the user's random numbers stay put.
pub fn new_id() -> Result<Value> {
    format!("{:016x}", RandomState::new().hash_one(std::process::id())).to_r()
}
