test_that("the matrices follow their definitions", {
  for (g in small_graphs()) {
    a <- walk_matrix(g, uneven(g))
    sums <- rowSums(a)
    inverse <- ifelse(sums > 0, 1 / sums, 0)
    laplacian <- function(...) as.matrix(laplacian_matrix(g, uneven(g), ...))
    expect_equal(laplacian(sparse = FALSE), diag(sums) - a)
    expect_equal(laplacian(normalization = "left"), inverse * (diag(sums) - a), ignore_attr = TRUE)
    expect_equal(stochastic_matrix(g, sparse = FALSE, weights = uneven(g)), inverse * a)
    columns <- colSums(stochastic_matrix(g, column.wise = TRUE, sparse = FALSE))
    expect_equal(columns, sign(colSums(a)))
  }
})

test_that("an edge into a dead end keeps its cell, unless that would divide by zero", {
  g <- make_graph(1:2)
  expect_equal(laplacian_matrix(g, sparse = FALSE), rbind(c(1, -1), 0))
  expect_refused(laplacian_matrix(g, normalization = "right"), "vertex 2")
  found <- laplacian_matrix(make_ring(8), sparse = FALSE, normalization = "symmetric")
  expect_equal(eigen(found)$values, sort(1 - cos(2 * pi * 1:8 / 8), decreasing = TRUE))
})
