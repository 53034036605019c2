//! New R values. Each vector is allocated once and filled in place.

use super::protect::{hiding_r_errors, protected};
use super::watcher::check_interrupt;
use super::{BridgeError, ErrorKind, Result, Sexp, StringKey, ToR, r_api};
use edgewise_core::runtime::memory;
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE};
use std::ffi::CStr;
use std::mem::MaybeUninit;

/// A result with several vectors this long takes long enough to copy that Ctrl-C matters.
const SLOW_LENGTH: usize = 1 << 22;

/// So many strings or list elements are made between two checks for Ctrl-C.
const ELEMENTS_PER_CHECK: usize = 1 << 16;

/// So many strings are gathered for one protected call of R.
const STRINGS_PER_CALL: usize = 1 << 8;

/// About what R takes for a short string or vector within a longer one.
pub(super) const ELEMENT_BYTES: usize = 64;

/// An R value that the garbage collector leaves alone until this is dropped.
///
/// It sits on R's protection stack, which is quick but holds only some thousands: put many values
/// in a list as they are made.
pub struct Value(SEXP);

impl Drop for Value {
    fn drop(&mut self) {
        // SAFETY: `made_by` put this pointer on the stack.
        unsafe { r_api::Rf_unprotect_ptr(self.0) }
    }
}

impl Value {
    /// The value that some calls of R's return.
    ///
    /// # Safety
    /// As for [`protected`], and `calls` must return a value that is alive.
    #[inline]
    pub(super) unsafe fn made_by(calls: impl Fn() -> SEXP) -> Result<Self> {
        // SAFETY: the caller's promise is passed on.
        unsafe { protected(|| ffi::Rf_protect(calls())).map(Self) }
    }

    pub(super) fn raw(&self) -> SEXP {
        self.0
    }

    pub fn view(&self) -> Sexp<'_> {
        // SAFETY: the value is protected until it is dropped.
        unsafe { Sexp::borrow(&self.0) }
    }

    /// An empty environment with no hash table, whose parent is the empty one.
    pub fn environment() -> Result<Self> {
        // SAFETY: a plain allocation.
        unsafe { Self::made_by(|| ffi::R_NewEnv(r_api::R_EmptyEnv, 0, 0)) }
    }

    /// A vector whose contents are not yet set. `bytes` includes what its elements will take.
    fn allocate(kind: SEXPTYPE, len: usize, bytes: usize) -> Result<Self> {
        memory::check_bytes(bytes as f64)?;
        // SAFETY: a plain allocation; the length fits, having passed the check.
        let allocate = || unsafe { Self::made_by(|| ffi::Rf_allocVector(kind, len as isize)) };
        if len < ELEMENTS_PER_CHECK {
            return allocate();
        }
        if len >= SLOW_LENGTH {
            check_interrupt()?;
        }
        let holder = Self::list([()].into_iter())?;
        hiding_r_errors(bytes, || allocate().map(|new| holder.view().set_item(0, new.view())))?;
        let vector = holder.view().item(0).to_r();
        // While a list holds the vector it counts as shared, and the next change would copy it.
        holder.view().set_item(0, Sexp::null());
        vector
    }

    /// A new vector, whose contents `initialize` sets.
    ///
    /// # Safety
    /// `data` must give the contents of a vector of type `kind`, and `initialize` must set them
    /// all unless it fails.
    unsafe fn initialized<T>(
        kind: SEXPTYPE,
        data: unsafe extern "C" fn(SEXP) -> *mut T,
        len: usize,
        initialize: impl FnOnce(&mut [MaybeUninit<T>]) -> Result<()>,
    ) -> Result<Self> {
        let vector = Self::allocate(kind, len, len.saturating_mul(size_of::<T>()))?;
        if len == 0 {
            initialize(&mut [])?;
            return Ok(vector);
        }
        // SAFETY: the vector is new, protected and `len` long.
        let slots = unsafe { std::slice::from_raw_parts_mut(data(vector.0).cast(), len) };
        #[cfg(target_os = "linux")]
        super::huge_pages::advise(slots.as_mut_ptr() as *mut u8, len * size_of::<T>());
        initialize(slots)?;
        Ok(vector)
    }

    /// A double vector of zeros for `fill` to write into, which saves copying a large result.
    pub fn doubles_with(len: usize, fill: impl FnOnce(&mut [f64]) -> Result<()>) -> Result<Self> {
        // SAFETY: `REAL` is the accessor of double vectors.
        unsafe { Self::initialized(SEXPTYPE::REALSXP, ffi::REAL, len, zeroing_before(fill)) }
    }

    /// A matrix of zeros for `fill` to write into, column by column.
    pub fn matrix_with(
        rows: usize,
        columns: usize,
        fill: impl FnOnce(&mut [f64]) -> Result<()>,
    ) -> Result<Self> {
        let matrix = Self::doubles_with(rows.saturating_mul(columns), fill)?;
        matrix.set_attribute(c"dim", Self::integers([rows as i32, columns as i32].into_iter())?)?;
        Ok(matrix)
    }

    pub fn doubles(items: impl ExactSizeIterator<Item = f64>) -> Result<Self> {
        // SAFETY: `REAL` is the accessor of double vectors.
        unsafe { Self::initialized(SEXPTYPE::REALSXP, ffi::REAL, items.len(), copy_from(items)) }
    }

    /// An integer vector of zeros for `fill` to write into.
    pub fn integers_with(len: usize, fill: impl FnOnce(&mut [i32]) -> Result<()>) -> Result<Self> {
        // SAFETY: `INTEGER` is the accessor of integer vectors.
        unsafe { Self::initialized(SEXPTYPE::INTSXP, ffi::INTEGER, len, zeroing_before(fill)) }
    }

    /// An integer vector, in which `i32::MIN` is `NA`.
    pub fn integers(items: impl ExactSizeIterator<Item = i32>) -> Result<Self> {
        // SAFETY: `INTEGER` is the accessor of integer vectors.
        unsafe { Self::initialized(SEXPTYPE::INTSXP, ffi::INTEGER, items.len(), copy_from(items)) }
    }

    pub fn logicals(items: impl ExactSizeIterator<Item = Option<bool>>) -> Result<Self> {
        let items = items.map(|flag| flag.map_or(i32::MIN, i32::from));
        // SAFETY: `LOGICAL` is the accessor of logical vectors.
        unsafe { Self::initialized(SEXPTYPE::LGLSXP, ffi::LOGICAL, items.len(), copy_from(items)) }
    }

    /// A character vector in UTF-8. R's strings cannot hold a NUL, so one is shown as `\0`.
    pub fn strings<S: AsRef<str>>(
        mut items: impl ExactSizeIterator<Item = Option<S>>,
    ) -> Result<Self> {
        let (len, bytes) = (items.len(), items.len().saturating_mul(ELEMENT_BYTES));
        let vector = Self::allocate(SEXPTYPE::STRSXP, len, bytes)?;
        hiding_r_errors(bytes, || {
            let mut batch = Vec::with_capacity(STRINGS_PER_CALL.min(len));
            for first in (0..len).step_by(STRINGS_PER_CALL) {
                check_interrupt_at(first)?;
                batch.clear();
                for text in items.by_ref().take(STRINGS_PER_CALL.min(len - first)) {
                    batch.push(text);
                }
                vector.set_strings(first, &batch)?;
            }
            Ok(())
        })?;
        Ok(vector)
    }

    /// Sets the elements from `first` on. R cannot store a NUL, which is written as `\0`.
    fn set_strings(&self, first: usize, texts: &[Option<impl AsRef<str>>]) -> Result<()> {
        assert!(self.view().is(SEXPTYPE::STRSXP) && first + texts.len() <= self.view().len());
        let mut borrowed = [None; STRINGS_PER_CALL];
        let borrowed = &mut borrowed[..texts.len()];
        for (slot, text) in borrowed.iter_mut().zip(texts) {
            *slot = text.as_ref().map(AsRef::as_ref);
        }
        let present = || borrowed.iter().flatten();
        if present().any(|text| i32::try_from(text.len()).is_err()) {
            let message = "A text is longer than R's limit of 2 GB.";
            return Err(BridgeError::new(ErrorKind::TooLarge, message));
        }
        if present().any(|text| text.bytes().any(|byte| byte == 0)) {
            let escape = |text: &Option<&str>| text.map(|text| text.replace('\0', "\\0"));
            return self.set_strings(first, &borrowed.iter().map(escape).collect::<Vec<_>>());
        }
        // SAFETY: the indices and the texts are checked, and the closure only borrows.
        unsafe {
            protected(|| {
                for (index, text) in (first as isize..).zip(&*borrowed) {
                    let string = text.map_or(StringKey::missing().raw(), |text| {
                        let (start, len) = (text.as_ptr().cast(), text.len() as i32);
                        ffi::Rf_mkCharLenCE(start, len, ffi::cetype_t::CE_UTF8)
                    });
                    ffi::SET_STRING_ELT(self.0, index, string);
                }
            })
        }
    }

    /// A character vector of strings that R already holds.
    pub fn known_strings<'a>(items: impl ExactSizeIterator<Item = StringKey<'a>>) -> Result<Self> {
        let len = items.len();
        let vector = Self::allocate(SEXPTYPE::STRSXP, len, len * size_of::<SEXP>())?;
        for (index, key) in (0..len as isize).zip(items) {
            // SAFETY: the index is within the vector, and the key's lifetime keeps its string.
            unsafe { ffi::SET_STRING_ELT(vector.0, index, key.raw()) };
        }
        Ok(vector)
    }

    pub fn list<T: ToR>(items: impl ExactSizeIterator<Item = T>) -> Result<Self> {
        let bytes = items.len().saturating_mul(ELEMENT_BYTES);
        let list = Self::allocate(SEXPTYPE::VECSXP, items.len(), bytes)?;
        hiding_r_errors(bytes, || {
            for (index, item) in items.enumerate() {
                check_interrupt_at(index)?;
                item.store_in(list.view(), index)?;
            }
            Ok(())
        })?;
        Ok(list)
    }

    /// A list of many small values, which take about so many `bytes` together. It is quicker than
    /// [`Value::list`], as it protects one call of R's for many elements.
    ///
    /// # Safety
    /// `element` is called with each index below `len`, and must keep the promises of
    /// [`Value::made_by`].
    pub(super) unsafe fn list_made_by(
        len: usize,
        bytes: usize,
        element: impl Fn(usize) -> SEXP,
    ) -> Result<Self> {
        let list = Self::allocate(SEXPTYPE::VECSXP, len, bytes)?;
        hiding_r_errors(bytes, || {
            (0..len).step_by(ELEMENTS_PER_CHECK).try_for_each(|first| {
                check_interrupt_at(first)?;
                // SAFETY: the indices are within the list, and the caller vouches for `element`.
                unsafe {
                    protected(|| {
                        for index in first..len.min(first + ELEMENTS_PER_CHECK) {
                            ffi::SET_VECTOR_ELT(list.0, index as isize, element(index));
                        }
                    })
                }
            })
        })?;
        Ok(list)
    }

    /// Sets an attribute to a value that R accepts for it.
    pub fn set_attribute(&self, name: &CStr, value: impl ToR) -> Result<()> {
        let value = value.to_r()?;
        // SAFETY: both values are protected, and the closure only borrows.
        unsafe {
            protected(|| _ = ffi::Rf_setAttrib(self.0, ffi::Rf_install(name.as_ptr()), value.0))
        }
    }
}

fn check_interrupt_at(index: usize) -> Result<()> {
    if index > 0 && index.is_multiple_of(ELEMENTS_PER_CHECK) { check_interrupt() } else { Ok(()) }
}

/// Sets every slot to zero, and then lets `fill` write.
fn zeroing_before<T: Default>(
    fill: impl FnOnce(&mut [T]) -> Result<()>,
) -> impl FnOnce(&mut [MaybeUninit<T>]) -> Result<()> {
    |slots| {
        slots.fill_with(|| MaybeUninit::new(T::default()));
        // SAFETY: every slot has just been set.
        fill(unsafe { std::slice::from_raw_parts_mut(slots.as_mut_ptr().cast(), slots.len()) })
    }
}

/// Sets every slot to the next of the items, and panics if they run out.
fn copy_from<T>(
    items: impl Iterator<Item = T>,
) -> impl FnOnce(&mut [MaybeUninit<T>]) -> Result<()> {
    |slots| {
        let mut written = 0;
        slots.iter_mut().zip(items).for_each(|(slot, item)| {
            slot.write(item);
            written += 1;
        });
        assert_eq!(written, slots.len(), "an iterator was shorter than it said");
        Ok(())
    }
}
