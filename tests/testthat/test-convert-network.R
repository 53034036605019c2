test_that("network gets the graph and gives it back", {
  skip_if_not_installed("network")
  lone <- set_vertex_attr(make_empty_graph(1), "tags", value = list(1:2))
  for (g in list(classy_graph(), classy_graph(FALSE), make_empty_graph(0), lone, make_ring(3))) {
    expect_same_graph(as_edgewise(network::as.network(g)), g)
  }
  g <- classy_graph()
  net <- network::as.network(g)
  expect_identical(network::network.vertex.names(net), V(g)$name)
  expect_identical(network::get.vertex.attribute(net, "is.new"), V(g)$is.new)
  expect_identical(network::get.edge.attribute(net, "count"), E(g)$count)
  expect_true(network::has.loops(net) && network::is.multiplex(net))
})

test_that("sna measures a converted graph as we do", {
  skip_if_not_installed("sna")
  g <- make_graph("Zachary")
  expect_equal(sna::betweenness(network::as.network(g), gmode = "graph"), betweenness(g))
})

test_that("two modes, deleted edges and missing ties arrive", {
  skip_if_not_installed("network")
  cells <- matrix(c(1, 0, 1, 1, 0, 1), 2, dimnames = list(c("a", "b"), c("x", "y", "z")))
  g <- as_edgewise(network::network(cells, bipartite = 2, directed = FALSE))
  expect_equal(as_biadjacency_matrix(g), cells)
  expect_equal(network::as.sociomatrix(network::as.network(g)), cells)
  expect_false(network::is.bipartite(network::as.network(permute(g, 5:1))))

  net <- network::network(rbind(c(1, 2), c(2, 3), c(3, 1)), matrix.type = "edgelist")
  network::set.edge.attribute(net, "weight", c(5, 7), c(1, 3))
  expect_identical(E(as_edgewise(net))$weight, c(5, NA, 7))
  network::delete.edges(net, 2)
  network::set.edge.attribute(net, "na", TRUE, 3)
  expect_message(g <- as_edgewise(net), "1 ties as missing")
  expect_equal(as_edgelist(delete_edges(g, E(g)[na])), cbind(1, 2))
  expect_equal(network::network.naedgecount(network::as.network(g)), 1)

  hyper <- network::add.edge(network::network.initialize(3, hyper = TRUE), 1:2, 3)
  expect_refused(as_edgewise(hyper), "more than two")
  expect_refused(as_edgewise(structure(list(), class = "network")), "layout", "damaged")
})

test_that("network() takes a graph, but cannot change its kind", {
  skip_if_not_installed("network")
  net <- network::network(make_ring(3), loops = TRUE)
  expect_identical(c(network::is.directed(net), network::has.loops(net)), c(FALSE, TRUE))
  expect_refused(network::network(friends(), directed = FALSE), "as_undirected()")
})
