test_that("points are joined when close, and on a torus each has the disc's share", {
  withr::local_seed(1)
  g <- sample_grg(80, 0.2, coords = TRUE)
  close <- unname(as.matrix(stats::dist(cbind(V(g)$x, V(g)$y)))) < 0.2
  expect_equal(dense(g), close - diag(80))
  expect_near(edge_density(sample_grg(2000, 0.1, torus = TRUE)) / (pi * 0.01), 1, 0.015)
})

test_that("a small world keeps the edges whose two ends both stay", {
  withr::local_seed(1)
  g <- sample_smallworld(1, 5000, 3, 0.2)
  gaps <- abs(as_edgelist(g) %*% c(1, -1))
  expect_true(is_simple(g) && ecount(g) == 15000)
  expect_near(mean(pmin(gaps, 5000 - gaps) <= 3), 0.8^2, 0.015)
  expect_equal(degree(sample_smallworld(2, 5, 1, 0)), rep(4, 25))
})

test_that("dot products are chances", {
  vecs <- cbind(c(1, 0), c(0.5, 0.5), c(0, 0.8))
  expected <- crossprod(vecs) * (1 - diag(3))
  expect_near(mean_adjacency(function() sample_dot_product(vecs)), expected, 0.05)
  expect_warning(sample_dot_product(rbind(c(0.01, -0.01))), "below zero")
})
