/* What R calls when it loads the library, and what differs between versions of R. */

#include "edgewise.h"

void R_init_edgewise_extendr(DllInfo *dll);

attribute_visible void R_init_edgewise(DllInfo *dll) {
  R_init_edgewise_extendr(dll);
  R_useDynamicSymbols(dll, FALSE);
  edgewise_prepare_protection();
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
