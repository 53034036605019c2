//! How each Rust type appears in R.

use super::from_r::sexp;
use super::{Failure, Outcome, Value};
use edgewise_core::graph::{Lists, check_isolates};
use edgewise_core::{EdgeList, NONE, memory};
use extendr_api::Robj;
use extendr_ffi as ffi;

pub trait ToR {
    fn to_r(self) -> Outcome<Value>;
}

/// Ids as an integer vector counted from one; [`NONE`] becomes `NA`.
pub struct Ids<T>(pub T);

/// Counts as a double vector, which is how igraph reports them.
pub struct Counts<T>(pub T);

/// Ids as a double vector counted from one, which is how igraph reports communities.
pub struct Numbers<T>(pub T);

/// Counts, or ids that stay counted from zero, as an integer vector.
pub struct Integers<T>(pub T);

/// A named list.
#[derive(Default)]
pub struct Record(Vec<(&'static str, Value)>);

impl Record {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn with(mut self, name: &'static str, value: impl ToR) -> Outcome<Self> {
        self.0.push((name, value.to_r()?));
        Ok(self)
    }
}

impl ToR for Record {
    fn to_r(self) -> Outcome<Value> {
        let names = Value::strings(self.0.iter().map(|(name, _)| Some(*name)))?;
        let list = Value::list(self.0.into_iter().map(|(_, value)| value))?;
        list.set_attribute(c"names", names)?;
        Ok(list)
    }
}

impl<T: AsRef<[u32]>> ToR for Ids<T> {
    fn to_r(self) -> Outcome<Value> {
        let id = |&id: &u32| if id == NONE { i32::MIN } else { id as i32 + 1 };
        Value::integers(self.0.as_ref().iter().map(id))
    }
}

impl<T: AsRef<[u32]>> ToR for Integers<T> {
    fn to_r(self) -> Outcome<Value> {
        Value::integers(self.0.as_ref().iter().map(|&value| value as i32))
    }
}

impl<T: AsRef<[u32]>> ToR for Counts<T> {
    fn to_r(self) -> Outcome<Value> {
        Value::doubles(self.0.as_ref().iter().map(|&count| count.into()))
    }
}

impl<T: AsRef<[u32]>> ToR for Numbers<T> {
    fn to_r(self) -> Outcome<Value> {
        Value::doubles(self.0.as_ref().iter().map(|&id| f64::from(id) + 1.0))
    }
}

/// A matrix with two columns of ids.
impl ToR for Vec<[u32; 2]> {
    fn to_r(self) -> Outcome<Value> {
        Value::matrix_with(self.len(), 2, |cells| {
            let ids = (0..2).flat_map(|column| self.iter().map(move |pair| pair[column]));
            cells.iter_mut().zip(ids).for_each(|(cell, id)| *cell = f64::from(id) + 1.0);
            Ok(())
        })
    }
}

/// A list of id vectors.
impl ToR for Lists {
    fn to_r(self) -> Outcome<Value> {
        memory::check_bytes(4.0 * self.item_count() as f64 + 64.0 * self.len() as f64)?;
        Value::list(self.iter().map(Ids))
    }
}

/// The `shape` that `new_graph()` takes: endpoints stay counted from zero.
impl ToR for EdgeList {
    fn to_r(mut self) -> Outcome<Value> {
        check_isolates(self.vertex_count, self.edge_count())?;
        self.normalize();
        Record::new()
            .with("n", Integers([self.vertex_count as u32]))?
            .with("directed", self.directed)?
            .with("from", Integers(self.from))?
            .with("to", Integers(self.to))?
            .to_r()
    }
}

impl ToR for Value {
    fn to_r(self) -> Outcome<Value> {
        Ok(self)
    }
}

impl ToR for Robj {
    fn to_r(self) -> Outcome<Value> {
        Ok(Value::protect(sexp(&self)))
    }
}

impl<T: ToR, E: Into<Failure>> ToR for Result<T, E> {
    fn to_r(self) -> Outcome<Value> {
        self.map_err(Into::into)?.to_r()
    }
}

/// `None` is `NULL`.
impl<T: ToR> ToR for Option<T> {
    fn to_r(self) -> Outcome<Value> {
        self.map_or_else(|| ().to_r(), T::to_r)
    }
}

impl ToR for () {
    fn to_r(self) -> Outcome<Value> {
        // SAFETY: reads a constant of R.
        Ok(Value::protect(unsafe { ffi::R_NilValue }))
    }
}

impl ToR for bool {
    fn to_r(self) -> Outcome<Value> {
        vec![self].to_r()
    }
}

impl ToR for Vec<bool> {
    fn to_r(self) -> Outcome<Value> {
        Value::logicals(self.into_iter().map(Some))
    }
}

impl ToR for f64 {
    fn to_r(self) -> Outcome<Value> {
        Value::doubles([self].into_iter())
    }
}

impl ToR for Vec<f64> {
    fn to_r(self) -> Outcome<Value> {
        Value::doubles(self.into_iter())
    }
}

impl ToR for &str {
    fn to_r(self) -> Outcome<Value> {
        Value::strings([Some(self)].into_iter())
    }
}

impl ToR for String {
    fn to_r(self) -> Outcome<Value> {
        self.as_str().to_r()
    }
}
