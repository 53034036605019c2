# Makes `count` worker processes on this machine the plan, until the test ends.
local_workers <- function(count = 2, env = parent.frame()) {
  testthat::skip_if_not_installed("future")
  withr::local_options(parallelly.maxWorkers.localhost = Inf)
  nodes <- parallelly::makeClusterPSOCK(count, rscript_libs = .libPaths())
  withr::defer(for (i in seq_along(nodes)) try(parallel::stopCluster(nodes[i]), TRUE), env)
  local_plan(future::tweak(future::cluster, workers = nodes), env)
  nodes
}

local_plan <- function(plan, env = parent.frame()) {
  testthat::skip_if_not_installed("future")
  before <- future::plan(plan)
  withr::defer(future::plan(before), env)
}

# A path whose k-th edge comes at time k, so that a cumulative slice tells its number by its size.
growing_path <- function(edges = 40) {
  set_edge_attr(make_ring(edges + 1, circular = FALSE), "time", value = seq_len(edges))
}

# Counts the edges of a slice and notes in the folder `log` who did. The process `victim()` is
# killed at slice `fatal`, the first `times` that this comes up.
logging_count <- function(log, fatal = 0, times = 1, victim = Sys.getpid) {
  settings <- list(log = log, fatal = fatal, times = times, victim = victim)
  home <- list2env(settings, NULL, globalenv())
  eval(envir = home, quote(function(slice) {
    size <- edgewise::ecount(slice)
    if (size == fatal && length(list.files(log, "^death")) < times) {
      file.create(tempfile("death", log))
      tools::pskill(victim(), tools::SIGKILL)
      tools::pskill(Sys.getpid(), tools::SIGKILL)
    }
    file.create(tempfile(sprintf("slice-%d-%d-", size, Sys.getpid()), log))
    size
  }))
}

# A matrix of each slice that was counted, and the process that did it.
logged <- function(log) {
  parts <- strsplit(list.files(log, "^slice"), "-")
  cbind(slice = as.double(vapply(parts, `[[`, "", 2)), pid = as.double(vapply(parts, `[[`, "", 3)))
}

count_slices <- function(f) over_time(growing_path(), f, 1, cumulative = TRUE)$value

# Every kind of job, on graphs that are the same in every version.
distributed_calls <- alist(
  betweenness(make_lattice(c(9, 7))), edge_betweenness(make_ring(9), weights = 1:9),
  closeness(make_lattice(c(30, 20))), temporal_betweenness(growing_path(9)),
  temporal_closeness(growing_path(9), type = "shortest"),
  over_time(growing_path(9), list(size = ecount, hub = ~max(degree(.))), 2),
  null_model_test(make_ring(9), vcount, n = 9)
)
