#!/bin/sh
# Builds incrementally, regenerates the wrappers, NAMESPACE and help pages, and installs the
# package. With --no-docs it leaves NAMESPACE and the help pages as they are, which is quicker.
set -e
cd "$(dirname "$0")/.."
mkdir -p target
if [ -z "$EDGEWISE_LOCKED" ] && command -v flock > /dev/null; then
  EDGEWISE_LOCKED=1 exec flock target/install.lock "$PWD/tools/dev-install.sh" "$@"
fi

export EDGEWISE_PROFILE="${EDGEWISE_PROFILE:-quick}"
./configure > /dev/null
(cd src && R CMD SHLIB --preclean -o edgewise.so ./*.c > /dev/null)
Rscript tools/write-wrappers.R
if [ "$1" != --no-docs ]; then Rscript tools/document.R; fi
R CMD INSTALL --no-test-load ${1:+--no-docs} . > target/install.log 2>&1 || {
  cat target/install.log
  exit 1
}
