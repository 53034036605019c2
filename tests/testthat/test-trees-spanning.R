test_that("a minimum spanning tree is the lightest of all spanning trees", {
  g <- make_full_graph(5)
  E(g)$weight <- withr::with_seed(1, stats::rnorm(10))
  subsets <- utils::combn(10, 4, simplify = FALSE)
  trees <- Filter(function(e) is_connected(delete_edges(g, setdiff(1:10, e))), subsets)
  expect_length(trees, 5^3)
  expect_equal(sum(E(mst(g))$weight), min(vapply(trees, function(e) sum(E(g)$weight[e]), 0)))
})

test_that("a random spanning tree holds each edge with its effective resistance", {
  g <- make_graph("House")
  inverse <- solve(laplacian_matrix(g, sparse = FALSE) + 1)
  ends <- as_edgelist(g)
  resistance <- diag(inverse)[ends[, 1]] + diag(inverse)[ends[, 2]] - 2 * inverse[ends]
  drawn <- withr::with_seed(1, replicate(2000, ids(sample_spanning_tree(g))))
  expect_lt(max(abs(tabulate(drawn) / 2000 - resistance)), 0.04)
})
