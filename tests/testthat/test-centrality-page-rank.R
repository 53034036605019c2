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

test_that("with no damping, slowly mixing walks get their stationary distribution", {
  n <- 1500
  chain <- make_ring(n, circular = FALSE)
  expect_equal(page_rank(chain, damping = 1)$vector, degree(chain) / (2 * (n - 1)))
  # Vertex i is passed by the walks that restart at or before it.
  arcs <- make_ring(n, directed = TRUE, circular = FALSE)
  expect_equal(page_rank(arcs, damping = 1)$vector, seq_len(n) / sum(seq_len(n)))
  # Each ring keeps the walks that start in it, or on the way to it.
  rings <- make_ring(5, directed = TRUE) + arcs + make_ring(3, directed = TRUE) + edge(n + 5, 1)
  expected <- c(rep((n + 5) / 5, 5), rep(0, n), rep(1, 3)) / (n + 8)
  expect_equal(page_rank(rings, damping = 1)$vector, expected)
})
