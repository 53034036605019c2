test_that("the textbook network carries 23", {
  g <- textbook_network()
  found <- max_flow(g, "s", "t")
  expect_named(found, c("value", "flow", "cut", "partition1", "partition2", "stats"))
  expect_equal(found$value, 23)
  expect_setequal(as_ids(found$cut), c("v1|v3", "v4|v3", "v4|t"))
  expect_setequal(names(found$partition2), c("v3", "t"))
  expect_equal(net_outflow(g, found$flow), c(23, 0, 0, 0, 0, -23))
  expect_equal(min_cut(g, "s", "t", value.only = FALSE), found[-c(2, 6)], ignore_attr = TRUE)
})

test_that("capacities come from the argument or their own attribute, never from weights", {
  g <- set_edge_attr(make_ring(4), "weight", value = c(5, 6, 7, 8))
  expect_equal(min_cut(g), 2)
  expect_equal(min_cut(g, capacity = "weight"), 11)
  expect_equal(min_cut(g, 1, 3, capacity = 2.5), 5)
  expect_equal(max_flow(textbook_network(), "s", "t", NA)$value, 2)
  expect_equal(max_flow(g, 3, 1, c(1, Inf, Inf, 2))$flow, c(-1, -1, 2, -2))
})

test_that("a graph in pieces has a cut of nothing, and one vertex has none", {
  found <- min_cut(make_ring(3) + make_ring(4), value.only = FALSE)
  expect_equal(c(found$value, length(found$cut)), c(0, 0))
  expect_equal(set_text(found[c("partition1", "partition2")]), c("1 2 3", "4 5 6 7"))
  expect_equal(min_cut(make_empty_graph(1)), Inf)
})

test_that("the Gomory-Hu tree holds the flow of every pair", {
  g <- set_vertex_attr(random_graph(9, 20, FALSE), "name", value = letters[1:9])
  E(g)$capacity <- seq_len(20) / 4
  tree <- gomory_hu_tree(g, flow = "most")
  expect_true(is_tree(tree))
  expect_equal(V(tree)$name, letters[1:9])
  for (pair in utils::combn(9, 2, simplify = FALSE)) {
    path <- shortest_paths(tree, pair[1], pair[2], output = "epath")$epath[[1]]
    expect_equal(min(path$most), max_flow(g, pair[1], pair[2])$value)
  }
  expect_equal(vcount(gomory_hu_tree(make_empty_graph(0, FALSE))), 0)
})

test_that("bad ends and capacities are refused", {
  g <- make_ring(3)
  expect_refused(max_flow(g, 1, 1), "must be different")
  expect_refused(min_cut(g, 1), "or neither")
  expect_refused(max_flow(g, 1, 2, c(1, -1, 1)), "unlike that of edge 2")
  expect_refused(max_flow(g, 1, 2, c(1, NA, 1)), "`capacity` is missing for edge 2")
  expect_refused(max_flow(g, 1, 2, Inf), "has no limit")
  expect_refused(gomory_hu_tree(g, Inf), "must be finite")
  expect_refused(gomory_hu_tree(textbook_network()), "undirected")
})
