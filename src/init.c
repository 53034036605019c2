/* The entry point, and the two places where R may jump: those must not unwind Rust frames. */

#define R_NO_REMAP
#include <R.h>
#include <Rinternals.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>

LibExtern Rboolean R_interrupts_suspended;

void R_init_edgewise_extendr(DllInfo *dll);

attribute_visible void R_init_edgewise(DllInfo *dll) {
  R_init_edgewise_extendr(dll);
  R_useDynamicSymbols(dll, FALSE);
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
  /* Setting up the handler runs R code, which would otherwise act on a pending Ctrl-C. */
  Rboolean was_suspended = R_interrupts_suspended;
  R_interrupts_suspended = TRUE;
  R_tryCatchError(allocate, &request, no_vector, NULL);
  R_interrupts_suspended = was_suspended;
  SEXP vector = VECTOR_ELT(request.holder, 0);
  SET_VECTOR_ELT(request.holder, 0, R_NilValue);
  UNPROTECT(1);
  return vector;
}

struct progress {
  SEXP callback;
  double seconds, fraction;
};

static void report(void *data) {
  struct progress *progress = data;
  SEXP seconds = PROTECT(Rf_ScalarReal(progress->seconds));
  SEXP fraction = PROTECT(Rf_ScalarReal(progress->fraction));
  Rf_eval(PROTECT(Rf_lang3(progress->callback, seconds, fraction)), R_BaseEnv);
  UNPROTECT(3);
  R_CheckUserInterrupt();
}

int edgewise_poll(SEXP callback, double seconds, double fraction) {
  struct progress progress = {callback, seconds, fraction};
  return !R_ToplevelExec(report, &progress);
}
