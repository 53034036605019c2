test_that("adding pads attributes, and deleting keeps them aligned", {
  g <- add_edges(add_vertices(friends(), 1, name = "e"), c("e", "a"), kind = "new")
  expect_equal(edge_attr(g, index = 4:5), list(weight = c(4, NA), kind = c(NA, "new")))
  g <- delete_edges(delete_vertices(g, "b"), "c|a")
  expect_equal(
    as_data_frame(g)[1:3], data.frame(from = c("c", "e"), to = c("d", "a"), weight = c(4, NA))
  )
  expect_equal(ecount(delete_edges(g, NULL)), 2)
})
