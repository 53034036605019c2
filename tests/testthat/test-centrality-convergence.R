test_that("paths converge on an edge and diverge after it", {
  g <- make_graph(c(1, 3, 2, 3, 3, 4, 4, 4))
  expect_equal(convergence_degree(g), c(-1 / 3, -1 / 3, 1 / 2, NaN))
})

test_that("convergence fields count where the paths along an edge start and end", {
  fields <- convergence_field_size(make_graph(c(1, 3, 2, 3, 3, 4)))
  expect_equal(fields, list(sources = c(1, 1, 3), targets = c(2, 2, 1)))
})
