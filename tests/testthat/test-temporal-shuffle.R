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

test_that("vertices keep their times, and each edge stays within those of its two", {
  withr::local_seed(1)
  g <- make_full_graph(12)
  V(g)$time <- rep(c(0, 20, 40), 4)
  V(g)$end <- rep(c(60, 80, 100, NA), 3)
  pairs <- as_edgelist(g)
  first <- pmax(V(g)$time[pairs[, 1]], V(g)$time[pairs[, 2]])
  last <- pmin(V(g)$end[pairs[, 1]], V(g)$end[pairs[, 2]], 100, na.rm = TRUE)
  E(g)$time <- runif(66, first, last - 5)
  E(g)$end <- E(g)$time + 5
  shuffled <- shuffle_times(g)
  expect_identical(vertex_attr(shuffled), vertex_attr(g))
  expect_setequal(E(shuffled)$time, E(g)$time)
  expect_true(all(E(shuffled)$time >= first & E(shuffled)$end <= last))
  expect_gt(mean(E(shuffled)$time != E(g)$time), 0.8)
  expect_noted(shuffle_times(sample_growth(30, 2)), "fixed_times")
})

test_that("edges trade only within a window, and a free shuffle of shifts says what it does", {
  withr::local_seed(1)
  g <- stamped(0:99)
  by_tens <- E(shuffle_times(g, width = 10))$time
  expect_equal(by_tens %/% 10, 0:99 %/% 10)
  expect_gt(mean(by_tens != 0:99), 0.7)
  in_middle <- E(shuffle_times(g, start = 20, end = 60))$time
  expect_equal(in_middle[-(21:60)], c(0:19, 60:99))
  expect_gt(mean(in_middle[21:60] != 20:59), 0.8)
  expect_noted(shuffle_times(g), "absent_vertices")
})
