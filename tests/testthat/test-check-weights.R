test_that("weights come from the attribute, a vector, a name, or nowhere", {
  g <- set_edge_attr(friends(), "cost", value = c(10, 20, 30, 40))
  far <- function(weights) distances(g, "a", "d", mode = "out", weights = weights)[[1]]
  expect_equal(c(far(NULL), far(NA), far(4:1), far("cost")), c(7, 3, 8, 70))
  expect_refused(far(1:2), "one value per edge (4), not 2")
  expect_refused(far(c(1, NA, 1, 1)), "missing for edge 2")
  expect_refused(far("size"), "no edge attribute \"size\"")
})

test_that("weights that are all missing are none, and text that is numbers is converted", {
  g <- make_ring(4)
  expect_equal(page_rank(g, weights = rep(NA, 4))$vector, rep(1 / 4, 4))
  expect_equal(modularity(g, c(1, 1, 2, 2), weights = numeric()), 0)
  unknown <- set_edge_attr(g, "weight", value = NA)
  expect_equal(expect_noted(betweenness(unknown), "missing_weights"), rep(0.5, 4))
  expect_refused(distances(unknown), "is missing for edge")
  expect_identical(strength(g, weights = c(1, NA, 1, 1)), c(2, NA, NA, 2))
  expect_equal(strength(g, weights = c("1", "2", "3", "4")), c(5, 3, 5, 7))
  expect_refused(strength(g, weights = c("1", "2", "x", "4")), "unlike \"x\"")
})
