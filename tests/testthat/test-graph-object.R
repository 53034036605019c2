test_that("changing a copy leaves the original alone", {
  g <- friends()
  h <- g
  V(h)$name[1] <- "z"
  expect_equal(c(ids(V(h)["z"]), ids(V(g)["a"])), c(1, 1))
  expect_refused(V(g)["z"], "no vertex named \"z\"", "selection")
})

test_that("a damaged or newer object is refused, even with a filled cache", {
  g <- friends()
  expect_equal(unname(degree(g, "c")), 3)
  with_field <- function(...) seal(utils::modifyList(unclass(g), list(...)))
  expect_refused(degree(with_field(to = c(1L, 2L, 0L, 9L))), "endpoint", "damaged")
  expect_refused(degree(with_field(from = c(0, 1, 2, 2))), "not integers", "damaged")
  expect_refused(degree(with_field(n = 2L)), "endpoint", "damaged")
  expect_refused(degree(with_field(cache = NULL)), "cache", "damaged")
  expect_refused(degree(with_field(edge_attrs = list(weight = 1))), "attributes", "damaged")
  expect_refused(degree(with_field(format = 2L)), "format 2", "damaged")
  expect_equal(unname(degree(g, "c")), 3)
})

test_that("making graphs does not use R's random numbers", {
  withr::local_seed(1)
  before <- .Random.seed
  expect_false(graph_id(make_ring(3)) == graph_id(make_ring(3)))
  expect_identical(.Random.seed, before)
})

test_that("a graph saved in format 1 opens", {
  g <- readRDS(test_path("fixtures", "graph-format-1.rds"))
  expect_true(identical_graphs(g, set_graph_attr(friends(), "name", "friends")))
})
