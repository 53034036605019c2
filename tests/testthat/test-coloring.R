test_that("neighbours differ in colour", {
  for (g in assorted_graphs()) for (heuristic in c("colored_neighbors", "dsatur")) {
    colors <- greedy_vertex_coloring(g, heuristic)
    expect_false(any(joined(g) & outer(colors, colors, "==")))
  }
  expect_named(greedy_vertex_coloring(two_triangles()), letters[1:6])
  expect_equal(max(greedy_vertex_coloring(make_wheel(8, mode = "undirected"), "dsatur")), 4)
})
