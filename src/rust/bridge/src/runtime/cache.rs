//! What Rust keeps of a graph between calls, behind the graph's external pointer.
//!
//! The pointer is null in a new graph and after `readRDS()`, and is filled on first use. The cache
//! borrows R's vectors instead of copying them. A weak reference keeps those alive for as long as
//! the pointer, and unlike the pointer's own slots it is not written out by `saveRDS()`.

use super::protect::protected;
use super::strings::StringIndex;
use super::{Constant, Result, Sexp, ToR, Value, collector, damaged, r_api};
use edgewise_core::Graph;
use extendr_ffi::{self as ffi, Rboolean, SEXP, SEXPTYPE};
use rustc_hash::FxHashSet;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The R values that a cache depends on.
#[derive(Clone, Copy)]
pub(super) enum Slot {
    From,
    To,
    Names,
    Environment,
}

const SLOTS: usize = 4;

pub(super) struct Cache {
    /// A list of the slots. While a vector is in it, its address is unique and R will not change
    /// it in place.
    held: SEXP,
    weak_reference: SEXP,
    pub graph: RefCell<Option<Rc<Graph>>>,
    pub names: RefCell<StringIndex>,
    /// The names that have been looked up without an index.
    pub scanned_names: Cell<usize>,
    /// What the collector has been told that the indexes take.
    noted_bytes: Cell<usize>,
}

thread_local! {
    /// The weak reference of every cache that has not been freed.
    static LIVE_CACHES: RefCell<FxHashSet<SEXP>> = RefCell::default();
}

impl Cache {
    /// The cache behind an external pointer, which is made if there is none.
    pub fn behind(pointer: Sexp<'_>) -> Result<&Self> {
        if !is_cache(pointer) {
            return Err(damaged("Its cache slot is missing."));
        }
        // SAFETY: only `attach_to` sets the address of a pointer with our tag, to a box that lives
        // as long as the pointer.
        unsafe {
            if ffi::R_ExternalPtrAddr(pointer.raw()).is_null() {
                Self::attach_to(pointer)?;
            }
            Ok(&*ffi::R_ExternalPtrAddr(pointer.raw()).cast::<Self>())
        }
    }

    /// Gives a pointer a new cache.
    ///
    /// # Safety
    /// `pointer` must be a null external pointer with our tag.
    unsafe fn attach_to(pointer: Sexp) -> Result<()> {
        let slots = Value::list([Sexp::null(); SLOTS].into_iter())?;
        let (key, held) = (pointer.raw(), slots.raw());
        // SAFETY: both values are alive, and R keeps a weak reference until it is finalised.
        unsafe {
            let weak_reference =
                protected(|| r_api::R_MakeWeakRefC(key, held, Some(free_cache), Rboolean::FALSE))?;
            let (graph, names, scanned_names, noted_bytes) = Default::default();
            let cache = Self { held, weak_reference, graph, names, scanned_names, noted_bytes };
            ffi::R_SetExternalPtrAddr(key, Box::into_raw(Box::new(cache)).cast());
            LIVE_CACHES.with_borrow_mut(|live| live.insert(weak_reference));
        }
        Ok(())
    }

    /// Tells the collector what the indexes now take.
    pub fn note_size(&self) {
        let of_graph = self.graph.borrow().as_ref().map_or(0, |graph| graph.index_bytes());
        let bytes = of_graph + self.names.borrow().bytes();
        collector::note_indexes(self.noted_bytes.replace(bytes), bytes);
    }

    fn slots(&self) -> Sexp<'_> {
        // SAFETY: the weak reference keeps the list alive for as long as the cache.
        unsafe { Sexp::borrow(&self.held) }
    }

    pub fn held(&self, slot: Slot) -> Sexp<'_> {
        self.slots().item(slot as usize)
    }

    pub fn hold(&self, slot: Slot, value: Sexp) {
        self.slots().set_item(slot as usize, value);
    }
}

unsafe extern "C" fn free_cache(pointer: SEXP) {
    // SAFETY: R calls this once, for a pointer whose address `Cache::attach_to` set.
    let cache = unsafe {
        let cache = Box::from_raw(ffi::R_ExternalPtrAddr(pointer).cast::<Cache>());
        ffi::R_ClearExternalPtr(pointer);
        cache
    };
    collector::note_indexes(cache.noted_bytes.get(), 0);
    LIVE_CACHES.with_borrow_mut(|live| live.remove(&cache.weak_reference));
}

/// Frees every cache now, so that R is left with no finalizer in this library.
pub(super) fn free_all() -> Result<()> {
    LIVE_CACHES.take().into_iter().try_for_each(|weak_reference| {
        // SAFETY: R keeps a weak reference until it is finalised, and no graph is in use.
        unsafe { protected(|| r_api::R_RunWeakRefFinalizer(weak_reference)) }
    })
}

/// The two vectors of endpoints from which the graph behind `cache` was made, if there is one.
pub fn cached_endpoints(cache: Sexp<'_>) -> Result<Option<[Sexp<'_>; 2]>> {
    let cache = Cache::behind(cache)?;
    Ok(cache.graph.borrow().is_some().then(|| [Slot::From, Slot::To].map(|slot| cache.held(slot))))
}

/// The environment that is kept with `cache`, which `make` gives on first use.
pub fn cached_environment(cache: Sexp, make: impl FnOnce() -> Result<Value>) -> Result<Value> {
    let cache = Cache::behind(cache)?;
    if cache.held(Slot::Environment).is_null() {
        cache.hold(Slot::Environment, make()?.view());
    }
    cache.held(Slot::Environment).to_r()
}

/// Whether this is an external pointer of ours, filled or not.
pub fn is_cache(value: Sexp) -> bool {
    // SAFETY: the type is checked before the tag is read.
    let has_tag = |tag: Sexp| unsafe { ffi::R_ExternalPtrTag(value.raw()) } == tag.raw();
    value.is(SEXPTYPE::EXTPTRSXP) && tag().is_ok_and(has_tag)
}

/// A null pointer, which gets its cache on first use.
pub fn new_cache() -> Result<Value> {
    let (tag, null) = (tag()?.raw(), Sexp::null().raw());
    // SAFETY: a plain allocation.
    unsafe { Value::made_by(|| ffi::R_MakeExternalPtr(std::ptr::null_mut(), tag, null)) }
}

/// The symbol that tells our pointers from those of other packages.
fn tag() -> Result<Sexp<'static>> {
    thread_local!(static TAG: Constant = Constant::default());
    TAG.with(|tag| tag.get(|| Sexp::symbol(c"edgewise_cache")?.to_r()))
}
