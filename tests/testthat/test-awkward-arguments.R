test_that("every export meets awkward arguments with an answer or a classed error", {
  skip_on_cran()
  skip_if_not(Sys.info()[["sysname"]] == "Linux", "The caps on memory and time need Linux.")
  for (package in c("future", "igraph", "processx")) skip_if_not_installed(package)
  folder <- normalizePath(test_path("awkward"))
  child <- processx::run(error_on_status = FALSE, timeout = 3600, "sh", c(
    "-c", 'ulimit -v 3000000; ulimit -t 300; exec "$@"', "sh", file.path(R.home("bin"), "Rscript"),
    file.path(folder, "run.R"), folder, local_server(list())$url
  ))
  lines <- strsplit(child$stdout, "\n")[[1]]
  expect_identical(head(lines, -1), character())
  expect_gt(as.integer(sub(" calls$", "", tail(lines, 1))), 600)
  expect_false(grepl("panick|memory allocation", child$stderr))
})
