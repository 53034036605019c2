//! Conversions from R values to Rust types. Those of ids are in `ids.rs`.
//!
//! They are strict, so that arguments in the wrong order give an error and no plausible answer.

use super::{Result, Sexp, Texts, conversion_job};
use edgewise_core::Mode;
use edgewise_core::paths::Metric;
use edgewise_core::rng::{Rng, rng_from};
use edgewise_core::runtime::prelude::*;
use extendr_ffi::SEXPTYPE;

/// A type that an entry point can take. It may borrow from the R value for `'a`.
pub trait FromR<'a>: Sized {
    /// Converts a value, or fails with [`Sexp::mismatch`].
    fn from_r(value: Sexp<'a>) -> Result<Self>;
}

/// Implements [`FromR`] for an enum that R gives as one of a few words.
macro_rules! from_words {
    ($enum:ty { $($($word:literal)|+ => $variant:ident),+ $(,)? }) => {
        impl $crate::runtime::FromR<'_> for $enum {
            fn from_r(value: $crate::runtime::Sexp) -> $crate::runtime::Result<Self> {
                match value.parse::<std::borrow::Cow<str>>()?.as_ref() {
                    $($($word)|+ => Ok(Self::$variant),)+
                    _ => Err(value.mismatch(concat!("one of", $($(" \"", $word, "\""),+),+))),
                }
            }
        }
    };
}

/// Implements [`FromR`] for a struct that R gives as a list with the names of its fields. A struct
/// that borrows calls its lifetime `'a`.
macro_rules! from_fields {
    ($struct:ty { $($field:ident),+ $(,)? }) => {
        impl<'a> $crate::runtime::FromR<'a> for $struct {
            fn from_r(list: $crate::runtime::Sexp<'a>) -> $crate::runtime::Result<Self> {
                Ok(Self { $($field: list.field(stringify!($field))?),+ })
            }
        }
    };
}

pub(crate) use {from_fields, from_words};

/// A number for each edge, or `NULL`.
pub type Weights<'a> = Option<&'a [f64]>;

/// A list whose elements are all of one type.
pub struct ListOf<T>(pub Vec<T>);

/// A vector of either of R's two types of numbers.
pub enum Numeric<'a> {
    Doubles(&'a [f64]),
    Integers(&'a [i32]),
}

/// `NULL` is `None`.
impl<'a, T: FromR<'a>> FromR<'a> for Option<T> {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        if value.is_null() { Ok(None) } else { value.parse().map(Some) }
    }
}

impl<'a, T: FromR<'a>> FromR<'a> for ListOf<T> {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        value.items()?.map(Sexp::parse).try_collect_vec(&conversion_job()).map(Self)
    }
}

/// From a list of that length.
impl<'a, T: FromR<'a>, const N: usize> FromR<'a> for [T; N] {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        let ListOf(items) = value.parse()?;
        items.try_into().map_err(|_| value.mismatch(&format!("a list of {N}")))
    }
}

impl<'a> FromR<'a> for &'a [f64] {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        value.doubles()?.ok_or_else(|| value.mismatch("a double vector"))
    }
}

/// An integer or logical vector as R stores it: `NA` is `i32::MIN`.
impl<'a> FromR<'a> for &'a [i32] {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        value.integers()?.or(value.logicals()?).ok_or_else(|| value.mismatch("an integer vector"))
    }
}

impl<'a> FromR<'a> for &'a [u8] {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        // SAFETY: a raw vector holds bytes.
        unsafe { value.contents(SEXPTYPE::RAWSXP) }?.ok_or_else(|| value.mismatch("a raw vector"))
    }
}

impl<'a> FromR<'a> for Numeric<'a> {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        value.doubles()?.map_or_else(|| value.parse().map(Self::Integers), |x| Ok(Self::Doubles(x)))
    }
}

/// `NA` is false.
impl FromR<'_> for Vec<bool> {
    fn from_r(value: Sexp) -> Result<Self> {
        Ok(value.parse::<&[i32]>()?.iter().map(|&flag| flag > 0).collect_vec(&conversion_job())?)
    }
}

/// Counts or sizes, from a double vector.
impl FromR<'_> for Vec<usize> {
    fn from_r(value: Sexp) -> Result<Self> {
        Ok(value
            .parse::<&[f64]>()?
            .iter()
            .map(|&count| count as usize)
            .collect_vec(&conversion_job())?)
    }
}

/// Signed whole numbers, from a double vector.
impl FromR<'_> for Vec<i64> {
    fn from_r(value: Sexp) -> Result<Self> {
        Ok(value
            .parse::<&[f64]>()?
            .iter()
            .map(|&number| number as i64)
            .collect_vec(&conversion_job())?)
    }
}

/// As in R, a number may stand for a flag. The reverse is refused, so a swap of the two is caught.
impl FromR<'_> for bool {
    fn from_r(value: Sexp) -> Result<Self> {
        match (value.logicals()?.or(value.integers()?), value.doubles()?) {
            (Some(&[flag]), _) if flag != i32::MIN => Ok(flag != 0),
            (_, Some(&[flag])) if !flag.is_nan() => Ok(flag != 0.0),
            _ => Err(value.mismatch("TRUE or FALSE")),
        }
    }
}

impl FromR<'_> for f64 {
    fn from_r(value: Sexp) -> Result<Self> {
        match (value.doubles()?, value.integers()?) {
            (Some(&[number]), _) => Ok(number),
            (_, Some(&[number])) if number != i32::MIN => Ok(number.into()),
            _ => Err(value.mismatch("a number")),
        }
    }
}

/// A count; `Inf` becomes the largest one.
impl FromR<'_> for usize {
    fn from_r(value: Sexp) -> Result<Self> {
        match value.parse::<f64>()? {
            count @ 0.0.. => Ok(count as usize),
            _ => Err(value.mismatch("a number of at least zero")),
        }
    }
}

/// A seed from R's `random_seed()`, or a count that may pass 32 bits.
impl FromR<'_> for u64 {
    fn from_r(value: Sexp) -> Result<Self> {
        value.parse::<usize>().map(|count| count as u64)
    }
}

/// From a seed.
impl FromR<'_> for Rng {
    fn from_r(value: Sexp) -> Result<Self> {
        value.parse().map(rng_from)
    }
}

impl<'a> FromR<'a> for std::borrow::Cow<'a, str> {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        match value.parse::<Texts>()?.pop() {
            Some(Some(text)) if value.len() == 1 => Ok(text),
            _ => Err(value.mismatch("a string")),
        }
    }
}

impl FromR<'_> for String {
    fn from_r(value: Sexp) -> Result<Self> {
        value.parse::<std::borrow::Cow<str>>().map(Self::from)
    }
}

/// From the list that R's `path_metric()` makes.
impl<'a> FromR<'a> for Metric<'a> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        Ok(Self::new(list.field("mode")?, list.field("weights")?)
            .with_cutoff(list.field("cutoff")?))
    }
}

from_words!(Mode { "out" => Out, "in" => In, "all" | "total" => All });
