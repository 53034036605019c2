test_that("symmetric, pattern and tabulated matrices are read whole", {
  upper <- Matrix::sparseMatrix(1, 2, dims = c(2, 2), symmetric = TRUE)
  expect_equal(edge_text(graph_from_adjacency_matrix(upper)), c("2-1", "1-2"))
  expect_equal(
    edge_text(graph_from_adjacency_matrix(table(c("a", "b"), c("b", "a")))), c("a-b", "b-a")
  )
  expect_refused(graph_from_adjacency_matrix(matrix(c(0, NA, 0, 0), 2)), "row 2, column 1")
})
