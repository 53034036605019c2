test_that("constraint follows Burt's formula", {
  for (g in small_graphs()) {
    a <- walk_matrix(g, uneven(g))
    a <- (a + t(a)) * (1 - diag(nrow(a)))
    p <- a / pmax(rowSums(a), 1e-300)
    expected <- replace(rowSums((p + p %*% p)^2 * (a > 0)), degree(g) == 0, NaN)
    expect_equal(constraint(g, weights = uneven(g)), expected)
  }
})
