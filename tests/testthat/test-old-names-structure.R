test_that("old names work silently", {
  expect_equal(expect_silent(graph.maxflow(make_ring(4), 1, 3))$value, 2)
  expect_equal(graph.cohesion(make_full_graph(4)), 3)
  expect_equal(graph.isoclass.subgraph(make_full_graph(5), 1:3), 3)
})
