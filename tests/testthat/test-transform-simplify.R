test_that("simplifying agrees with matrix algebra", {
  g <- set_edge_attr(random_graph(6, 30, TRUE), "weight", value = 1:30)
  off_diagonal <- 1 - diag(6)
  expect_equal(dense(simplify(g), attr = "weight"), dense(g, attr = "weight") * off_diagonal)
  expect_equal(dense(simplify(g, remove.multiple = FALSE)), dense(g) * off_diagonal)
})

test_that("dropping `time` by default is told", {
  g <- set_edge_attr(make_graph(c(1, 2, 1, 2)), "time", value = 1:2)
  expect_null(E(expect_noted(simplify(g), "dropped_time"))$time)
  expect_noted(as_undirected(g), "dropped_time")
  expect_not_noted(simplify(g, edge.attr.comb = "ignore"))
})
