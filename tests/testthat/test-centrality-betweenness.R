test_that("betweenness has its closed forms and published values", {
  expect_equal(betweenness(make_ring(7, circular = FALSE)), 0:6 * 6:0)
  expect_equal(betweenness(make_star(6), 1:2, directed = FALSE, normalized = TRUE), 1:0)
  expect_equal(betweenness(make_ring(5, circular = FALSE), cutoff = 2), c(0, 1, 1, 1, 0))
  expect_equal(
    betweenness(make_graph("Zachary"), c(1, 34)), c(231.0714, 160.5516), tolerance = 1e-6
  )
})

test_that("lengths that tie up to rounding count as equal, and zero is refused", {
  expect_equal(betweenness(make_ring(3), weights = c(0.1, 0.2, 0.3)), c(0, 0.5, 0))
  expect_refused(betweenness(make_ring(3), weights = c(1, 0, 1)), "edge 2 has weight 0")
})
