test_that("graph attributes hold any value, and match exactly", {
  g <- make_empty_graph(2)
  g$layout <- diag(2)
  g$n <- "mine"
  expect_equal(list(g$layout, g$lay, g$n, vcount(g)), list(diag(2), NULL, "mine", 2))
  expect_equal(graph_attr_names(delete_graph_attr(g, "layout")), "n")
})
