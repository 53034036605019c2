//! R's strings: by identity for matching, and as UTF-8 for everything else.

use super::protect::protected;
use super::{FromR, Result, Sexp, conversion_job, r_api};
use edgewise_core::NONE;
use edgewise_core::runtime::prelude::*;
use extendr_ffi::{self as ffi, SEXP, cetype_t};
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;
use std::ffi::CStr;
use std::marker::PhantomData;

/// The address of a string that lives for `'a`. R keeps one copy of each text and encoding, so
/// equal keys mean equal text; the reverse holds once both sides have been through `enc2utf8()`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct StringKey<'a>(usize, PhantomData<&'a str>);

impl<'a> StringKey<'a> {
    pub fn missing() -> Self {
        // SAFETY: reads a constant of R.
        Self(unsafe { ffi::R_NaString } as usize, PhantomData)
    }

    pub(super) fn raw(self) -> SEXP {
        self.0 as SEXP
    }

    /// The text in whatever encoding it has.
    pub(super) fn bytes(self) -> &'a [u8] {
        // SAFETY: the string lives for `'a`, and R ends it with a NUL.
        unsafe { CStr::from_ptr(ffi::R_CHAR(self.raw())) }.to_bytes()
    }

    /// The text in UTF-8.
    fn text(self) -> Result<Cow<'a, str>> {
        let bytes = self.bytes();
        // SAFETY: the string lives for `'a`.
        let encoding = unsafe { r_api::Rf_getCharCE(self.raw()) };
        // R refuses to translate a string of bytes.
        if matches!(encoding, cetype_t::CE_UTF8 | cetype_t::CE_BYTES) || bytes.is_ascii() {
            return Ok(String::from_utf8_lossy(bytes));
        }
        // SAFETY: the closure only borrows, and the translation is copied at once.
        let translated =
            unsafe { CStr::from_ptr(protected(|| r_api::Rf_translateCharUTF8(self.raw()))?) };
        // In the C locale R knows no other letters, and spells their bytes out as `<c3>`.
        if let (Ok(text), true) = (std::str::from_utf8(bytes), translated.to_bytes().is_ascii()) {
            return Ok(text.into());
        }
        Ok(translated.to_string_lossy().into_owned().into())
    }
}

impl<'a> FromR<'a> for &'a [StringKey<'a>] {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        value.strings()?.ok_or_else(|| value.mismatch("a character vector"))
    }
}

/// The texts of a character vector in UTF-8, with `None` for `NA`.
pub type Texts<'a> = Vec<Option<Cow<'a, str>>>;

impl<'a> FromR<'a> for Texts<'a> {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        let job = conversion_job();
        let text = |&key: &StringKey<'a>| {
            let text = (key != StringKey::missing()).then(|| key.text()).transpose()?;
            if let Some(Cow::Owned(translated)) = &text {
                // Its size is known only now, and with the allocator's own bytes it is this much.
                job.charge_estimate(translated.capacity() + 32)?;
            }
            Ok(text)
        };
        value.parse::<&[StringKey]>()?.iter().map(text).try_collect_vec(&job)
    }
}

/// The first position of each string in a vector that outlives this index.
#[derive(Default)]
pub struct StringIndex {
    positions: FxHashMap<usize, u32>,
    repeated: FxHashSet<usize>,
}

impl StringIndex {
    pub fn new(keys: &[StringKey]) -> Result<Self> {
        let (mut index, job) = (Self::default(), conversion_job());
        memory::reserve(&mut index.positions, keys.len(), &job)?;
        for (position, key) in keys.iter().enumerate().rev() {
            if index.positions.insert(key.0, position as u32).is_some() {
                memory::reserve(&mut index.repeated, 1, &job)?;
                index.repeated.insert(key.0);
            }
        }
        Ok(index)
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        20 * self.positions.capacity()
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
