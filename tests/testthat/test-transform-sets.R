test_that("set operations agree with matrix algebra", {
  g <- random_graph(4, 20, TRUE, 1)
  h <- random_graph(4, 20, TRUE, 2)
  expect_equal(dense(g %u% h), pmax(dense(g), dense(h)))
  expect_equal(dense(intersection(list(g, h))), pmin(dense(g), dense(h)))
  expect_equal(dense(g %m% h), pmax(dense(g) - dense(h), 0))
  expect_equal(dense(g %c% h), dense(g) %*% dense(h))
  expect_equal(dense(g %du% h), as.matrix(Matrix::bdiag(dense(g), dense(h))), ignore_attr = TRUE)
})

test_that("sequences keep their order, and other vectors go to base R", {
  v <- V(friends())
  expect_equal(ids(union(v[3:2], v[1:2])), 3:1)
  expect_equal(ids(intersection(v[4:1], v[1:2])), 2:1)
  expect_equal(ids(difference(v, v[2:3])), c(1, 4))
  expect_equal(union(1:2, 2:3), 1:3)
})

test_that("shared attributes are split with a message, or combined by a rule", {
  a <- make_graph(~ x - y - z) |> set_edge_attr("weight", value = c(1, 2))
  b <- make_graph(~ y - z - w) |> set_edge_attr("weight", value = c(10, 20))
  V(a)$age <- c(1, 2, 3)
  V(b)$age <- c(5, 5, 5)
  weights <- function(g) stats::setNames(E(g)$weight, edge_text(g))[sort(edge_text(g))]
  expect_named(edge_attr(expect_noted(a %u% b, "split_weights")), c("weight_1", "weight_2"))
  expect_not_noted(union(a, b, edge.attr.comb = "rename"))
  summed <- union(a, b, edge.attr.comb = "sum", vertex.attr.comb = list(age = "min"))
  expect_equal(weights(summed), c(`x-y` = 1, `y-z` = 12, `z-w` = 20))
  expect_equal(vertex_attr(summed), list(age = c(1, 2, 3, 5), name = c("x", "y", "z", "w")))
  expect_equal(weights(intersection(a, b, edge.attr.comb = mean)), c(`y-z` = 6))
  expect_setequal(E(compose(a, b, edge.attr.comb = "prod"))$weight, c(10, 20, 20, 40))
  third <- union(a, b, make_graph(~ p - q), edge.attr.comb = "sum")
  expect_identical(weights(third)[["p-q"]], NA_real_)
})

test_that("an intersection by id can drop the vertices that one graph lacks", {
  larger <- set_vertex_attr(make_graph(1:2, n = 4), "x", value = 4:1)
  expect_equal(V(intersection(larger, make_graph(1:2), keep.all.vertices = FALSE))$x, 4:3)
})
