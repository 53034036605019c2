test_that("subgraphs, permutations and contractions agree with matrix algebra", {
  for (g in assorted_graphs()[-(1:3)]) {
    E(g)$w <- seq_len(ecount(g))
    a <- dense(g, attr = "w")
    for (impl in c("copy_and_delete", "create_from_scratch")) {
      expect_equal(
        dense(induced_subgraph(g, c(4, 1, 3, 1), impl), attr = "w"), a[c(1, 3, 4), c(1, 3, 4)]
      )
    }
    new_ids <- c(2:vcount(g), 1)
    expect_equal(dense(permute(g, new_ids), attr = "w")[new_ids, new_ids], a)
    groups <- seq_len(vcount(g)) %% 2 + 1
    expect_equal(degree(contract(g, groups)), as.vector(rowsum(degree(g), groups)))
  }
  expect_equal(V(subgraph_from_edges(friends(), 4))$name, c("c", "d"))
  expect_refused(permute(friends(), c(1, 1, 2, 3)), "1 more than once")
})
