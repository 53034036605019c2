test_that("each mode reads dense and sparse matrices as its formula says", {
  a <- matrix(c(1, 0, -3, 2, 0, 0, 0.5, 4, 2), 3)
  mirror <- function(half) half + t(half) - diag(diag(a))
  expected <- list(
    directed = a, max = pmax(a, t(a)), min = pmin(a, t(a)), plus = mirror(a),
    upper = mirror(a * upper.tri(a, TRUE)), lower = mirror(a * lower.tri(a, TRUE))
  )
  for (mode in names(expected)) {
    for (input in list(a, Matrix::Matrix(a, sparse = TRUE))) {
      g <- graph_from_adjacency_matrix(input, mode, weighted = TRUE)
      expect_equal(dense(g, attr = "weight"), expected[[mode]])
    }
  }
})

test_that("counts make the round trip, dense or sparse", {
  for (g in assorted_graphs()) {
    mode <- if (is_directed(g)) "directed" else "undirected"
    expect_equal(dense(graph_from_adjacency_matrix(as_adjacency_matrix(g), mode)), dense(g))
  }
  expect_equal(dense(make_ring(3), type = "lower"), 1 * lower.tri(diag(3)))
})

test_that("doubtful matrices are reported", {
  expect_warning(graph_from_adjacency_matrix(matrix(0.5, 2, 2)), "`weighted = TRUE`")
  expect_warning(graph_from_adjacency_matrix(matrix(1:4, 2), "undirected"), "not symmetric")
  expect_refused(graph_from_adjacency_matrix(matrix(-1)), "holds -1")
  expect_refused(graph_from_adjacency_matrix(matrix(0, 2, 3)), "square")
})

test_that("sparse matrices are those that Matrix would make", {
  for (g in assorted_graphs()) {
    ends <- as_edgelist(g, names = FALSE)
    if (!is_directed(g)) ends <- rbind(ends, ends[ends[, 1] != ends[, 2], 2:1])
    expected <- Matrix::sparseMatrix(
      ends[, 1], ends[, 2], x = rep(1, nrow(ends)), dims = rep(vcount(g), 2)
    )
    expect_identical(as_adjacency_matrix(g, names = FALSE), expected)
  }
})
