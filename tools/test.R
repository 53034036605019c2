# Runs testthat files against the installed package. The first argument picks files by pattern, and
# the second names another folder than the package's own.

Sys.setenv(NOT_CRAN = "true")
arguments <- commandArgs(trailingOnly = TRUE)
results <- as.data.frame(testthat::test_dir(
  c(arguments[-1], file.path("tests", "testthat"))[[1]],
  filter = c(arguments, "")[[1]], package = "edgewise", load_package = "installed",
  reporter = "check", stop_on_failure = FALSE
))
failed <- sum(results$failed > 0 | results$error | results$warning > 0)
cat(sprintf("%d passed, %d failed\n", nrow(results) - failed - sum(results$skipped), failed))
quit(status = failed > 0)
