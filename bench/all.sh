#!/bin/sh
# Runs the parts of the benchmark that PARTS names, or all, and then writes the report.
# An argument runs only the rows that match it.
set -e
cd "$(dirname "$0")/.."

for part in ${PARTS:-peers igraph sweep scale}; do
  case $part in
    peers | sweep) script=$part/run.R ;;
    igraph) script=run.R ;;
    scale) script=scale.R ;;
    *) echo "The parts are peers, igraph, sweep and scale, not $part." >&2; exit 1 ;;
  esac
  Rscript "bench/$script" "$1"
done
Rscript bench/report.R
