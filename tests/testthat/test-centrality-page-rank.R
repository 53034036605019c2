test_that("PageRank solves its linear system", {
  g <- set_edge_attr(random_graph(12, 20, TRUE), "weight", value = 1:20)
  a <- dense(g, attr = "weight")
  x <- solve(diag(12) - 0.7 * t(a / pmax(rowSums(a), 1)), 1:12)
  expect_equal(
    page_rank(g, damping = 0.7, personalized = 1:12)$vector, x / sum(x), tolerance = 1e-10
  )
  for (size in c(1e-320, 1e308)) {
    expect_equal(page_rank(g, weights = rep(size, 20)), page_rank(g, weights = NA))
  }
  expect_refused(page_rank(g, personalized = rep(0, 12)), "not all zero")
})
