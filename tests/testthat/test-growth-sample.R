test_that("each vertex arrives at its time, with edges to earlier ones", {
  withr::local_seed(1)
  g <- sample_growth(50, 3)
  ends <- as_edgelist(g)
  expect_equal(ends[, 1], rep(2:50, each = 3))
  expect_true(all(ends[, 2] < ends[, 1]))
  expect_equal(list(V(g)$time, E(g)$time), list(1:50, ends[, 1]))
  simple <- sample_growth(50, 3, kernel = identity, directed = FALSE, multiple = FALSE)
  expect_true(is_simple(simple))
  expect_equal(tabulate(E(simple)$time), pmin(0:49, 3))
  expect_equal(sapply(0:2, function(n) ecount(sample_growth(n, 2))), c(0, 0, 2))
  again <- function() withr::with_seed(5, as_edgelist(sample_growth(50, 2)))
  expect_identical(again(), again())
})

test_that("degrees have the distributions that theory gives", {
  withr::local_seed(1)
  k <- 1:5
  linear <- degree_distribution(sample_growth(4e4, 1, directed = FALSE))
  expect_lt(max(abs(linear[k + 1] - 4 / (k * (k + 1) * (k + 2)))), 0.006)
  shifted <- degree_distribution(sample_growth(4e4, 1, kernel = function(k) k + 1))
  expect_lt(max(abs(shifted[k + 1] - 4 / (k * (k + 1) * (k + 2)))), 0.006)
  expect_lt(max(abs(degree_distribution(sample_growth(4e4, 1, 0))[k + 1] - 2^-k)), 0.006)
})

test_that("a kernel or a fitness of zero rules a vertex out", {
  withr::local_seed(1)
  expect_equal(max(degree(sample_growth(500, 1, kernel = c(1, 1, 0)), mode = "in")), 2)
  g <- sample_growth(200, 2, fitness = function(n) seq_len(n) %% 2)
  expect_equal(sum(degree(g, mode = "in")[V(g)$fitness == 0]), 0)
})

test_that("bad models are refused", {
  expect_refused(sample_growth(-1), "`n`")
  expect_refused(sample_growth(1e9, 10), "`m`")
  expect_refused(sample_growth(5, alpha = NA), "`alpha`")
  expect_refused(sample_growth(5, alpha = 1, kernel = sqrt), "not both")
  expect_refused(sample_growth(5, fitness = 1:3), "one value per vertex")
  expect_refused(sample_growth(5, kernel = function(k) 1 - k), "not negative")
  expect_refused(sample_growth(500, 2, alpha = 400), "too large")
})
