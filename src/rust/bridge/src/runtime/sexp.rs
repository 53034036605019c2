//! Borrowed R values, for code that reads or assembles R's own data structures.

use super::from_r::{raw_fields, raw_slice, sexp};
use super::{Outcome, StringKey, ToR, Value, r_api};
use extendr_api::Robj;
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE};
use std::cell::OnceCell;
use std::ffi::CStr;
use std::marker::PhantomData;

/// An R value that something else keeps alive for `'a`. Two are equal if they are one in memory.
///
/// What is taken from a list or an environment stays alive only while it stays in there, so it
/// must not be used after that element or variable has been replaced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sexp<'a>(SEXP, PhantomData<&'a ()>);

impl<'a> Sexp<'a> {
    /// # Safety
    /// `value` must be kept from R's collector for `'a`.
    pub(super) unsafe fn from_raw(value: SEXP) -> Self {
        Self(value, PhantomData)
    }

    pub fn of(value: &'a Robj) -> Self {
        Self(sexp(value), PhantomData)
    }

    pub fn null() -> Self {
        // SAFETY: reads a constant of R's.
        Self(unsafe { ffi::R_NilValue }, PhantomData)
    }

    pub(super) fn raw(self) -> SEXP {
        self.0
    }

    pub fn is(self, kind: SEXPTYPE) -> bool {
        // SAFETY: any value has a type.
        unsafe { ffi::TYPEOF(self.0) == kind }
    }

    pub fn is_null(self) -> bool {
        self.is(SEXPTYPE::NILSXP)
    }

    pub fn has_class(self) -> bool {
        // SAFETY: any value may be asked.
        unsafe { ffi::Rf_isObject(self.0).into() }
    }

    pub fn inherits(self, class: &CStr) -> bool {
        // SAFETY: any value may be asked.
        unsafe { r_api::Rf_inherits(self.0, class.as_ptr()).into() }
    }

    pub fn len(self) -> usize {
        // SAFETY: any value has a length.
        unsafe { ffi::Rf_xlength(self.0) as usize }
    }

    pub fn integers(self) -> Option<&'a [i32]> {
        // SAFETY: an integer vector holds i32.
        unsafe { raw_slice(self.0, SEXPTYPE::INTSXP) }
    }

    pub fn doubles(self) -> Option<&'a [f64]> {
        // SAFETY: a double vector holds f64.
        unsafe { raw_slice(self.0, SEXPTYPE::REALSXP) }
    }

    pub fn strings(self) -> Option<&'a [StringKey<'a>]> {
        // SAFETY: a character vector holds pointers, which keys mirror.
        unsafe { raw_slice(self.0, SEXPTYPE::STRSXP) }
    }

    /// The value of a single double, integer or logical.
    pub fn number(self) -> Option<f64> {
        // SAFETY: a logical vector holds i32.
        let whole = self.integers().or(unsafe { raw_slice(self.0, SEXPTYPE::LGLSXP) });
        match (self.doubles(), whole) {
            (Some(&[number]), _) => Some(number),
            (_, Some(&[number])) => Some(number.into()),
            _ => None,
        }
    }

    pub fn names(self) -> Self {
        // SAFETY: a vector keeps its names alive.
        Self(unsafe { ffi::Rf_getAttrib(self.0, r_api::R_NamesSymbol) }, PhantomData)
    }

    /// An element of a list; `NULL` if this is no list, or is too short.
    pub fn item(self, index: usize) -> Self {
        match self.is(SEXPTYPE::VECSXP) && index < self.len() {
            // SAFETY: the type and the index are checked.
            true => Self(unsafe { ffi::VECTOR_ELT(self.0, index as isize) }, PhantomData),
            false => Self::null(),
        }
    }

    /// Replaces an element of a list in place, so the list must be ours alone.
    pub fn set_item(self, index: usize, value: Sexp) {
        assert!(self.is(SEXPTYPE::VECSXP) && index < self.len());
        // SAFETY: the type and the index are checked.
        unsafe { ffi::SET_VECTOR_ELT(self.0, index as isize, value.0) };
    }

    /// The elements of a list that have these names, with `NULL` for one that is missing.
    pub fn fields<const N: usize>(self, names: [&str; N]) -> [Self; N] {
        raw_fields(self.0, names).map(|field| Self(field, PhantomData))
    }

    /// A variable of an environment; `NULL` if it is missing, or this is no environment.
    pub fn variable(self, name: &CStr) -> Self {
        if !self.is(SEXPTYPE::ENVSXP) {
            return Self::null();
        }
        // SAFETY: the type is checked, and symbols are never collected.
        Self(unsafe { r_api::edgewise_variable(self.0, ffi::Rf_install(name.as_ptr())) }, self.1)
    }

    /// Sets a variable of an environment, unless that is locked.
    pub fn define(self, name: &CStr, value: Sexp) {
        assert!(self.is(SEXPTYPE::ENVSXP));
        // SAFETY: the type is checked, and both values are alive.
        unsafe {
            if !bool::from(r_api::R_EnvironmentIsLocked(self.0)) {
                ffi::Rf_defineVar(ffi::Rf_install(name.as_ptr()), value.0, self.0);
            }
        }
    }

    pub fn to_value(self) -> Value {
        Value::protect(self.0)
    }
}

impl ToR for Sexp<'_> {
    fn to_r(self) -> Outcome<Value> {
        Ok(self.to_value())
    }
}

impl Value {
    pub fn view(&self) -> Sexp<'_> {
        Sexp(self.sexp(), PhantomData)
    }

    /// The lazy character vector of `edge-labels.c`, for a list of the vertex names and the two
    /// vectors of endpoints, and integer ids of edges.
    pub fn edge_labels(named_ends: Sexp, ids: Sexp) -> Self {
        let ends = [1, 2].map(|end| named_ends.item(end));
        assert!(named_ends.item(0).is(SEXPTYPE::STRSXP) && ends[0].len() == ends[1].len());
        assert!(ends.iter().chain([&ids]).all(|vector| vector.is(SEXPTYPE::INTSXP)));
        // SAFETY: plain allocation on R's thread; the types are checked, and C checks the ids.
        Self::protect(unsafe { r_api::edgewise_new_edge_labels(named_ends.0, ids.0) })
    }

    /// An empty environment with no hash table, whose parent is the empty one.
    pub fn environment() -> Self {
        // SAFETY: plain allocation on R's thread.
        Self::protect(unsafe { ffi::R_NewEnv(r_api::R_EmptyEnv, 0, 0) })
    }
}

/// An R value that is made on first use, and then shared for the rest of the session.
#[derive(Default)]
pub struct Constant(OnceCell<Sexp<'static>>);

impl Constant {
    pub fn get(&self, make: impl FnOnce() -> Outcome<Value>) -> Outcome<Sexp<'static>> {
        if let Some(&value) = self.0.get() {
            return Ok(value);
        }
        let value = make()?;
        // SAFETY: the value is protected, and from here on R neither frees nor changes it.
        unsafe {
            ffi::R_PreserveObject(value.sexp());
            ffi::MARK_NOT_MUTABLE(value.sexp());
        }
        Ok(*self.0.get_or_init(|| Sexp(value.sexp(), PhantomData)))
    }
}
