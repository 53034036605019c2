#ifndef EDGEWISE_H
#define EDGEWISE_H

#define R_NO_REMAP
#include <R.h>
#include <Rinternals.h>
#include <Rversion.h>
#include <R_ext/Altrep.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>

void edgewise_prepare_protection(void);
void edgewise_register_edge_labels(DllInfo *dll);
void edgewise_register_transient(DllInfo *dll);

#endif
