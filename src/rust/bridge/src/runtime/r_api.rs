//! The parts of R's C interface that `extendr-ffi` leaves out, and our own helpers in C.

use extendr_ffi::{R_CFinalizer_t, R_xlen_t, Rboolean, SEXP, SEXPTYPE, cetype_t};
use std::ffi::{c_char, c_int};

#[expect(improper_ctypes, reason = "SEXP points to an opaque struct")]
unsafe extern "C" {
    pub static R_EmptyEnv: SEXP;
    pub static R_NamesSymbol: SEXP;

    pub fn ALTREP(x: SEXP) -> c_int;
    pub fn R_EnvironmentIsLocked(environment: SEXP) -> Rboolean;
    pub fn R_MakeWeakRefC(key: SEXP, value: SEXP, fin: R_CFinalizer_t, on_exit: Rboolean) -> SEXP;
    pub fn R_altrep_data1(x: SEXP) -> SEXP;
    pub fn R_set_altrep_data1(x: SEXP, value: SEXP);
    pub fn Rf_GetOption1(tag: SEXP) -> SEXP;
    pub fn Rf_copyMostAttrib(from: SEXP, to: SEXP);
    pub fn Rf_getCharCE(x: SEXP) -> cetype_t;
    pub fn Rf_inherits(x: SEXP, class: *const c_char) -> Rboolean;
    pub fn Rf_translateCharUTF8(x: SEXP) -> *const c_char;
    pub fn Rf_unprotect_ptr(x: SEXP);

    pub fn edgewise_new_edge_labels(named_ends: SEXP, ids: SEXP) -> SEXP;
    pub fn edgewise_new_transient() -> SEXP;
    pub fn edgewise_is_transient(value: SEXP) -> c_int;
    /// The value of a variable in this very environment, or `R_NilValue`.
    pub fn edgewise_variable(environment: SEXP, symbol: SEXP) -> SEXP;
    /// Sets whether R puts off acting on Ctrl-C, and tells whether it did before.
    pub fn edgewise_suspend(suspended: c_int) -> c_int;
    /// A new vector, or `R_NilValue` when R is out of memory.
    pub fn edgewise_try_allocate(kind: SEXPTYPE, length: R_xlen_t) -> SEXP;
    /// Shows progress, and tells whether Ctrl-C or an error must stop the job.
    pub fn edgewise_poll(watcher: SEXP, seconds: f64, fraction: f64, suspended: c_int) -> c_int;
}
