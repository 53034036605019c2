test_that("embeddings are the best low-rank approximations", {
  for (n in c(20, 240)) {
    g <- random_graph(n, 5 * n, TRUE)
    a <- walk_matrix(g)
    parts <- svd(a, 3, 3)
    found <- embed_adjacency_matrix(g, 3, cvec = 0)
    expect_equal(found$D, parts$d[1:3])
    expect_equal(found$X %*% t(found$Y), parts$u %*% (parts$d[1:3] * t(parts$v)), tolerance = 1e-6)

    a <- a + t(a)
    found <- embed_laplacian_matrix(as_undirected(g, "each"), 3, which = "la")
    expect_equal(found$D, eigen(diag(rowSums(a)) - a)$values[1:3])
  }
})

test_that("dim_select() finds the gap", {
  expect_equal(dim_select(c(10, 9.5, 9, 2, 1.8, 1.5, 1.2, 1)), 3)
})
