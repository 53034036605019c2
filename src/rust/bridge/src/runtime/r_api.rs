//! The parts of R's C interface that `extendr-ffi` leaves out, and our own helpers in C.

use extendr_ffi::{R_CFinalizer_t, Rboolean, SEXP, cetype_t};
use std::ffi::{c_char, c_int, c_void};

pub type Callback = unsafe extern "C" fn(*mut c_void) -> SEXP;

#[expect(improper_ctypes, reason = "SEXP points to an opaque struct")]
unsafe extern "C" {
    pub static R_ClassSymbol: SEXP;
    pub static R_EmptyEnv: SEXP;
    pub static R_NamesSymbol: SEXP;

    pub fn ALTREP(x: SEXP) -> c_int;
    pub fn R_EnvironmentIsLocked(environment: SEXP) -> Rboolean;
    pub fn R_gc();
    pub fn R_MakeWeakRefC(key: SEXP, value: SEXP, fin: R_CFinalizer_t, on_exit: Rboolean) -> SEXP;
    pub fn R_RunWeakRefFinalizer(weak_reference: SEXP);
    pub fn R_altrep_data1(x: SEXP) -> SEXP;
    pub fn R_set_altrep_data1(x: SEXP, value: SEXP);
    pub fn Rf_GetOption1(tag: SEXP) -> SEXP;
    pub fn Rf_copyMostAttrib(from: SEXP, to: SEXP);
    pub fn Rf_getCharCE(x: SEXP) -> cetype_t;
    pub fn Rf_translateCharUTF8(x: SEXP) -> *const c_char;
    pub fn Rf_unprotect_ptr(x: SEXP);

    // src/edge-labels.c and src/transient.c
    pub fn edgewise_new_edge_labels(named_ends: SEXP, ids: SEXP) -> SEXP;
    pub fn edgewise_new_transient() -> SEXP;
    pub fn edgewise_is_transient(value: SEXP) -> c_int;

    // src/init.c
    pub fn edgewise_variable(environment: SEXP, symbol: SEXP) -> SEXP;

    // src/protect.c
    pub fn edgewise_suspend(suspended: c_int) -> c_int;
    pub fn edgewise_protect(body: Callback, data: *mut c_void) -> c_int;
    pub fn edgewise_hide_errors(body: Callback, data: *mut c_void);
    pub fn edgewise_evaluate(call: SEXP, watcher: SEXP, holder: SEXP, checks: c_int) -> c_int;
}
