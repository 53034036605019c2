# Lints all R code. The package must be installed, so that its own functions are known.

invisible(loadNamespace("lintr"))
suppressMessages(library(edgewise))
library(testthat)

lint_folders <- function(folders) {
  files <- list.files(folders, "[.]R(md)?$", recursive = TRUE, full.names = TRUE)
  files <- files[!grepl("/_problems/", files, fixed = TRUE)]
  parallel::mclapply(files, lintr::lint, mc.cores = if (.Platform$OS.type == "unix") 2 else 1)
}

lints <- lint_folders(c("R", "tools", "fuzz", "vignettes"))
# Only tests and benchmark cases may call these without sourcing them.
bench_parts <- c("timing", "graphs", "harness", "peers/jobs", "sweep/calls", "chart", "long-jobs")
helpers <- c(sprintf("bench/%s.R", bench_parts), Sys.glob("tests/testthat/helper*.R"))
invisible(lapply(helpers, source))
lints <- c(lints, lint_folders(c("tests", "bench", "companions")))
invisible(lapply(Filter(length, lints), print))
quit(status = sum(lengths(lints)) > 0)
