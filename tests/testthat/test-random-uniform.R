test_that("degrees of a large G(n, p) are binomial", {
  withr::local_seed(1)
  shares <- tabulate(degree(sample_gnp(1e5, 3e-5)) + 1, 10) / 1e5
  expect_near(shares, stats::dbinom(0:9, 1e5 - 1, 3e-5), 0.004)
})

test_that("the size of the result decides what can be drawn", {
  expect_equal(ecount(sample_gnm(2e6, 10)), 10)
  expect_equal(dense(erdos.renyi.game(3, 9, "gnm", TRUE, TRUE)), matrix(1, 3, 3))
  expect_refused(sample_gnm(3, 4), "room for 3 edges")
  expect_refused(sample_gnp(1e6, 0.5), "limit", "too_large")
  expect_equal(graph_attr(sample_gnp(2, 1))[c("type", "p")], list(type = "gnp", p = 1))
})

test_that("bipartite edges point as asked", {
  sides <- outer(1:5 <= 2, 1:5 > 2)
  expect_equal(dense(sample_bipartite_gnp(2, 3, 1, directed = TRUE)), sides)
  expect_equal(dense(sample_bipartite_gnm(2, 3, 6, directed = TRUE, mode = "in")), t(sides))
  both <- sample_bipartite(2, 3, "gnm", m = 12, directed = TRUE, mode = "all")
  expect_equal(dense(both), sides + t(sides))
  expect_equal(V(both)$type, 1:5 > 2)
  expect_refused(sample_bipartite(2, 3, "gnm", p = 1), "needs `m`")
})
