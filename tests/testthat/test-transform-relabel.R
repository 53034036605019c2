test_that("permutations and contractions agree with matrix algebra", {
  for (g in assorted_graphs()[-(1:3)]) {
    E(g)$w <- seq_len(ecount(g))
    new_ids <- c(2:vcount(g), 1)
    expect_equal(dense(permute(g, new_ids), attr = "w")[new_ids, new_ids], dense(g, attr = "w"))
    groups <- seq_len(vcount(g)) %% 2 + 1
    expect_equal(degree(contract(g, groups)), as.vector(rowsum(degree(g), groups)))
  }
  expect_refused(permute(friends(), c(1, 1, 2, 3)), "1 more than once")
})
