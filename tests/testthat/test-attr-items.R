test_that("attributes are set for all, or for some with NA elsewhere", {
  g <- set_vertex_attr(make_ring(3), "k", index = c(3, 1), value = c(7, 8))
  edge_attr(g, "w") <- 2
  expect_equal(c(vertex_attr(g), edge_attr(g)), list(k = c(8, NA, 7), w = c(2, 2, 2)))
  vertex_attr(g) <- list(j = 1:3)
  expect_equal(vertex_attr_names(g), "j")
  expect_equal(edge_attr_names(delete_edge_attr(g, "w")), character())
})

test_that("a wrong length or an unknown name is an error", {
  expect_refused(set_edge_attr(friends(), "w", value = 1:2), "one per chosen edge (4), not 2")
  expect_refused(delete_vertex_attr(friends(), "size"), "no vertex attribute \"size\"")
})
