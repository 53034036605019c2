test_that("a recipe gives the graph of its constructor, modified", {
  expect_true(identical_graphs(make_(ring(4, directed = TRUE)), make_ring(4, TRUE)))
  expect_equal(edge_text(make_(from_literal(a - b))), "a-b")
  g <- make_(cbind(c(1, 1, 2), 2), from_edgelist(), simplified(), with_edge_(weight = 2))
  expect_equal(as_data_frame(g), data.frame(from = 1, to = 2, weight = 2))
  expect_equal(graph_attr(make_(star(3), without_attr(), with_graph_(k = 1))), list(k = 1))
})

test_that("a specification holds the arguments that were given, and no defaults", {
  expect_identical(ring(5, circular = FALSE)$arguments, list(n = 5, circular = FALSE))
  expect_identical(pa(m = NULL)$arguments, list(m = NULL))
  expect_length(ring()$arguments, 0)
})
