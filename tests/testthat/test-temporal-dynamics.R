test_that("gaps are those within the graph, each vertex or each pair", {
  g <- timed(c("a", "b", "a", "a", "c"), c("b", "a", "a", "b", "a"), c(9, 4, 2, 1, 4))
  expect_equal(inter_event_times(g), c(1, 2, 0, 5))
  expect_equal(inter_event_times(g, "vertex"), list(a = c(1, 2, 0, 5), b = c(3, 5), c = numeric()))
  expect_equal(inter_event_times(g, "pair")[["a|b"]], 8)
  expect_equal(inter_event_times(as_undirected(g, "each"), "pair")[["a|b"]], c(3, 5))
  E(g)$time <- as.Date("2020-01-01") + E(g)$time
  expect_equal(inter_event_times(g), as.difftime(c(1, 2, 0, 5), units = "days"))
})

test_that("burstiness has its known values", {
  withr::local_seed(1)
  expect_equal(burstiness(stamped(3 * 1:10)), -1)
  expect_lt(abs(burstiness(stamped(cumsum(rexp(2e4))))), 0.01)
  # One long gap among n has a coefficient of variation of sqrt(n - 1), the most there can be.
  burst <- stamped(c(rep(0, 10), 1))
  expect_equal(burstiness(burst), (3 - 1) / (3 + 1))
  expect_equal(burstiness(burst, corrected = TRUE), 1)
  star <- timed("a", c("b", "b", "b", "c"), c(0, 1, 4, 9))
  expect_equal(burstiness(star, "pair"), c(`a|b` = -1 / 3, `a|c` = NA))
})
