test_that("a tree has its parents over the mean of their children", {
  tree <- make_tree(8, 3)
  x <- c(0, -5, 1, 4, -8, -5, -2, 1) / 3
  depth <- c(0, 1, 1, 1, 2, 2, 2, 2)
  expect_equal(layout_as_tree(tree), unname(cbind(x, 2 - depth)))
  expect_equal(layout_as_tree(reverse_edges(tree), mode = "in"), layout_as_tree(tree))
  expect_equal(sqrt(rowSums(layout_as_tree(tree, circular = TRUE, flip.y = FALSE)^2)), depth)
})

test_that("roots are chosen, or given with their levels", {
  depths <- function(...) layout_as_tree(..., flip.y = FALSE)[, 2]
  expect_equal(depths(make_ring(5, circular = FALSE)), c(2, 1, 0, 1, 2))
  forest <- make_tree(3) + make_tree(3)
  expect_equal(depths(forest), c(1, 2, 2, 1, 2, 2))
  expect_equal(depths(forest, c(1, 4), rootlevel = c(2, 0)), c(3, 4, 4, 1, 2, 2))
  expect_equal(max(depths(make_ring(1e5, TRUE, circular = FALSE))), 1e5 - 1)
})
