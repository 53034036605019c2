# What `code` prints in a new R process whose address space is capped at 1.5 GB.
printed_under_cap <- function(code) {
  skip_on_cran()
  skip_if_not(Sys.info()[["sysname"]] == "Linux", "The cap on memory needs Linux.")
  skip_if_not_installed("processx")
  script <- local_file_with(c("suppressMessages(library(edgewise))", deparse(substitute(code))))
  processx::run(timeout = 600, "sh", c(
    "-c", 'ulimit -v 1500000; OPENBLAS_NUM_THREADS=1 exec "$@"', "sh",
    file.path(R.home("bin"), "Rscript"), script
  ))$stdout
}

test_that("the indexes of dropped graphs are collected", {
  peak <- printed_under_cap({
    for (i in 1:300) neighbors(make_empty_graph(1e6) + edge(1, 2), 1, "all")
    cat(gsub("\\D", "", grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)))
  })
  expect_lt(as.double(peak), 650e3)
})

test_that("oversized results are refused, and the graph still works", {
  outcomes <- printed_under_cap({
    star <- set_vertex_attr(make_star(1e5, "undirected"), "type", value = seq_len(1e5) == 1)
    chain <- make_ring(1e5, directed = TRUE, circular = FALSE)
    try_it <- function(code) tryCatch(code, edgewise_error_too_large = function(e) cat("refused "))
    try_it(bipartite_projection(star))
    try_it(distances_within(star, cutoff = 2))
    try_it(connect(star, 2))
    try_it(ego(star, 2))
    try_it(transitive_closure(chain))
    cat(length(neighbors(star, 1)))
  })
  expect_identical(outcomes, paste0(strrep("refused ", 5), "99999"))
})

test_that("threads are cut to what the cap has room for", {
  counts <- printed_under_cap({
    options(edgewise.threads = 64)
    cat(edgewise:::rs_thread_count() <= 3, count_components(make_ring(1e6)))
  })
  expect_identical(counts, "TRUE 1")
})
