test_that("old names work silently, with their own argument order", {
  expect_equal(expect_silent(get.edge(graph.star(3, mode = "out"), 2)), c(1, 3))
  expect_equal(degree(graph.lcf(12, c(5, -5), 6)), rep(3, 12))
  expect_equal(ecount(graph.lattice(length = 3, dim = 2, circular = TRUE)), 18)
})
