#!/bin/sh
# Installs the release, and then the committed sources from their git URL, each into an empty
# library outside the checkout, and runs the README's R code there as a new user would.
set -e
cd "$(dirname "$0")/.."
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset CARGO_TARGET_DIR EDGEWISE_PROFILE
cd "$work"
sed -n '/^```r$/,/^```$/{/^```/!p;}' "$checkout/README.md" > readme.R

try_readme() {
  R_LIBS="$work/$1" Rscript -e 'stopifnot(startsWith(find.package("edgewise"), getwd()))' \
    -e 'source("readme.R", echo = TRUE)'
}

mkdir from-release from-git
R CMD INSTALL --library=from-release "$checkout"/target/dist/edgewise_*.tar.gz
try_readme from-release

Rscript -e 'remotes::install_git(commandArgs(TRUE), lib = "from-git", dependencies = FALSE)' \
  "file://$checkout"
try_readme from-git
