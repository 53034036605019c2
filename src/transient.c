/* A transient: a strong reference that is not serialised. To R it is an empty raw vector, and
   that is what saveRDS() writes. A weak reference would do, but what it holds outlives one
   collection, which makes a loop of edits much slower. */

#include "edgewise.h"

static R_altrep_class_t transient_class;

static R_xlen_t no_length(SEXP transient) {
  return 0;
}

static void *no_data(SEXP transient, Rboolean writable) {
  static Rbyte nothing;
  return &nothing;
}

void edgewise_register_transient(DllInfo *dll) {
  transient_class = R_make_altraw_class("transient", "edgewise", dll);
  R_set_altrep_Length_method(transient_class, no_length);
  R_set_altvec_Dataptr_method(transient_class, no_data);
}

SEXP edgewise_new_transient(void) {
  return R_new_altrep(transient_class, R_NilValue, R_NilValue);
}

int edgewise_is_transient(SEXP value) {
  return R_altrep_inherits(value, transient_class);
}
