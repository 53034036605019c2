test_that("changes of direction agree with matrix algebra", {
  g <- random_graph(6, 30, TRUE)
  a <- dense(g)
  expect_equal(dense(as_undirected(g)), sign(a + t(a)))
  expect_equal(dense(as_undirected(g, "mutual")), pmin(a, t(a)))
  expect_equal(dense(as_directed(as_undirected(g, "each"))), a + t(a))
  expect_equal(dense(t(g)), t(a))
})
