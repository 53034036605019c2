test_that("tables make the round trip", {
  tables <- as_data_frame(friends(), "both")
  expect_true(
    identical_graphs(graph_from_data_frame(tables$edges, TRUE, tables$vertices), friends())
  )
  expect_equal(as_long_data_frame(friends())$to_age, c(25, 40, 31, 58))
})

test_that("numbers and factors count as the text that they show", {
  names_of <- function(...) V(graph_from_data_frame(data.frame(...)))$name
  expect_equal(names_of(a = 100000L, b = 1e5), "100000")
  expect_equal(names_of(a = c(1e5, 0.5), b = "100000"), c("100000", "0.5"))
  expect_equal(names_of(a = factor(c("z", "y")), b = factor(c("y", "x"))), c("z", "y", "x"))
})

test_that("a large table is numbered in order of first appearance", {
  d <- withr::with_seed(1, data.frame(a = paste0("v", sample(3e4, 2e5, TRUE)), b = "v1"))
  g <- graph_from_data_frame(d)
  expect_equal(V(g)$name, unique(c(d$a, d$b)))
  expect_equal(as_data_frame(g)$from, d$a)
})

test_that("bad rows are listed", {
  d <- data.frame(from = c("a", "b", "y"), to = c("b", "x", "a"))
  listing <- function(...) graph_from_data_frame(d, vertices = data.frame(id = c(...)))
  expect_refused(listing("a", "b"), "\"x\" (row 2), \"y\" (row 3)", "selection")
  expect_refused(listing("a", "b", "a"), "\"a\" (row 3)")
  expect_refused(graph_from_data_frame(data.frame(a = c(1, NA), b = 1)), "endpoint in row 2")
})

test_that("the tables of a graph without names come with the way back", {
  g <- set_vertex_attr(make_graph(c(1, 3), n = 4), "x", value = 4:1)
  tables <- expect_noted(as_data_frame(g, "both"), "unnamed_tables")
  expect_true(identical_graphs(as_edgewise(tables), g))
  expect_equal(vcount(as_edgewise(suppressMessages(as_data_frame(make_ring(3) + 1, "both")))), 4)
  expect_not_noted(as_data_frame(friends(), "both"))
})
