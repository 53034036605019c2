//! R values to Rust. The R layer has checked what users gave, so a mismatch here is our bug.

use super::{Failure, Outcome, ToR, Value, r_api, texts};
use edgewise_core::graph::Lists;
use edgewise_core::paths::Metric;
use edgewise_core::random::{Rng, rng_from};
use edgewise_core::{Mode, NONE};
use extendr_api::{GetSexp, Robj};
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE};
use std::ffi::CStr;

pub trait FromR<'a>: Sized {
    fn from_r(value: &'a Robj) -> Option<Self>;
}

/// Converts an argument to the type that its use calls for.
pub fn arg<'a, T: FromR<'a>>(value: &'a Robj) -> Outcome<T> {
    T::from_r(value).ok_or_else(|| {
        Failure::new("internal", format!("an argument is not a {}", std::any::type_name::<T>()))
    })
}

/// Converts the element of a list that has this name.
pub fn get<T: for<'a> FromR<'a>>(list: &Robj, name: &str) -> Outcome<T> {
    arg(&field(list, name))
}

/// Maps a list of integer vectors, without the cost of an `Robj` for each.
pub fn map_elements<T: ToR>(
    list: &Robj,
    mut map: impl FnMut(&[i32]) -> Outcome<T>,
) -> Outcome<Value> {
    let wrong_type = || Failure::new("internal", "an argument is not a list of integer vectors");
    // SAFETY: a list holds pointers to values, which it keeps alive while it is borrowed.
    let items =
        unsafe { raw_slice::<SEXP>(sexp(list), SEXPTYPE::VECSXP) }.ok_or_else(wrong_type)?;
    Value::list(items.iter().map(|&item| {
        // SAFETY: an integer vector holds i32.
        map(unsafe { raw_slice(item, SEXPTYPE::INTSXP) }.ok_or_else(wrong_type)?)
    }))
}

/// The element of a list that has this name, or `NULL`.
pub fn field(list: &Robj, name: &str) -> Robj {
    // SAFETY: the element is alive, being held by the list.
    unsafe { Robj::from_sexp(raw_field(sexp(list), name)) }
}

pub(super) fn sexp(value: &Robj) -> SEXP {
    // SAFETY: callers use the pointer only while they borrow `value`, which protects it.
    unsafe { value.get() }
}

pub(super) fn raw_field(list: SEXP, name: &str) -> SEXP {
    raw_fields(list, [name])[0]
}

/// The first element of each name, or `NULL`, in one pass over the list.
pub(super) fn raw_fields<const N: usize>(list: SEXP, wanted: [&str; N]) -> [SEXP; N] {
    // SAFETY: the type is checked before the list is read, and R keeps names as long as it.
    unsafe {
        let mut found = [None; N];
        if ffi::TYPEOF(list) == SEXPTYPE::VECSXP {
            let names = raw_slice(ffi::Rf_getAttrib(list, r_api::R_NamesSymbol), SEXPTYPE::STRSXP);
            for (index, &name) in (0..).zip(names.unwrap_or_default()) {
                let name = CStr::from_ptr(ffi::R_CHAR(name)).to_bytes();
                if let Some(place) = wanted.iter().position(|other| other.as_bytes() == name) {
                    found[place].get_or_insert(ffi::VECTOR_ELT(list, index));
                    if !found.contains(&None) {
                        break;
                    }
                }
            }
        }
        found.map(|element| element.unwrap_or(ffi::R_NilValue))
    }
}

/// The contents of a vector of type `kind`.
///
/// # Safety
/// `T` must have the layout of that type's elements, and `vector` must outlive `'a`.
pub(super) unsafe fn raw_slice<'a, T>(vector: SEXP, kind: SEXPTYPE) -> Option<&'a [T]> {
    // SAFETY: the type is checked here, and the rest is the caller's promise. The data
    // pointer of an empty vector may be misaligned, so it is not used.
    unsafe {
        (ffi::TYPEOF(vector) == kind).then(|| match ffi::XLENGTH(vector) as usize {
            0 => &[][..],
            len => std::slice::from_raw_parts(ffi::DATAPTR_RO(vector).cast(), len),
        })
    }
}

impl<'a> FromR<'a> for &'a Robj {
    fn from_r(value: &'a Robj) -> Option<Self> {
        Some(value)
    }
}

impl<'a> FromR<'a> for &'a [f64] {
    fn from_r(value: &'a Robj) -> Option<Self> {
        // SAFETY: a double vector holds f64, and is borrowed for 'a.
        unsafe { raw_slice(sexp(value), SEXPTYPE::REALSXP) }
    }
}

/// An integer or logical vector as R stores it: `NA` is `i32::MIN`.
impl<'a> FromR<'a> for &'a [i32] {
    fn from_r(value: &'a Robj) -> Option<Self> {
        // SAFETY: both types hold i32, and the vector is borrowed for 'a.
        let of_kind = |kind| unsafe { raw_slice(sexp(value), kind) };
        of_kind(SEXPTYPE::INTSXP).or_else(|| of_kind(SEXPTYPE::LGLSXP))
    }
}

impl<'a> FromR<'a> for &'a [u8] {
    fn from_r(value: &'a Robj) -> Option<Self> {
        // SAFETY: a raw vector holds bytes, and is borrowed for 'a.
        unsafe { raw_slice(sexp(value), SEXPTYPE::RAWSXP) }
    }
}

/// Ids, which R counts from one; `NA` becomes [`NONE`].
impl FromR<'_> for Vec<u32> {
    fn from_r(value: &Robj) -> Option<Self> {
        Some(<&[i32]>::from_r(value)?.iter().map(from_one).collect())
    }
}

fn from_one(&id: &i32) -> u32 {
    if id > 0 { id as u32 - 1 } else { NONE }
}

/// One id, which R counts from one.
impl FromR<'_> for u32 {
    fn from_r(value: &Robj) -> Option<Self> {
        usize::from_r(value)?.checked_sub(1)?.try_into().ok()
    }
}

/// A pair of ids.
impl FromR<'_> for [u32; 2] {
    fn from_r(value: &Robj) -> Option<Self> {
        Vec::<u32>::from_r(value)?.try_into().ok()
    }
}

impl FromR<'_> for Vec<bool> {
    fn from_r(value: &Robj) -> Option<Self> {
        Some(<&[i32]>::from_r(value)?.iter().map(|&flag| flag > 0).collect())
    }
}

/// Counts or sizes, from a double vector.
impl FromR<'_> for Vec<usize> {
    fn from_r(value: &Robj) -> Option<Self> {
        Some(<&[f64]>::from_r(value)?.iter().map(|&count| count as usize).collect())
    }
}

/// Signed whole numbers, from a double vector.
impl FromR<'_> for Vec<i64> {
    fn from_r(value: &Robj) -> Option<Self> {
        Some(<&[f64]>::from_r(value)?.iter().map(|&number| number as i64).collect())
    }
}

impl FromR<'_> for Vec<Robj> {
    fn from_r(value: &Robj) -> Option<Self> {
        let list = sexp(value);
        // SAFETY: the type is checked first, and the indices are within the length.
        unsafe {
            let element = |index| Robj::from_sexp(ffi::VECTOR_ELT(list, index));
            (ffi::TYPEOF(list) == SEXPTYPE::VECSXP)
                .then(|| (0..ffi::XLENGTH(list)).map(element).collect())
        }
    }
}

impl FromR<'_> for f64 {
    fn from_r(value: &Robj) -> Option<Self> {
        match (<&[f64]>::from_r(value), <&[i32]>::from_r(value)) {
            (Some(&[number]), _) => Some(number),
            (_, Some(&[number])) if number != i32::MIN => Some(number.into()),
            _ => None,
        }
    }
}

/// A count; `Inf` becomes the largest one.
impl FromR<'_> for usize {
    fn from_r(value: &Robj) -> Option<Self> {
        f64::from_r(value).filter(|&count| count >= 0.0).map(|count| count as usize)
    }
}

impl FromR<'_> for bool {
    fn from_r(value: &Robj) -> Option<Self> {
        f64::from_r(value).map(|flag| flag != 0.0)
    }
}

impl FromR<'_> for String {
    fn from_r(value: &Robj) -> Option<Self> {
        let [text] = <[_; 1]>::try_from(texts(value).ok()?).ok()?;
        Some(text?.into_owned())
    }
}

/// From R's `random_seed()`.
impl FromR<'_> for Rng {
    fn from_r(value: &Robj) -> Option<Self> {
        usize::from_r(value).map(|seed| rng_from(seed as u64))
    }
}

/// From a list of id vectors.
impl FromR<'_> for Lists {
    fn from_r(value: &Robj) -> Option<Self> {
        let mut lists = Self::default();
        // SAFETY: a list holds pointers to values, which it keeps alive while it is borrowed.
        for &element in unsafe { raw_slice::<SEXP>(sexp(value), SEXPTYPE::VECSXP) }? {
            // SAFETY: an integer vector holds i32.
            let ids = unsafe { raw_slice::<i32>(element, SEXPTYPE::INTSXP) }?;
            lists.push_from(ids.iter().map(from_one)).ok()?;
        }
        Some(lists)
    }
}

/// From a matrix of ids with two columns.
impl FromR<'_> for Vec<[u32; 2]> {
    fn from_r(value: &Robj) -> Option<Self> {
        let ids = Vec::<u32>::from_r(value)?;
        let (first, second) = ids.split_at(ids.len() / 2);
        Some(first.iter().zip(second).map(|(&a, &b)| [a, b]).collect())
    }
}

/// From the list that R's `path_metric()` makes.
impl<'a> FromR<'a> for Metric<'a> {
    fn from_r(value: &'a Robj) -> Option<Self> {
        // SAFETY: a double vector holds f64, and the borrowed list keeps it alive.
        let weights = unsafe { raw_slice(raw_field(sexp(value), "weights"), SEXPTYPE::REALSXP) };
        let (mode, cutoff) = (field(value, "mode"), field(value, "cutoff"));
        Some(Metric::new(Mode::from_r(&mode)?, weights).with_cutoff(f64::from_r(&cutoff)?))
    }
}

/// `NULL` is `None`.
impl<'a, T: FromR<'a>> FromR<'a> for Option<T> {
    fn from_r(value: &'a Robj) -> Option<Self> {
        // SAFETY: reads a constant of R.
        let is_null = sexp(value) == unsafe { ffi::R_NilValue };
        if is_null { Some(None) } else { T::from_r(value).map(Some) }
    }
}

/// Lets an enum be given as one of a few words.
#[macro_export]
macro_rules! from_words {
    ($enum:ty { $($word:pat => $variant:ident),+ $(,)? }) => {
        impl $crate::runtime::FromR<'_> for $enum {
            fn from_r(value: &extendr_api::Robj) -> Option<Self> {
                match <String as $crate::runtime::FromR>::from_r(value)?.as_str() {
                    $($word => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}

from_words!(Mode { "out" => Out, "in" => In, "all" | "total" => All });
