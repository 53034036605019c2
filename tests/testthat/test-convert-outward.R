test_that("igraph gets the graph and gives it back", {
  skip_if_not_installed("igraph")
  for (g in list(classy_graph(), classy_graph(FALSE), make_empty_graph(0), make_empty_graph(2))) {
    theirs <- igraph::as.igraph(g)
    expect_identical(class(theirs), "igraph")
    expect_equal(igraph::degree(theirs), degree(g))
    expect_identical(igraph::vertex_attr(theirs, "born"), V(g)$born)
    expect_same_graph(as_edgewise(theirs), g)
    expect_same_graph(as.igraph(g), g)
  }
  expect_equal(igraph::ecount(as.igraph(1 - diag(3))), 3)
  expect_identical(as.igraph(theirs), theirs)
})

test_that("tidygraph and ggraph take a graph as it is", {
  skip_if_not_installed("ggraph")
  g <- classy_graph()
  tidy <- tidygraph::as_tbl_graph(g)
  expect_same_graph(as_edgewise(tidy), g)
  expect_identical(class(as.igraph(tidy)), "igraph")
  changed <- as_edgewise(dplyr::mutate(tidy, out = tidygraph::centrality_degree()))
  expect_equal(unname(V(changed)$out), c(1, 2, 1, 0))
  ring <- make_ring(4)
  picture <- ggraph::ggraph(ring, layout = "circle") + ggraph::geom_node_point()
  expect_equal(cbind(picture$data$x, picture$data$y), cbind(c(1, 0, -1, 0), c(0, 1, 0, -1)))
})

test_that("tables of edges and vertices keep their columns", {
  skip_if_not_installed("tibble")
  g <- classy_graph()
  expect_identical(as.list(as.data.frame(g))[-(1:2)], edge_attr(g))
  expect_identical(as.list(as.data.frame(g, what = "vertices")), vertex_attr(g))
  expect_identical(as.list(tibble::as_tibble(g, "vertices")), vertex_attr(g))
  expect_identical(tibble::as_tibble(g, "both")$edges$to, V(g)$name[c(2, 3, 3, 3)])
  expect_identical(data.frame(make_graph(~ b - a), stringsAsFactors = TRUE)$from, factor("b"))
})

test_that("a missing package is named", {
  expect_refused(check_installed("nonesuch"), "nonesuch", "missing_package")
})
