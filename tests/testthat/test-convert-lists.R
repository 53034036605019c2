test_that("edge lists and adjacency lists make the round trip", {
  for (g in assorted_graphs()) {
    expect_equal(edge_text(graph_from_edgelist(as_edgelist(g), is_directed(g))), edge_text(g))
    mode <- if (is_directed(g)) "in" else "all"
    expect_equal(dense(graph_from_adj_list(as_adj_list(g, mode), mode)), dense(g))
  }
})

test_that("loops and parallel edges are listed as asked", {
  g <- make_graph(c(1, 1, 1, 2, 1, 2), directed = FALSE)
  expect_equal(ids(as_adj_list(g)[[1]]), c(1, 1, 2, 2))
  expect_equal(ids(as_adj_list(g, loops = "once", multiple = FALSE)[[1]]), 1:2)
  expect_setequal(ids(as_adj_edge_list(g, loops = "ignore")[[1]]), 2:3)
  expect_refused(graph_from_adj_list(list(2, NULL), "all"), "both of its ends")
})

test_that("ids are read alike as integers and doubles, and bad ones are named", {
  ends <- cbind(c(3L, 1L), c(1L, 4L))
  expect_equal(as_edgelist(graph_from_edgelist(ends, FALSE)), cbind(c(1, 1), c(3, 4)))
  expect_same_graph(graph_from_edgelist(ends + 0), make_graph(c(3, 1, 1, 4)))
  for (bad in list(0L, NA, NaN, 1.5, -1, 2^31 - 1, Inf)) {
    expect_refused(graph_from_edgelist(replace(ends, 3, bad)), "but element 3 is")
    expect_refused(make_graph(c(1, 2, bad, 1)), "but element 3 is")
  }
})

test_that("numbers that look like labels are told to be positions", {
  expect_equal(vcount(expect_noted(graph_from_edgelist(cbind(5, 70000)), "unused_ids")), 70000)
  expect_noted(make_graph(1001:2000), "unused_ids")
  expect_not_noted(make_graph(1001:2000, n = 2000))
  expect_not_noted(graph_from_edgelist(cbind(1:99, 6:104)))
})
