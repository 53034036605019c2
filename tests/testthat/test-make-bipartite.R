test_that("a biadjacency matrix makes the round trip", {
  visits <- rbind(ann = c(park = 2, cafe = 0, gym = 1), bo = c(1, 3, 0))
  expect_equal(
    as_biadjacency_matrix(graph_from_biadjacency_matrix(visits, multiple = TRUE)), visits
  )
  sparse <- Matrix::Matrix(visits, sparse = TRUE)
  g <- graph_from_biadjacency_matrix(sparse, directed = TRUE, mode = "in", weighted = "n")
  expect_equal(as_biadjacency_matrix(g, attr = "n", sparse = TRUE), as(sparse, "TsparseMatrix"))
  expect_equal(edge_text(g)[[1]], "park-ann")
  expect_equal(
    edge_text(graph_from_biadjacency_matrix(matrix(5), directed = TRUE)), c("1-2", "2-1")
  )
})

test_that("an edge within one type is refused", {
  expect_refused(make_bipartite_graph(c(0, 1, 1), c(1, 2, 2, 3)), "Edge 2 joins")
})
