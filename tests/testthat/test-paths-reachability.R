test_that("reach is where distances are finite", {
  for (g in c(small_graphs(), list(random_graph(90, 110, TRUE)))) {
    reach <- is.finite(brute_distances(g))
    expect_equal(count_reachable(g), rowSums(reach))
    expect_equal(count_reachable(g, "in"), colSums(reach))
    expect_equal(sort(ids(subcomponent(g, 2, "in"))), which(reach[, 2]))
    expect_equal(dense(transitive_closure(g)), reach - diag(vcount(g)))
  }
})

test_that("reach is counted on a long chain of cycles", {
  n <- 3000
  g <- make_ring(n, directed = TRUE, circular = FALSE) + edges(rbind(seq(2, n, 2), seq(1, n, 2)))
  expect_equal(count_reachable(g), rep(seq(n, 2, -2), each = 2))
  expect_equal(count_reachable(g, "in"), rep(seq(2, n, 2), each = 2))
})
