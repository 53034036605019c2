test_that("linear attachment has Price's distribution of in-degrees", {
  withr::local_seed(1)
  for (appeal in c(0.25, 2)) {
    degrees <- degree(sample_pa(1e5, m = 2, zero.appeal = appeal), mode = "in")
    exact <- beta(0:9 + appeal, 2 + appeal / 2) / beta(appeal, 1 + appeal / 2)
    expect_near(tabulate(degrees + 1, 10) / 1e5, exact, 0.005)
  }
})

test_that("the undirected model has a tail exponent near three", {
  withr::local_seed(1)
  g <- sample_pa(2e5, m = 5, zero.appeal = 0, directed = FALSE)
  expect_near(tail_exponent(degree(g), 50), 3, 0.12)
})

test_that("each vertex brings its number of edges", {
  withr::local_seed(1)
  brought <- function(...) degree(sample_pa(...), mode = "out")
  expect_equal(brought(5, m = 3), c(0, 1, 2, 3, 3))
  expect_equal(brought(4, m = 3, algorithm = "psumtree-multiple"), c(0, 3, 3, 3))
  expect_equal(brought(4, out.seq = c(9, 0, 2, 1)), c(0, 0, 2, 1))
  expect_equal(brought(4, out.seq = 2, start.graph = make_ring(3, TRUE)), c(1, 1, 1, 2))
  expect_near(mean(brought(5000, out.dist = c(1, 0, 3))), 1.5, 0.05)
  recent <- sample_recent_degree(3, c(0, 2, 1), 5, directed = TRUE)
  expect_equal(degree(recent, mode = "out"), c(0, 2, 1))
  expect_warning(brought(3, m = 1, out.dist = 1), "`out.dist` is used")
  expect_refused(sample_pa(3000, power = 500), "too large")
})

test_that("age, the window and the last citation set the chances", {
  last_picks <- function(draw) mean_adjacency(draw, 1500)[4, 1:3]
  by_age <- last_picks(function() sample_pa_age(4, 0, -1, aging.bin = 10, zero.age.appeal = 0.5))
  expect_near(by_age, proportions(1 / 3:1 + 0.5), 0.04)
  # The third vertex cites the first with chance 3 / 4, and only that edge then counts.
  recent <- last_picks(function() sample_recent_degree(4, 1, 1, directed = TRUE, zero.appeal = 0.5))
  expect_near(recent, (c(0.75, 0.25, 0) + 0.5) / 2.5, 0.04)
  cited <- last_picks(function() sample_last_cit(4, 1, 5, c(3, 0, 0, 0, 0, 1)))
  expect_near(cited, 0.75 * c(3, 1, 1) / 5 + 0.25 * c(0, 3, 1) / 4, 0.04)
  expect_equal(ecount(sample_last_cit(50)), 49)
})
