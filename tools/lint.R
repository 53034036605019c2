# Lints all R code. The package must be installed, so that its own functions are known.

invisible(lapply(c("edgewise", "lintr"), loadNamespace))
library(testthat)
# Tests and benchmark cases call these without sourcing them.
helpers <- c(Sys.glob("tests/testthat/helper*.R"), "bench/harness.R")
invisible(lapply(helpers, source))
files <- list.files(c("R", "tests", "tools", "bench"), "[.]R$", recursive = TRUE, full.names = TRUE)
lints <- parallel::mclapply(
  files, lintr::lint, mc.cores = if (.Platform$OS.type == "unix") 2 else 1
)
invisible(lapply(lints, print))
quit(status = sum(lengths(lints)) > 0)
