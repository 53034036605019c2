ratings <- withr::with_seed(1, matrix(sample(0:3, 30, TRUE), 5, 6))
dimnames(ratings) <- list(letters[1:5], LETTERS[1:6])

off_diagonal <- function(x) unname(x - diag(diag(x)))

test_that("projections count shared neighbours, and keep attributes", {
  g <- set_graph_attr(graph_from_biadjacency_matrix(ratings, weighted = TRUE), "year", 2020)
  both <- bipartite_projection(g)
  expect_equal(dense(both$proj1, attr = "weight"), off_diagonal(tcrossprod(ratings > 0)))
  expect_equal(dense(both$proj2, attr = "weight"), off_diagonal(crossprod(ratings > 0)))
  expect_equal(vertex_attr(both$proj2), list(name = LETTERS[1:6]))
  expect_equal(both$proj1$year, 2020)
  sizes <- c(5, ecount(both$proj1), 6, ecount(both$proj2))
  expect_equal(unlist(bipartite_projection_size(g), use.names = FALSE), sizes)
  expect_equal(vcount(bipartite_projection(g, probe1 = "B")$proj1), 6)
  bare <- bipartite_projection(g, multiplicity = FALSE, which = "true", remove.type = FALSE)
  expect_true(all(V(bare)$type) && !is_weighted(bare))
})

test_that("weights are combined, and weak ties dropped", {
  g <- graph_from_biadjacency_matrix(ratings, weighted = TRUE)
  ways <- list(product = `*`, sum = `+`, min = pmin, max = pmax)
  for (way in names(ways)) {
    tie <- function(a, b) {
      sum(ways[[way]](ratings[a, ], ratings[b, ])[ratings[a, ] * ratings[b, ] > 0])
    }
    ties <- off_diagonal(outer(1:5, 1:5, Vectorize(tie)))
    least <- stats::median(ties)
    found <- bipartite_projection(g, weights = NULL, combine = way, min_weight = least)$proj1
    expect_equal(dense(found, attr = "weight"), ties * (ties >= least))
    expect_equal(bipartite_projection_size(g, NULL, "weight", way, least)$ecount1, ecount(found))
  }
  expect_refused(bipartite_projection(g, combine = "min"), "needs weights")
})

test_that("sides are found unless there is an odd cycle", {
  expect_equal(bipartite_mapping(make_ring(4)), list(res = TRUE, type = 1:4 %% 2 == 0))
  expect_equal(bipartite_mapping(make_ring(5)), list(res = FALSE, type = logical()))
  expect_refused(bipartite_projection(make_ring(3)), "no vertex attribute")
  expect_refused(bipartite_projection(make_ring(3), c(0, 1, 1)), "Edge 2 joins")
})
