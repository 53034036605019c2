test_that("an igraph object is read from its saved layout", {
  g <- saved_by_igraph()
  expect_equal(edge_text(g), c("a-b", "b-c"))
  expect_equal(distances(g, V(g)["a"], "c")[[1]], 5)
  V(g)$age <- 1:3
  expect_s3_class(g, "edgewise_graph")
  expect_equal(g$name, "saved")
})

test_that("a damaged igraph object is refused", {
  expect_refused(degree(saved_by_igraph(from = c(1, 7))), "endpoint", "damaged")
  expect_refused(degree(structure(list(1), class = "igraph")), "layout", "damaged")
})

test_that("an igraph object from before its version 1.0 is read, and keeps its id", {
  g <- structure(unclass(saved_by_igraph())[1:9], class = "igraph")
  expect_equal(degree(g, V(g)[2:3]), c(b = 2, c = 1))
})

test_that("a later layout of either package is refused by name", {
  later <- function(graph, variable, number) {
    assign(variable, number, .subset2(graph, 10))
    graph
  }
  theirs <- later(saved_by_igraph(), ".__igraph_version__.", 5L)
  expect_refused(vcount(theirs), "layout 5 of igraph", "damaged")
  expect_refused(vcount(later(make_ring(3), "edgewise_format", 3L)), "format 3", "damaged")
  longer <- structure(c(unclass(saved_by_igraph()), 1), class = "igraph")
  expect_refused(vcount(longer), "layout that edgewise cannot read", "damaged")
})

test_that("a graph saved in format 1 opens, and any change makes it format 2", {
  g <- readRDS(test_path("fixtures", "graph-format-1.rds"))
  expect_identical(class(g), "edgewise_graph")
  expect_true(identical_graphs(g, set_graph_attr(friends(), "name", "friends")))
  for (graph in list(upgrade_graph(g), as_edgewise(g), set_graph_attr(g, "x", 1))) {
    expect_identical(class(graph), c("edgewise_graph", "igraph"))
    expect_identical(graph_id(graph), .subset2(g, "id"))
  }
  expect_identical(attr(V(g), "home"), attr(neighbors(g, 1), "home"))
})

test_that("sequences, communities and addends saved in format 1 open", {
  saved <- readRDS(test_path("fixtures", "sequences-format-1.rds"))
  g <- saved$graph
  expect_equal(saved$all$age, c(31, 25, 40, 58))
  expect_equal(saved$vertices[age > 35]$name, "c")
  expect_equal(degree(g, saved$vertices), c(c = 3, a = 2))
  expect_equal(edge_text(g - saved$edges), c("a-b", "b-c"))
  expect_equal(E(g + saved$addend)$weight, 1:5)
  expect_equal(membership(saved$groups), membership(cluster_walktrap(friends())))
  expect_refused(degree(friends(), saved$vertices), "another graph", "selection")
  expect_identical(attr(rev(saved$vertices), "home"), attr(saved$vertices, "home"))
})

test_that("a layout function saved in format 1 runs as today's", {
  saved <- readRDS(test_path("fixtures", "layouts-format-1.rds"))
  for (name in names(saved)) {
    current <- get(name)
    if (startsWith(name, "layout_")) expect_identical(saved[[name]]$layout, current, info = name)
    expect_identical(
      withr::with_seed(1, layout_nicely(saved[[name]])), withr::with_seed(1, current(make_tree(7))),
      info = name
    )
  }
})
