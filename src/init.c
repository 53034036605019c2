/* The entry point, and the two places where R may jump: those must not unwind Rust frames. */

#include "edgewise.h"

LibExtern Rboolean R_interrupts_suspended;

void R_init_edgewise_extendr(DllInfo *dll);

attribute_visible void R_init_edgewise(DllInfo *dll) {
  R_init_edgewise_extendr(dll);
  R_useDynamicSymbols(dll, FALSE);
  edgewise_register_edge_labels(dll);
  edgewise_register_transient(dll);
}

/* The value of a variable in this very environment, or NULL. R 4.5 replaced the call for it. */
SEXP edgewise_variable(SEXP environment, SEXP symbol) {
#if R_VERSION >= R_Version(4, 5, 0)
  return R_getVarEx(symbol, environment, FALSE, R_NilValue);
#else
  SEXP value = Rf_findVarInFrame(environment, symbol);
  return value == R_UnboundValue ? R_NilValue : value;
#endif
}

/* The bridge calls everything below with interrupts suspended. */
int edgewise_suspend(int suspended) {
  int was_suspended = R_interrupts_suspended;
  R_interrupts_suspended = suspended ? TRUE : FALSE;
  return was_suspended;
}

struct allocation {
  SEXPTYPE kind;
  R_xlen_t length;
  /* A vector returned through R code counts as shared, and the next change would copy it. */
  SEXP holder;
};

static SEXP allocate(void *data) {
  struct allocation *request = data;
  SET_VECTOR_ELT(request->holder, 0, Rf_allocVector(request->kind, request->length));
  return R_NilValue;
}

static SEXP no_vector(SEXP condition, void *data) {
  return R_NilValue;
}

SEXP edgewise_try_allocate(SEXPTYPE kind, R_xlen_t length) {
  struct allocation request = {kind, length, PROTECT(Rf_allocVector(VECSXP, 1))};
  R_tryCatchError(allocate, &request, no_vector, NULL);
  SEXP vector = VECTOR_ELT(request.holder, 0);
  SET_VECTOR_ELT(request.holder, 0, R_NilValue);
  UNPROTECT(1);
  return vector;
}

struct progress {
  SEXP watcher;
  double seconds, fraction;
  int suspended_by_caller, must_stop;
};

static SEXP report(void *data) {
  struct progress *progress = data;
  SEXP seconds = PROTECT(Rf_ScalarReal(progress->seconds));
  SEXP fraction = PROTECT(Rf_ScalarReal(progress->fraction));
  Rf_eval(PROTECT(Rf_lang3(Rf_install("show_progress"), seconds, fraction)), progress->watcher);
  UNPROTECT(3);
  edgewise_suspend(progress->suspended_by_caller);
  R_CheckUserInterrupt();
  edgewise_suspend(1);
  progress->must_stop = 0;
  return R_NilValue;
}

/* An error, such as that of setTimeLimit(), is raised again once the job has stopped. */
static SEXP keep_cause(SEXP condition, void *data) {
  struct progress *progress = data;
  Rf_defineVar(Rf_install("cause"), condition, progress->watcher);
  return R_NilValue;
}

static void try_to_report(void *data) {
  SEXP classes = PROTECT(Rf_allocVector(STRSXP, 2));
  SET_STRING_ELT(classes, 0, Rf_mkChar("error"));
  SET_STRING_ELT(classes, 1, Rf_mkChar("interrupt"));
  R_tryCatch(report, data, classes, keep_cause, data, NULL, NULL);
  UNPROTECT(1);
}

int edgewise_poll(SEXP watcher, double seconds, double fraction, int suspended_by_caller) {
  struct progress progress = {watcher, seconds, fraction, suspended_by_caller, 1};
  R_ToplevelExec(try_to_report, &progress);
  edgewise_suspend(1);
  return progress.must_stop;
}
