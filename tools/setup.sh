#!/bin/sh
# Installs whatever is missing of R and the R packages for one task: `use`, `test`, `bench`,
# `release` or `companions`. WITH_R picks the R, as the Makefile describes.
set -e
tools=$(dirname "$0")
prefix=$(sh "$tools/r-prefix.sh")

packages="cli magrittr Matrix rlang"
suggested=$(sed -n '/^Suggests:/,/^[^ ]/s/^ \{1,\}\([A-Za-z0-9.]*\).*/\1/p' "$tools/../DESCRIPTION")
case $1 in
  test | release) packages="$packages $suggested cyclocomp lintr pkgdown pkgload remotes roxygen2" ;;
  bench) packages="$packages cppRouting data.table future graph igraph jsonlite RcppHNSW tsna" ;;
  companions) packages="$packages $(cat "$tools/../companions/packages.txt")" ;;
esac

has() { command -v "$1" > /dev/null; }

if ! has cargo; then
  echo "Install Rust, which provides cargo, and run this again. DESCRIPTION has the version." >&2
  exit 1
fi

install_current_r() {
  if ! has micromamba; then
    echo "Install micromamba, which gets the current R from conda-forge, and run this again." >&2
    exit 1
  fi
  echo "Installing the current R in $prefix"
  micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge r-base=4.5
}

if [ "$WITH_R" = current ]; then
  [ -x "$prefix/bin/Rscript" ] || install_current_r
elif [ "$WITH_R" = oldest ]; then
  [ -x /usr/bin/Rscript ] || sh "$tools/apt-install.sh" r-base-core
elif ! has Rscript; then
  if has apt-get && ! has micromamba; then
    sh "$tools/apt-install.sh" r-base-core
  else
    install_current_r
  fi
fi
hash -r

system=
has cc || system="gcc libc6-dev"
# The interactive page is tested in a browser, where there is one to be had.
[ "$1" = use ] || has chromium || system="$system chromium fonts-liberation"
if [ "$1" = release ]; then
  for program in pandoc qpdf tidy valgrind xz:xz-utils checkbashisms:devscripts \
    pdflatex:texlive-latex-recommended texi2dvi:texinfo; do
    has "${program%:*}" || system="$system ${program#*:}"
  done
  kpsewhich ptmr8t.tfm > /dev/null 2>&1 || system="$system texlive-fonts-recommended"
fi
if [ -n "$system" ] && has apt-get; then sh "$tools/apt-install.sh" $system; fi

r_home=$(Rscript -e 'cat(R.home())')
missing=$(Rscript -e 'x <- commandArgs(TRUE)' \
  -e 'writeLines(x[!nzchar(vapply(x, function(p) system.file(package = p), ""))])' $packages)

if [ "$r_home" = "$prefix/lib/R" ]; then
  # conda-forge lacks these two, so their tests run on the oldest R alone.
  names=$(echo "$missing" | tr 'A-Z' 'a-z' | sed '/^graph$/d; /^future.batchtools$/d; s/^./r-&/')
  [ -z "$names" ] || micromamba install --yes --quiet --prefix "$prefix" --channel conda-forge $names
elif [ -z "$missing" ]; then
  exit 0
elif [ "$r_home" = /usr/lib/R ] && has apt-get; then
  # Debian lacks these, so their tests and benchmarks run on the current R alone.
  names=$(echo "$missing" | tr 'A-Z' 'a-z' | sed -E '/^(arrow|writexl|cpprouting|rcpphnsw)$/d' |
    sed -E '/^(networkdynamic|tsna)$/d' |
    sed 's/^./r-cran-&/; s/cran-graph$/bioc-graph/')
  [ -z "$names" ] || sh "$tools/apt-install.sh" $names
else
  # This R is the user's own. What is only suggested is left to them, and its tests are skipped.
  echo "These R packages are missing (graph, if it is among them, comes from Bioconductor):" >&2
  echo "  install.packages(c($(printf '"%s", ' $missing | sed 's/, $//')))" >&2
  ! echo "$missing" | grep -qxE 'cli|magrittr|Matrix|rlang|testthat|withr'
fi
