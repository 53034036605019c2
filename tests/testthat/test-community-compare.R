test_that("comparisons follow from the table of overlaps", {
  a <- c(1, 1, 1, 2, 2, 3, 3, 3, 3)
  b <- c("x", "x", "y", "y", "y", "y", "z", "z", "z")
  entropy <- function(...) -sum(vapply(table(paste(...)) / 9, function(p) p * log(p), 0))
  shared <- entropy(a) + entropy(b) - entropy(a, b)
  expect_equal(compare(a, b), entropy(a, b) - shared)
  expect_equal(compare(a, b, "nmi"), 2 * shared / (entropy(a) + entropy(b)))
  # Of 36 pairs, 10 are together in each, and 5 in both.
  expect_equal(compare(a, b, "rand"), 26 / 36)
  expect_equal(compare(a, b, "adjusted.rand"), (5 - 100 / 36) / (10 - 100 / 36))
  expect_equal(split_join_distance(a, rep(1, 9)), c(distance12 = 0, distance21 = 5))
  expect_equal(compare(a, b, "split.join"), 4)
  expect_refused(compare(a, b[-1]), "`comm2` must have one value per vertex")
})
