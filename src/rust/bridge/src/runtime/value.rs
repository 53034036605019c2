//! New R values. Each vector is allocated once and filled in place.

use super::from_r::sexp;
use super::pool::check_interrupt;
use super::{Failure, Outcome, StringKey, ToR, r_api};
use edgewise_core::memory;
use extendr_api::Robj;
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE};
use std::ffi::CStr;

/// Longer vectors are allocated under an R error handler, which takes microseconds to set up.
const GUARDED_LENGTH: usize = 1 << 17;

/// A result with several vectors this long takes long enough to copy that Ctrl-C matters.
const SLOW_LENGTH: usize = 1 << 22;

/// So many strings or list elements are made between two looks for Ctrl-C.
const ELEMENTS_PER_CHECK: isize = 1 << 16;

/// An R value that the garbage collector leaves alone until this is dropped.
///
/// It sits on R's protection stack, which is much cheaper than the table behind `Robj` but
/// holds only some thousands: put many values in a list as they are made.
pub struct Value(SEXP);

impl Drop for Value {
    fn drop(&mut self) {
        // SAFETY: `protect` put this pointer on the stack.
        unsafe { r_api::Rf_unprotect_ptr(self.sexp()) }
    }
}

impl Value {
    pub(super) fn protect(value: SEXP) -> Self {
        // SAFETY: callers pass a value that R has just returned.
        Self(unsafe { ffi::Rf_protect(value) })
    }

    pub(super) fn sexp(&self) -> SEXP {
        self.0
    }

    pub fn into_robj(self) -> Robj {
        // SAFETY: the value is protected until the `Robj` has taken over.
        unsafe { Robj::from_sexp(self.sexp()) }
    }

    fn allocate(kind: SEXPTYPE, len: usize, item_bytes: usize) -> Outcome<Self> {
        memory::check_bytes(len as f64 * item_bytes as f64)?;
        if len >= SLOW_LENGTH {
            check_interrupt()?;
        }
        // SAFETY: plain allocation on R's thread; the length fits, having passed the check.
        unsafe {
            let vector = match len < GUARDED_LENGTH {
                true => ffi::Rf_allocVector(kind, len as isize),
                false => r_api::edgewise_try_allocate(kind, len as isize),
            };
            if vector == ffi::R_NilValue {
                return Err(Failure::new("too_large", "R has no memory left for the result."));
            }
            Ok(Self::protect(vector))
        }
    }

    /// # Safety
    /// `data` must give the contents of a vector of type `kind`.
    unsafe fn filled<T: Copy>(
        kind: SEXPTYPE,
        data: unsafe extern "C" fn(SEXP) -> *mut T,
        len: usize,
        fill: impl FnOnce(&mut [T]) -> Outcome<()>,
    ) -> Outcome<Self> {
        let vector = Self::allocate(kind, len, size_of::<T>())?;
        if len == 0 {
            fill(&mut [])?;
            return Ok(vector);
        }
        // SAFETY: the vector is new, protected and `len` long; all-zero bytes are a valid number.
        let items = unsafe {
            let start = data(vector.sexp());
            #[cfg(target_os = "linux")]
            super::huge_pages::advise(start.cast(), len * size_of::<T>());
            start.write_bytes(0, len);
            std::slice::from_raw_parts_mut(start, len)
        };
        fill(items)?;
        Ok(vector)
    }

    /// A double vector of zeros for `fill` to write into, which saves copying a large result.
    pub fn doubles_with(len: usize, fill: impl FnOnce(&mut [f64]) -> Outcome<()>) -> Outcome<Self> {
        // SAFETY: `REAL` is the accessor of double vectors.
        unsafe { Self::filled(SEXPTYPE::REALSXP, ffi::REAL, len, fill) }
    }

    /// A matrix of zeros for `fill` to write into, column by column.
    pub fn matrix_with(
        rows: usize,
        columns: usize,
        fill: impl FnOnce(&mut [f64]) -> Outcome<()>,
    ) -> Outcome<Self> {
        let matrix = Self::doubles_with(rows.saturating_mul(columns), fill)?;
        matrix.set_attribute(c"dim", Self::integers([rows as i32, columns as i32].into_iter())?)?;
        Ok(matrix)
    }

    pub fn doubles(items: impl ExactSizeIterator<Item = f64>) -> Outcome<Self> {
        Self::doubles_with(items.len(), copy_from(items))
    }

    /// An integer vector of zeros for `fill` to write into.
    pub fn integers_with(
        len: usize,
        fill: impl FnOnce(&mut [i32]) -> Outcome<()>,
    ) -> Outcome<Self> {
        // SAFETY: `INTEGER` is the accessor of integer vectors.
        unsafe { Self::filled(SEXPTYPE::INTSXP, ffi::INTEGER, len, fill) }
    }

    /// `i32::MIN` is `NA`.
    pub fn integers(items: impl ExactSizeIterator<Item = i32>) -> Outcome<Self> {
        Self::integers_with(items.len(), copy_from(items))
    }

    pub fn logicals(items: impl ExactSizeIterator<Item = Option<bool>>) -> Outcome<Self> {
        let items = items.map(|flag| flag.map_or(i32::MIN, i32::from));
        // SAFETY: `LOGICAL` is the accessor of logical vectors.
        unsafe { Self::filled(SEXPTYPE::LGLSXP, ffi::LOGICAL, items.len(), copy_from(items)) }
    }

    /// A character vector in UTF-8. R's strings cannot hold a NUL, so one is shown as `\0`.
    pub fn strings<S: AsRef<str>>(
        items: impl ExactSizeIterator<Item = Option<S>>,
    ) -> Outcome<Self> {
        let vector = Self::allocate(SEXPTYPE::STRSXP, items.len(), 64)?;
        for (index, item) in (0..).zip(items) {
            check_interrupt_at(index)?;
            let string = match item.as_ref().map(AsRef::as_ref) {
                None => StringKey::missing().sexp(),
                Some(text) if text.contains('\0') => new_string(&text.replace('\0', "\\0"))?,
                Some(text) => new_string(text)?,
            };
            // SAFETY: the index is within the vector, and nothing has allocated since `string`.
            unsafe { ffi::SET_STRING_ELT(vector.sexp(), index, string) };
        }
        Ok(vector)
    }

    /// A character vector of strings that R already holds.
    pub fn known_strings<'a>(items: impl ExactSizeIterator<Item = StringKey<'a>>) -> Outcome<Self> {
        let vector = Self::allocate(SEXPTYPE::STRSXP, items.len(), size_of::<SEXP>())?;
        for (index, key) in (0..).zip(items) {
            // SAFETY: the index is within the vector, and the key's lifetime keeps its string.
            unsafe { ffi::SET_STRING_ELT(vector.sexp(), index, key.sexp()) };
        }
        Ok(vector)
    }

    pub fn list<T: ToR>(items: impl ExactSizeIterator<Item = T>) -> Outcome<Self> {
        let list = Self::allocate(SEXPTYPE::VECSXP, items.len(), 64)?;
        for (index, item) in (0..).zip(items) {
            check_interrupt_at(index)?;
            // SAFETY: the index is within the list, and both values are protected.
            unsafe { ffi::SET_VECTOR_ELT(list.sexp(), index, item.to_r()?.sexp()) };
        }
        Ok(list)
    }

    /// The value must be one that R accepts for this attribute.
    pub fn set_attribute(&self, name: &CStr, value: impl ToR) -> Outcome<()> {
        let value = value.to_r()?;
        // SAFETY: both values are protected, and symbols are never collected.
        unsafe { ffi::Rf_setAttrib(self.sexp(), ffi::Rf_install(name.as_ptr()), value.sexp()) };
        Ok(())
    }

    /// Takes over the attributes of `template`, apart from its names.
    pub fn dress_like(&self, template: &Robj) {
        // SAFETY: both values are protected.
        unsafe { r_api::Rf_copyMostAttrib(sexp(template), self.sexp()) }
    }
}

fn check_interrupt_at(index: isize) -> Outcome<()> {
    if (index + 1) % ELEMENTS_PER_CHECK == 0 { check_interrupt() } else { Ok(()) }
}

fn copy_from<T>(items: impl Iterator<Item = T>) -> impl FnOnce(&mut [T]) -> Outcome<()> {
    |slots| {
        slots.iter_mut().zip(items).for_each(|(slot, item)| *slot = item);
        Ok(())
    }
}

fn new_string(text: &str) -> Outcome<SEXP> {
    let too_long = |_| Failure::new("too_large", "A text is longer than R's limit of 2 GB.");
    let len = i32::try_from(text.len()).map_err(too_long)?;
    // SAFETY: the pointer and length describe valid UTF-8 with no NUL.
    Ok(unsafe { ffi::Rf_mkCharLenCE(text.as_ptr().cast(), len, ffi::cetype_t::CE_UTF8) })
}
