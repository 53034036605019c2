test_that("sizes and kinds are reported", {
  g <- friends()
  expect_identical(list(vcount(g), ecount(g), length(g)), list(4, 4, 4L))
  expect_equal(c(is_directed(g), is_named(g), is_weighted(g), is_bipartite(g)), 1:4 < 4)
})

test_that("identical_graphs() looks at edge order, and at attributes if asked", {
  g <- make_graph(c(1, 2, 2, 3))
  expect_false(identical_graphs(g, make_graph(c(2, 3, 1, 2))))
  expect_false(identical_graphs(g, set_graph_attr(g, "x", 1)))
  expect_true(identical_graphs(g, set_graph_attr(g, "x", 1), attrs = FALSE))
})
