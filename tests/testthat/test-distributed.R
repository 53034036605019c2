test_that("every measure equals the local one, bit for bit, and leaves the generator alike", {
  local_workers()
  withr::local_seed(1)
  g <- sample_gnm(2300, 5000, directed = TRUE, loops = TRUE)
  V(g)$name <- paste0("v", 1:2300)
  small <- sample_gnm(300, 900)
  E(small)$weight <- runif(900)
  timed <- sample_growth(200, 3, directed = FALSE)
  calls <- alist(
    betweenness(g, normalized = TRUE), betweenness(small), betweenness(g, 3:1, samples = 99),
    edge_betweenness(g, cutoff = 3), edge_betweenness(small), closeness(g, mode = "in"),
    closeness(small, c(5, 3, 5)), harmonic_centrality(g), harmonic_centrality(g, 1:258),
    eccentricity(small), mean_distance(g, details = TRUE), global_efficiency(small),
    temporal_reach(timed, mode = "in"), temporal_closeness(timed),
    temporal_closeness(timed, type = "fastest"), temporal_betweenness(timed, type = "earliest"),
    over_time(timed, degree, 20), over_time(timed, ~modularity(cluster_louvain(.)), 20),
    null_model_test(small, transitivity, n = 19, type = "global"),
    null_model_test(small, function(g) range(strength(g)), "gnm", n = 19),
    betweenness(make_empty_graph(0)), edge_betweenness(make_empty_graph(3)), closeness(g, NULL),
    over_time(make_empty_graph(0), ecount, 1)
  )
  for (call in calls) {
    run <- function(wrap) withr::with_seed(2, list(wrap(eval(call)), runif(1)))
    expect_identical(run(with_cluster), run(identity), label = deparse1(call))
  }
})

test_that("each worker gets the graph once, an equal part of the work, and its threads", {
  nodes <- local_workers()
  parallel::clusterEvalQ(nodes, options(edgewise.threads = 2))
  log <- withr::local_tempdir()
  # A closure travels with the graph, so a fresh one shows that both were sent again.
  count <- logging_count(log)
  calls <- 0
  is_first <- function(slice) {
    count(slice)
    (calls <<- calls + 1) == 1
  }
  environment(is_first) <- list2env(list(count = count, calls = calls), parent = globalenv())
  expect_equal(sum(with_cluster(count_slices(is_first))), 2)
  expect_setequal(logged(log)[, "pid"], unlist(parallel::clusterCall(nodes, Sys.getpid)))
  expect_equal(c(table(logged(log)[, "pid"]), use.names = FALSE), c(20, 20))
  threads <- function(...) unique(with_cluster(count_slices(~rs_thread_count()), ...))
  expect_equal(c(threads(), threads(threads = 2)), c(1, 2))
  expect_false(is_distributing())
})

test_that("a function brings its variables, packages and options, and its output comes back", {
  local_workers()
  rlang::local_bindings(.env = globalenv(), per_edge = 3, scaled = eval(envir = globalenv(), quote(
    function(g) per_edge * ecount(g)
  )))
  f <- eval(envir = globalenv(), quote(function(g, add) scaled(g) + add))
  expect_equal(with_cluster(over_time(growing_path(4), f, 2, add = 1))$value, c(7, 7))
  is_plain <- with_igraph_opt(
    list(return.vs.es = FALSE), with_cluster(count_slices(~!is.object(neighbors(., 1))))
  )
  expect_true(all(is_plain))
  noisy <- function(g) if (ecount(g) == 7) nchar(warning("seven")) else 0
  expect_warning(with_cluster(count_slices(noisy)), "seven")
  withr::local_seed(1, .rng_kind = "L'Ecuyer-CMRG")
  draws <- function(wrap) withr::with_preserve_seed(wrap(count_slices(~stats::rnorm(1))))
  expect_identical(draws(with_cluster), draws(identity))
  expect_length(unique(draws(identity)), 40)
})

test_that("errors keep their class and their call, and are not retried", {
  local_workers()
  error <- expect_error(
    with_cluster(closeness(make_ring(9), weights = -(1:9))), class = "edgewise_error_argument"
  )
  expect_identical(error$call[[1]], quote(closeness))
  expect_error(with_cluster(count_slices(~rlang::abort("100%s", "mine"))), "100%s", class = "mine")
  expect_equal(with_cluster(betweenness(make_ring(5))), rep(1, 5))
  expect_refused(with_cluster(1, threads = 0), "`threads`")
  expect_refused(with_cluster(1, checkpoint = local_file_with("")), "Cannot make", "file")
})
