//! The graph as an entry point takes it: checked, and with the indexes of earlier calls.

use super::cache::{Cache, Slot};
use super::strings::StringIndex;
use super::{FromR, Ids, Result, Sexp, conversion_job, damaged, r_api};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeId, Error, Graph, Mode, VertexId};
use extendr_ffi::SEXPTYPE;
use std::borrow::Cow;
use std::cell::Ref;
use std::rc::Rc;

/// A graph, for the length of one call. It comes from the list that R's `graph_parts()` makes.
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

impl Drop for Store<'_> {
    fn drop(&mut self) {
        self.cache.note_size();
    }
}

impl<'a> FromR<'a> for Store<'a> {
    fn from_r(parts: Sexp<'a>) -> Result<Self> {
        if !parts.is(SEXPTYPE::VECSXP) {
            return Err(parts.mismatch("the parts of a graph"));
        }
        let [n, directed, from, to, pointer] =
            parts.fields(["n", "directed", "from", "to", "cache"]);
        let (Some(&[n @ 0..=i32::MAX]), Some(&[directed @ (0 | 1)])) =
            (n.integers()?, directed.logicals()?)
        else {
            return Err(damaged("Its vertex count or its direction is missing."));
        };
        let (n, directed) = (n as usize, directed == 1);

        let cache = Cache::behind(pointer)?;
        let cached = cache.graph.borrow().clone().filter(|graph| {
            (graph.vertex_count(), graph.is_directed()) == (n, directed)
                && (cache.held(Slot::From), cache.held(Slot::To)) == (from, to)
        });
        if let Some(graph) = cached {
            return Ok(Self { graph, cache });
        }
        // SAFETY: the graph is kept only in the cache, which holds both vectors for as long, and
        // in stores, which borrow parts that hold these very vectors.
        let graph = unsafe { Graph::new(n, directed, endpoints(from)?, endpoints(to)?) };
        let graph = Rc::new(graph.map_err(|error| match error {
            Error::Invalid(reason) => damaged(&reason),
            other => other.into(),
        })?);
        cache.hold(Slot::From, from);
        cache.hold(Slot::To, to);
        cache.graph.replace(Some(Rc::clone(&graph)));
        Ok(Self { graph, cache })
    }
}

impl Store<'_> {
    /// The graph itself, which other threads may share.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Forgets a graph that has built no index, for one that is likely to be dropped. What a weak
    /// reference holds outlives one collection, which makes a loop of edits much slower.
    pub fn release_if_unindexed(self) {
        if !self.graph.is_indexed(Mode::Out) && !self.graph.is_indexed(Mode::In) {
            self.cache.graph.take();
            self.cache.hold(Slot::From, Sexp::null());
            self.cache.hold(Slot::To, Sexp::null());
        }
    }

    /// The chosen vertices, or with no choice all of them.
    pub fn vertices_or_all(&self, chosen: Option<Ids>) -> Result<Vec<VertexId>> {
        chosen_or_all(chosen, self.vertex_count())
    }

    /// The chosen edges, or with no choice all of them.
    pub fn edges_or_all(&self, chosen: Option<Ids>) -> Result<Vec<EdgeId>> {
        chosen_or_all(chosen, self.edge_count())
    }

    /// Whether so many more names are quicker to find by a scan than by making their index. A graph
    /// that grows in a loop is asked for only a few before it is replaced.
    pub fn should_scan_names(&self, count: usize) -> bool {
        const SCANS_PER_INDEX: usize = 16;
        let scanned = &self.cache.scanned_names;
        scanned.set(scanned.get().saturating_add(count));
        scanned.get() <= SCANS_PER_INDEX
    }

    /// The index of the vertex names, which is kept for the next call.
    pub fn name_index(&self, names: Sexp) -> Result<Ref<'_, StringIndex>> {
        let indexed = self.cache.held(Slot::Names);
        if indexed != names {
            // igraph copies the names whenever it sets an attribute.
            if indexed.strings()? != names.strings()? {
                self.cache.names.replace(StringIndex::new(names.parse()?)?);
            }
            self.cache.hold(Slot::Names, names);
        }
        Ok(self.cache.names.borrow())
    }
}

fn chosen_or_all(chosen: Option<Ids>, count: usize) -> Result<Vec<u32>> {
    chosen.map_or_else(|| Ok((0..count as u32).collect_vec(&conversion_job())?), |ids| Ok(ids.0))
}

/// The ids in an integer vector of endpoints, without a copy.
///
/// # Safety
/// The result is not really static: it must be read only while `vector` is alive.
unsafe fn endpoints(vector: Sexp) -> Result<Cow<'static, [VertexId]>> {
    // SAFETY: u32 has the layout of R's integers, `Graph::new` refuses negative ones, and the
    // caller vouches for the lifetime. An ALTREP vector may move its data, so it is copied.
    unsafe {
        let ids = Sexp::from_raw(vector.raw()).contents::<u32>(SEXPTYPE::INTSXP)?;
        let ids = ids.ok_or_else(|| damaged("Its endpoints are not integers."))?;
        let is_plain = r_api::ALTREP(vector.raw()) == 0;
        Ok(if is_plain {
            Cow::Borrowed(ids)
        } else {
            Cow::Owned(memory::copied(ids, &conversion_job())?)
        })
    }
}
