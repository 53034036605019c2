test_that("closeness is the inverse mean distance to what is in reach", {
  for (g in assorted_graphs()) {
    weights <- sqrt(seq_len(ecount(g)))
    d <- brute_distances(g, weights, "in")
    d[d == 0 | d > 5] <- NA
    found <- closeness(g, mode = "in", weights = weights, normalized = TRUE, cutoff = 5)
    expect_equal(found, 1 / rowMeans(d, na.rm = TRUE))
  }
  expect_equal(closeness(make_ring(601)), rep(1 / (300 * 301), 601))
})

test_that("harmonic centrality sums the inverse distances", {
  for (g in small_graphs()) {
    inverse <- 1 / brute_distances(g, uneven(g))
    diag(inverse) <- 0
    found <- harmonic_centrality(g, weights = uneven(g), normalized = TRUE)
    expect_equal(found, rowSums(inverse) / (vcount(g) - 1))
  }
})

test_that("sampled closeness centres on the exact one, and knows its error", {
  g <- make_lattice(c(12, 12))
  for (normalized in c(FALSE, TRUE)) {
    exact <- closeness(g, 5, normalized = normalized)
    expect_honest_estimate(function() closeness(g, 5, normalized = normalized, samples = 50), exact)
  }
  expect_equal(c(closeness(g, samples = 144)), closeness(g))
})
