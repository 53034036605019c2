test_that("weights are lengths", {
  withr::local_seed(1)
  triangle <- make_ring(3)
  expect_equal(
    edge_lengths(triangle, layout_with_stress(triangle, weights = 3:5)), 3:5, tolerance = 1e-3
  )
  drawn <- edge_lengths(triangle, layout_with_kk(triangle, weights = 3:5))
  expect_equal(drawn / drawn[[1]], 3:5 / 3, tolerance = 1e-5)
})

test_that("the sparse model comes close to the full one", {
  withr::local_seed(1)
  for (graph in list(make_lattice(c(20, 12)), make_tree(200, 2, "undirected"))) {
    full <- stress_of(graph, layout_with_stress(graph))
    expect_lt(stress_of(graph, layout_with_stress(graph, pivots = 50)), 1.25 * full)
  }
})

test_that("classical scaling agrees with cmdscale()", {
  karate <- make_graph("Zachary")
  expect_equal(c(dist(layout_with_mds(karate, dim = 4))), c(dist(cmdscale(distances(karate), 4))))
  cities <- as.matrix(eurodist)
  expect_equal(c(dist(layout_with_mds(make_ring(21), cities))), c(dist(cmdscale(cities))))
  expect_refused(layout_with_mds(make_ring(2), rbind(0:1, 2:3)), "symmetric")
})
