//! Conversions from Rust types to R values. Those of ids are in `ids.rs`.

use super::{Result, Sexp, Value};
use edgewise_core::EdgeList;
use edgewise_core::graph::check_isolates;

/// A type that an entry point can return.
pub trait ToR: Sized {
    fn to_r(self) -> Result<Value>;

    /// Converts the value into an element of a new list.
    fn store_in(self, list: Sexp, index: usize) -> Result<()> {
        self.to_r().map(|value| list.set_item(index, value.view()))
    }
}

/// Whole numbers, unchanged, as a double vector, which is how igraph reports counts.
pub struct Doubles<T = Vec<u32>>(pub T);

/// Whole numbers, unchanged, as an integer vector: counts, or ids that R too counts from zero.
pub struct Integers<T = Vec<u32>>(pub T);

/// A list with names, built element by element.
#[derive(Default)]
pub struct NamedList(Vec<(&'static str, Value)>);

impl NamedList {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn with(mut self, name: &'static str, value: impl ToR) -> Result<Self> {
        self.0.push((name, value.to_r()?));
        Ok(self)
    }
}

impl ToR for NamedList {
    fn to_r(self) -> Result<Value> {
        let names = Value::strings(self.0.iter().map(|(name, _)| Some(*name)))?;
        let list = Value::list(self.0.iter().map(|(_, value)| value.view()))?;
        list.set_attribute(c"names", names)?;
        Ok(list)
    }
}

impl ToR for Integers {
    fn to_r(self) -> Result<Value> {
        Value::integers(self.0.iter().map(|&value| value as i32))
    }
}

impl<T: AsRef<[u32]>> ToR for Doubles<T> {
    fn to_r(self) -> Result<Value> {
        Value::doubles(self.0.as_ref().iter().map(|&count| count.into()))
    }
}

/// The `topology` that R's `new_graph()` takes. Its endpoints are integer vectors that count from
/// zero, with the smaller end of an undirected edge first.
pub fn topology_list(n: usize, directed: bool, from: impl ToR, to: impl ToR) -> Result<NamedList> {
    NamedList::new()
        .with("n", Value::integers([n as i32].into_iter()))?
        .with("directed", directed)?
        .with("from", from)?
        .with("to", to)
}

impl ToR for EdgeList {
    fn to_r(mut self) -> Result<Value> {
        check_isolates(self.vertex_count, self.edge_count())?;
        self.normalize();
        topology_list(self.vertex_count, self.directed, Integers(self.from), Integers(self.to))
            .to_r()
    }
}

impl ToR for Value {
    fn to_r(self) -> Result<Value> {
        Ok(self)
    }
}

impl<T: ToR> ToR for Result<T> {
    fn to_r(self) -> Result<Value> {
        self?.to_r()
    }
}

/// `None` is `NULL`.
impl<T: ToR> ToR for Option<T> {
    fn to_r(self) -> Result<Value> {
        self.map_or_else(|| ().to_r(), T::to_r)
    }
}

impl ToR for () {
    fn to_r(self) -> Result<Value> {
        Sexp::null().to_r()
    }
}

impl ToR for bool {
    fn to_r(self) -> Result<Value> {
        Value::logicals([Some(self)].into_iter())
    }
}

impl ToR for Vec<bool> {
    fn to_r(self) -> Result<Value> {
        Value::logicals(self.into_iter().map(Some))
    }
}

impl ToR for f64 {
    fn to_r(self) -> Result<Value> {
        Value::doubles([self].into_iter())
    }
}

impl ToR for Vec<f64> {
    fn to_r(self) -> Result<Value> {
        Value::doubles(self.into_iter())
    }
}

impl ToR for &str {
    fn to_r(self) -> Result<Value> {
        Value::strings([Some(self)].into_iter())
    }
}

impl ToR for String {
    fn to_r(self) -> Result<Value> {
        self.as_str().to_r()
    }
}
