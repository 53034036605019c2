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

test_that("local efficiency by steps is that with every length one", {
  for (g in assorted_graphs()) {
    for (mode in c("all", "out")) {
      expected <- local_efficiency(g, weights = rep(1, ecount(g)), mode = mode)
      expect_equal(local_efficiency(g, weights = NA, mode = mode), expected)
    }
  }
})
