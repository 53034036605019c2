test_that("named graphs are matched by name, and clashing attributes are both kept", {
  other <- graph_from_data_frame(data.frame(from = c("e", "c"), to = c("a", "d"), weight = c(8, 9)))
  both <- as_data_frame(intersection(friends(), other))
  expect_equal(both, data.frame(from = "c", to = "d", weight_1 = 4, weight_2 = 9))
  expect_equal(vertex_attr(union(friends(), other), index = 5), list(age = NA_real_, name = "e"))
  expect_setequal(edge_text(friends() - other), c("a-b", "b-c", "c-a"))
  expect_equal(anyDuplicated(edge_attr_names(union(friends() %u% other, friends(), other))), 0)
  expect_refused(friends() %u% make_ring(3), "directed with undirected")
})
