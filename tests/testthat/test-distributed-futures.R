test_that("the survivors do what a killed worker left, and nothing twice", {
  nodes <- local_workers(3)
  log <- withr::local_tempdir()
  expect_message(found <- with_cluster(count_slices(logging_count(log, 19))), "A worker was lost")
  expect_equal(found, 1:40)
  expect_equal(sort(logged(log)[, "slice"]), 1:40)
  expect_equal(future::nbrOfWorkers(), 2)
  expect_equal(future::value(future::future(1 + 1)), 2)
  expect_silent(expect_equal(with_cluster(betweenness(make_ring(101))), rep(49 * 25, 101)))
})

test_that("a worker that is killed in the midst of betweenness changes no bit", {
  nodes <- local_workers()
  withr::local_seed(1)
  g <- sample_gnm(3000, 9000)
  # The second worker dies when it comes to its third chunk.
  parallel::clusterEvalQ(nodes[2], suppressMessages(local({
    chunks <- 0
    trace("rs_betweenness", print = FALSE, where = asNamespace("edgewise"), function() {
      if ((chunks <<- chunks + 1) == 3) tools::pskill(Sys.getpid(), tools::SIGKILL)
    })
  })))
  expect_message(found <- with_cluster(betweenness(g)), "A worker was lost")
  expect_identical(found, betweenness(g))
})

test_that("workers that future started are started again, until the retries are spent", {
  skip_if_not_installed("future")
  local_plan(future::tweak(future::multisession, workers = 2))
  log <- withr::local_tempdir()
  expect_message(expect_equal(with_cluster(count_slices(logging_count(log, 20))), 1:40), "lost")
  expect_equal(future::nbrOfWorkers(), 2)
  fatal <- logging_count(withr::local_tempdir(), 20, times = Inf)
  suppressMessages(
    expect_refused(with_cluster(count_slices(fatal), retries = 1), "`checkpoint =`", "cluster")
  )
})

test_that("losing the last worker fails clearly", {
  local_workers(1)
  suppressMessages(expect_refused(
    with_cluster(count_slices(logging_count(withr::local_tempdir(), 21))),
    "only 50% of the work. No worker answers.", "cluster"
  ))
})

test_that("workers without our disk send each chunk as they finish it", {
  nodes <- local_workers()
  parallel::clusterEvalQ(nodes, {
    utils::assignInNamespace("shares_file_system", function(marker) FALSE, asNamespace("edgewise"))
  })
  g <- make_lattice(c(20, 20))
  expect_identical(with_cluster(betweenness(g)), betweenness(g))
  log <- withr::local_tempdir()
  expect_message(expect_equal(with_cluster(count_slices(logging_count(log, 21))), 1:40), "lost")
  expect_equal(sort(logged(log)[, "slice"]), 1:40)
})

test_that("a worker with another version is refused", {
  nodes <- local_workers(1)
  parallel::clusterEvalQ(nodes, {
    setNamespaceInfo(asNamespace("edgewise"), "spec", c(name = "edgewise", version = "0.0.1"))
  })
  expect_refused(with_cluster(betweenness(make_ring(5))), "version 0.0.1", "cluster")
})

test_that("batch jobs, and no cluster at all, give the same", {
  skip_if_not_installed("future.batchtools")
  withr::local_envvar(R_FUTURE_CACHE_PATH = withr::local_tempdir())
  withr::local_options(future.cache.path = Sys.getenv("R_FUTURE_CACHE_PATH"))
  g <- make_lattice(c(20, 20))
  for (plan in list(future.batchtools::batchtools_local, future::sequential)) {
    local_plan(plan)
    expect_identical(with_cluster(betweenness(g)), betweenness(g))
  }
})

test_that("a narrowed plan keeps its settings and the plans below it", {
  nodes <- local_workers(2)
  local_plan(list(future::tweak(future::cluster, workers = nodes, gc = TRUE), future::sequential))
  log <- withr::local_tempdir()
  expect_message(expect_equal(with_cluster(count_slices(logging_count(log, 19))), 1:40), "lost")
  expect_equal(c(future::nbrOfWorkers(), length(future::plan("list"))), c(1, 2))
  probe <- future::future(1)
  expect_equal(future::value(probe), 1)
  expect_true(probe$gc)
})

test_that("the plan's limit on globals does not hold for the graph", {
  withr::local_options(future.globals.maxSize = 2e4)
  local_workers(1)
  g <- make_full_graph(200)
  expect_equal(with_cluster(closeness(g)), rep(1 / 199, 200))
})
