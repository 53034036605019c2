//! R's strings: by identity for matching, and as UTF-8 for everything else.

use super::from_r::{raw_slice, sexp};
use super::{Failure, Outcome, r_api};
use edgewise_core::NONE;
use extendr_api::Robj;
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE, cetype_t};
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;
use std::ffi::CStr;
use std::marker::PhantomData;

/// The address of a string. R keeps one copy of each text and encoding, so equal keys mean
/// equal text; the reverse holds once both sides have been through `enc2utf8()`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct StringKey<'a>(usize, PhantomData<&'a str>);

impl StringKey<'_> {
    pub fn missing() -> Self {
        // SAFETY: reads a constant of R.
        Self(unsafe { ffi::R_NaString } as usize, PhantomData)
    }

    pub(super) fn sexp(self) -> SEXP {
        self.0 as SEXP
    }
}

pub fn string_keys(vector: &Robj) -> Outcome<&[StringKey<'_>]> {
    // SAFETY: a character vector holds pointers, which keys mirror, and is borrowed.
    unsafe { raw_slice(sexp(vector), SEXPTYPE::STRSXP) }
        .ok_or_else(|| Failure::new("internal", "an argument is not a character vector"))
}

/// The texts of a character vector in UTF-8, with `None` for `NA`.
pub fn texts(vector: &Robj) -> Outcome<Vec<Option<Cow<'_, str>>>> {
    let text = |&key: &StringKey| (key != StringKey::missing()).then(|| utf8(key.sexp()));
    Ok(string_keys(vector)?.iter().map(text).collect())
}

fn utf8<'a>(string: SEXP) -> Cow<'a, str> {
    // SAFETY: `string` is an element of a vector that the caller borrows. R raises an error
    // when asked to translate bytes, so those are not passed on; a translation lives until
    // the `.Call` returns.
    let bytes = unsafe {
        CStr::from_ptr(match r_api::Rf_getCharCE(string) {
            cetype_t::CE_BYTES => ffi::R_CHAR(string),
            _ => r_api::Rf_translateCharUTF8(string),
        })
    };
    bytes.to_string_lossy()
}

/// The first position of each string in a vector that outlives this index.
#[derive(Default)]
pub struct StringIndex {
    positions: FxHashMap<usize, u32>,
    repeated: FxHashSet<usize>,
}

impl StringIndex {
    pub fn new(keys: &[StringKey]) -> Self {
        let mut index = Self::default();
        index.positions.reserve(keys.len());
        for (position, key) in keys.iter().enumerate().rev() {
            if index.positions.insert(key.0, position as u32).is_some() {
                index.repeated.insert(key.0);
            }
        }
        index
    }

    /// [`NONE`] for a string that is not there.
    pub fn position(&self, key: StringKey) -> u32 {
        self.positions.get(&key.0).copied().unwrap_or(NONE)
    }

    /// The first of `keys` that the vector holds more than once.
    pub fn first_repeated<'a>(&self, keys: &[StringKey<'a>]) -> Option<StringKey<'a>> {
        let keys = if self.repeated.is_empty() { &[] } else { keys };
        keys.iter().copied().find(|key| self.repeated.contains(&key.0))
    }
}
