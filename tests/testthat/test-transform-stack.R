test_that("stacked graphs keep every edge, under its layer", {
  a <- make_graph(~ x - y - z) |> set_edge_attr("weight", value = c(1, 2))
  b <- make_graph(~ z - y, w) |> set_edge_attr("since", value = as.Date("2020-01-01"))
  V(a)$age <- c(1, 2, 3)
  V(b)$age <- c(3, 2, 9)
  V(a)$rank <- 1:3
  V(b)$rank <- 1:3
  g <- stack_graphs(work = a, home = b)
  expect_equal(edge_text(g), c("x-y", "y-z", "y-z"))
  expect_identical(edge_attr(g), list(
    weight = c(1, 2, NA), since = as.Date(c(NA, NA, "2020-01-01")),
    layer = c("work", "work", "home")
  ))
  expect_identical(vertex_attr(g), list(
    rank_1 = c(1:3, NA), rank_2 = c(NA, 2L, 1L, 3L), age = c(1, 2, 3, 9),
    name = c("x", "y", "z", "w")
  ))
  expect_refused(stack_graphs(g, a), "`layer`")
})

test_that("graphs without names are stacked by id, and layers without names are numbered", {
  graphs <- list(make_ring(3), make_star(5, "undirected"))
  g <- stack_graphs(graphs, layer = "wave")
  expect_equal(dense(g), dense(graphs[[1]] + 2) + dense(graphs[[2]]))
  expect_identical(E(g)$wave, rep(1:2, 3:4))
})
