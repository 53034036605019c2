test_that("constraint follows Burt's formula", {
  for (g in small_graphs()) {
    a <- walk_matrix(g, uneven(g))
    a <- (a + t(a)) * (1 - diag(nrow(a)))
    p <- a / pmax(rowSums(a), 1e-300)
    expected <- replace(rowSums((p + p %*% p)^2 * (a > 0)), degree(g) == 0, NaN)
    expect_equal(constraint(g, weights = uneven(g)), expected)
  }
})

test_that("constraint beside a hub follows the formula too", {
  g <- make_star(120, "undirected") + edges(2, 3, 2, 3, 3, 4, 1, 2, 1, 1, 5, 5)
  a <- walk_matrix(g, uneven(g)) * (1 - diag(120))
  p <- a / rowSums(a)
  expect_equal(constraint(g, weights = uneven(g)), rowSums((p + p %*% p)^2 * (a > 0)))
})
