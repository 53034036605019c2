test_that("changes to edges agree with matrix algebra", {
  g <- set_edge_attr(random_graph(6, 30, TRUE), "weight", value = 1:30)
  a <- dense(g)
  off_diagonal <- 1 - diag(6)
  expect_equal(dense(simplify(g), attr = "weight"), dense(g, attr = "weight") * off_diagonal)
  expect_equal(dense(simplify(g, remove.multiple = FALSE)), a * off_diagonal)
  expect_equal(dense(as_undirected(g)), sign(a + t(a)))
  expect_equal(dense(as_undirected(g, "mutual")), pmin(a, t(a)))
  expect_equal(dense(as_directed(as_undirected(g, "each"))), a + t(a))
  expect_equal(dense(t(g)), t(a))
  expect_equal(dense(complementer(g, loops = TRUE)), 1 - sign(a))
  ends <- as_edgelist(g)
  expect_equal(dense(make_line_graph(g)), 1 * outer(ends[, 2], ends[, 1], `==`))
})

test_that("the line graph of K5 is the complement of the Petersen graph", {
  petersen <- complementer(make_line_graph(make_full_graph(5)))
  expect_equal(eigen(dense(petersen))$values, c(3, rep(1, 5), rep(-2, 4)))
})
