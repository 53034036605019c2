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
