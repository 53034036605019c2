test_that("the first split is by the leading eigenvector of the modularity matrix", {
  g <- karate()
  exact <- eigen(modularity_matrix(g, weights = uneven(g)), symmetric = TRUE)
  found <- cluster_leading_eigen(g, steps = 1, weights = uneven(g))
  expect_equal(found$eigenvalues, exact$values[[1]])
  expect_partition(found, exact$vectors[, 1] > 0)
})

test_that("the karate club has the published score, and cuts undo the splits", {
  found <- cluster_leading_eigen(karate())
  expect_equal(modularity(found), 0.393, tolerance = 2e-3)
  for (steps in 0:3) {
    expect_partition(cut_at(found, steps + 1), cluster_leading_eigen(karate(), steps)$membership)
  }
  expect_partition(cluster_leading_eigen(subgraph(planted(), 1:24)), blocks_of_twelve[1:24])
  expect_partition(cluster_leading_eigen(make_full_graph(4), start = c(1, 1, 2, 2)), c(1, 1, 2, 2))
})

test_that("the callback sees each eigenpair, and can stop the search", {
  watch <- function(membership, community, value, vector, multiplier, extra) {
    expect_equal(multiplier(vector), value * vector, tolerance = 1e-6)
    expect_length(vector, sum(membership == community))
    as.numeric(max(membership) == extra)
  }
  expect_length(cluster_leading_eigen(karate(), callback = watch, extra = 2), 3)
})

test_that("the naive way splits each half as a graph of its own", {
  g <- karate()
  halves <- groups(cluster_leading_eigen(g, steps = 1))
  expected <- numeric(34)
  for (half in halves) {
    own <- cluster_leading_eigen(induced_subgraph(g, half), naive = TRUE)
    expected[half] <- max(expected) + ids(membership(own))
  }
  found <- cluster_leading_eigen(g, naive = TRUE)
  expect_partition(found, expected)
  expect_gt(length(found), length(cluster_leading_eigen(g)))
})
