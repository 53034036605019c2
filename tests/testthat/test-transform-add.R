test_that("adding pads attributes, and deleting keeps them aligned", {
  g <- add_edges(add_vertices(friends(), 1, name = "e"), c("e", "a"), kind = "new")
  expect_equal(edge_attr(g, index = 4:5), list(weight = c(4, NA), kind = c(NA, "new")))
  g <- delete_edges(delete_vertices(g, "b"), "c|a")
  expect_equal(
    as_data_frame(g)[1:3], data.frame(from = c("c", "e"), to = c("d", "a"), weight = c(4, NA))
  )
  expect_equal(ecount(delete_edges(g, NULL)), 2)
})

test_that("a graph that grows by name in a loop finds every name, by a scan or by its index", {
  g <- make_empty_graph(0, directed = FALSE) + "v1"
  for (new in 2:40) g <- add_edges(g + paste0("v", new), paste0("v", c(new, new %/% 2)))
  expect_equal(as_edgelist(g, names = FALSE), cbind(2:40 %/% 2, 2:40))
  found <- vapply(V(g)$name, function(label) ids(V(g)[label]), 0L, USE.NAMES = FALSE)
  expect_identical(found, 1:40)
})
