//! Calls of R functions from within an entry point: the progress bar, the check for Ctrl-C, and
//! callbacks. What stops such a call is left in R's environment `watcher`, and raised afterwards.

use super::protect::{protected, suspended_by_caller};
use super::{Constant, FromR, Result, Sexp, ToR, Value, r_api};
use edgewise_core::Error;
use extendr_ffi::{self as ffi, SEXPTYPE};

thread_local!(static WATCHER: std::cell::RefCell<Constant> = Default::default());

/// Keeps the environment in which R's `show_progress()` is called.
pub(super) fn set_watcher(watcher: Sexp) -> Result<()> {
    let constant = Constant::default();
    constant.get(|| watcher.to_r())?;
    WATCHER.set(constant);
    Ok(())
}

/// Draws the progress bar, or with NaN `seconds` closes it, and lets R act on Ctrl-C.
///
/// # Errors
/// On Ctrl-C, or an error of R's such as that of `setTimeLimit()`.
pub(super) fn show_progress(seconds: f64, fraction: f64) -> Result<()> {
    let (seconds, fraction) = (seconds.to_r()?, fraction.to_r()?);
    let function = Sexp::symbol(c"show_progress")?;
    evaluate(function, &[seconds.view(), fraction.view()], !suspended_by_caller()).map(drop)
}

/// Fails on Ctrl-C, between jobs.
pub(super) fn check_interrupt() -> Result<()> {
    show_progress(f64::NAN, f64::NAN)
}

/// One of the package's own R functions.
#[derive(Clone, Copy)]
pub struct Function<'a>(Sexp<'a>);

impl<'a> FromR<'a> for Function<'a> {
    fn from_r(value: Sexp<'a>) -> Result<Self> {
        value
            .is(SEXPTYPE::CLOSXP)
            .then_some(Self(value))
            .ok_or_else(|| value.mismatch("a function"))
    }
}

impl Function<'_> {
    /// Calls the function with vectors as its arguments, and converts what it returns.
    pub fn call<T: for<'a> FromR<'a>>(self, arguments: &[Sexp]) -> Result<T> {
        evaluate(self.0, arguments, false)?.view().item(0).parse()
    }
}

/// A list that holds the value of the call.
fn evaluate(function: Sexp, arguments: &[Sexp], checks_interrupt: bool) -> Result<Value> {
    let watcher = WATCHER.with_borrow(|watcher| watcher.get(Value::environment))?;
    let holder = Value::list([()].into_iter())?;
    let prepend = |rest, argument: &Sexp| {
        // SAFETY: R protects both parts of a pair while it allocates.
        unsafe { ffi::Rf_cons(argument.raw(), rest) }
    };
    // SAFETY: the closure only borrows, and returns a new call.
    let call = unsafe {
        Value::made_by(|| {
            let arguments = arguments.iter().rev().fold(Sexp::null().raw(), prepend);
            ffi::Rf_lcons(function.raw(), arguments)
        })?
    };
    let checks = checks_interrupt.into();
    // SAFETY: all three values are alive, and the closure only borrows.
    let has_finished = unsafe {
        protected(|| r_api::edgewise_evaluate(call.raw(), watcher.raw(), holder.raw(), checks))?
    };
    if has_finished == 0 { Err(Error::Interrupted.into()) } else { Ok(holder) }
}
