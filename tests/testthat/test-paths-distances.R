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

test_that("pairs, cutoffs and the long form are parts of the matrix", {
  for (g in assorted_graphs()[-1]) {
    for (weights in list(rep(1, ecount(g)), uneven(g) - sqrt(2))) {
      given <- if (all(weights == 1)) NA else weights
      d <- brute_distances(g, weights, "in")
      from <- c(row(d))
      expect_equal(distance_pairs(g, from, c(col(d)), "in", given), c(d))
      d[d > 2] <- Inf
      expect_equal(distances(g, mode = "in", weights = given, cutoff = 2), d)
      near <- distances_within(g, 2, mode = "in", weights = given)
      expect_equal(nrow(near), sum(is.finite(d)) - vcount(g))
      expect_equal(near$distance, d[cbind(near$from, near$to)])
    }
  }
  expect_identical(distances_within(friends(), 2, "b")$to, c("a", "c"))
  expect_refused(distance_pairs(friends(), 1:2, 1:3), "equally long")
})

test_that("a matrix beyond memory is refused with its size and the alternatives", {
  error <- expect_refused(distances(make_empty_graph(3e6)), "3000000 by 3000000", "too_large")
  expect_match(conditionMessage(error), "distance_pairs.*distances_within")
})

test_that("tiny, zero and infinite lengths are kept apart", {
  g <- make_graph(c(1, 2, 2, 3, 1, 3, 3, 4))
  found <- distances(g, 1, weights = c(1e-300, 0, 3e-300, Inf))
  expect_identical(c(found), c(0, 1e-300, 1e-300, Inf))
})
