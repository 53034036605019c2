test_that("the optimum of the karate club is found, exactly and by the best of some runs", {
  withr::local_seed(1)
  best <- cluster_optimal(karate())
  expect_equal(modularity(best), 0.4198, tolerance = 1e-4)
  expect_partition(cluster_louvain(karate(), runs = 20), ids(membership(best)))
  expect_partition(cluster_leiden(karate(), "modularity", runs = 5), ids(membership(best)))
})

test_that("planted blocks are found, directed or not", {
  withr::local_seed(1)
  for (g in list(planted(), planted(TRUE))) {
    expect_partition(cluster_louvain(g), blocks_of_twelve)
    expect_partition(cluster_leiden(g, "modularity"), blocks_of_twelve)
    expect_partition(cluster_leiden(g, resolution = 0.3), blocks_of_twelve)
  }
})

test_that("the resolution is a density for the Potts model", {
  withr::local_seed(1)
  # Two cliques of four, with half of the pairs between them joined.
  g <- add_edges(make_full_graph(4) + make_full_graph(4), rbind(rep(1:4, 2), c(5:8, 6:8, 5)))
  for (graph in list(g, as_directed(g))) {
    expect_length(cluster_leiden(graph, resolution = 0.45, runs = 5), 1)
    expect_length(cluster_leiden(graph, resolution_parameter = 0.55, runs = 5), 2)
  }
  found <- cluster_leiden(g, resolution = 0.55, runs = 5)
  expect_equal(found$quality, (2 * 12 - 0.55 * 32) / 40)
  expect_length(cluster_leiden(g, resolution = 0.45 / 4, vertex_weights = rep(2, 8), runs = 5), 1)
  expect_length(cluster_leiden(g, resolution = 0, weights = rep(c(1, -0.1), c(12, 8))), 2)
  expect_message(cluster_leiden(g), "objective_function", class = "edgewise_message")
})

test_that("Leiden improves on its start, and Louvain reports each level", {
  withr::local_seed(1)
  start <- cluster_walktrap(karate())
  improve <- function(...) cluster_leiden(karate(), "modularity", initial_membership = start, ...)
  expect_partition(improve(n_iterations = 0), ids(membership(start)))
  expect_gt(modularity(improve(n_iterations = -1)), modularity(start))
  ring <- make_ring(200)
  found <- cluster_louvain(ring, resolution = 0.5)
  expect_gt(nrow(found$memberships), 2)
  scores <- apply(found$memberships, 1, modularity, x = ring, resolution = 0.5)
  expect_equal(found$modularity, scores)
})

test_that("a seed gives one partition at any number of threads", {
  g <- withr::with_seed(1, sample_gnm(20000, 100000, directed = TRUE))
  found <- lapply(1:2, function(threads) {
    withr::local_options(edgewise.threads = threads)
    withr::with_seed(2, list(cluster_louvain(g, runs = 2), cluster_leiden(g, "modularity")))
  })
  expect_identical(found[[1]], found[[2]])
})
