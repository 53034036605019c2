//! What the shims of `#[entry_point]` call: registration, and turning errors and panics into data.

use super::error::r_out_of_memory;
use super::protect::suspending_interrupts;
use super::{BridgeError, Constant, ErrorKind, NamedList, Result, Sexp, ToR, Value, collector};
use extendr_api::metadata::{Arg, Func};
use extendr_ffi::SEXP;
use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, PoisonError};

/// The file and line of the latest panic, on whichever thread.
static PANIC_LOCATION: Mutex<String> = Mutex::new(String::new());

/// Describes a routine for `.Call()`, as extendr registers it.
pub fn routine(
    name: &'static str,
    symbol: &'static str,
    parameters: &[&'static str],
    shim: *const u8,
) -> Func {
    let parameter = |&name: &&'static str| Arg { name, arg_type: "SEXP", default: None };
    Func {
        doc: "",
        rust_name: name,
        mod_name: name,
        r_name: name,
        c_name: symbol,
        args: parameters.iter().map(parameter).collect(),
        return_type: "SEXP",
        func_ptr: shim,
        hidden: false,
        invisible: None,
    }
}

/// Runs the body of the entry point `name`, and returns its result. An error or a panic is
/// returned as a list of class `edgewise_bridge_error`.
pub fn guard<T: ToR>(name: &str, body: impl FnOnce() -> Result<T>) -> SEXP {
    suspending_interrupts(|| {
        collector::begin_call();
        #[cfg(target_os = "linux")]
        super::reserve::refill();
        let result = catch_unwind(AssertUnwindSafe(|| body()?.to_r()));
        // Nothing allocates between the drop of a value and the return to R.
        match result.unwrap_or_else(|panic| Err(panic_error(&*panic))) {
            Ok(value) => value.raw(),
            Err(error) => error_to_r(error.within(name)),
        }
    })
}

/// Prepares for errors, when the package is loaded.
pub(super) fn prepare_errors() -> Result<()> {
    std::panic::set_hook(Box::new(|panic| {
        let location = panic.location().map(|at| format!("{}:{}", at.file(), at.line()));
        *PANIC_LOCATION.lock().unwrap_or_else(PoisonError::into_inner) =
            location.unwrap_or_default();
    }));
    spare_error().map(drop)
}

fn panic_error(payload: &(dyn Any + Send)) -> BridgeError {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let text = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
    let location = PANIC_LOCATION.lock().unwrap_or_else(PoisonError::into_inner);
    BridgeError::new(ErrorKind::Panic, format!("Rust panicked at {location}: {text}"))
}

#[cold]
fn error_to_r(error: BridgeError) -> SEXP {
    match error_list(error) {
        Ok(list) => list.raw(),
        Err(_) => spare_error().unwrap_or(Sexp::null()).raw(),
    }
}

fn error_list(error: BridgeError) -> Result<Value> {
    let list = NamedList::new().with("kind", error.kind.class_suffix())?;
    let list = list.with("message", error.message)?.to_r()?;
    list.set_attribute(c"class", "edgewise_bridge_error")?;
    Ok(list)
}

/// An error that is made beforehand, for when R has no memory left to make one.
fn spare_error() -> Result<Sexp<'static>> {
    thread_local!(static SPARE: Constant = Constant::default());
    SPARE.with(|spare| spare.get(|| error_list(r_out_of_memory())))
}
