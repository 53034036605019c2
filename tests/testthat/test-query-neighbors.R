test_that("neighbours and degrees agree with the adjacency matrix", {
  for (g in assorted_graphs()) {
    a <- dense(g)
    if (!is_directed(g)) diag(a) <- 2 * diag(a)
    expect_equal(degree(g, mode = "in"), colSums(a))
    expect_equal(degree(g, mode = "out", loops = FALSE), rowSums(a) - diag(a))
    for (v in seq_len(vcount(g))) {
      expect_equal(ids(neighbors(g, v)), rep(seq_len(vcount(g)), a[v, ]))
      expect_equal(length(incident(g, v)), degree(g, v))
      expect_equal(are_adjacent(g, v, 1), a[v, 1] > 0)
    }
  }
  expect_equal(lapply(adjacent_vertices(friends(), 3:4, "in"), as_ids), list(c = "b", d = "c"))
})

test_that("a choice may carry names or dimensions", {
  g <- make_star(4, "in")
  for (mode in list(c(way = "in"), matrix("in"), I("IN"))) {
    expect_equal(degree(g, mode = mode), c(3, 0, 0, 0))
  }
})

test_that("parallel edges and loops are listed in igraph's order", {
  ends <- c(2, 1, 2, 2, 1, 2, 2, 2, 2, 1, 1, 2, 2, 1, 3, 2)
  # The latest edge to a neighbour comes first, and out-edges alternate with in-edges.
  expect_equal(ids(incident(make_graph(ends), 2)), c(7, 6, 5, 3, 1, 4, 4, 2, 2, 8))
  undirected <- make_graph(ends, directed = FALSE)
  expect_equal(ids(incident(undirected, 2)), c(7, 6, 5, 3, 1, 4, 2, 4, 2, 8))
  expect_equal(ids(undirected[[2, 2, edges = TRUE]][[1]]), c(4, 2, 4, 2))
  expect_equal(ids(as_adj_edge_list(undirected, loops = "once")[[2]]), c(7, 6, 5, 3, 1, 4, 2, 8))
})
