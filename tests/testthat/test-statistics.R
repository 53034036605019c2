test_that("running means and hulls are what they are by hand", {
  expect_equal(running_mean(c(1, 2, 6, 7), 3), c(3, 5))
  corners <- cbind(c(1, 0.5, 0, 0, 1), c(1, 0.5, 0, 1, 0))
  expect_equal(convex_hull(corners)$resverts, c(3, 4, 1, 5))
})

test_that("running means are right at every width, and forget a huge value", {
  v <- c(3, 1, 4, 1e20, 5, 9, 2, Inf, 5, 3, 5)
  for (width in seq_along(v)) expect_equal(running_mean(v, width), rowMeans(embed(v, width)))
  expect_identical(running_mean(v, 2)[5:6], c(7, 5.5))
})
