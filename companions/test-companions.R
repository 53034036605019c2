# Packages that are built on igraph must give the same for our objects as for igraph's own.
# `make companions` installs them and runs this.

club <- make_graph("Zachary") |>
  set_vertex_attrs(name = paste0("m", 1:34), side = rep(c("left", "right"), 17)) |>
  set_edge_attr("weight", value = rep(1:3, 26) / 2)
theirs <- igraph::add_vertices(as.igraph(club), 0)

expect_as_for_igraph <- function(f) {
  expect_equal(withr::with_seed(1, f(club)), withr::with_seed(1, f(theirs)))
}

test_that("visNetwork draws a graph", {
  expect_as_for_igraph(function(g) visNetwork::visIgraph(g)$x[c("nodes", "edges")])
  expect_equal(visNetwork::toVisNetworkData(club)$nodes$id, V(club)$name)
})

test_that("networkD3 takes a graph and a membership", {
  groups <- membership(cluster_fast_greedy(club))
  expect_as_for_igraph(function(g) networkD3::igraph_to_networkD3(g, group = groups))
  expect_equal(networkD3::igraph_to_networkD3(club, groups)$nodes$group, as.vector(groups))
})

test_that("threejs draws a graph", {
  expect_as_for_igraph(function(g) threejs::graphjs(g)$x[c("vertices", "from", "to")])
})

test_that("a script goes on after library(threejs) has attached igraph", {
  found <- callr::r(function() {
    library(edgewise)
    g <- make_ring(5)
    told <- FALSE
    withCallingHandlers(library(threejs), edgewise_message_masked = function(message) told <<- TRUE)
    V(g)$color <- "red"
    g <- g - E(g)[5] + edge(1, 3)
    list(told, degree(g), length(graphjs(g)$x$from[[1]]))
  })
  expect_equal(found, list(TRUE, c(2, 2, 3, 2, 1), 5))
})

test_that("DiagrammeR converts a graph", {
  expect_as_for_igraph(function(g) {
    suppressWarnings(DiagrammeR::from_igraph(g))[c("nodes_df", "edges_df", "directed")]
  })
})

test_that("graphlayouts lays a graph out", {
  expect_as_for_igraph(graphlayouts::layout_with_stress)
  expect_as_for_igraph(function(g) graphlayouts::layout_with_focus(g, 1))
  expect_as_for_igraph(function(g) graphlayouts::layout_with_centrality(g, degree(g)))
})

test_that("ggnetwork makes its table", {
  loadNamespace("ggnetwork")
  expect_as_for_igraph(ggplot2::fortify)
  expect_as_for_igraph(function(g) ggplot2::fortify(g, layout = in_circle()))
  # ggnetwork() looks at the first class alone, and so goes by way of the package network.
  table <- ggnetwork::ggnetwork(club)
  expect_setequal(table$vertex.names, V(club)$name)
  expect_equal(sum(table$weight, na.rm = TRUE), sum(E(club)$weight))
})

test_that("leidenbase finds communities", {
  expect_as_for_igraph(function(g) leidenbase::leiden_find_partition(g, seed = 1))
})

test_that("qgraph measures a graph", {
  expect_as_for_igraph(function(g) qgraph::centrality_auto(g)$node.centrality)
})

test_that("tidygraph and ggraph take a graph, and give one back", {
  ranked <- function(g) {
    tidygraph::mutate(tidygraph::as_tbl_graph(g), rank = tidygraph::centrality_betweenness())
  }
  expect_as_for_igraph(function(g) as.data.frame(ranked(g)))
  tidy <- set_vertex_attr(tidygraph::activate(ranked(club), "edges"), "x", value = 1)
  expect_equal(tidygraph::pull(tidy, "weight"), E(club)$weight)
  expect_as_for_igraph(function(g) {
    picture <- ggraph::ggraph(g, "stress") + ggraph::geom_edge_link() + ggraph::geom_node_point()
    ggplot2::ggplot_build(picture)$data
  })
})
