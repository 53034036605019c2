//! What every entry point stands on: conversions, errors, the cached graph, and threads.

mod cache;
mod collector;
mod entry;
mod error;
mod from_r;
#[cfg(target_os = "linux")]
mod huge_pages;
mod ids;
mod points;
mod pool;
mod protect;
mod r_api;
#[cfg(target_os = "linux")]
mod reserve;
mod sequences;
mod session;
mod sexp;
mod store;
mod strings;
mod threads;
mod to_r;
mod transient;
mod value;
mod watcher;

pub use cache::{cached_endpoints, cached_environment, is_cache, new_cache};
pub use entry::{guard, routine};
pub use error::{BridgeError, ErrorKind, Result, damaged};
pub use from_r::{FromR, ListOf, Numeric, Weights};
pub(crate) use from_r::{from_fields, from_words};
pub use ids::{Id, Ids, OneBased, OneBasedDoubles};
pub use pool::{Cost, SEARCH_PASSES, conversion_job, run, run_from, run_on};
pub use sexp::{Constant, Sexp};
pub use store::Store;
pub use strings::{StringKey, Texts};
pub use to_r::{Doubles, Integers, NamedList, ToR, topology_list};
pub use transient::{Topic, Transient};
pub use value::Value;
pub use watcher::Function;

extendr_api::extendr_module! {
    mod runtime;
    use session;
}
