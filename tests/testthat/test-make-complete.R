test_that("complete graphs have the matrices that define them", {
  expect_equal(dense(make_full_graph(4, directed = TRUE)), 1 - diag(4))
  expect_equal(dense(make_full_graph(3, loops = TRUE)), matrix(1, 3, 3))
  expect_equal(dense(make_full_citation_graph(4)), 1 * lower.tri(diag(4)))
  part <- c(1, 1, 1, 2, 2, 3, 3)
  expect_equal(dense(make_turan(7, 3)), 1 * outer(part, part, `!=`))
  expect_equal(dense(make_full_multipartite(c(3, 2, 2), TRUE, "in")), 1 * outer(part, part, `>`))
  expect_equal(V(make_full_bipartite_graph(1, 2))$type, c(FALSE, TRUE, TRUE))
})
