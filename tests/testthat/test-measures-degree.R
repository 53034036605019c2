test_that("strengths and degrees are sums over the matrix", {
  for (g in small_graphs()) {
    a <- walk_matrix(g, uneven(g))
    expect_equal(strength(g, mode = "in", weights = uneven(g)), colSums(a))
    found <- strength(g, mode = "out", loops = FALSE, weights = uneven(g))
    expect_equal(found, rowSums(a) - diag(a))
    degrees <- rowSums(walk_matrix(g))
    expect_equal(c(max_degree(g, mode = "out"), mean_degree(g)), c(max(degrees), mean(degrees)))
    shares <- vapply(0:max(degrees), function(k) mean(degrees >= k), 0)
    expect_equal(degree_distribution(g, TRUE, mode = "out"), shares)
  }
  expect_equal(edge_density(make_full_graph(5, TRUE, loops = TRUE), loops = TRUE), 1)
  expect_equal(edge_density(make_ring(5)), 0.5)
})

test_that("diversity is scaled entropy", {
  shares <- c(1, 2, 5) / 8
  found <- diversity(make_star(4, "undirected") + 1, weights = 8 * shares)
  expect_equal(found, c(-sum(shares * log(shares)) / log(3), 0, 0, 0, NaN))
})
