test_that("changing a copy leaves the original alone", {
  g <- friends()
  h <- g
  V(h)$name[1] <- "z"
  expect_equal(c(ids(V(h)["z"]), ids(V(g)["a"])), c(1, 1))
  expect_refused(V(g)["z"], "no vertex named \"z\"", "selection")
})

test_that("a damaged object is refused, even with a filled cache", {
  g <- friends()
  expect_equal(unname(degree(g, "c")), 3)
  with_slot <- function(slot, value) {
    structure(replace(unclass(g), slot, list(value)), class = class(g))
  }
  expect_refused(degree(with_slot(4, c(1L, 2L, 0L, 9L))), "endpoint", "damaged")
  expect_refused(degree(with_slot(3, c(0, 1, 2, 2))), "vectors of numbers", "damaged")
  expect_refused(degree(with_slot(1, 2)), "endpoint", "damaged")
  expect_refused(degree(with_slot(1, 4.5)), "vertex count", "damaged")
  expect_refused(degree(with_slot(10, NULL)), "damaged", "damaged")
  expect_refused(degree(with_slot(9, list(1, NULL, NULL, list(w = 1)))), "attributes", "damaged")
  expect_equal(unname(degree(g, "c")), 3)
})

test_that("a graph has igraph's class and saved layout", {
  g <- friends()
  expect_identical(class(g), c("edgewise_graph", "igraph"))
  saved <- unclass(g)
  expect_identical(saved[1:9], list(
    4, TRUE, c(0L, 1L, 2L, 2L), c(1L, 2L, 0L, 3L), NULL, NULL, NULL, NULL,
    list(c(1, 0, 1), no_attrs, vertex_attr(g), edge_attr(g))
  ))
  expect_identical(
    mget(c(".__igraph_version__.", "edgewise_format", "myid"), saved[[10]]),
    list(.__igraph_version__. = 4L, edgewise_format = 2L, myid = graph_id(g))
  )
  expect_identical(unique(lapply(make_ego_graph(make_ring(9)), class)), list(class(g)))
})

test_that("a graph is saved once, whatever has been asked of it", {
  g <- make_ring(1e4)
  size <- length(serialize(g, NULL))
  kept <- list(V(g), neighbors(g, 1), E(g)[1])
  expect_lt(length(serialize(g, NULL)), size + 200)
})

test_that("attribute setters keep a subclass and its attributes", {
  g <- structure(friends(), class = c("tbl_graph", "igraph"), active = "edges")
  changed <- list(
    set_vertex_attr(g, "x", value = 1), delete_edge_attr(g, "weight"), set_graph_attr(g, "x", 1),
    `vertex_attr<-`(g, value = list(x = 1:4)), `graph_attr<-`(g, value = list(x = 1))
  )
  for (graph in changed) expect_identical(attributes(graph), attributes(g))
})

test_that("users' S3 methods and S4 slots take a graph", {
  size <- function(x) UseMethod("size")
  size.edgewise_graph <- function(x) c(ours = NextMethod())
  size.igraph <- function(x) ecount(x)
  expect_identical(size(friends()), c(ours = 4))
  found <- with_attached("edgewise", {
    holder <- setClass("holder", representation(graph = "igraph"))
    setGeneric("size", function(x) standardGeneric("size"))
    setMethod("size", "igraph", function(x) ecount(x))
    size(holder(graph = make_ring(5))@graph)
  })
  expect_equal(found, 5)
})

test_that("making graphs does not use R's random numbers", {
  withr::local_seed(1)
  before <- .Random.seed
  expect_false(graph_id(make_ring(3)) == graph_id(make_ring(3)))
  expect_identical(.Random.seed, before)
})

test_that("a graph saved in format 2 opens", {
  saved <- readRDS(test_path("fixtures", "graph-format-2.rds"))
  expect_true(identical_graphs(saved$graph, friends()))
  expect_equal(saved$vertices$age, c(40, 31))
  expect_equal(degree(saved$graph, saved$vertices), c(c = 3, a = 2))
})
