test_that("directions change the partition where they change modularity", {
  withr::local_seed(1)
  graphs <- lapply(1:6, function(seed) random_graph(12, 30, TRUE, seed))
  directed <- vapply(graphs, function(g) modularity(cluster_leiden(g, "modularity", runs = 500)), 0)
  blind <- vapply(graphs, function(g) modularity(g, cluster_optimal(as_undirected(g, "each"))), 0)
  expect_equal(directed, vapply(graphs, function(g) modularity(cluster_optimal(g)), 0))
  expect_gt(sum(directed - blind), 0.001)
})
