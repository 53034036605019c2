test_that("subgraphs agree with matrix algebra", {
  for (g in assorted_graphs()[-(1:3)]) {
    E(g)$w <- seq_len(ecount(g))
    a <- dense(g, attr = "w")
    for (impl in c("copy_and_delete", "create_from_scratch")) {
      expect_equal(
        dense(induced_subgraph(g, c(4, 1, 3, 1), impl), attr = "w"), a[c(1, 3, 4), c(1, 3, 4)]
      )
    }
  }
  expect_equal(V(subgraph_from_edges(friends(), 4))$name, c("c", "d"))
})
