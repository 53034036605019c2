test_that("distances agree with Floyd and Warshall", {
  for (g in assorted_graphs()) {
    weights <- sqrt(seq_len(ecount(g)))
    for (mode in c("all", "out", "in")) {
      expect_equal(distances(g, mode = mode), brute_distances(g, mode = mode))
      expect_equal(distances(g, mode = mode, weights = weights), brute_distances(g, weights, mode))
    }
  }
  expect_equal(distances(friends(), "d", c("b", "d")), rbind(d = c(b = 6, d = 0)))
})

test_that("negative weights work unless they form a cycle", {
  far <- function(weights, ...) distances(friends(), "a", "d", "out", weights, ...)[[1]]
  expect_equal(far(c(-1, 2, 3, -4)), -3)
  expect_refused(far(c(-6, 2, 3, 4)), "negative length", "negative_cycle")
  expect_refused(far(c(-1, 2, 3, 4), "dijkstra"), "edge 1")
})
