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
