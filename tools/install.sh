#!/bin/sh
# Installs the package, in the user's own library if the site's is not writable.
set -e
Rscript -e 'if (file.access(.libPaths()[1], 2) != 0) {
  invisible(dir.create(Sys.getenv("R_LIBS_USER"), recursive = TRUE, showWarnings = FALSE))
}'
# Object files may be left from another version of R.
R CMD INSTALL --preclean "$(dirname "$0")/.."
