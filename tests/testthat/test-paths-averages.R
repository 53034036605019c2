test_that("means and counts are those of the distance matrix", {
  for (g in small_graphs()) {
    d <- brute_distances(g, uneven(g))
    others <- d[row(d) != col(d)]
    expect_equal(
      mean_distance(g, uneven(g), details = TRUE),
      list(res = mean(others[others < Inf]), unconnected = sum(others == Inf))
    )
    expect_equal(mean_distance(g, uneven(g), unconnected = FALSE), mean(others))
    expect_equal(global_efficiency(g, uneven(g)), mean(1 / others))
    steps <- brute_distances(g, mode = "all")[upper.tri(d)]
    expect_equal(
      distance_table(g, directed = FALSE),
      list(res = tabulate(steps[steps < Inf]), unconnected = sum(steps == Inf))
    )
  }
})

test_that("the sampled mean is unbiased, and knows its error", {
  g <- make_ring(60, circular = FALSE)
  expect_honest_estimate(function() mean_distance(g, samples = 20), 61 / 3)
  expect_equal(mean_distance(g, samples = 99), structure(61 / 3, std_error = 0))
})
