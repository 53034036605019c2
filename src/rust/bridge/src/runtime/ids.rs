//! Ids of vertices, edges and groups. R counts them from one, and Rust from zero.
//!
//! A bare `u32` has no conversion in either direction, so every signature says which is meant.

use super::sequences::integer_vector;
use super::value::ELEMENT_BYTES;
use super::{FromR, Integers, Result, Sexp, ToR, Value, conversion_job};
use edgewise_core::NONE;
use edgewise_core::collections::Lists;
use edgewise_core::runtime::prelude::*;

/// Ids that count from one in R, and from zero in here. `NA` is [`NONE`].
pub struct OneBased<T>(pub T);

/// Like [`OneBased`], but a double vector in R, which is how igraph reports communities.
pub struct OneBasedDoubles(pub Vec<u32>);

pub type Id = OneBased<u32>;
pub type Ids = OneBased<Vec<u32>>;

impl<T> std::ops::Deref for OneBased<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl Ids {
    /// The ids of an optional argument.
    pub fn optional(ids: &Option<Self>) -> Option<&[u32]> {
        ids.as_ref().map(|ids| ids.as_slice())
    }
}

fn id_from_r(&id: &i32) -> u32 {
    if id > 0 { id as u32 - 1 } else { NONE }
}

fn id_to_r(&id: &u32) -> i32 {
    if id == NONE { i32::MIN } else { id.wrapping_add(1) as i32 }
}

fn ids_from_r(value: Sexp<'_>) -> Result<impl ExactSizeIterator<Item = u32> + Clone> {
    Ok(value.parse::<&[i32]>()?.iter().map(id_from_r))
}

impl FromR<'_> for Id {
    fn from_r(value: Sexp) -> Result<Self> {
        let id = value.parse::<usize>()?.checked_sub(1).and_then(|id| id.try_into().ok());
        id.map(Self).ok_or_else(|| value.mismatch("an id of at least one"))
    }
}

impl FromR<'_> for Ids {
    fn from_r(value: Sexp) -> Result<Self> {
        Ok(Self(ids_from_r(value)?.collect_vec(&conversion_job())?))
    }
}

impl FromR<'_> for OneBased<[u32; 2]> {
    fn from_r(value: Sexp) -> Result<Self> {
        Ids::from_r(value)?.0.try_into().map(Self).map_err(|_| value.mismatch("two ids"))
    }
}

/// From a matrix with two columns.
impl FromR<'_> for OneBased<Vec<[u32; 2]>> {
    fn from_r(value: Sexp) -> Result<Self> {
        let ids = ids_from_r(value)?;
        Ok(Self(
            ids.clone()
                .zip(ids.skip(value.len() / 2))
                .map(<[_; 2]>::from)
                .collect_vec(&conversion_job())?,
        ))
    }
}

/// From a list of vectors.
impl FromR<'_> for OneBased<Lists> {
    fn from_r(value: Sexp) -> Result<Self> {
        let (mut lists, job) = (Lists::default(), conversion_job());
        for item in value.items()? {
            lists.push_from(ids_from_r(item)?, &job)?;
        }
        Ok(Self(lists))
    }
}

impl Value {
    /// Ids as an integer vector that counts from one.
    pub fn one_based(ids: impl ExactSizeIterator<Item = u32>) -> Result<Self> {
        Self::integers(ids.map(|id| id_to_r(&id)))
    }
}

impl ToR for OneBased<&[u32]> {
    fn to_r(self) -> Result<Value> {
        Value::one_based(self.iter().copied())
    }
}

impl ToR for Ids {
    fn to_r(self) -> Result<Value> {
        OneBased(self.as_slice()).to_r()
    }
}

impl ToR for OneBasedDoubles {
    fn to_r(self) -> Result<Value> {
        Value::doubles(self.0.iter().map(|&id| f64::from(id) + 1.0))
    }
}

/// A double matrix with two columns.
impl ToR for OneBased<Vec<[u32; 2]>> {
    fn to_r(self) -> Result<Value> {
        Value::matrix_with(self.len(), 2, |cells| {
            let ids = (0..2).flat_map(|column| self.iter().map(move |pair| pair[column]));
            cells.iter_mut().zip(ids).for_each(|(cell, id)| *cell = f64::from(id) + 1.0);
            Ok(())
        })
    }
}

/// A list of integer vectors.
impl ToR for OneBased<Lists> {
    fn to_r(self) -> Result<Value> {
        integer_vectors(&self, id_to_r)
    }
}

/// A list of integer vectors.
impl ToR for Integers<Lists> {
    fn to_r(self) -> Result<Value> {
        integer_vectors(&self.0, |&value| value as i32)
    }
}

fn integer_vectors(lists: &Lists, convert: impl Fn(&u32) -> i32 + Copy) -> Result<Value> {
    let bytes = size_of::<i32>() * lists.item_count() + ELEMENT_BYTES * lists.len();
    // SAFETY: the closure only borrows, and its indices are within `lists`.
    unsafe {
        Value::list_made_by(lists.len(), bytes, |index| {
            integer_vector(lists.get(index).iter().map(convert))
        })
    }
}
