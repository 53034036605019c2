test_that("simplifying agrees with matrix algebra", {
  g <- set_edge_attr(random_graph(6, 30, TRUE), "weight", value = 1:30)
  off_diagonal <- 1 - diag(6)
  expect_equal(dense(simplify(g), attr = "weight"), dense(g, attr = "weight") * off_diagonal)
  expect_equal(dense(simplify(g, remove.multiple = FALSE)), dense(g) * off_diagonal)
})
