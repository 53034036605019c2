//! What nearly every file of entry points needs.

pub use crate::runtime::{
    Cost, Doubles, FromR, Id, Ids, Integers, ListOf, NamedList, OneBased, OneBasedDoubles, Result,
    SEARCH_PASSES, Sexp, Store, ToR, Value, Weights, conversion_job, run, run_from, run_on,
};
pub(crate) use crate::runtime::{from_fields, from_words};
pub use edgewise_core::collections::Lists;
pub use edgewise_core::rng::Rng;
pub use edgewise_core::runtime::prelude::*;
pub use edgewise_core::{EdgeList, Graph, Job, Mode};
pub use edgewise_macros::entry_point;
pub use extendr_api::extendr_module;
