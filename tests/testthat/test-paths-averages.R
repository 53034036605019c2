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

test_that("local efficiency is measured in the graph without the vertex", {
  for (g in small_graphs()) {
    expected <- vapply(seq_len(vcount(g)), function(v) {
      around <- which(simple_matrix(g)[v, ] > 0)
      d <- brute_distances(g, replace(uneven(g), ids(incident(g, v)), Inf))[around, around]
      if (length(around) < 2) 0 else mean(1 / d[row(d) != col(d)])
    }, 0)
    expect_equal(local_efficiency(g, weights = uneven(g)), expected)
    expect_equal(average_local_efficiency(g, uneven(g)), mean(expected))
  }
})

test_that("the sampled mean is unbiased, and knows its error", {
  g <- make_ring(60, circular = FALSE)
  expect_honest_estimate(function() mean_distance(g, samples = 20), 61 / 3)
  expect_equal(mean_distance(g, samples = 99), structure(61 / 3, std_error = 0))
})

test_that("local efficiency by steps is that with every length one", {
  for (g in assorted_graphs()) {
    for (mode in c("all", "out")) {
      expected <- local_efficiency(g, weights = rep(1, ecount(g)), mode = mode)
      expect_equal(local_efficiency(g, weights = NA, mode = mode), expected)
    }
  }
})
