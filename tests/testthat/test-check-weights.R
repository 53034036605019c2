test_that("weights come from the attribute, a vector, a name, or nowhere", {
  g <- set_edge_attr(friends(), "cost", value = c(10, 20, 30, 40))
  far <- function(weights) distances(g, "a", "d", mode = "out", weights = weights)[[1]]
  expect_equal(c(far(NULL), far(NA), far(4:1), far("cost")), c(7, 3, 8, 70))
  expect_refused(far(1:2), "one value per edge (4), not 2")
  expect_refused(far(c(1, NA, 1, 1)), "missing for edge 2")
  expect_refused(far("size"), "no edge attribute \"size\"")
})
