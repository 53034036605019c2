//! The Rust store of an R graph, cached behind the graph's external pointer.
//!
//! The pointer is null in a new graph and after `readRDS()`; the store is then made from the
//! graph's plain R data, which is checked on the way. It borrows the two endpoint vectors
//! instead of copying them. A weak reference keeps those alive for as long as the pointer,
//! and unlike the pointer's own slots it is not written out by `saveRDS()`.

use super::from_r::{raw_fields, raw_slice, sexp};
use super::{Failure, Outcome, Sexp, StringIndex, Value, arg, r_api, string_keys};
use edgewise_core::{EdgeId, Error, Graph, Mode, VertexId};
use extendr_api::Robj;
use extendr_ffi::{self as ffi, Rboolean, SEXP, SEXPTYPE};
use std::borrow::Cow;
use std::cell::{Ref, RefCell};
use std::rc::Rc;

/// Positions in a cache's list of the vectors that it depends on.
const FROM: isize = 0;
const TO: isize = 1;
const NAMES: isize = 2;
const ENVIRONMENT: isize = 3;

struct Cache {
    /// While a vector is in this list its address is unique, and R will not change it in place.
    held: SEXP,
    graph: RefCell<Option<Rc<Graph>>>,
    names: RefCell<StringIndex>,
}

impl Cache {
    fn held(&self, slot: isize) -> Sexp<'_> {
        // SAFETY: the weak reference keeps `held` alive, and the slot is one of its four.
        unsafe { Sexp::from_raw(ffi::VECTOR_ELT(self.held, slot)) }
    }

    fn holds(&self, slot: isize, vector: SEXP) -> bool {
        self.held(slot).raw() == vector
    }

    fn hold(&self, slot: isize, vector: SEXP) {
        // SAFETY: as in `held`.
        unsafe { ffi::SET_VECTOR_ELT(self.held, slot, vector) };
    }
}

/// A graph, for the length of one call.
pub struct Store<'a> {
    graph: Rc<Graph>,
    cache: &'a Cache,
}

impl std::ops::Deref for Store<'_> {
    type Target = Graph;

    fn deref(&self) -> &Graph {
        &self.graph
    }
}

impl<'a> Store<'a> {
    pub fn open(parts: &'a Robj) -> Outcome<Self> {
        Self::of_parts(Sexp::of(parts))
    }

    pub fn of_parts(parts: Sexp<'a>) -> Outcome<Self> {
        let [n, directed, from, to, pointer] =
            raw_fields(parts.raw(), ["n", "directed", "from", "to", "cache"]);
        // SAFETY: both types hold i32, and `parts` is borrowed.
        let scalars = unsafe {
            (raw_slice::<i32>(n, SEXPTYPE::INTSXP), raw_slice::<i32>(directed, SEXPTYPE::LGLSXP))
        };
        let (Some(&[n @ 0..=i32::MAX]), Some(&[directed @ (0 | 1)])) = scalars else {
            return Err(damaged("Its vertex count or its direction is missing."));
        };
        let (n, directed) = (n as usize, directed == 1);

        let cache = cache_behind(pointer)?;
        let cached = cache.graph.borrow().clone().filter(|graph| {
            (graph.vertex_count(), graph.is_directed()) == (n, directed)
                && cache.holds(FROM, from)
                && cache.holds(TO, to)
        });
        if let Some(graph) = cached {
            return Ok(Self { graph, cache });
        }
        let graph = Graph::new(n, directed, endpoints(from)?, endpoints(to)?);
        let graph = Rc::new(graph.map_err(|error| match error {
            Error::Invalid(reason) => damaged(&reason),
            other => other.into(),
        })?);
        cache.hold(FROM, from);
        cache.hold(TO, to);
        cache.graph.replace(Some(Rc::clone(&graph)));
        Ok(Self { graph, cache })
    }

    /// The graph itself, which other threads may share.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Forgets a store that has built no index, for a graph that is likely to be dropped. What a
    /// weak reference holds outlives one collection, which makes a loop of edits much slower.
    pub fn release_if_bare(self) {
        if !self.graph.is_indexed(Mode::Out) && !self.graph.is_indexed(Mode::In) {
            self.cache.graph.take();
            // SAFETY: reads a constant of R's.
            let nothing = unsafe { ffi::R_NilValue };
            self.cache.hold(FROM, nothing);
            self.cache.hold(TO, nothing);
        }
    }

    /// The chosen vertices; `NULL` chooses all.
    pub fn chosen_vertices(&self, ids: &Robj) -> Outcome<Vec<VertexId>> {
        chosen(ids, self.vertex_count())
    }

    /// The chosen edges; `NULL` chooses all.
    pub fn chosen_edges(&self, ids: &Robj) -> Outcome<Vec<EdgeId>> {
        chosen(ids, self.edge_count())
    }

    /// The index of the vertex names, which is kept for the next call.
    pub fn name_index(&self, names: &Robj) -> Outcome<Ref<'_, StringIndex>> {
        if !self.cache.holds(NAMES, sexp(names)) {
            // igraph copies the names whenever it sets an attribute.
            if self.cache.held(NAMES).strings() != Sexp::of(names).strings() {
                self.cache.names.replace(StringIndex::new(string_keys(names)?));
            }
            self.cache.hold(NAMES, sexp(names));
        }
        Ok(self.cache.names.borrow())
    }
}

/// The two vectors of endpoints from which the store behind `cache` was made, if there is one.
pub fn cached_endpoints(cache: Sexp<'_>) -> Outcome<Option<[Sexp<'_>; 2]>> {
    let cache = cache_behind(cache.raw())?;
    Ok(cache.graph.borrow().is_some().then(|| [FROM, TO].map(|slot| cache.held(slot))))
}

/// The environment that is kept with `cache`, which `make` gives on first use.
pub fn cached_environment(cache: Sexp, make: impl FnOnce() -> Outcome<Value>) -> Outcome<Value> {
    let cache = cache_behind(cache.raw())?;
    if cache.held(ENVIRONMENT).is_null() {
        cache.hold(ENVIRONMENT, make()?.sexp());
    }
    Ok(cache.held(ENVIRONMENT).to_value())
}

pub fn is_cache(value: Sexp) -> bool {
    // SAFETY: the type is checked before the tag is read.
    value.is(SEXPTYPE::EXTPTRSXP) && unsafe { ffi::R_ExternalPtrTag(value.raw()) } == cache_tag()
}

/// An empty cache: a null pointer, which [`Store::open`] fills.
pub fn new_cache() -> Value {
    // SAFETY: plain allocation on R's thread.
    Value::protect(unsafe {
        ffi::R_MakeExternalPtr(std::ptr::null_mut(), cache_tag(), ffi::R_NilValue)
    })
}

/// Tells our pointers from those of other packages.
fn cache_tag() -> SEXP {
    // SAFETY: the name is a C string, and symbols are never collected.
    unsafe { ffi::Rf_install(c"edgewise_cache".as_ptr()) }
}

fn chosen(ids: &Robj, count: usize) -> Outcome<Vec<u32>> {
    if let Some(ids) = arg(ids)? {
        return Ok(ids);
    }
    let mut all = edgewise_core::memory::with_capacity(count)?;
    all.extend(0..count as u32);
    Ok(all)
}

fn cache_behind<'a>(pointer: SEXP) -> Outcome<&'a Cache> {
    // SAFETY: only this function sets the address of a pointer with our tag, to a leaked box
    // that the finalizer frees; the caller borrows the graph that keeps the pointer alive.
    unsafe {
        if !is_cache(Sexp::from_raw(pointer)) {
            return Err(damaged("Its cache slot is missing."));
        }
        if ffi::R_ExternalPtrAddr(pointer).is_null() {
            let held = Value::list([(); 4].into_iter())?;
            r_api::R_MakeWeakRefC(pointer, held.sexp(), Some(free_cache), Rboolean::FALSE);
            let cache = Cache { held: held.sexp(), graph: None.into(), names: RefCell::default() };
            ffi::R_SetExternalPtrAddr(pointer, Box::into_raw(Box::new(cache)).cast());
        }
        Ok(&*ffi::R_ExternalPtrAddr(pointer).cast::<Cache>())
    }
}

unsafe extern "C" fn free_cache(pointer: SEXP) {
    // SAFETY: R calls this once, for a pointer whose address `cache_behind` set.
    unsafe {
        drop(Box::from_raw(ffi::R_ExternalPtrAddr(pointer).cast::<Cache>()));
        ffi::R_ClearExternalPtr(pointer);
    }
}

fn endpoints(vector: SEXP) -> Outcome<Cow<'static, [VertexId]>> {
    // SAFETY: u32 has the layout of R's integers, and `Graph::new` refuses negative ones. The
    // slice is read only in calls whose argument holds this very vector. An ALTREP vector may
    // move its data, so it is copied.
    unsafe {
        let ids = raw_slice::<u32>(vector, SEXPTYPE::INTSXP)
            .ok_or_else(|| damaged("Its endpoints are not integers."))?;
        Ok(if r_api::ALTREP(vector) == 0 { Cow::Borrowed(ids) } else { Cow::Owned(ids.to_vec()) })
    }
}

pub fn damaged(reason: &str) -> Failure {
    Failure::new("damaged", format!("The graph object is damaged. {reason}"))
}
