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

test_that("shuffling deals the spells out evenly, and changes nothing else", {
  withr::local_seed(1)
  g <- stamped(c(1, 2, 3), end = c(5, 7, 9))
  orders <- replicate(600, paste(E(shuffle_times(g))$time, collapse = ""))
  expect_length(unique(orders), 6)
  expect_gt(chisq.test(table(orders))$p.value, 0.001)
  shuffled <- shuffle_times(g)
  expect_equal(E(shuffled)$end, 3 + 2 * E(shuffled)$time)
  expect_equal(as_data_frame(shuffled)[c(1, 2, 4)], as_data_frame(g)[c(1, 2, 4)])
})

test_that("no shuffled edge falls outside the life of its vertices", {
  withr::local_seed(1)
  g <- sample_growth(30, 2)
  V(g)$end <- sapply(1:30, function(v) max(E(g)[.inc(v)]$time)) + 0.5
  shuffled <- shuffle_times(g)
  first <- sapply(1:30, function(v) min(E(shuffled)[.inc(v)]$time))
  expect_equal(V(shuffled)$time, c(1, first[-1]))
  expect_equal(sum(sapply(graph_slices(shuffled, 1), ecount)), ecount(g))
})
