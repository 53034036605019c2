test_that("the benchmark has the asked mixing, degrees and sizes", {
  withr::local_seed(1)
  g <- sample_lfr(40000, 0.35, 12, 150, degree.exponent = 2.5, min.size = 30, max.size = 300)
  expect_true(is_simple(g))
  expect_near(mean(crossing(V(g)$community, g)), 0.35, 0.005)
  expect_near(mean(degree(g)), 12, 0.2)
  tail <- degree(g)[degree(g) >= 10]
  expect_near(mean(tail >= 40), sum((40:150)^-2.5) / sum((10:150)^-2.5), 0.01)
  counts <- tabulate(V(g)$community)
  expect_true(all(counts >= 30 & counts <= 300))
  expect_near(mean(log(counts)), log(sqrt(30 * 300)), 0.12)
  expect_refused(sample_lfr(1000, 0, 20, 50, max.size = 25), "too small")
  expect_refused(sample_lfr(1000, 0, 1.5, 50), "at least 2.77")
})
