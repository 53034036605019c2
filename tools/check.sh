#!/bin/sh
# Runs R CMD check on a copy of the tracked files, and fails on an error or a warning.
set -e
cd "$(dirname "$0")/.."
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/check"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/edgewise"
git ls-files -z --cached --others --exclude-standard | xargs -0 tar cf - | tar xf - -C "$work/edgewise"
cd "$work"
R CMD build edgewise
R CMD check --no-manual edgewise_*.tar.gz || {
  cat edgewise.Rcheck/00install.out
  exit 1
}
! grep -q '^Status:.*WARNING' edgewise.Rcheck/00check.log
