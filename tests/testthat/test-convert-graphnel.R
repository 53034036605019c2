test_that("a graphNEL gets the graph and gives it back", {
  skip_if_not_installed("graph")
  for (directed in c(TRUE, FALSE)) {
    g <- classy_graph(directed, parallel = FALSE)
    nel <- as_graphnel(g)
    expect_true(methods::validObject(nel))
    expect_identical(graph::nodeData(nel, "007", "side")[[1]], V(g)$side[2])
    expect_identical(graph::edgeData(nel, "007", "<a & b>", "count")[[1]], -3L)
    expect_same_graph(as_edgewise(nel), g)
  }
  expect_equal(graph::edgeWeights(nel)[["007"]][[V(g)$name[[1]]]], 0.3)
  expect_equal(unname(graph::degree(as_graphnel(make_star(4, "undirected")))), c(3, 1, 1, 1))
  expect_equal(vcount(graph_from_graphnel(as_graphnel(make_empty_graph(0)))), 0)
})

test_that("graphs made by the package graph arrive, with their defaults", {
  skip_if_not_installed("graph")
  nel <- graph::addEdge(c("a", "b"), c("b", "c"), graph::graphNEL(letters[1:4]), c(2, 3))
  graph::nodeDataDefaults(nel, "size") <- 1
  graph::nodeData(nel, "c", "size") <- 9
  g <- graph_from_graphnel(nel)
  expect_equal(edge_text(g), c("a-b", "b-c"))
  expect_equal(c(E(g)$weight, V(g)$size), c(2, 3, 1, 1, 9, 1))
  expect_equal(E(as_edgewise(methods::as(nel, "graphAM")))$weight, c(2, 3))
  bare <- igraph.from.graphNEL(nel, name = FALSE, weight = FALSE, unlist.attrs = FALSE)
  expect_identical(vertex_attr(bare), list(size = list(1, 1, 9, 1)))
  expect_length(edge_attr(bare), 0)
})

test_that("what a graphNEL cannot hold is refused", {
  skip_if_not_installed("graph")
  expect_refused(as_graphnel(make_graph(c(1, 2, 1, 2))), "parallel")
  expect_refused(as_graphnel(make_graph(c("a|b", "c"))), "a|b")
  expect_refused(graph_from_graphnel(make_ring(3)), "must be a graphNEL")
})
