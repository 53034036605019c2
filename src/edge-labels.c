/* The labels of edges, such as "a|b", as a character vector that is filled when it is first read.
   igraph's edge sequences carry these as `vnames`, and E() must take constant time.

   Until then the first data slot holds a list of the vertex names and the two vectors of
   endpoints, and the second holds the ids of the edges. Afterwards they hold NULL and the labels. */

#include "edgewise.h"
#include <stdio.h>
#include <string.h>

static R_altrep_class_t edge_labels_class;

SEXP edgewise_new_edge_labels(SEXP named_ends, SEXP ids) {
  return R_new_altrep(edge_labels_class, named_ends, ids);
}

/* The name of one end of an edge: 1 is its tail, and 2 its head. */
static const char *end_name(SEXP named_ends, int end, R_xlen_t edge) {
  SEXP names = VECTOR_ELT(named_ends, 0);
  int vertex = INTEGER_ELT(VECTOR_ELT(named_ends, end), edge);
  SEXP name = vertex >= 0 && vertex < XLENGTH(names) ? STRING_ELT(names, vertex) : NA_STRING;
  return Rf_getCharCE(name) == CE_BYTES ? CHAR(name) : Rf_translateCharUTF8(name);
}

static SEXP label(SEXP named_ends, int id) {
  if (id < 1 || id > XLENGTH(VECTOR_ELT(named_ends, 1))) return NA_STRING;
  const void *memory = vmaxget();
  const char *tail = end_name(named_ends, 1, id - 1), *head = end_name(named_ends, 2, id - 1);
  size_t size = strlen(tail) + strlen(head) + 2;
  char *text = R_alloc(size, 1);
  snprintf(text, size, "%s|%s", tail, head);
  SEXP joined = Rf_mkCharCE(text, CE_UTF8);
  vmaxset(memory);
  return joined;
}

static SEXP filled(SEXP labels) {
  SEXP named_ends = R_altrep_data1(labels), ids = R_altrep_data2(labels);
  if (named_ends != R_NilValue) {
    SEXP texts = PROTECT(Rf_allocVector(STRSXP, XLENGTH(ids)));
    for (R_xlen_t i = 0; i < XLENGTH(ids); i++) {
      SET_STRING_ELT(texts, i, label(named_ends, INTEGER_ELT(ids, i)));
    }
    R_set_altrep_data2(labels, texts);
    R_set_altrep_data1(labels, R_NilValue);
    UNPROTECT(1);
  }
  return R_altrep_data2(labels);
}

static R_xlen_t label_count(SEXP labels) {
  return XLENGTH(R_altrep_data2(labels));
}

static SEXP get_label(SEXP labels, R_xlen_t i) {
  return STRING_ELT(filled(labels), i);
}

static void set_label(SEXP labels, R_xlen_t i, SEXP text) {
  SET_STRING_ELT(filled(labels), i, text);
}

static void *label_data(SEXP labels, Rboolean writable) {
  return (void *) DATAPTR_RO(filled(labels));
}

/* A copy stays unfilled. NULL leaves the copying of a filled vector to R. */
static SEXP copy_labels(SEXP labels, Rboolean deep) {
  SEXP named_ends = R_altrep_data1(labels);
  return named_ends == R_NilValue ? NULL : edgewise_new_edge_labels(named_ends, R_altrep_data2(labels));
}

void edgewise_register_edge_labels(DllInfo *dll) {
  edge_labels_class = R_make_altstring_class("edge_labels", "edgewise", dll);
  R_set_altrep_Length_method(edge_labels_class, label_count);
  R_set_altrep_Duplicate_method(edge_labels_class, copy_labels);
  R_set_altvec_Dataptr_method(edge_labels_class, label_data);
  R_set_altstring_Elt_method(edge_labels_class, get_label);
  R_set_altstring_Set_elt_method(edge_labels_class, set_label);
}
