#!/bin/sh
# Runs every entry point of the bridge under gctorture() and under valgrind.
set -e
cd "$(dirname "$0")/.."

Rscript tools/memcheck.R torture
OPENBLAS_NUM_THREADS=1 R --no-echo --vanilla -f tools/memcheck.R -d valgrind \
  --debugger-args='--quiet --suppressions=tools/valgrind.supp --error-exitcode=1 --leak-check=full --show-leak-kinds=definite --errors-for-leak-kinds=definite'
