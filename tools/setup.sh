#!/bin/sh
# Installs whatever is missing of R and the R packages for one task: `use`, `test`, `bench`
# or `release`.
set -e

packages="cli magrittr Matrix rlang"
suggested=$(sed -n '/^Suggests:/,/^[^ ]/s/^ \{1,\}\([A-Za-z0-9.]*\).*/\1/p' "$(dirname "$0")/../DESCRIPTION")
case $1 in
  test | release) packages="$packages $suggested lintr pkgdown pkgload remotes roxygen2" ;;
  bench) packages="$packages data.table future graph igraph jsonlite" ;;
esac

if ! PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin" command -v cargo > /dev/null; then
  echo "Install Rust 1.88 or later, which provides cargo, and run this again." >&2
  exit 1
fi

if command -v Rscript > /dev/null; then
  system=
  missing=$(Rscript -e 'x <- commandArgs(TRUE); cat(x[!nzchar(vapply(x, function(p) system.file(package = p), ""))])' $packages)
else
  system="r-base-core"
  missing=$packages
fi
command -v cc > /dev/null || system="$system gcc libc6-dev"
# The interactive page is tested in a browser, where there is one to be had.
if [ "$1" != use ] && command -v apt-get > /dev/null; then
  command -v chromium > /dev/null || system="$system chromium fonts-liberation"
fi
if [ "$1" = release ] && command -v apt-get > /dev/null; then
  for program in pandoc qpdf tidy valgrind xz:xz-utils checkbashisms:devscripts \
    pdflatex:texlive-latex-recommended texi2dvi:texinfo; do
    command -v "${program%:*}" > /dev/null || system="$system ${program#*:}"
  done
  kpsewhich ptmr8t.tfm > /dev/null 2>&1 || system="$system texlive-fonts-recommended"
fi
[ -z "$system$missing" ] && exit 0

if ! command -v apt-get > /dev/null; then
  echo "Install R 4.2 or later and a C compiler, and then in R:" >&2
  echo "  install.packages(c($(printf '"%s", ' $missing | sed 's/, $//')))" >&2
  echo "The package graph, if it is among them, comes from Bioconductor." >&2
  exit 1
fi
debs="$system $(for name in $missing; do echo "r-cran-$name"; done | tr 'A-Z' 'a-z')"
debs=$(echo $debs | tr ' ' '\n' | sed '/^r-cran-parallel$/d; s/^r-cran-graph$/r-bioc-graph/')
sh "$(dirname "$0")/apt-install.sh" $debs
