//! Errors travel to R as data.
//!
//! extendr hands an error's text to `Rf_error` as a format string, so a `%s` in a vertex name
//! would crash R. Instead [`guard`] returns a classed list, which the R wrapper raises.

use super::{Record, ToR, Value, interrupts};
use edgewise_core::Error;
use extendr_api::Robj;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[derive(Debug)]
pub struct Failure {
    /// The R condition gets the class `edgewise_error_<kind>`.
    pub kind: &'static str,
    pub message: String,
}

pub type Outcome<T> = Result<T, Failure>;

impl Failure {
    pub fn new(kind: &'static str, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    fn into_value(self) -> Outcome<Value> {
        let record =
            Record::new().with("kind", self.kind)?.with("message", self.message)?.to_r()?;
        record.set_attribute(c"class", "edgewise_failure")?;
        Ok(record)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Invalid(_) => "argument",
            Error::InvalidWeight(_) => "weight",
            Error::TooLarge(_) => "too_large",
            Error::NegativeCycle => "negative_cycle",
            Error::NoConvergence(_) => "no_convergence",
            Error::Interrupted => "interrupt",
        };
        Self::new(kind, error.to_string())
    }
}

/// Runs the body of an entry point, and turns its error or panic into a value.
pub fn guard<T: ToR>(body: impl FnOnce() -> Outcome<T>) -> Robj {
    interrupts::deferring(|| value_or_failure(body).into_robj())
}

fn value_or_failure<T: ToR>(body: impl FnOnce() -> Outcome<T>) -> Value {
    let outcome = catch_unwind(AssertUnwindSafe(|| body()?.to_r())).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
        Err(Failure::new("internal", text))
    });
    outcome.or_else(Failure::into_value).expect("a failure's text is valid and small")
}
