# Runs the testthat suite against the installed package. An argument picks files by pattern.

Sys.setenv(NOT_CRAN = "true")
filter <- commandArgs(trailingOnly = TRUE)
results <- as.data.frame(testthat::test_dir(
  file.path("tests", "testthat"),
  filter = if (length(filter)) filter, package = "edgewise", load_package = "installed",
  reporter = "check", stop_on_failure = FALSE
))
failed <- sum(results$failed > 0 | results$error | results$warning > 0)
cat(sprintf("%d passed, %d failed\n", nrow(results) - failed - sum(results$skipped), failed))
quit(status = failed > 0)
