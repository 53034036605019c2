//! Borrowed R values, and reading them.

use super::protect::{hiding_r_errors, protected};
use super::{BridgeError, ErrorKind, FromR, Result, StringKey, ToR, Value, r_api};
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE};
use std::cell::OnceCell;
use std::ffi::CStr;
use std::marker::PhantomData;

/// An R value that something else keeps alive for `'a`. Two are equal if they are one in memory.
/// It cannot be sent to another thread.
///
/// What is taken from a list or an environment stays alive only while it stays in there, so it
/// must not be used after that element or variable has been replaced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sexp<'a>(SEXP, PhantomData<&'a ()>);

impl<'a> Sexp<'a> {
    /// Views a raw value for as long as it is borrowed.
    ///
    /// # Safety
    /// `value` must be kept from R's collector for that long.
    pub unsafe fn borrow(value: &'a SEXP) -> Self {
        Self(*value, PhantomData)
    }

    /// Views a raw value for a lifetime of the caller's choice.
    ///
    /// # Safety
    /// `value` must be kept from R's collector for `'a`.
    pub(super) unsafe fn from_raw(value: SEXP) -> Self {
        Self(value, PhantomData)
    }

    pub fn null() -> Self {
        // SAFETY: reads a constant of R's.
        Self(unsafe { ffi::R_NilValue }, PhantomData)
    }

    pub(super) fn symbol(name: &CStr) -> Result<Self> {
        // SAFETY: the closure only borrows, and symbols are never collected.
        Ok(Self(unsafe { protected(|| ffi::Rf_install(name.as_ptr()))? }, PhantomData))
    }

    pub(super) fn raw(self) -> SEXP {
        self.0
    }

    /// Converts the value to a Rust type.
    pub fn parse<T: FromR<'a>>(self) -> Result<T> {
        T::from_r(self)
    }

    /// Converts the value of an argument or an element, which an error then names.
    pub fn parse_named<T: FromR<'a>>(self, name: &str) -> Result<T> {
        T::from_r(self).map_err(|error| error.within(name))
    }

    /// Converts the element of a list that has this name; one that is missing is `NULL`.
    pub fn field<T: FromR<'a>>(self, name: &str) -> Result<T> {
        if !self.is(SEXPTYPE::VECSXP) {
            return Err(self.mismatch("a list"));
        }
        self.fields([name])[0].parse_named(name)
    }

    /// The error for a value that is not what was `expected`.
    #[cold]
    pub fn mismatch(self, expected: &str) -> BridgeError {
        let found = match self.kind() {
            SEXPTYPE::NILSXP => "NULL",
            SEXPTYPE::LGLSXP => "a logical vector",
            SEXPTYPE::INTSXP => "an integer vector",
            SEXPTYPE::REALSXP => "a double vector",
            SEXPTYPE::STRSXP => "a character vector",
            SEXPTYPE::RAWSXP => "a raw vector",
            SEXPTYPE::VECSXP => "a list",
            _ => "another value",
        };
        let message = format!("Expected {expected}, but found {found} of length {}.", self.len());
        BridgeError::new(ErrorKind::WrongType, message)
    }

    pub fn kind(self) -> SEXPTYPE {
        // SAFETY: any value has a type.
        unsafe { ffi::TYPEOF(self.0) }
    }

    pub fn is(self, kind: SEXPTYPE) -> bool {
        self.kind() == kind
    }

    pub fn is_null(self) -> bool {
        self.is(SEXPTYPE::NILSXP)
    }

    pub fn has_class(self) -> bool {
        // SAFETY: any value may be asked.
        unsafe { ffi::Rf_isObject(self.0).into() }
    }

    /// Whether the class attribute holds `class`.
    pub fn inherits(self, class: &str) -> bool {
        // SAFETY: reading this attribute allocates nothing, and the value keeps it alive.
        let classes = Self(unsafe { ffi::Rf_getAttrib(self.0, r_api::R_ClassSymbol) }, self.1);
        classes.ascii_strings().any(|own| own == class.as_bytes())
    }

    pub fn len(self) -> usize {
        // SAFETY: any value has a length.
        unsafe { ffi::Rf_xlength(self.0) as usize }
    }

    /// The contents of a vector of type `kind`, or `None` for another type.
    ///
    /// # Errors
    /// If the vector is lazy, such as `1:n`, and R has no memory to fill it.
    ///
    /// # Safety
    /// `T` must have the layout of that type's elements.
    pub(super) unsafe fn contents<T>(self, kind: SEXPTYPE) -> Result<Option<&'a [T]>> {
        if !self.is(kind) {
            return Ok(None);
        }
        let len = self.len();
        // The data pointer of an empty vector may be misaligned.
        if len == 0 {
            return Ok(Some(&[]));
        }
        // SAFETY: the type is checked, the closure only borrows, and the vector lives for `'a`.
        unsafe {
            let mut start = ffi::DATAPTR_OR_NULL(self.0);
            if start.is_null() {
                hiding_r_errors(len * size_of::<T>(), || {
                    protected(|| ffi::DATAPTR_RO(self.0)).map(|filled| start = filled)
                })?;
            }
            Ok(Some(std::slice::from_raw_parts(start.cast(), len)))
        }
    }

    /// The contents of a logical vector, in which `NA` is `i32::MIN`.
    pub fn logicals(self) -> Result<Option<&'a [i32]>> {
        // SAFETY: a logical vector holds i32.
        unsafe { self.contents(SEXPTYPE::LGLSXP) }
    }

    /// The contents of an integer vector, in which `NA` is `i32::MIN`.
    pub fn integers(self) -> Result<Option<&'a [i32]>> {
        // SAFETY: an integer vector holds i32.
        unsafe { self.contents(SEXPTYPE::INTSXP) }
    }

    pub fn doubles(self) -> Result<Option<&'a [f64]>> {
        // SAFETY: a double vector holds f64.
        unsafe { self.contents(SEXPTYPE::REALSXP) }
    }

    pub fn strings(self) -> Result<Option<&'a [StringKey<'a>]>> {
        // SAFETY: a character vector holds pointers, which keys mirror.
        unsafe { self.contents(SEXPTYPE::STRSXP) }
    }

    /// The bytes of each string in a vector of class names or element names, untranslated.
    fn ascii_strings(self) -> impl Iterator<Item = &'a [u8]> {
        self.strings().ok().flatten().unwrap_or_default().iter().map(|key| key.bytes())
    }

    /// The value of a single double, integer or logical that is not `NA`.
    pub fn number(self) -> Option<f64> {
        match self.is(SEXPTYPE::LGLSXP) {
            true => self.parse::<bool>().map(f64::from).ok(),
            false => self.parse().ok(),
        }
    }

    /// The value of an attribute, or `NULL`. It must not be one that R makes on demand, as it does
    /// `row.names`.
    pub fn attribute(self, name: &CStr) -> Result<Self> {
        // SAFETY: the closure only borrows, and the value keeps its attributes alive.
        let value =
            unsafe { protected(|| ffi::Rf_getAttrib(self.0, ffi::Rf_install(name.as_ptr()))) };
        Ok(Self(value?, self.1))
    }

    /// The names of a list; `NULL` if it has none, or this is no list.
    pub fn names(self) -> Self {
        match self.is(SEXPTYPE::VECSXP) {
            // SAFETY: reading the names of a list allocates nothing, and it keeps them alive.
            true => Self(unsafe { ffi::Rf_getAttrib(self.0, r_api::R_NamesSymbol) }, self.1),
            false => Self::null(),
        }
    }

    /// An element of a list; `NULL` if this is no list, or is too short.
    pub fn item(self, index: usize) -> Self {
        match self.is(SEXPTYPE::VECSXP) && index < self.len() {
            // SAFETY: the type and the index are checked.
            true => Self(unsafe { ffi::VECTOR_ELT(self.0, index as isize) }, self.1),
            false => Self::null(),
        }
    }

    /// The elements of a list.
    pub fn items(self) -> Result<impl ExactSizeIterator<Item = Self> + Clone> {
        if !self.is(SEXPTYPE::VECSXP) {
            return Err(self.mismatch("a list"));
        }
        // SAFETY: the type and the indices are checked.
        let item = move |index| Self(unsafe { ffi::VECTOR_ELT(self.0, index as isize) }, self.1);
        Ok((0..self.len()).map(item))
    }

    /// Replaces an element of a list in place, so the list must be ours alone.
    pub fn set_item(self, index: usize, value: Sexp) {
        assert!(self.is(SEXPTYPE::VECSXP) && index < self.len());
        // SAFETY: the type and the index are checked.
        unsafe { ffi::SET_VECTOR_ELT(self.0, index as isize, value.0) };
    }

    /// The first element of each name, or `NULL`, in one pass over a list.
    pub fn fields<const N: usize>(self, wanted: [&str; N]) -> [Self; N] {
        let mut found = [None; N];
        for (index, name) in self.names().ascii_strings().enumerate() {
            if let Some(place) = wanted.iter().position(|other| other.as_bytes() == name) {
                found[place].get_or_insert_with(|| self.item(index));
                if !found.contains(&None) {
                    break;
                }
            }
        }
        found.map(|element| element.unwrap_or(Self::null()))
    }

    /// Variables of an environment; `NULL` for one that is missing, or if this is no environment.
    pub fn variables<const N: usize>(self, names: [&CStr; N]) -> Result<[Self; N]> {
        if !self.is(SEXPTYPE::ENVSXP) {
            return Ok([Self::null(); N]);
        }
        // SAFETY: the type is checked, the closure owns only pointers, and the environment keeps
        // its variables alive.
        unsafe {
            protected(|| {
                let mut values = [Self::null(); N];
                for (value, name) in values.iter_mut().zip(&names) {
                    value.0 = r_api::edgewise_variable(self.0, ffi::Rf_install(name.as_ptr()));
                }
                values
            })
        }
    }

    /// Sets variables of an environment, unless that is locked.
    pub fn define(self, variables: &[(&CStr, Sexp)]) -> Result<()> {
        assert!(self.is(SEXPTYPE::ENVSXP));
        // SAFETY: the type is checked, all values are alive, and the closure only borrows.
        unsafe {
            protected(|| {
                if !bool::from(r_api::R_EnvironmentIsLocked(self.0)) {
                    for (name, value) in variables {
                        ffi::Rf_defineVar(ffi::Rf_install(name.as_ptr()), value.0, self.0);
                    }
                }
            })
        }
    }
}

impl<'a> FromR<'a> for Sexp<'a> {
    fn from_r(value: Self) -> Result<Self> {
        Ok(value)
    }
}

impl ToR for Sexp<'_> {
    fn to_r(self) -> Result<Value> {
        // SAFETY: the value is alive, and the closure only borrows.
        unsafe { Value::made_by(|| self.0) }
    }

    fn store_in(self, list: Sexp, index: usize) -> Result<()> {
        list.set_item(index, self);
        Ok(())
    }
}

/// An R value that is made on first use, and then shared for the rest of the session.
#[derive(Default)]
pub struct Constant(OnceCell<Sexp<'static>>);

impl Constant {
    pub fn get(&self, make: impl FnOnce() -> Result<Value>) -> Result<Sexp<'static>> {
        if let Some(&value) = self.0.get() {
            return Ok(value);
        }
        let value = make()?;
        // SAFETY: the closure only borrows, and from here on R neither frees nor changes the value.
        unsafe {
            protected(|| ffi::R_PreserveObject(value.raw()))?;
            ffi::MARK_NOT_MUTABLE(value.raw());
        }
        Ok(*self.0.get_or_init(|| Sexp(value.raw(), PhantomData)))
    }
}
